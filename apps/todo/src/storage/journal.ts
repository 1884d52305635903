// What `undo` remembers of a todo file. A journal is used only under that file's lock.
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { digest, type Patch } from './patch.js'

const VERSION = 1
const MOST_STEPS = 20

export type Env = Readonly<Record<string, string | undefined>>

/** One command, with a patch for each file that it wrote. The todo file's is the first. */
export interface Step {
  readonly command: string
  readonly patches: readonly Patch[]
}

/** The oldest step comes first. A journal that is damaged, or of another version, has none. */
export function readJournal(todoFile: string, env: Env): Step[] {
  const journal = journalOf(todoFile, env)
  // A journal that cannot be read now is an error. Taken for empty, it would be overwritten.
  const json = existsSync(journal) ? readFileSync(journal, 'utf8') : ''
  try {
    const { version, steps } = JSON.parse(json)
    return version === VERSION ? [...steps] : []
  } catch {
    return []
  }
}

/**
 * Replaces the journal, or else leaves it as it was. `work` runs once the new one is safely on the disk and before it
 * takes the old one's place, so a full disk stops an undo before any file has changed.
 */
export async function writeJournal(
  todoFile: string,
  env: Env,
  steps: readonly Step[],
  work?: () => Promise<void>,
): Promise<void> {
  const journal = journalOf(todoFile, env)
  const draft = `${journal}.new`
  const json = JSON.stringify({ version: VERSION, steps: steps.slice(-MOST_STEPS) })
  try {
    writeFileSync(draft, json, { mode: 0o600, flush: true })
    await work?.()
    renameSync(draft, journal)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** It holds the text of tasks, so it lies in a folder of the user's alone, and not beside a file that may be shared. */
function journalOf(todoFile: string, env: Env): string {
  const user = process.geteuid?.()
  const folder = join(stateFolder(env), `todo-undo-${user ?? 'own'}`)
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const { uid, mode } = lstatSync(folder)
  if (user !== undefined && (uid !== user || mode & 0o077)) throw new Error(`other users can open ${folder}`)
  return join(folder, `${digest(todoFile)}.json`)
}

/** A home that has no folder for such state does not get one. */
function stateFolder({ XDG_STATE_HOME, LOCALAPPDATA, HOME, TMPDIR }: Env): string {
  if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME
  const usual = [LOCALAPPDATA, HOME && join(HOME, '.local/state'), TMPDIR]
  return usual.find((folder) => folder && existsSync(folder)) ?? tmpdir()
}

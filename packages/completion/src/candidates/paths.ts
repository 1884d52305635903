import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { isAbsolute, resolve, sep } from 'node:path'
import { behind, type CompleteOptions, type Completion, offer } from './completion.js'

/**
 * The files and folders that start with `word`. They are listed here and not by the shell, whose own file completion
 * may run a command substitution in the word, and splits it at `=` and `:`.
 */
export async function paths(
  word: string,
  { env, cwd }: CompleteOptions,
  kind: 'files' | 'folders' = 'files',
): Promise<Completion[]> {
  if (word === '~') return [offer('~/', '', true)]
  const lead = word.slice(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf(sep)) + 1)
  const start = word.slice(lead.length)
  const slash = lead.at(-1) ?? '/'
  const isWindows = process.platform === 'win32'
  const fold = (name: string): string => (isWindows ? name.toLowerCase() : name)
  const fromHome = /^~[/\\]/.test(lead)
  const base = fromHome ? homeOf(env, isWindows) : isAbsolute(lead) ? lead : cwd
  if (!base) return []
  const folder = resolve(base, fromHome ? `.${lead.slice(1)}` : lead)

  const entries = await readdir(folder, { withFileTypes: true }).catch(() => [])
  const found = start === '..' ? [offer(start + slash, '', true)] : []
  for (const entry of entries) {
    const { name } = entry
    if (fold(name.slice(0, start.length)) !== fold(start) || (start === '' && name.startsWith('.'))) continue
    const target = entry.isSymbolicLink() ? await stat(resolve(folder, name)).catch(() => entry) : entry
    if (target.isDirectory()) found.push(offer(name + slash, '', true))
    else if (kind === 'files') found.push(offer(name))
  }
  return behind(lead, found)
}

function homeOf({ HOME, USERPROFILE }: CompleteOptions['env'], isWindows: boolean): string | undefined {
  try {
    return (isWindows ? USERPROFILE || HOME : HOME || USERPROFILE) || homedir()
  } catch {
    return undefined
  }
}

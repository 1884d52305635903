// The file that remembers the last check: { "version": 1, "checked": "2030-01-31T12:00:00.000Z", "latest": "1.4.0" }.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import type { RunContext } from 'gli-ts'
import { versionIn } from './versions.js'

const VERSION = 1

export interface LastCheck {
  /** In milliseconds since 1970. */
  readonly checked: number
  readonly latest: string | undefined
}

export function recordFile(app: string, env: RunContext['env']): string | undefined {
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME, USERPROFILE } = env
  const home = HOME || USERPROFILE
  const folders = [
    XDG_STATE_HOME,
    process.platform === 'win32' && LOCALAPPDATA,
    home && join(home, '.local/state'),
  ]
  const folder = folders.find((each) => each && isAbsolute(each))
  return folder ? join(folder, app, 'update-check.json') : undefined
}

/** A file that is missing or damaged says that a check is due. One from a later release is left alone, and gives nothing. */
export function readRecord(file: string): LastCheck | undefined {
  try {
    const { version, checked, latest } = JSON.parse(readFileSync(file, 'utf8'))
    return version > VERSION ? undefined : { checked: Date.parse(checked) || 0, latest: versionIn(latest) }
  } catch {
    return { checked: 0, latest: undefined }
  }
}

/** Says whether it could be stored. */
export function writeRecord(file: string, { checked, latest }: LastCheck): boolean {
  const draft = `${file}.${process.pid}`
  try {
    if (!isOwn(file)) return false
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    try {
      writeFileSync(draft, `${JSON.stringify({ version: VERSION, checked: new Date(checked), latest })}\n`)
      renameSync(draft, file)
    } finally {
      rmSync(draft, { force: true })
    }
    return true
  } catch {
    return false
  }
}

/** Under sudo, HOME may still be the user's, who could not write to a folder that root made there. */
function isOwn(path: string): boolean {
  if (!existsSync(path)) return dirname(path) !== path && isOwn(dirname(path))
  return process.geteuid?.() !== 0 || statSync(path).uid === 0
}

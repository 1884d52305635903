import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, relative } from 'node:path'
import { BuildError } from '../error.js'
import { MARK, type Part, type Parts } from '../part.js'

/** Refuses a path that holds something which no build wrote. `isKnown` may vouch for a file's content. */
export function refuseForeign(
  path: string,
  cwd: string,
  isKnown: (content: Buffer) => boolean = () => false,
): void {
  const content = contentOf(path)
  if (content === undefined || (content && (content.includes(MARK) || isKnown(content)))) return
  throw new BuildError(
    `${relative(cwd, path)} is in the way, and gli build did not write it; move it, or choose another --output`,
  )
}

/** What a plain file holds; `false` for anything else, and `undefined` if there is nothing. */
export function contentOf(path: string): Buffer | false | undefined {
  try {
    return lstatSync(path).isFile() && readFileSync(path)
  } catch (error) {
    return /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '') ? undefined : false
  }
}

/** Writes files by their paths. None takes its place until all are on the disk, and then they do so in order. */
export function replaceFiles(files: Parts, cwd: string): void {
  const drafts = new Map<string, string>()
  let current = cwd
  try {
    for (const [path, part] of files) {
      current = path
      mkdirSync(dirname(path), { recursive: true })
      drafts.set(path, `${path}.${process.pid}.draft`)
      write(drafts.get(path) as string, part)
    }
    for (const [path, draft] of drafts) {
      current = path
      renameSync(draft, path)
    }
  } catch (error) {
    for (const draft of drafts.values()) remove(draft)
    throw new BuildError(`cannot write ${relative(cwd, current)}: ${(error as Error).message}`)
  }
}

/** Removes a file if it can, and up to `top` the folders that this leaves empty. */
export function remove(path: string, top = dirname(path)): void {
  try {
    rmSync(path, { force: true })
    for (let folder = dirname(path); folder !== top; folder = dirname(folder)) rmdirSync(folder)
  } catch {
    // A folder that holds more stays.
  }
}

function write(path: string, { content, isProgram }: Part): void {
  writeFileSync(path, content)
  if (isProgram) chmodSync(path, 0o755)
}

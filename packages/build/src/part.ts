import { readFileSync, statSync } from 'node:fs'

/** A file of a build. */
export interface Part {
  readonly content: string | Buffer
  readonly isProgram?: boolean
}

export type Parts = ReadonlyMap<string, Part>

/** Stands in each file that has a fixed name, and tells a later build that it may replace that file. */
export const MARK = 'Written by gli build. The next build replaces this file.'

/** A copy of a file. */
export function partAt(path: string): Part {
  return { content: readFileSync(path), isProgram: (statSync(path).mode & 0o100) > 0 }
}

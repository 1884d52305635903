/** A file of a build. */
export interface Part {
  readonly content: string | Buffer
  readonly isProgram?: boolean
}

export type Parts = ReadonlyMap<string, Part>

/** Stands in each file that has a fixed name, and tells a later build that it may replace that file. */
export const MARK = 'Written by gli build. The next build replaces this file.'

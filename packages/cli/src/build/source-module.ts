/** A module as plain JavaScript in esbuild's own layout, which patterns can search without knowing an author's style. */
export interface SourceModule {
  readonly path: string
  readonly code: string
  warn(message: string): void
}

/** Stands for `import.meta` in that code. It is in no string or comment. */
export const META = '__gli_meta'

/** The pattern of a string without escapes. */
export const STRING = '"[^"\\\\\\n]*"'

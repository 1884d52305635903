/** A module as plain JavaScript in esbuild's own layout, which patterns can search without knowing an author's style. */
export interface SourceModule {
  readonly path: string
  readonly code: string
  warn(message: string): void
}

/** Stands for `import.meta` in that code. It is in no string or comment. */
export const META = '__gli_meta'

/** The pattern of a string without escapes or placeholders. */
export const STRING = '(?:"[^"\\\\\\n]*"|`[^`$\\\\\\n]*`)'

/** The pattern of the ways in which a module names its own folder. */
export const OWN_FOLDER = `(?:${META}\\.dirname|__dirname|(?:\\w+\\.)?dirname\\((?:\\w+\\.)?fileURLToPath\\(${META}\\.url\\)\\))`

/** The pattern of a path that is added to that folder, by a template or by `+`. One of its two groups holds the path. */
export const ADDED_PATH = `\`\\$\\{${OWN_FOLDER}\\}/([^\`$\\\\\\n]+)\`|(?<![.\\w])${OWN_FOLDER} \\+ "/([^"\\\\\\n]+)"`

/** What the strings in some code hold. */
export function stringsIn(code: string): string[] {
  return Array.from(code.matchAll(new RegExp(STRING, 'g')), ([literal]) => literal.slice(1, -1))
}

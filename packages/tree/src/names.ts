import type { Level, Option, Program } from './model.js'

/** The key of an option's name among the values: `dry-run` gives `dryRun`. */
export function keyOf(name: string): string {
  return name.includes('-') ? name.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase()) : name
}

export function isShort(name: string): boolean {
  return name.length === 1 || (name.length === 2 && (name.codePointAt(0) as number) > 0xffff)
}

/** A name as it is typed: `-f` or `--file`. */
export function spell(name: string): string
/** A name as it is typed for this program: with the option style `'go'`, `-file`. */
export function spell(name: string, program: Pick<Program, 'optionStyle'> | undefined): string
export function spell(name: string, program?: Pick<Program, 'optionStyle'>): string {
  return (isShort(name) || program?.optionStyle === 'go' ? '-' : '--') + name
}

/** The name that stands for an option in messages, variables and files. */
export function longestName(option: Option): string {
  return option.names.reduce((longest, name) => (name.length > longest.length ? name : longest))
}

/** The environment variable that sets an option of this level, if any. */
export function variableOf(program: Program, level: Level, option: Option): string | undefined {
  if (option.env !== undefined) return option.env || undefined
  if (program.envPrefix === undefined || option.builtin || level.command.builtin) return undefined
  return boundVariable([program.envPrefix, ...level.path, longestName(option)])
}

/** Where an option stood, and what it was called, before it or a command above it was renamed. */
export function formerPlaces(level: Level, option: Option): { path: readonly string[]; name: string }[] {
  const names = [longestName(option), ...(option.renamedFrom ?? [])]
  return pathsTo(level)
    .flatMap((path) => names.map((name) => ({ path, name })))
    .slice(1)
}

/** The present path comes first. */
function pathsTo({ parent, path, command }: Level): (readonly string[])[] {
  if (!parent) return [path]
  const names = path.slice(-1).concat(command.renamedFrom ?? [])
  return pathsTo(parent).flatMap((above) => names.map((name) => [...above, name]))
}

export function boundVariable(parts: readonly string[]): string {
  return parts
    .join('_')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:]/g, '_')
    .toUpperCase()
}

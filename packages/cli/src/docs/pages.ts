import type { ProgramDescription, Runnable } from 'gli-ts'

/** The app's help page, and then those of its commands. */
export type Pages = Awaited<ReturnType<Runnable['helpPages']>>

/** A command as it is typed, such as `git remote add`. */
export function fullName(program: ProgramDescription, path: readonly string[]): string {
  return [program.names[0], ...path].join(' ')
}

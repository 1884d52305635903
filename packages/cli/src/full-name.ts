import type { ProgramDescription } from 'gli-ts'

/** A command as it is typed, such as `git remote add`. */
export function fullName(program: ProgramDescription, path: readonly string[]): string {
  return [program.names[0], ...path].join(' ')
}

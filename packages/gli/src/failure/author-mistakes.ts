// Builds the errors for problems that only the app's author can fix. They are not translated.
import type { Level, Problem, Trail } from '@gli-ts/tree'
import { DefinitionError } from '../errors.js'
import { printable } from '../text/quote.js'

type BadReference = Extract<Problem, { kind: 'bad-reference' }>

/** The error for a bad reference, or for a command that has nothing to run. */
export function authorMistake(
  problem: BadReference | Extract<Problem, { kind: 'missing-command' }>,
  trail: Trail,
): DefinitionError {
  const text =
    problem.kind === 'bad-reference'
      ? badReference(problem)
      : "it has no action, chain or default command; an action goes in the command's block: command(name, (c) => c.action(...))"
  return new DefinitionError(`in '${fullName(trail, problem.level)}': ${text}`)
}

export function endlessReplacement(loop: readonly string[], { program }: Trail): DefinitionError {
  const way = printable(loop.slice(0, 10).join(' -> '))
  return new DefinitionError(`in '${program.names[0]}': commandMissing replaces words in a loop: ${way}`)
}

function badReference({ key, name, level }: BadReference): string {
  if (key === 'defaultCommand') return `defaultCommand names '${name}', which is not one of its commands`
  if (key !== 'chain') return `${key} names '${name}', which is no option of this or an outer level`
  return `chain names '${name}', which is no sibling of '${level.path.at(-1)}' or leads back to it`
}

/** A command as it is typed, such as `git remote add`. */
export function fullName({ program }: Trail, level: Level): string {
  return [program.names[0], ...level.path].join(' ')
}

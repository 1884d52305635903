import type { CommandDescription, ProgramDescription } from 'gli-ts'
import { argumentChanges } from './arguments.js'
import type { Breakage, Change } from './change.js'
import { actionChanges, conductChanges, movedAction, subcommandChanges } from './commands.js'
import { configChanges } from './config.js'
import { constraintChanges } from './constraints.js'
import { optionChanges } from './options.js'
import { isShort, namesOf, type Place, rootOf, survivors } from './place.js'

/** Every change by which a command line, variable or config file that worked would fail or do something else. */
export function breakingChanges(before: ProgramDescription, after: ProgramDescription): Change[] {
  return [
    ...[...settingChanges(before, after), ...configChanges(before, after)].map((each) => ({
      ...each,
      command: [],
    })),
    ...changesUnder(rootOf(before), rootOf(after), []),
  ]
}

/** `known` is what the outer levels found. Their options are in scope here too, and would be reported again. */
function changesUnder(before: Place, after: Place, known: readonly Breakage[]): Change[] {
  const runner = movedAction(before, after) ?? after
  const inScope = [...optionChanges(before, runner), ...constraintChanges(before, runner)]
  const own = [
    ...inScope.filter(({ message }) => !known.some((outer) => outer.message === message)),
    ...actionChanges(before, after),
    ...conductChanges(before, runner),
    ...argumentChanges(before, runner),
    ...subcommandChanges(before, after),
  ]
  const below = survivors(before, after).flatMap(([was, now]) =>
    changesUnder(was, now, [...known, ...inScope]),
  )
  const distinct = new Map(own.map((each) => [each.message, { ...each, command: before.path }]))
  return [...distinct.values(), ...below]
}

function* settingChanges(before: ProgramDescription, after: ProgramDescription): Generator<Breakage> {
  if (before.names[0] !== after.names[0]) {
    yield { code: 'removed', message: `the program '${before.names[0]}' is now called '${after.names[0]}'` }
  }
  if (before.autocompleteCommands && !after.autocompleteCommands) {
    yield { code: 'removed', message: 'a prefix no longer names a command' }
  }
  if (before.externalCommands && !after.externalCommands) {
    yield { code: 'removed', message: 'external commands are no longer run' }
  }
  for (const name of before.layers ?? []) {
    if (!after.layers?.includes(name))
      yield { code: 'removed', message: `values no longer come from the layer '${name}'` }
  }
  if (before.optionStyle === 'go' && after.optionStyle !== 'go') {
    yield { code: 'removed', message: 'a long option no longer takes one dash' }
  } else if (after.optionStyle === 'go' && before.optionStyle !== 'go' && hasLetters(before)) {
    yield {
      code: 'removed',
      message: 'letters no longer form clusters or take attached values, as in -ab or -n5',
    }
  }
  if (before.arguments === 'loose' && after.arguments !== 'loose') {
    yield { code: 'arguments', message: 'the number of arguments is now checked' }
  }
  const [was, now] = [before, after].map(({ usageExitCode = 64 }) => usageExitCode)
  if (was !== now) yield { code: 'exit-code', message: `a wrong command line now exits ${now}, not ${was}` }
}

function hasLetters({ options, commands, builtin }: CommandDescription): boolean {
  return (
    !builtin &&
    (options.some((option) => !option.builtin && namesOf(option).some(isShort)) || commands.some(hasLetters))
  )
}

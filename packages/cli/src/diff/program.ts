import type { ProgramDescription } from 'gli-ts'
import { argumentChanges } from './arguments.js'
import type { Breakage, Change } from './change.js'
import { actionChanges, movedAction, subcommandChanges } from './commands.js'
import { constraintChanges } from './constraints.js'
import { optionChanges } from './options.js'
import { type Place, rootOf, survivors } from './place.js'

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
  if (before.arguments === 'loose' && after.arguments !== 'loose') {
    yield { code: 'arguments', message: 'the number of arguments is now checked' }
  }
}

function* configChanges(
  { config: before }: ProgramDescription,
  { config: after }: ProgramDescription,
): Generator<Breakage> {
  if (!before) return
  if (before.name !== after?.name) {
    yield { code: 'config', message: `the config file ${before.name} is no longer read` }
    return
  }
  const kept = before.locate.filter((place) => after.locate.includes(place))
  for (const place of before.locate) {
    if (!kept.includes(place))
      yield { code: 'config', message: `the config file is no longer looked for in ${place}` }
  }
  if (after.locate.filter((place) => kept.includes(place)).join() !== kept.join()) {
    yield { code: 'config', message: 'config files are looked for in another order' }
  }
}

import type { OptionDescription } from 'gli-ts'
import { fullName } from '../full-name.js'
import type { Breakage } from './change.js'
import {
  findOption,
  isLegacy,
  labelOf,
  longestFirst,
  type Meaning,
  namesOf,
  type Place,
  scopeOf,
  spell,
  spellingsOf,
} from './place.js'
import { acceptanceChanges, defaultChanges, sameValue } from './values.js'
import { cuttingChanges } from './words.js'

/**
 * What an option has become: the one that its longest surviving name means, at the depth where it was declared.
 * So it may have moved outwards, or down with an action that became a default subcommand.
 */
export function successorOf({ option, owner }: Meaning, scope: readonly Meaning[]): Meaning | undefined {
  const outer = scope.filter((each) => each.owner.path.length <= owner.path.length)
  const same = scope.filter((each) => isAt(each.owner, owner))
  const found = [same, outer, scope]
    .flatMap((candidates) => longestFirst(option).map((name) => findOption(candidates, name)))
    .find(Boolean)
  if (!found || !owner.parent || found.owner.path.length >= owner.path.length) return found

  // A name that falls through to another option, which it used to hide, has not moved.
  const hidden = findOption(scopeOf(owner.parent), longestFirst(found.option)[0] as string)
  return hidden && labelOf(hidden.option) !== labelOf(option) ? undefined : found
}

/** Compares every option that could be typed at a command, the inherited ones too. */
export function* optionChanges(before: Place, after: Place): Generator<Breakage> {
  const [oldScope, newScope] = [scopeOf(before), scopeOf(after)]
  for (const was of oldScope) {
    const names = spellingsOf(was).filter((name) => findOption(oldScope, name)?.option === was.option)
    if (names.length === 0) continue
    const now = successorOf(was, newScope)
    if (!now) {
      yield { code: 'removed', message: `the option ${labelOf(was.option)} is gone` }
      continue
    }
    for (const name of names) yield* spellingChanges(name, was, now, findOption(newScope, name))
    yield* sourceChanges(was, now)
    // `--no-color` may turn from a switch of its own into a negation, with the opposite default.
    if (!(now.negated && was.option.kind === 'switch')) yield* valueChanges(was.option, now.option)
  }
  if (!before.command.passthroughUnknown) return
  for (const name of newScope.flatMap(spellingsOf)) {
    // `--no-config` comes with gli-ts itself, so a JSON from before it is the same interface.
    if (findOption(oldScope, name) || (name === 'no-config' && findOption(newScope, name)?.option.builtin))
      continue
    yield { code: 'reassigned', message: `${spell(name)} was passed on, and is now an option` }
  }
}

function* spellingChanges(
  name: string,
  was: Meaning,
  now: Meaning,
  found: Meaning | undefined,
): Generator<Breakage> {
  if (!found) {
    yield { code: 'removed', message: `${spell(name)} is no longer accepted for ${labelOf(now.option)}` }
  } else if (found.option !== now.option) {
    const owner = fullName(found.owner.program, found.owner.path)
    yield {
      code: 'reassigned',
      message: `${spell(name)} meant ${labelOf(was.option)}, and now means ${labelOf(found.option)} of '${owner}'`,
    }
  }
}

/** Changes in the variable and the config keys that set an option. */
function* sourceChanges(was: Meaning, now: Meaning): Generator<Breakage> {
  const { builtin } = was.option
  const label = labelOf(was.option)
  for (const variable of variablesOf(was.option)) {
    if (variablesOf(now.option).includes(variable) && !now.negated) continue
    yield { code: 'env', message: `${variable} no longer sets ${label}` }
  }
  if (builtin || was.option.noConfig || !was.owner.program.config || !now.owner.program.config) return
  if (now.option.noConfig) {
    yield { code: 'config', message: `the config file no longer sets ${label}` }
  } else if (now.option.userOnly && !was.option.userOnly && readsProjectFiles(was.owner)) {
    yield { code: 'config', message: `a project's config file no longer sets ${label}` }
  } else if (now.negated || !isAt(now.owner, was.owner)) {
    yield { code: 'config', message: `${label} has another key in the config file` }
  } else if (isLegacy(was.owner) && !isLegacy(now.owner) && was.owner.path.length > 1) {
    yield { code: 'config', message: `the config section of '${was.owner.path[0]}' no longer sets ${label}` }
  }
}

function readsProjectFiles({ program }: Place): boolean {
  return program.config?.locate.some((place) => place === 'cwd' || place === 'parents') === true
}

function variablesOf({ env, formerEnv = [] }: OptionDescription): readonly string[] {
  return env === undefined ? formerEnv : [env, ...formerEnv]
}

function* valueChanges(before: OptionDescription, after: OptionDescription): Generator<Breakage> {
  const label = labelOf(before)
  if (before.kind !== after.kind) {
    yield { code: 'type', message: `${label} was a ${before.kind}, and is now a ${after.kind}` }
    return
  }
  yield* acceptanceChanges(label, before, after)
  yield* cuttingChanges(label, before, after)
  if (before.multiple && !after.multiple)
    yield { code: 'type', message: `${label} now keeps only its last value` }

  // A masked value is not in the JSON, so only its coming or going shows.
  const isMasked = Boolean(before.mask || after.mask)
  if (before.implicit !== undefined && after.implicit === undefined) {
    yield { code: 'type', message: `${label} now needs a value` }
  } else if (reachOf(before) !== reachOf(after)) {
    const [was, now] = [before, after].map(reachOf)
    const change =
      now === undefined ? `no longer takes ${was}` : `now takes ${before.variadic ? 'only ' : ''}${now}`
    yield { code: 'type', message: `${label} ${change}` }
  }
  if (
    before.implicit !== undefined &&
    after.implicit !== undefined &&
    !isMasked &&
    !sameValue(before.implicit, after.implicit)
  ) {
    yield { code: 'default', message: `${label} alone now means ${JSON.stringify(after.implicit)}` }
  }
  if (before.required || after.required) return
  const [was, now] = [unsetValueOf(before), unsetValueOf(after)]
  if (before.kind === 'switch' && Number(was) === Number(now)) return
  yield* defaultChanges(label, was, now, isMasked)
}

/** Which of the words after it a flag takes. */
function reachOf({ variadic, implicit, takesNext }: OptionDescription): string | undefined {
  if (implicit !== undefined && !takesNext) return undefined
  return variadic ? 'every word up to the next option' : 'the next word'
}

function unsetValueOf({ kind, optional, default: value }: OptionDescription): OptionDescription['default'] {
  return value ?? (kind === 'switch' && !optional ? false : undefined)
}

/** Whether a command is the one that the earlier command's names lead to. */
function isAt(now: Place | undefined, was: Place | undefined): boolean {
  if (!now?.parent || !was?.parent) return !now?.parent && !was?.parent
  return (
    namesOf(was.command).some((name) => namesOf(now.command).includes(name)) && isAt(now.parent, was.parent)
  )
}

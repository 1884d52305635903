import type { OptionDescription } from 'gli-ts'
import type { Breakage } from './change.js'
import { successorOf } from './options.js'
import { findOption, isLegacy, labelOf, type Place, scopeOf, survivors, trailTo } from './place.js'

type Pair = readonly [OptionDescription, OptionDescription]

/** What a command asks of the options in its scope. */
interface Rules {
  /** Each group needs a member that is set. A required option is a group of one. */
  readonly needed: (readonly OptionDescription[])[]
  readonly conflicts: Pair[]
  readonly requires: Pair[]
}

/** Rules that refuse a combination of options which the earlier rules allowed. */
export function constraintChanges(before: Place, after: Place): Breakage[] {
  const found = [...tighterRules(before, after)]
  if (before.command.runnable || found.length === 0) return found
  // A command that only holds others never ran. Its new rule may be one that all of those had already.
  const below = survivors(before, after).flatMap(([was, now]) => constraintChanges(was, now))
  return found.filter(({ message }) => below.some((each) => each.message === message))
}

function* tighterRules(before: Place, after: Place): Generator<Breakage> {
  const [was, now] = [rulesAt(before), rulesAt(after)]
  const newScope = scopeOf(after)
  const successors = new Map(
    scopeOf(before).map((each) => [each.option, successorOf(each, newScope)?.option]),
  )
  const existed = new Set(successors.values())
  const had = (pairs: readonly Pair[], first: OptionDescription, second: OptionDescription): boolean =>
    pairs.some(([a, b]) => successors.get(a) === first && successors.get(b) === second)
  const wasNeeded = (group: readonly OptionDescription[]): boolean =>
    was.needed.some((old) => old.every((member) => group.some((each) => each === successors.get(member))))

  for (const group of now.needed) {
    if (wasNeeded(group)) continue
    const subject = `${group.length > 1 ? 'one of ' : ''}${group.map(labelOf).join(', ')}`
    yield { code: 'required', message: `${subject} is now required` }
  }
  for (const [first, second] of now.conflicts) {
    if (!existed.has(first) || !existed.has(second)) continue
    if (had(was.conflicts, first, second) || had(was.conflicts, second, first)) continue
    const labels = [first, second].map(labelOf).sort()
    yield { code: 'constraint', message: `${labels.join(' and ')} can no longer be used together` }
  }
  for (const [option, other] of now.requires) {
    if (!existed.has(option) || had(was.requires, option, other) || wasNeeded([other])) continue
    yield { code: 'constraint', message: `${labelOf(option)} now requires ${labelOf(other)}` }
  }
}

function rulesAt(place: Place): Rules {
  const rules: Rules = { needed: [], conflicts: [], requires: [] }
  for (const level of trailTo(place)) {
    const scope = scopeOf(isLegacy(place) && level.parent ? place : level)
    const named = (names: readonly string[] = []): OptionDescription[] =>
      names.flatMap((name) => findOption(scope, name)?.option ?? [])
    for (const option of level.command.options) {
      if (option.required) rules.needed.push([option])
      for (const other of named(option.conflicts)) rules.conflicts.push([option, other])
      for (const other of named(option.requires)) rules.requires.push([option, other])
    }
    for (const group of (level.command.oneOf ?? []).map(named)) {
      rules.needed.push(group)
      for (const [index, first] of group.entries()) {
        for (const second of group.slice(index + 1)) rules.conflicts.push([first, second])
      }
    }
  }
  return rules
}

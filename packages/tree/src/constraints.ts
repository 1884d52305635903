import type { PathResolver } from './convert.js'
import { findReferenced } from './levels.js'
import type { Level, Option } from './model.js'
import { DEFAULT, defaultOf, type RankedValue } from './option-values.js'
import { Refusal, type Setting } from './problem.js'
import type { Trail } from './trail.js'

/** Checks `conflicts`, `oneOf`, `requires` and `required`. An option that a higher layer silences falls back to its default. */
export function applyConstraints(
  trail: Trail,
  values: Map<Option, RankedValue>,
  resolvePath: PathResolver | undefined,
): void {
  const current = (option: Option): RankedValue => values.get(option) ?? defaultOf(option, resolvePath)
  const setting = (option: Option): Setting => ({ option, source: current(option).source })
  // A switch that is turned off asks for nothing, so it neither conflicts with another nor satisfies one.
  const isSet = (option: Option): boolean =>
    current(option).source !== DEFAULT && (option.kind === 'flag' || Boolean(current(option).value))
  const find = (level: Level, key: 'conflicts' | 'requires' | 'oneOf', name: string): Option => {
    const visible = trail.program.legacy && level.path.length > 0 ? undefined : level.path.length + 1
    const option = findReferenced(trail.scope.slice(0, visible), name)
    if (!option) throw new Refusal({ kind: 'bad-reference', key, name, level })
    return option
  }

  const rivals: [Option, Option][] = []
  const groups: Option[][] = []
  const needs: [Option, Option][] = []
  const required: Option[] = []
  for (const level of trail.levels) {
    for (const option of level.options) {
      if (option.required) required.push(option)
      if (option.conflicts)
        for (const name of option.conflicts) rivals.push([option, find(level, 'conflicts', name)])
      if (option.requires)
        for (const name of option.requires) needs.push([option, find(level, 'requires', name)])
    }
    for (const names of level.command.oneOf ?? []) {
      const group = names.map((name) => find(level, 'oneOf', name))
      groups.push(group)
      for (const [index, first] of group.entries())
        for (const second of group.slice(index + 1)) rivals.push([first, second])
    }
  }

  // Higher layers go first, so that an option which was silenced silences no other.
  const rank = (option: Option): number => current(option).rank
  const contested = rivals
    .filter((pair) => pair.every(isSet))
    .map(([first, second]): [Option, Option] =>
      rank(first) <= rank(second) ? [first, second] : [second, first],
    )
    .sort(([a, b], [c, d]) => rank(a) - rank(c) || rank(b) - rank(d))
  for (const [first, second] of contested) {
    if (!isSet(first) || !isSet(second)) continue
    if (rank(first) === rank(second))
      throw new Refusal({ kind: 'conflict', first: setting(first), second: setting(second) })
    values.set(second, defaultOf(second, resolvePath))
  }

  const missing = required.filter((option) => !isSet(option))
  if (missing.length > 0) throw new Refusal({ kind: 'missing-option', options: missing })
  for (const group of groups) if (!group.some(isSet)) throw new Refusal({ kind: 'one-of', options: group })
  for (const [option, needed] of needs) {
    if (isSet(option) && !isSet(needed))
      throw new Refusal({ kind: 'requirement', setting: setting(option), needs: needed })
  }
}

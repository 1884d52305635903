// The rules between options.
import { checkRequired, isSet } from './constraints.js'
import type { PathResolver } from './convert.js'
import { findReferenced } from './levels.js'
import type { Option } from './model.js'
import { defaultOf, type RankedValue } from './option-values.js'
import { refusal, type Setting } from './problem.js'
import type { Trail } from './trail.js'

type Pair = readonly [Option, Option]

/** Checks `conflicts`, `oneOf`, `requires` and `required`. An option that a higher layer silences falls back to its default. */
export function applyConstraints(
  trail: Trail,
  values: Map<Option, RankedValue>,
  resolvePath: PathResolver | undefined,
): void {
  const relations = relationsOf(trail)
  resolveConflicts(relations.rivals, values, resolvePath)
  checkRequired(trail.levels, values)
  checkNeeds(relations, values)
}

interface Relations {
  readonly rivals: Pair[]
  readonly groups: Option[][]
  readonly needs: Pair[]
}

function relationsOf({ program, levels, scope }: Trail): Relations {
  const relations: Relations = { rivals: [], groups: [], needs: [] }
  for (const level of levels) {
    const visible = program.legacy && level.parent ? scope : scope.slice(0, level.path.length + 1)
    const find = (key: 'conflicts' | 'requires' | 'oneOf', names: readonly string[] = []): Option[] =>
      names.map((name) => {
        const option = findReferenced(visible, name)
        if (!option) throw refusal({ kind: 'bad-reference', key, name, level })
        return option
      })
    for (const option of level.options) {
      for (const rival of find('conflicts', option.conflicts)) relations.rivals.push([option, rival])
      for (const needed of find('requires', option.requires)) relations.needs.push([option, needed])
    }
    for (const names of level.command.oneOf ?? []) {
      const group = find('oneOf', names)
      relations.groups.push(group)
      relations.rivals.push(
        ...group.flatMap((first, index) => group.slice(index + 1).map((second): Pair => [first, second])),
      )
    }
  }
  return relations
}

function resolveConflicts(
  rivals: readonly Pair[],
  values: Map<Option, RankedValue>,
  resolvePath: PathResolver | undefined,
): void {
  const rank = (option: Option): number => (values.get(option) as RankedValue).rank
  const areSet = (pair: Pair): boolean => pair.every((option) => isSet(option, values.get(option)))
  // Higher layers go first, so that an option which was silenced silences no other.
  const contested = rivals
    .filter(areSet)
    .map(([first, second]): Pair => (rank(first) <= rank(second) ? [first, second] : [second, first]))
    .sort(([a, b], [c, d]) => rank(a) - rank(c) || rank(b) - rank(d))
  for (const [first, second] of contested) {
    if (!areSet([first, second])) continue
    if (rank(first) === rank(second)) {
      throw refusal({
        kind: 'conflict',
        first: settingOf(first, values),
        second: settingOf(second, values),
      })
    }
    values.set(second, defaultOf(second, resolvePath))
  }
}

function checkNeeds({ groups, needs }: Relations, values: ReadonlyMap<Option, RankedValue>): void {
  const has = (option: Option): boolean => isSet(option, values.get(option))
  for (const group of groups) if (!group.some(has)) throw refusal({ kind: 'one-of', options: group })
  for (const [option, needed] of needs) {
    if (has(option) && !has(needed))
      throw refusal({ kind: 'requirement', setting: settingOf(option, values), needs: needed })
  }
}

function settingOf(option: Option, values: ReadonlyMap<Option, RankedValue>): Setting {
  return { option, source: (values.get(option) as RankedValue).source }
}

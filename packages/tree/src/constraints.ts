import type { PathResolver } from './convert.js'
import { findReferenced } from './levels.js'
import type { Level, Option } from './model.js'
import { DEFAULT, defaultOf, type RankedValue } from './option-values.js'
import { Refusal, type Setting } from './problem.js'
import type { Trail } from './trail.js'

type Pair = readonly [Option, Option]

/** A switch that is turned off, or a flag that is cleared, asks for nothing, so it neither conflicts with another nor satisfies one. */
function isSet(option: Option, found: RankedValue | undefined): boolean {
  return (
    found !== undefined &&
    found.source !== DEFAULT &&
    (option.kind === 'flag' ? !found.cleared : Boolean(found.value))
  )
}

/** Whether `applyConstraints` has anything to check at this level. */
export function hasConstraints({ command, options }: Level): boolean {
  return (
    Boolean(command.oneOf?.length) ||
    options.some((option) => option.required || option.conflicts || option.requires)
  )
}

/** Checks `conflicts`, `oneOf`, `requires` and `required`. An option that a higher layer silences falls back to its default. */
export function applyConstraints(
  trail: Trail,
  values: Map<Option, RankedValue>,
  resolvePath: PathResolver | undefined,
): void {
  const relations = relationsOf(trail)
  settleConflicts(relations.rivals, values, resolvePath)
  const isMissing = (option: Option): unknown => {
    const found = values.get(option)
    // `--no-password` is an answer to a required `--password`.
    return option.required && !isSet(option, found) && !(found?.cleared && found.value === false)
  }
  const missing = trail.levels.flatMap((level) => level.options.filter(isMissing))
  if (missing.length > 0) throw new Refusal({ kind: 'missing-option', options: missing })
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
        if (!option) throw new Refusal({ kind: 'bad-reference', key, name, level })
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

function settleConflicts(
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
      throw new Refusal({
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
  for (const group of groups) if (!group.some(has)) throw new Refusal({ kind: 'one-of', options: group })
  for (const [option, needed] of needs) {
    if (has(option) && !has(needed))
      throw new Refusal({ kind: 'requirement', setting: settingOf(option, values), needs: needed })
  }
}

function settingOf(option: Option, values: ReadonlyMap<Option, RankedValue>): Setting {
  return { option, source: (values.get(option) as RankedValue).source }
}

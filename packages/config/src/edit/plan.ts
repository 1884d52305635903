import { type ConfigNode, isUnset } from '../tree.js'
import type { ConfigValue } from '../types.js'
import type { Slot } from './editor.js'
import { matchItems } from './match.js'
import { alreadyEquals, isEmpty, isMap, nodeIn, type ValueMap, valueIn } from './values.js'

// Plans how an old list or map becomes a new one, as a step for each new member. No text is changed here.

/** One member of a list or map as it is to be. An old member that no step names is removed. */
export interface Step<S> {
  /** The old member that it continues, if any. */
  readonly slot: S | undefined
  /** Whether that keeps its place, or else moves. */
  readonly stays: boolean
  /** Whether an unrelated item takes its place. */
  readonly replacesOther?: boolean
  /** A new member's key, in several parts if it is dotted. An item has none. */
  readonly keys: readonly string[]
  readonly old: ConfigNode | undefined
  /** Unset for a member that is left as it is. */
  readonly value: ConfigValue | undefined
}

export function untouched<S>(slot: S): Step<S> {
  return { slot, stays: true, keys: [], old: undefined, value: undefined }
}

/** Without the old data, each item takes the place of the one at its index. */
export function planList<S>(
  slots: readonly S[],
  old: ConfigNode | undefined,
  values: readonly ConfigValue[],
): Step<S>[] {
  const items = old?.kind === 'list' ? old.items : undefined
  const matches = items && matchItems(items, values)
  return values.map((value, index) => {
    const { from = -1, ...match } = matches?.[index] ?? { from: index, stays: index < slots.length }
    return { ...match, slot: slots[from], keys: [], old: items?.[from], value }
  })
}

/** Tracks which keys of a value, and of the maps in it, the file has. No map may occur twice in the value. */
export class WrittenKeys {
  private readonly written = new Map<ValueMap, Set<string>>()

  mark(map: ValueMap, name: string): void {
    this.written.set(map, (this.written.get(map) ?? new Set<string>()).add(name))
  }

  /** What a dotted key is to hold. `visit` sees each map on the way, with the number of names before it. */
  follow(
    from: ValueMap,
    keys: readonly string[],
    visit: (map: ValueMap, depth: number) => void,
  ): ConfigValue | undefined {
    let value: ConfigValue | undefined = from
    for (const [depth, name] of keys.entries()) {
      if (!isMap(value)) return undefined
      visit(value, depth)
      const inner = valueIn(value, name)
      // Dotted keys cannot express an empty map.
      if (depth < keys.length - 1 && (!isMap(inner) || isEmpty(inner))) return undefined
      if (inner !== undefined) this.mark(value, name)
      value = inner
    }
    return value
  }

  missing(map: ValueMap): [string, ConfigValue][] {
    return Object.entries(map).filter(([name]) => !this.written.get(map)?.has(name))
  }
}

/** The keys that YAML's `<<` brings in, if the new value keeps them all. */
function inherited<S extends Slot<S>>(
  slots: readonly S[],
  old: ConfigNode | undefined,
  value: ValueMap,
): string[] | undefined {
  if (old?.kind !== 'map' || !slots.some((slot) => slot.merges)) return undefined
  const written = new Set(slots.map((slot) => slot.name))
  const keys = old.entries
    .filter(({ key, node }) => !written.has(key) && !isUnset(node))
    .map(({ key }) => key)
  return keys.every((key) => Object.hasOwn(value, key)) ? keys : undefined
}

/** Keys keep the file's order, and new ones follow. */
export function planMap<S extends Slot<S>>(
  slots: readonly S[],
  old: ConfigNode | undefined,
  value: ValueMap,
): Step<S>[] {
  const writtenKeys = new WrittenKeys()
  const prefixes = new Map<ValueMap, readonly string[]>([[value, []]])
  const merged = inherited(slots, old, value)
  for (const key of merged ?? [])
    if (alreadyEquals(nodeIn(old, key), valueIn(value, key))) writtenKeys.mark(value, key)

  const kept = slots.flatMap((slot): Step<S>[] => {
    const keys = slot.dotted ?? [slot.name]
    const before = keys.reduce(nodeIn, old)
    const after = slot.merges
      ? undefined
      : writtenKeys.follow(value, keys, (map, depth) => prefixes.set(map, keys.slice(0, depth)))
    const remains = slot.merges ? merged : after !== undefined || (before && isUnset(before))
    return remains ? [{ slot, stays: true, keys, old: before, value: after }] : []
  })
  const added = [...prefixes].flatMap(([map, prefix]) =>
    writtenKeys.missing(map).map(([name, item]) => ({
      slot: undefined,
      stays: false,
      keys: [...prefix, name],
      old: undefined,
      value: item,
    })),
  )
  return [...kept, ...added]
}

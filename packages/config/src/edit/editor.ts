import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'

/** Edits the text of one format. Paths hold plain names, and the text is known to be valid. */
export interface Editor {
  /** What a new file starts from. */
  readonly blank: string
  /** `old` is what the path holds, once for each time that it is written, as far as that is to be kept. */
  set(text: string, path: readonly string[], value: ConfigValue, old: readonly ConfigNode[]): string
  /** Returns the same text if the key is not written in it. */
  remove(text: string, path: readonly string[]): string
}

/** A key and its value, or an item of a list, as offsets into the text. */
export interface Slot<Self> {
  readonly name: string
  /** All the names of TOML's `a.b = 1`. */
  readonly dotted?: readonly string[]
  /** Whether it is YAML's `<<`. */
  readonly merges?: boolean
  readonly start: number
  readonly valueStart: number
  readonly end: number
  readonly section: Section<Self> | undefined
  readonly list: Section<Self> | undefined
}

/** A map or a list. `open` and `close` are the offsets of its brackets, or -1 if it has none. */
export interface Section<S> {
  readonly open: number
  readonly close: number
  readonly slots: readonly S[]
}

/**
 * The slots on the way along `path`, as far as they exist: for `a.b.c` in `a: { b: {} }`, those of `a` and `b`. There is
 * more than one such trail where a key occurs as both `a` and `:a`. The longest comes first.
 */
export function trails<S extends Slot<S>>(section: Section<S> | undefined, path: readonly string[]): S[][] {
  const slots = section?.slots.filter((slot) => slot.name === path[0]) ?? []
  if (slots.length === 0) return [[]]
  return slots
    .reverse()
    .flatMap((slot) => trails(slot.section, path.slice(1)).map((rest) => [slot, ...rest]))
    .sort((a, b) => b.length - a.length)
}

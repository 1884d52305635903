import type { TomlPair, TomlValue } from '../formats/toml-outline.js'
import { HASH_TRIVIA } from '../lines.js'
import type { ConfigValue } from '../types.js'
import type { Slot } from './editor.js'
import { inline, likeSample, type Notation, quoted } from './literals.js'
import type { Dialect } from './revise.js'

export interface TomlSlot extends Slot<TomlSlot> {}

const bare = (name: string): string => (/^[\w-]+$/.test(name) ? name : quoted(name))
const TOML_NOTATION: Notation = {
  text: quoted,
  key: (name) => `${bare(name)} = `,
  specialPrefix: '',
  padding: ' ',
}

export const dotted = (path: readonly string[]): string => path.map(bare).join('.')

/** `sample` is the text of a value whose style to follow. */
function tomlValue(value: ConfigValue, sample: string): string {
  return likeSample(value, sample) ?? inline(value, TOML_NOTATION)
}

export function pairText(path: readonly string[], value: ConfigValue, sample = ''): string {
  return `${dotted(path)} = ${tomlValue(value, sample)}`
}

export function slotOf({ keys, start, value }: Omit<TomlPair, 'end'>): TomlSlot {
  const brackets = { open: value.start, close: value.end - 1 }
  const itemSlot = (item: TomlValue): TomlSlot => slotOf({ keys: [], start: item.start, value: item })
  return {
    name: keys[0] ?? '',
    dotted: keys,
    start,
    valueStart: value.start,
    end: value.end,
    section: value.pairs && { ...brackets, slots: value.pairs.map(slotOf) },
    list: value.items && { ...brackets, slots: value.items.map(itemSlot) },
  }
}

export function tomlDialect(text: string): Dialect<TomlSlot> {
  const sample = (slot: TomlSlot | undefined): string => (slot ? text.slice(slot.valueStart, slot.end) : '')
  return {
    trivia: HASH_TRIVIA,
    step: '  ',
    replace: (slot, value) => [
      { start: slot.valueStart, end: slot.end, text: tomlValue(value, sample(slot)) },
    ],
    member: (keys, value, model) =>
      keys.length > 0 ? pairText(keys, value, sample(model)) : tomlValue(value, sample(model)),
  }
}

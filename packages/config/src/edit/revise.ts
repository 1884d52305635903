import { skip, skipAll } from '../lines.js'
import type { ConfigValue } from '../types.js'
import { arrangeBrackets } from './brackets.js'
import type { Section, Slot } from './editor.js'
import { deletion, type EditText, type Patch } from './patch.js'
import { planList, planMap, type Step } from './plan.js'
import { startsLine } from './text.js'
import { alreadyEquals, isList, isMap } from './values.js'

// Changes a value that is already in the file. Setting `{ a: 1, b: 3 }` over `{a: 0x1, b: 2}` rewrites only the `2`.

/** What differs between the formats when a value changes. */
export interface Dialect<S> {
  /** Matches white space or one comment. */
  readonly trivia: RegExp
  /** The unit of indentation. */
  readonly step: string
  /** Puts a value in the place of one that has nothing to keep. */
  replace(slot: S, value: ConfigValue, inBrackets: boolean): Patch[]
  /** A new member between brackets, in the style of `model`. `indent` is set if it has a line to itself. */
  member(
    keys: readonly string[],
    value: ConfigValue,
    model: S | undefined,
    indent: string | undefined,
  ): string
  /** Arranges a list or map that has no brackets. */
  block?(owner: S, section: Section<S>, steps: readonly Step<S>[], inner: (step: Step<S>) => Patch[]): Patch[]
}

/** The list or map of a slot, if the value is of the same kind. */
export function sameKindSection<S extends Slot<S>>(
  slot: S | undefined,
  value: ConfigValue,
): Section<S> | undefined {
  return isList(value) ? slot?.list : isMap(value) ? slot?.section : undefined
}

const models = new WeakMap<object, Map<string, unknown>>()

/** The member that a new one should look like: the one of the same name, or else the last of its kind. */
export function modelIn<S extends Slot<S>>(
  text: string,
  { slots }: Section<S>,
  name: string | undefined,
  value: ConfigValue,
): S | undefined {
  let known = models.get(slots) as Map<string, S> | undefined
  if (!known) {
    known = new Map()
    for (const slot of slots) {
      const quote = /["']/.exec(text.charAt(slot.valueStart))?.[0]
      known
        .set(slot.list ? 'list' : slot.section ? 'map' : (quote ?? 'bare'), slot)
        .set(`:${slot.name}`, slot)
    }
    models.set(slots, known)
  }
  // Quotes are the style only if every value has them.
  const kinds = isList(value) ? ['list'] : isMap(value) ? ['map'] : ['bare', '"', "'"]
  const sameName = name === undefined ? undefined : known.get(`:${name}`)
  return sameName ?? kinds.map((kind) => known.get(kind)).find(Boolean) ?? slots.at(-1)
}

/** The comments on the line of an item, which would be wrong for the item that replaces it. */
function lineCommentRemoval<S extends Slot<S>>(text: string, { start, valueStart, end }: S): Patch[] {
  if (start === valueStart && !startsLine(text, start)) return []
  const from = skip(/[ \t]*,/y, text, end)
  const to = skipAll(/[ \t]*(?:(?:#|\/\/)[^\r\n]*|\/\*.*?\*\/)/y, text, from)
  const endsLine = skip(/[ \t,]*[\r\n]/y, text, to) > to
  return endsLine ? [deletion(start, text[start] === '/' ? valueStart : start), deletion(from, to)] : []
}

/** The smallest changes that make a slot hold `value`. Without `old`, its data, every scalar is written anew. */
export function revise<S extends Slot<S>>(
  input: EditText,
  dialect: Dialect<S>,
  { slot, old, value, replacesOther }: Pick<Step<S>, 'slot' | 'old' | 'value' | 'replacesOther'>,
  inBrackets: boolean,
): Patch[] {
  if (!slot || value === undefined || alreadyEquals(old, value)) return []
  const section = sameKindSection(slot, value)
  if (!section || typeof value !== 'object') {
    const stale = replacesOther && old?.kind === 'scalar' ? lineCommentRemoval(input.text, slot) : []
    return [...dialect.replace(slot, value, inBrackets), ...stale]
  }
  const steps = isList(value) ? planList(section.slots, old, value) : planMap(section.slots, old, value)
  if (!dialect.block || section.open >= 0) return reviseBrackets(input, dialect, section, steps)
  return dialect.block(slot, section, steps, (step) => revise(input, dialect, step, false))
}

export function reviseBrackets<S extends Slot<S>>(
  input: EditText,
  dialect: Dialect<S>,
  section: Section<S>,
  steps: readonly Step<S>[],
): Patch[] {
  return arrangeBrackets(input, section, steps, {
    ...dialect,
    inner: (step) => revise(input, dialect, step, true),
    write: ({ keys, value = '' }, indent) =>
      dialect.member(keys, value, modelIn(input.text, section, keys[0], value), indent),
  })
}

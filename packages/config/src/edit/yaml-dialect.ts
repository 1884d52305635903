import { HASH_TRIVIA, skip } from '../lines.js'
import type { ConfigValue } from '../types.js'
import { deletion, type EditText, insertion, type Patch } from './patch.js'
import type { Step } from './plan.js'
import { type Dialect, modelIn, sameKindSection } from './revise.js'
import { arrangeRows, type Row } from './rows.js'
import { blanksBefore, lineEnd, lineStart, startsLine } from './text.js'
import { isEmpty, isList } from './values.js'
import { yamlKeys, yamlValue } from './yaml-notation.js'
import { isFlow, type YamlSection, type YamlSlot } from './yaml-outline.js'

/** A line that an editor commented out at the margin, with its indentation behind the `#`. */
const COMMENTED_OUT = /# ?(?= {2})( +)(?=- |[\w"':-]+:(?!\S))|#( {2})(?=- |[\w"':-]+:(?!\S))/y

const TAG_TYPES: Readonly<Record<string, (value: ConfigValue) => boolean>> = {
  '!!str': (value) => typeof value === 'string',
  '!!bool': (value) => typeof value === 'boolean',
  '!!int': (value) => typeof value === 'bigint' || Number.isSafeInteger(value),
  '!!float': (value) => typeof value === 'number',
  '!!seq': isList,
  '!!map': (value) => typeof value === 'object' && !isList(value),
}

const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset)

function commentDepth(text: string, offset: number): number {
  COMMENTED_OUT.lastIndex = offset
  const [, inner = '', tight = ''] = COMMENTED_OUT.exec(text) ?? []
  return columnOf(text, offset) + inner.length + tight.length
}

/** The end of a slot's last line, or of the deeper comments that follow it. */
export function endWithComments(text: string, slot: YamlSlot): number {
  const depth = columnOf(text, slot.start)
  for (let end = lineEnd(text, slot.end); ; ) {
    const next = skip(/[ \t\r\n]*/y, text, end)
    if (text[next] !== '#' || commentDepth(text, next) <= depth) return end
    end = lineEnd(text, next)
  }
}

function blockOf({ section, list }: YamlSlot): YamlSection | undefined {
  const members = section ?? list
  return members && !isFlow(members) ? members : undefined
}

/** The comments within a section go with it. Left behind, they would seem to be in the section above. */
export function rowOf(text: string, slot: YamlSlot): Row {
  const extent = endWithComments(text, slot)
  const isSection = blockOf(slot) !== undefined || slot.bodyStart === slot.end
  return { start: slot.start, end: isSection ? extent : slot.end, extent }
}

/** An anchor stays, and so does a tag that suits the value. */
function tagPatches(text: string, { tag, bodyStart, end }: YamlSlot, value: ConfigValue): Patch[] {
  if (!tag || TAG_TYPES[text.slice(...tag)]?.(value)) return []
  const after = skip(/[ \t]*/y, text, tag[1])
  const isFollowed = after < end && (after === bodyStart || text[after] === '&')
  return [isFollowed ? deletion(tag[0], after) : deletion(blanksBefore(text, tag[0]), tag[1])]
}

/** Puts `written`, the text of `value`, in the place of a slot's value. Comments on lines of their own stay. */
export function replaceValue(input: EditText, slot: YamlSlot, value: ConfigValue, written: string): Patch[] {
  const { text } = input
  const { start, afterKey, afterProperties, bodyStart, end, isItem } = slot
  const untagged = tagPatches(text, slot, value)
  const block = startsLine(text, bodyStart) ? blockOf(slot) : undefined
  if (block || bodyStart === end) {
    const colon = isItem || text[afterKey - 1] === ':' ? '' : ':'
    const style = {
      rowOf: (row: YamlSlot) => rowOf(text, row),
      inner: () => [],
      write: () => [],
      spaced: false,
    }
    const cleared = block ? arrangeRows(input, block.slots, [], style) : []
    return [...untagged, insertion(afterProperties, `${colon} ${written}`), ...cleared]
  }
  const gap = bodyStart === afterKey && afterKey > start ? ' ' : ''
  const lineComment = /^[|>][-+\d]*([ \t]+#.*)/.exec(text.slice(bodyStart, end))?.[1] ?? ''
  return [...untagged, { start: bodyStart, end, text: gap + written + lineComment }]
}

export function yamlDialect(input: EditText, step: string): Dialect<YamlSlot> {
  const { text } = input
  const sample = (model: YamlSlot | undefined): string =>
    model ? text.slice(model.bodyStart, model.end) : ''
  const keyLike = (name: string, model: YamlSlot | undefined, inFlow: boolean): string =>
    yamlKeys(['', name], model?.symbol ?? false, inFlow)[1] as string

  /** A new member of a block, with its lists and maps in block style wherever the model's are. */
  function blockLines(section: YamlSection, name: string | undefined, value: ConfigValue): string[] {
    const model = modelIn(text, section, name, value) as YamlSlot
    const lead = name === undefined ? '-' : `${keyLike(name, model, false)}:`
    const inner = sameKindSection(model, value)
    if (!inner || isFlow(inner) || typeof value !== 'object' || isEmpty(value)) {
      const gap = name === undefined && /^ +$/.exec(text.slice(model.afterKey, model.valueStart))?.[0]
      return [lead + (gap || ' ') + yamlValue(value, false, sample(model))]
    }
    const lines = isList(value)
      ? value.flatMap((item) => blockLines(inner, undefined, item))
      : Object.entries(value).flatMap(([key, item]) => blockLines(inner, key, item))
    const { start } = inner.slots[0] as YamlSlot
    const margin = ' '.repeat(columnOf(text, start) - columnOf(text, model.start))
    if (name !== undefined || startsLine(text, start)) return [lead, ...lines.map((line) => margin + line)]
    return lines.map((line, index) => (index === 0 ? lead.padEnd(margin.length) : margin) + line)
  }

  return {
    trivia: HASH_TRIVIA,
    step,
    replace: (slot, value, inFlow) =>
      replaceValue(input, slot, value, yamlValue(value, inFlow, sample(slot))),
    member: ([name], value, model) =>
      (name === undefined ? '' : `${keyLike(name, model, true)}: `) + yamlValue(value, true, sample(model)),
    block(owner, section, steps, inner): Patch[] {
      // With no members left, a block would read as null.
      const nothing = owner.list ? [] : {}
      if (steps.length === 0) return replaceValue(input, owner, nothing, yamlValue(nothing, false))
      return arrangeRows(input, section.slots, steps, {
        rowOf: (slot) => rowOf(text, slot),
        inner,
        write: ({ keys, value = '' }: Step<YamlSlot>) => blockLines(section, keys[0], value),
        spaced: false,
      })
    },
  }
}

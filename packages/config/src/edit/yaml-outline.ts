import type { Event, ScalarEvent } from 'js-yaml'
import { rubyCheck, symbolOrText, type YamlLibrary, yamlEvents } from '../formats/yaml-events.js'
import { HASH_TRIVIA, skipAll } from '../lines.js'
import type { Section, Slot } from './editor.js'
import { beforeBreak, lineStart } from './text.js'

export interface YamlSlot extends Slot<YamlSlot> {
  readonly isItem: boolean
  /** The offset after the colon or dash, or after the key if it has none. */
  readonly afterKey: number
  /** The offset after the value's anchor and tag, or else `afterKey`. */
  readonly afterProperties: number
  readonly tag: readonly [number, number] | undefined
  /** Where the value starts behind those. */
  readonly bodyStart: number
  readonly symbol: boolean
  /** If the value is an alias, what its anchor holds. */
  readonly aliasOf: AnchorKind | undefined
}

export type AnchorKind = 'map' | 'scalar' | 'list'

export type YamlSection = Section<YamlSlot>

export const isFlow = (section: YamlSection): boolean => section.open >= 0

export interface YamlOutline {
  readonly root: YamlSection | undefined
  /** Where a `null` that stands for the whole file starts and ends. */
  readonly placeholder: readonly [number, number] | undefined
  readonly anchors: ReadonlyMap<string, AnchorKind>
}

/** Finds where each key and value stands. Events mark few ends, so a cursor follows them through the text. */
export function yamlOutline(library: YamlLibrary, text: string, file: string): YamlOutline {
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, CHOMPING_MODE } = library
  const events = yamlEvents(library, text, file)
  const isRuby = rubyCheck(text)
  let cursor = 0
  const anchors = new Map<string, AnchorKind>()

  const ahead = (): number => skipAll(HASH_TRIVIA, text, cursor)
  const more = (): boolean => events.at(-1)?.type !== EVENT_ID.POP || !events.pop()

  function pass(indicator: string): void {
    const at = ahead()
    if (text[at] === indicator) cursor = at + 1
  }

  function scalarEnd({ style, chomping, valueStart, valueEnd }: ScalarEvent): number {
    if (style === SCALAR_STYLE.PLAIN) return valueEnd
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) return valueEnd + 1
    let end = beforeBreak(text, valueEnd)
    // Empty lines after a block scalar belong to it only under `|+`.
    while (chomping !== CHOMPING_MODE.KEEP && end >= valueStart && lineStart(text, end) === end) {
      end = beforeBreak(text, end)
    }
    return end
  }

  function readSlot(): YamlSlot {
    const key = events.at(-1) as Event
    const start = ahead()
    if (/^\?\s/.test(text.slice(start, start + 2))) cursor = start + 1
    readNode()
    const { text: name, symbol } =
      key.type === EVENT_ID.SCALAR ? symbolOrText(library, text, key, isRuby) : { text: '*', symbol: false }
    if (
      /^:(?![^\s,\]}])/.test(text.slice(ahead(), ahead() + 2)) ||
      /["'][ \t]*$/.test(text.slice(start, cursor))
    )
      pass(':')
    const merges = name === '<<' && text[start] === '<'
    return readValue({ name, symbol, merges, start, isItem: false })
  }

  function readItem(inFlow: boolean): YamlSlot {
    const start = ahead()
    cursor = inFlow ? start : start + 1
    return readValue({ name: '', symbol: false, merges: false, start, isItem: true })
  }

  function readValue(
    key: Pick<YamlSlot, 'name' | 'symbol' | 'start' | 'isItem'> & { merges: boolean },
  ): YamlSlot {
    const event = events.at(-1) as Event
    const afterKey = cursor
    const valueStart = ahead()
    const tag =
      'tagStart' in event && event.tagStart >= 0 ? ([event.tagStart, event.tagEnd] as const) : undefined
    const afterProperties = 'tagStart' in event ? Math.max(afterKey, event.anchorEnd, event.tagEnd) : afterKey
    const members = readNode()
    const isList = event.type === EVENT_ID.SEQUENCE
    return {
      name: key.name,
      symbol: key.symbol,
      merges: key.merges,
      start: key.start,
      isItem: key.isItem,
      aliasOf:
        event.type === EVENT_ID.ALIAS
          ? anchors.get(text.slice(event.anchorStart, event.anchorEnd))
          : undefined,
      afterKey,
      afterProperties,
      tag,
      valueStart: Math.min(valueStart, cursor),
      bodyStart: Math.min(skipAll(HASH_TRIVIA, text, afterProperties), cursor),
      end: cursor,
      section: isList ? undefined : members,
      list: isList ? members : undefined,
    }
  }

  function readNode(): YamlSection | undefined {
    const event = events.pop() as Event
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return undefined
    cursor = Math.max(cursor, event.anchorEnd, event.type === EVENT_ID.ALIAS ? -1 : event.tagEnd)
    if (event.type !== EVENT_ID.ALIAS && event.anchorStart >= 0) {
      const kind =
        event.type === EVENT_ID.MAPPING ? 'map' : event.type === EVENT_ID.SCALAR ? 'scalar' : 'list'
      anchors.set(text.slice(event.anchorStart, event.anchorEnd), kind)
    }
    if (event.type === EVENT_ID.SCALAR) cursor = Math.max(cursor, scalarEnd(event))
    if (event.type === EVENT_ID.SCALAR || event.type === EVENT_ID.ALIAS) return undefined

    const isMap = event.type === EVENT_ID.MAPPING
    const flow = event.style === COLLECTION_STYLE.FLOW
    // The `a: 1` of `[a: 1]` is a flow mapping without braces.
    const bracketed = flow && text[event.start] === (isMap ? '{' : '[')
    const slots: YamlSlot[] = []
    cursor = event.start + (bracketed ? 1 : 0)
    while (more()) {
      slots.push(isMap ? readSlot() : readItem(flow))
      if (bracketed) pass(',')
    }
    if (bracketed) cursor = ahead() + 1
    if (bracketed) return { open: event.start, close: cursor - 1, slots }
    return flow ? undefined : { open: -1, close: -1, slots }
  }

  let root: YamlSection | undefined
  let placeholder: YamlOutline['placeholder']
  while (!root && events.pop()) {
    const event = events.at(-1)
    if (event?.type === EVENT_ID.SCALAR && event.valueStart >= 0)
      placeholder = [event.valueStart, event.valueEnd]
    root = readNode()
    more()
  }
  return { root, placeholder, anchors }
}

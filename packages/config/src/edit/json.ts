import type { ElementNode, ObjectNode, ValueNode } from '@humanwhocodes/momoa'
import { drain, type JsonLibrary, jsonSyntax } from '../formats/json.js'
import { SLASH_TRIVIA } from '../lines.js'
import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { addMember, type Braces, goesWithMember, hasLineComment, removeMember } from './braces.js'
import { type Editor, type Section, type Slot, trails } from './editor.js'
import { inline, type Notation, quoted } from './literals.js'
import { type EditText, patched } from './patch.js'
import { type Dialect, revise, sameKindSection } from './revise.js'
import {
  blanksBefore,
  indentAt,
  insertAbove,
  lineBreakOf,
  lineEnd,
  removeLines,
  splice,
  startsLine,
} from './text.js'
import { isMap, isMapList, nest } from './values.js'

interface JsonSlot extends Slot<JsonSlot> {
  readonly afterKey: number
}
type JsonSection = Section<JsonSlot>

const JSON_NOTATION: Notation = {
  text: quoted,
  key: (name) => `${quoted(name)}: `,
  specialPrefix: '',
  padding: '',
}

/** The braces for a file that had none. The space after `}` tells `fold` to remove them with the last key. */
const ADDED_ROOT = ['{', '} ']

/** How many spaces stand between a root object and the end of the file's last line. */
const spacesAfter = (text: string, close: number): number =>
  /^ *(?=(?:\r?\n)?$)/.exec(text.slice(close + 1))?.[0].length ?? 0

/** `null` becomes `{ "key": 1}`, with a space on the left only, and comes back when that key is deleted. */
function wasNull(text: string, { open, close, slots }: JsonSection): boolean {
  const [only] = slots
  return only?.end === close && text.slice(open, only.start) === '{ '
}

/** Where an item starts, with a comment that opens its line. */
function itemStart(text: string, offset: number): number {
  const end = blanksBefore(text, offset)
  const comment = text.endsWith('*/', end) ? text.lastIndexOf('/*', end) : offset
  return startsLine(text, comment) && lineEnd(text, comment) > offset ? comment : offset
}

function slotOf(text: string, name: string, start: number, afterKey: number, value: ValueNode): JsonSlot {
  const { start: from, end: to } = value.loc
  const itemOf = ({ value: item }: ElementNode): JsonSlot =>
    slotOf(text, '', itemStart(text, item.loc.start.offset), item.loc.start.offset, item)
  return {
    name,
    start,
    afterKey,
    valueStart: from.offset,
    end: to.offset,
    section: value.type === 'Object' ? sectionOf(text, value) : undefined,
    list:
      value.type === 'Array'
        ? { open: from.offset, close: to.offset - 1, slots: drain(value.elements, itemOf) }
        : undefined,
  }
}

function sectionOf(text: string, { loc, members }: ObjectNode): JsonSection {
  const slots = drain(members, ({ name, value }) =>
    slotOf(
      text,
      name.type === 'String' ? name.value : name.name,
      name.loc.start.offset,
      name.loc.end.offset,
      value,
    ),
  )
  return { open: loc.start.offset, close: loc.end.offset - 1, slots }
}

function render(value: ConfigValue, indent: string | undefined, step: string, lineBreak: string): string {
  const members = isMap(value) || isMapList(value) ? Object.entries(value) : []
  if (indent === undefined || members.length === 0) return inline(value, JSON_NOTATION)
  const inner = indent + step
  const lines = members.map(
    ([name, item]) =>
      inner + (isMap(value) ? JSON_NOTATION.key(name) : '') + render(item, inner, step, lineBreak),
  )
  const [open, close] = isMap(value) ? '{}' : '[]'
  return [open, lines.join(`,${lineBreak}`), indent + close].join(lineBreak)
}

function dialectOf({ text, lineBreak }: EditText, step: string): Dialect<JsonSlot> {
  return {
    trivia: SLASH_TRIVIA,
    step,
    replace({ start, valueStart, end }, value) {
      const indent = startsLine(text, start) ? indentAt(text, start) : undefined
      return [{ start: valueStart, end, text: render(value, indent, step, lineBreak) }]
    },
    member([name], value, model, indent) {
      const first = sameKindSection(model, value)?.slots[0]
      const spread = first && !startsLine(text, first.start) ? undefined : indent
      return (name === undefined ? '' : JSON_NOTATION.key(name)) + render(value, spread, step, lineBreak)
    },
  }
}

/**
 * Spreads a root `{}` over two lines before it gets a key. One that has two lines already, or that looks like
 * an added root, gains a space, so that `fold` can tell them apart.
 */
function unfold(text: string, { open, close }: JsonSection): string {
  const inner = text.slice(open + 1, close)
  if (inner === '') {
    return splice(text, close, close + 1, `${lineBreakOf(text)}}${spacesAfter(text, close) > 0 ? ' ' : ''}`)
  }
  return /^ *\r?\n$/.test(inner) ? splice(text, open + 1, open + 1, ' ') : text
}

/** The reverse of `unfold`, once the root has lost its last key: `{` and `}` on two lines become `{}` again. */
function fold(text: string, { open, close }: JsonSection): string {
  const inner = text.slice(open + 1, close)
  if (/^ +\r?\n$/.test(inner)) return splice(text, open + 1, open + 2)
  if (!/^\r?\n$/.test(inner)) return text
  const spaces = spacesAfter(text, close)
  if (spaces === 1 && startsLine(text, open)) return removeLines(text, open, close)
  return splice(text, open, close + (spaces > 0 ? 2 : 1), '{}')
}

export function jsonEditor(library: JsonLibrary, file: string): Editor {
  function outline(text: string): JsonSection | undefined {
    const body = jsonSyntax(library, text, file)
    return body?.type === 'Object' ? sectionOf(text, body) : undefined
  }

  /** The text with a root object that is ready for a key. */
  function withRoot(text: string): [string, JsonSection] {
    const root = outline(text)
    if (root?.slots.length) return [text, root]
    if (root) {
      const unfolded = unfold(text, root)
      return [unfolded, outline(unfolded) as JsonSection]
    }
    const nothing = jsonSyntax(library, text, file)?.loc
    if (nothing) return withRoot(splice(text, nothing.start.offset, nothing.end.offset, '{}'))
    const added = insertAbove(text, text.length, ADDED_ROOT)
    return [added, outline(added) as JsonSection]
  }

  const bracesOf = (section: JsonSection, root: JsonSection): Braces => ({
    ...section,
    trivia: SLASH_TRIVIA,
    isRoot: section === root,
  })

  function set(
    source: string,
    path: readonly string[],
    value: ConfigValue,
    [old]: readonly ConfigNode[],
  ): string {
    const [text, root] = withRoot(source)
    const first = root.slots[0]
    const step = (first && startsLine(text, first.start) && indentAt(text, first.start)) || '  '
    const lineBreak = lineBreakOf(text)
    const [trail = []] = trails(root, path)
    const slot = trail.at(-1)
    const rest = path.slice(trail.length)
    if (slot && rest.length === 0) {
      return patched(text, (input) => revise(input, dialectOf(input, step), { slot, old, value }, true))
    }
    if (slot && !slot.section) {
      return splice(text, slot.valueStart, slot.end, `{ ${inline(nest(rest, value), JSON_NOTATION).slice(1)}`)
    }
    const member = (indent: string | undefined): string =>
      `${quoted(rest[0] as string)}: ${render(nest(rest.slice(1), value), indent, step, lineBreak)}`
    return addMember(text, bracesOf(slot?.section ?? root, root), member, step)
  }

  function remove(text: string, path: readonly string[]): string {
    const root = outline(text)
    const [trail = []] = trails(root, path)
    if (!root || trail.length < path.length) return text
    const parent = (): Braces => bracesOf(trail.at(-2)?.section ?? root, root)
    for (; trail.length > 1 && goesWithMember(text, parent()); trail.pop()) {
      const owner = trail.at(-2) as JsonSlot
      const section = owner.section as JsonSection
      if (wasNull(text, section)) return splice(text, section.open, section.close + 1, 'null')
      if (text.slice(owner.afterKey, section.open).includes('/') || hasLineComment(text, owner, SLASH_TRIVIA))
        break
    }
    const rest = removeMember(text, parent(), trail.at(-1) as JsonSlot)
    return trail.length === 1 && root.slots.length === 1 ? fold(rest, outline(rest) as JsonSection) : rest
  }

  return { blank: '{}\n', set, remove }
}

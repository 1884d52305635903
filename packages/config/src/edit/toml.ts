import { type TomlLibrary, type TomlPair, type TomlTable, tomlOutline } from '../formats/toml-outline.js'
import { HASH_TRIVIA, skipAll } from '../lines.js'
import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { addMember, type Braces, goesWithMember, hasLineComment, removeMember } from './braces.js'
import type { Editor, Section } from './editor.js'
import { type EditText, type Patch, patched } from './patch.js'
import { planMap, untouched } from './plan.js'
import { revise, reviseBrackets } from './revise.js'
import {
  commentsAbove,
  indentAt,
  insertAbove,
  insertBelow,
  lineAbove,
  lineEnd,
  lineStart,
  nextLine,
  removeLines,
} from './text.js'
import { pairText, slotOf, type TomlSlot, tomlDialect } from './toml-dialect.js'
import { pairRemoval, reviseTables, tableEnd, tableLines, tableRemoval } from './toml-tables.js'
import { alreadyEquals, isEmpty, isMap, isMapList, nest, nestNode, type ValueMap } from './values.js'

// Deleting a table's last key deletes its header too, unless the table was empty before that key was set. A blank line
// below the header records that:
//
//   [list]      set list.a      [list]      delete list.a      [list]
//
//                               a = 1

type Path = readonly string[]

const startsWith = (path: Path, prefix: Path): boolean => prefix.every((name, index) => name === path[index])

function bracesOf({ value }: TomlPair): Braces {
  return {
    open: value.start,
    close: value.end - 1,
    slots: value.pairs ?? [],
    trivia: HASH_TRIVIA,
    isRoot: false,
  }
}

/** The pairs that lead towards `path`, through inline tables, and how many names they cover. */
function follow(pairs: readonly TomlPair[], path: Path): { trail: TomlPair[]; covered: number } {
  const pair = pairs.find(({ keys }) => startsWith(path, keys) || startsWith(keys, path))
  if (!pair) return { trail: [], covered: 0 }
  const { length } = pair.keys
  const inner = length < path.length ? follow(pair.value.pairs ?? [], path.slice(length)) : undefined
  return { trail: [pair, ...(inner?.trail ?? [])], covered: length + (inner?.covered ?? 0) }
}

/** The innermost table whose header lies above `path`. */
function tableAbove(tables: readonly TomlTable[], path: Path): TomlTable {
  return tables
    .filter(({ keys }) => keys.length < path.length && startsWith(path, keys))
    .reduce((best, table) => (table.keys.length > best.keys.length ? table : best))
}

/** Above the first header, and above the comments and blank lines that introduce it. */
function topLevelEnd(text: string, header: TomlTable | undefined): number {
  if (!header) return text.length
  let start = commentsAbove(text, lineStart(text, header.start), 0, /^[ \t]*#(?!:schema)/)
  while (start > 0 && text.slice(lineAbove(text, start), start).trim() === '') start = lineAbove(text, start)
  return start
}

function addPair(text: string, tables: readonly TomlTable[], path: Path, value: ConfigValue): string {
  const table = tableAbove(tables, path)
  const rest = path.slice(table.keys.length)
  const sibling = table.pairs.findLast(({ keys }) => keys[0] === rest[0])
  const append = (added: string[][]): string =>
    insertAbove(text, text.length, added.flatMap((lines) => ['', ...lines]).slice(text === '' ? 1 : 0))
  if (isMapList(value) && !sibling)
    return append(value.map((it) => tableLines(path, Object.entries(it), true)))
  const parent = path.slice(0, -1)
  // A map gets a header if those beside it have one.
  const isBeside = ({ keys }: TomlTable): boolean => keys.length === path.length && startsWith(keys, parent)
  if (isMap(value) && !isEmpty(value) && !sibling && tables.some(isBeside))
    return append([tableLines(path, Object.entries(value), false)])
  if (rest.length > 1 && !sibling)
    return append([tableLines(parent, [[path.at(-1) as string, value]], false)])
  const line = pairText(rest, value)
  const last = sibling ?? table.pairs.at(-1)
  if (last) return insertBelow(text, last.end, [indentAt(text, last.start) + line])
  if (table.keys.length > 0) return insertBelow(text, table.end, ['', indentAt(text, table.start) + line])
  return insertAbove(text, topLevelEnd(text, tables[1]), [line])
}

/** Whether a table has comments besides one at the end of its only key's line. They would pass to the table above. */
function hasComments(text: string, table: TomlTable, { start, end }: TomlPair): boolean {
  const from = lineStart(text, table.start)
  if (text.slice(table.end, start).trim() !== '' || commentsAbove(text, from, 0) < from) return true
  if (tableEnd(text, table) > lineEnd(text, end)) return true
  const below = nextLine(text, end)
  const header = skipAll(HASH_TRIVIA, text, below)
  // Those that are set off from the key and stand right above the next header are about that.
  const limit = header < text.length ? commentsAbove(text, lineStart(text, header), below) : header
  return text.slice(below, limit > below ? limit : header).includes('#')
}

function removePair(text: string, table: TomlTable, trail: TomlPair[]): string {
  const goes = (owner: TomlPair): boolean =>
    goesWithMember(text, bracesOf(owner)) && !hasLineComment(text, owner, HASH_TRIVIA)
  while (trail.length > 1 && goes(trail.at(-2) as TomlPair)) trail.pop()
  const pair = trail.at(-1) as TomlPair
  const owner = trail.at(-2)
  if (owner) return removeMember(text, bracesOf(owner), pair)
  if (table.keys.length > 0 && table.pairs.length === 1) {
    const gap = text.slice(lineEnd(text, table.end), lineStart(text, pair.start))
    if (/^(?:\r?\n){2}$/.test(gap))
      return removeLines(text, lineAbove(text, lineStart(text, pair.start)), pair.end)
    if (!hasComments(text, table, pair)) return patched(text, (input) => [tableRemoval(input.text, table)])
  }
  return removeLines(text, pair.start, pair.end)
}

/** Takes dotted keys away in one pass, since outlining the file again after each would take quadratic time. */
function removeFrom(text: string, table: TomlTable, trail: TomlPair[], path: Path): string {
  const owner = trail.at(-2)
  const rest = path.slice(trail.slice(0, -1).reduce((count, { keys }) => count + keys.length, 0))
  const pairs = owner?.value.pairs ?? table.pairs
  const isOther = (pair: TomlPair): boolean => pair !== trail.at(-1) && startsWith(pair.keys, rest)
  if (!pairs.some(isOther)) return removePair(text, table, trail)
  if (!owner)
    return patched(text, (input) => pairs.filter(isOther).map((pair) => pairRemoval(input.text, pair)))
  const section = slotOf(owner).section as Section<TomlSlot>
  const steps = section.slots.filter((_, index) => !isOther(pairs[index] as TomlPair)).map(untouched)
  return patched(text, (input) => reviseBrackets(input, tomlDialect(input.text), section, steps))
}

/** Changes the dotted keys under `path` in an inline table, and leaves its other keys. */
function reviseDotted(
  input: EditText,
  owner: TomlPair,
  path: Path,
  old: ConfigNode,
  value: ConfigValue,
): Patch[] {
  const section = slotOf(owner).section as Section<TomlSlot>
  const isPart = ({ dotted: keys = [] }: TomlSlot): boolean => startsWith(keys, path)
  const parts = planMap(section.slots.filter(isPart), nestNode(path, old), nest(path, value) as ValueMap)
  const others = section.slots.filter((slot) => !isPart(slot)).map(untouched)
  const steps = [...parts, ...others].sort(
    (a, b) => (a.slot?.start ?? owner.end) - (b.slot?.start ?? owner.end),
  )
  return reviseBrackets(input, tomlDialect(input.text), section, steps)
}

/** The tables that hold a part of the value at `path`, with just the pairs that do. */
function partsOf(tables: readonly TomlTable[], path: Path): TomlTable[] {
  return tables.flatMap((table) => {
    if (startsWith(table.keys, path)) return [table]
    if (!startsWith(path, table.keys)) return []
    const rest = path.slice(table.keys.length)
    return [{ ...table, pairs: table.pairs.filter(({ keys }) => startsWith(keys, rest)) }]
  })
}

export function tomlEditor(library: TomlLibrary): Editor {
  /** A table can be spread over many headers and dotted keys. */
  function remove(source: string, path: Path): string {
    for (let text = source; ; ) {
      const tables = tomlOutline(library, text)
      const below = tables.filter(({ keys }) => startsWith(keys, path))
      const hits = tables
        .filter(({ keys }) => keys.length < path.length && startsWith(path, keys))
        .map((table) => ({ table, ...follow(table.pairs, path.slice(table.keys.length)) }))
      const hit = hits.find(({ table, covered }) => table.keys.length + covered >= path.length)
      if (below.length > 0)
        text = patched(text, (input) => below.map((table) => tableRemoval(input.text, table)))
      else if (hit) text = removeFrom(text, hit.table, hit.trail, path.slice(hit.table.keys.length))
      else return text
    }
  }

  function set(source: string, path: Path, value: ConfigValue, [old]: readonly ConfigNode[]): string {
    const tables = tomlOutline(library, source)
    const table = tableAbove(tables, path)
    const rest = path.slice(table.keys.length)
    const { trail, covered } = follow(table.pairs, rest)
    const [owner, pair] = [trail.at(-2), trail.at(-1)]
    if (pair && covered === rest.length) {
      return patched(source, (input) =>
        revise(input, tomlDialect(input.text), { slot: slotOf(pair), old, value }, false),
      )
    }
    if (!old) {
      if (pair) return addMember(source, bracesOf(pair), () => pairText(rest.slice(covered), value), '  ')
      return addPair(source, tables, path, value)
    }
    if (pair && owner) {
      const names = rest.slice(covered - pair.keys.length)
      return patched(source, (input) => reviseDotted(input, owner, names, old, value))
    }
    const revised = patched(
      source,
      (input) => reviseTables(input, partsOf(tables, path), path, old, value) ?? [],
    )
    // Unchanged, the value is of a kind that headers and dotted keys cannot express.
    return revised !== source || alreadyEquals(old, value)
      ? revised
      : set(remove(source, path), path, value, [])
  }

  return { blank: '', set, remove }
}

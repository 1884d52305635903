import { type TomlLibrary, type TomlPair, type TomlTable, tomlOutline } from '../formats/toml-outline.js'
import { HASH_TRIVIA } from '../lines.js'
import type { ConfigValue } from '../types.js'
import { addMember, type Braces, goesWithMember, removeMember } from './braces.js'
import type { Editor } from './editor.js'
import { inline, type Notation, quoted } from './literals.js'
import {
  beforeBreak,
  indentAt,
  insertAbove,
  insertBelow,
  lineEnd,
  lineStart,
  removeLines,
  splice,
} from './text.js'

// A table that was empty gets its first key after a blank line, and so outlives that key's removal.

type Path = readonly string[]

const bare = (name: string): string => (/^[\w-]+$/.test(name) ? name : quoted(name))
const TOML_NOTATION: Notation = {
  text: quoted,
  key: (name) => `${bare(name)} = `,
  specialPrefix: '',
  padding: ' ',
}

const dotted = (path: Path): string => path.map(bare).join('.')
const pairText = (path: Path, value: ConfigValue): string =>
  `${dotted(path)} = ${inline(value, TOML_NOTATION)}`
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

const lineAbove = (text: string, start: number): number => lineStart(text, beforeBreak(text, start))

/** Above the first header, and above the comments and blank lines that introduce it. */
function topLevelEnd(text: string, header: TomlTable | undefined): number {
  if (!header) return text.length
  let start = lineStart(text, header.start)
  while (start > 0 && /^[ \t]*#(?!:schema)/.test(text.slice(lineAbove(text, start), start)))
    start = lineAbove(text, start)
  while (start > 0 && text.slice(lineAbove(text, start), start).trim() === '') start = lineAbove(text, start)
  return start
}

function addPair(text: string, tables: readonly TomlTable[], path: Path, value: ConfigValue): string {
  const table = tableAbove(tables, path)
  const rest = path.slice(table.keys.length)
  const sibling = table.pairs.findLast(({ keys }) => keys[0] === rest[0])
  if (rest.length > 1 && !sibling) {
    const lines = [`[${dotted(path.slice(0, -1))}]`, pairText(path.slice(-1), value)]
    return insertAbove(text, text.length, text === '' ? lines : ['', ...lines])
  }
  const line = pairText(rest, value)
  const last = sibling ?? table.pairs.at(-1)
  if (last) return insertBelow(text, last.end, [indentAt(text, last.start) + line])
  if (table.keys.length > 0) return insertBelow(text, table.end, ['', indentAt(text, table.start) + line])
  return insertAbove(text, topLevelEnd(text, tables[1]), [line])
}

function removeTable(text: string, { start, end, pairs }: TomlTable): string {
  const from = lineStart(text, start)
  const spaced = from > 0 && lineAbove(text, from) === beforeBreak(text, from)
  return removeLines(text, spaced ? lineAbove(text, from) : from, pairs.at(-1)?.end ?? end)
}

function removePair(text: string, table: TomlTable, trail: TomlPair[]): string {
  while (trail.length > 1 && goesWithMember(text, bracesOf(trail.at(-2) as TomlPair))) trail.pop()
  const pair = trail.at(-1) as TomlPair
  const owner = trail.at(-2)
  if (owner) return removeMember(text, bracesOf(owner), pair)
  if (table.keys.length > 0 && table.pairs.length === 1) {
    const gap = text.slice(lineEnd(text, table.end), lineStart(text, pair.start))
    if (/^(?:\r?\n){2}$/.test(gap))
      return removeLines(text, lineAbove(text, lineStart(text, pair.start)), pair.end)
    if (text.slice(table.end, pair.start).trim() === '') return removeTable(text, table)
  }
  return removeLines(text, pair.start, pair.end)
}

/** Takes dotted keys away in one pass, since outlining the file again after each would take quadratic time. */
function removeFrom(text: string, table: TomlTable, trail: TomlPair[], path: Path): string {
  const others = table.pairs.filter((pair) => pair !== trail[0] && startsWith(pair.keys, path))
  if (others.length === 0) return removePair(text, table, trail)
  return others.reduceRight((rest, { start, end }) => removeLines(rest, start, end), text)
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
      if (below.length > 0) text = below.reduceRight(removeTable, text)
      else if (hit) text = removeFrom(text, hit.table, hit.trail, path.slice(hit.table.keys.length))
      else return text
    }
  }

  function set(source: string, path: Path, value: ConfigValue): string {
    const tables = tomlOutline(library, source)
    const table = tableAbove(tables, path)
    const rest = path.slice(table.keys.length)
    const { trail, covered } = follow(table.pairs, rest)
    const pair = trail.at(-1)
    if (pair && covered === rest.length)
      return splice(source, pair.value.start, pair.end, inline(value, TOML_NOTATION))
    if (covered > rest.length || tables.some(({ keys }) => startsWith(keys, path))) {
      return set(remove(source, path), path, value)
    }
    if (pair) return addMember(source, bracesOf(pair), () => pairText(rest.slice(covered), value), '  ')
    return addPair(source, tables, path, value)
  }

  return { blank: '', set, remove }
}

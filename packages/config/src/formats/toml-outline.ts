import { HASH_TRIVIA, skip, skipAll } from '../lines.js'

// The TOML library gives values but no positions. This finds them, in text that the library has accepted.

export type TomlLibrary = Pick<typeof import('smol-toml'), 'parse'>

export interface TomlValue {
  readonly start: number
  readonly end: number
  readonly items?: readonly TomlValue[]
  readonly pairs?: readonly TomlPair[]
}

export interface TomlPair {
  readonly keys: readonly string[]
  readonly start: number
  readonly end: number
  readonly value: TomlValue
}

/** A header with the pairs under it. The pairs before the first header form a table with no keys. */
export interface TomlTable {
  readonly keys: readonly string[]
  readonly repeats: boolean
  readonly start: number
  readonly end: number
  readonly pairs: TomlPair[]
}

const BLANKS = /[ \t]*/y
const BARE_KEY = /[^ \t\r\n.=\]]*/y
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[^ \t\r\n,\]}#]*/y

/** What the library makes of one value's source. */
export function tomlScalar(library: TomlLibrary, source: string): unknown {
  return library.parse(`v=${source}`, { integersAsBigInt: 'asNeeded' }).v
}

function stringEnd(text: string, start: number): number {
  const quote = text.charAt(start)
  const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote
  let at = start + fence.length
  while (at < text.length && !text.startsWith(fence, at)) at += quote === '"' && text[at] === '\\' ? 2 : 1
  at += fence.length
  // A multi-line string may end in quotes of its own.
  while (fence !== quote && text[at] === quote) at++
  return at
}

/** The dotted key at `start`, and the offset of the `=` or `]` after it. */
export function tomlKeys(library: TomlLibrary, text: string, start: number): { keys: string[]; end: number } {
  const keys: string[] = []
  for (let at = start; ; at++) {
    const from = skip(BLANKS, text, at)
    const quoted = text[from] === '"' || text[from] === "'"
    const to = quoted ? stringEnd(text, from) : skip(BARE_KEY, text, from)
    keys.push(quoted ? String(tomlScalar(library, text.slice(from, to))) : text.slice(from, to))
    at = skip(BLANKS, text, to)
    if (text[at] !== '.') return { keys: keys.slice(), end: at }
  }
}

export function tomlOutline(library: TomlLibrary, text: string): TomlTable[] {
  const next = (offset: number): number => skipAll(HASH_TRIVIA, text, offset)

  function members<T extends { end: number }>(open: number, read: (at: number) => T): [T[], number] {
    const found: T[] = []
    let at = next(open + 1)
    while (at < text.length && text[at] !== ']' && text[at] !== '}') {
      const member = read(at)
      found.push(member)
      at = next(member.end)
      if (text[at] === ',') at = next(at + 1)
    }
    return [found, at + 1]
  }

  function readValue(start: number): TomlValue {
    if (text[start] === '[') {
      const [items, end] = members(start, readValue)
      return { start, end, items }
    }
    if (text[start] === '{') {
      const [pairs, end] = members(start, readPair)
      return { start, end, pairs }
    }
    if (text[start] === '"' || text[start] === "'") return { start, end: stringEnd(text, start) }
    return { start, end: Math.max(skip(BARE_VALUE, text, start), start + 1) }
  }

  function readPair(start: number): TomlPair {
    const { keys, end } = tomlKeys(library, text, start)
    const value = readValue(next(end + 1))
    return { keys, start, end: value.end, value }
  }

  let table: TomlTable = { keys: [], repeats: false, start: 0, end: 0, pairs: [] }
  const tables = [table]
  for (let at = next(0); at < text.length; ) {
    if (text[at] === '[') {
      const brackets = text[at + 1] === '[' ? 2 : 1
      const { keys, end } = tomlKeys(library, text, at + brackets)
      table = { keys, repeats: brackets === 2, start: at, end: end + brackets, pairs: [] }
      tables.push(table)
      at = next(table.end)
    } else {
      const pair = readPair(at)
      table.pairs.push(pair)
      at = next(pair.end)
    }
  }
  return tables
}

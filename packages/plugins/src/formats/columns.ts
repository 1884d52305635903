// The columns that a command declares, which are fields too.
import { jsonData } from 'gli-ts/table'
import type { Row } from './records.js'

export type Declared = Readonly<Record<string, boolean | ((row: unknown) => unknown) | undefined>>

export function shownNames(columns: Declared = {}): string[] {
  return Object.keys(columns).filter((name) => columns[name])
}

export function computedNames(columns: Declared = {}): string[] {
  return Object.keys(columns).filter((name) => typeof columns[name] === 'function')
}

/** The columns of these names. A plain object would put a name such as `404` first. */
export function inOrder<Column>(
  names: readonly string[],
  column: (name: string) => Column,
): Record<string, Column> {
  return new Proxy(Object.fromEntries(names.map((name) => [name, column(name)])), { ownKeys: () => names })
}

/** What these columns show for a row, as JSON data. As in a table, `true` reads a getter too. Colour is only for tables. */
export function cellsOf(row: unknown, names: readonly string[], columns: Declared, keepsColor: boolean): Row {
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util')
  const plain = (cell: unknown): unknown =>
    Array.isArray(cell) ? cell.map(plain) : typeof cell === 'string' ? stripVTControlCharacters(cell) : cell
  return Object.fromEntries(
    names.flatMap((name) => {
      const column = columns[name]
      if (typeof column === 'function')
        return [[name, jsonData(keepsColor ? column(row) : plain(column(row)))]]
      const own: unknown = row instanceof Map ? undefined : Object(row)[name]
      return own === undefined ? [] : [[name, jsonData(own)]]
    }),
  )
}

// The columns that a command computes, which are fields too.
import type { Row } from './records.js'

export type Declared = Readonly<Record<string, boolean | ((row: unknown) => unknown) | undefined>>

export function shownNames(columns: Declared = {}): string[] {
  return Object.keys(columns).filter((name) => columns[name])
}

export function computedNames(columns: Declared = {}): string[] {
  return Object.keys(columns).filter((name) => typeof columns[name] === 'function')
}

/** What the functions of these columns give for a row. Colour is only for tables. */
export function computedCells(
  row: unknown,
  names: readonly string[],
  columns: Declared,
  keepsColor: boolean,
): Row {
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util')
  const plain = (cell: unknown): unknown =>
    Array.isArray(cell) ? cell.map(plain) : typeof cell === 'string' ? stripVTControlCharacters(cell) : cell
  return Object.fromEntries(
    names.map((name) => {
      const cell = (columns[name] as (row: unknown) => unknown)(row)
      return [name, keepsColor ? cell : plain(cell)]
    }),
  )
}

// Rows of data as cells of text.
import { briefCell, briefDate, wholeCell } from './cells.js'
import { dataAt, isRecord, simplified } from './data.js'
import { printable, RESET, STYLE, styledText } from './text.js'

/** The columns of a table, in order. `true` shows the row's key of that name, and a function gives the cell. */
export type Columns<Row = unknown> = Readonly<Record<string, boolean | ((row: Row) => unknown) | undefined>>

/** The cells of an object or a list, or the whole line of a scalar. */
export type Cells = readonly string[] | string

/** Printable text, which may have styles. */
export interface Grid {
  readonly keys: readonly string[]
  readonly rows: readonly Cells[]
}

interface Settings {
  readonly columns?: Columns | undefined
  /** Keeps the styles in what a column's function returns. */
  readonly color?: boolean | undefined
  /** The rows themselves come from a function, and may have styles. */
  readonly styled?: boolean | undefined
  /** Shortens objects and dates for a person. */
  readonly brief?: boolean | undefined
}

/** Each row has a cell for every column, so rows that share no keys would take memory by the square of their number. */
const MOST_LATE_KEYS = 1000

/** Makes the grid of a table, whole or a few rows at a time. A key keeps its column from one call to the next. */
export class GridReader {
  private readonly places = new Map<string, number>()
  private mostKeys = 0
  private count = 0

  constructor(private readonly settings: Settings) {}

  read(items: readonly unknown[]): Grid {
    const { columns, styled } = this.settings
    const first = this.count
    this.count += items.length
    if (columns) return this.readColumns(items, columns, first)
    const { places } = this
    const all = Array.from(items, (item, at) => simplified(item, [first + at]))
    for (const data of all) if (isRecord(data)) this.addKeys(data)
    const rows = all.map((data, at): Cells => {
      const row = first + at
      if (Array.isArray(data)) return Array.from(data, (part, key) => this.cell(part, [row, key], styled))
      if (!isRecord(data)) return this.cell(data, [row], styled)
      const cells = new Array<string>(places.size).fill('')
      for (const key of Object.keys(data))
        cells[places.get(key) as number] = this.cell(data[key], [row, key], styled)
      return cells
    })
    return { keys: Array.from(places.keys(), printable), rows }
  }

  private readColumns(items: readonly unknown[], columns: Columns, first: number): Grid {
    const shown = Object.entries(columns).filter(([, column]) => column)
    const rows = Array.from(items, (item, at) =>
      shown.map(([key, column]) =>
        typeof column === 'function'
          ? this.cell(column(item), [first + at, key], true)
          : this.cell(fieldOf(item, key), [first + at, key], this.settings.styled),
      ),
    )
    return { keys: shown.map(([key]) => printable(key)), rows }
  }

  private addKeys(record: object): void {
    const { places } = this
    for (const key of Object.keys(record)) if (!places.has(key)) places.set(key, places.size)
    this.mostKeys ||= places.size + MOST_LATE_KEYS
    if (places.size <= this.mostKeys) return
    const message = `the rows have more than ${MOST_LATE_KEYS} keys that the first one lacks, which is too many for a table`
    throw Object.assign(new RangeError(message), { code: 'TOO_MANY_COLUMNS', limit: MOST_LATE_KEYS })
  }

  private cell(value: unknown, path: (string | number)[], styled: boolean | undefined): string {
    const { brief, color } = this.settings
    const data =
      typeof value !== 'object' || value instanceof Date ? simplified(value, path) : dataAt(value, path, [])
    const text = !brief ? wholeCell(data) : value instanceof Date ? briefDate(String(data)) : briefCell(data)
    if (!styled) return printable(text)
    const cell = styledText(text, color)
    // A style that was left open must not run on into the next cell.
    return STYLE.test(cell) && !cell.endsWith(RESET) ? cell + RESET : cell
  }
}

/** A getter counts, and so does a key that only `toJSON` or a Map gives. */
function fieldOf(item: unknown, key: string): unknown {
  const own = item instanceof Map ? item.get(key) : Object(item)[key]
  return own === undefined && typeof Object(item).toJSON === 'function' ? Object(simplified(item))[key] : own
}

export function tabSeparated(rows: readonly Cells[]): string {
  return rows.map((row) => `${typeof row === 'string' ? row : row.join('\t')}\n`).join('')
}

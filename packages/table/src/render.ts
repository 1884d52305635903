import stringWidth from 'string-width'
import { Aligner } from './aligner.js'
import { type Columns, GridReader, tabSeparated } from './grid.js'
import { Ruler } from './ruler.js'

/** How a table looks. */
export interface TableOptions<Row = unknown> {
  /** The columns, by their headers. Without it, they are the keys of all rows. */
  readonly columns?: Columns<Row> | undefined
  /** `'aligned'`, the default, is for people. `'tabs'` is for programs, and cuts nothing. */
  readonly format?: 'aligned' | 'tabs' | undefined
  /** The terminal cells that an aligned line may take. Without it, nothing is cut. */
  readonly width?: number | undefined
  /** Keeps the colour in what a column's function returns. */
  readonly color?: boolean | undefined
  /** Whether there is a header, or a function that styles each of its cells. By default only an aligned table has one. */
  readonly header?: boolean | ((text: string) => string) | undefined
}

/** Lays out objects or lists as lines of text, each of which ends in a newline. */
export function renderTable<Row>(rows: Iterable<Row>, options: TableOptions<NoInfer<Row>> = {}): string {
  const { columns, format = 'aligned', width, color, header = format === 'aligned' } = options
  if (typeof rows !== 'object' || !rows?.[Symbol.iterator])
    throw new TypeError('renderTable() takes a list of rows')
  if (format !== 'aligned' && format !== 'tabs')
    throw new TypeError("a table's format is 'aligned' or 'tabs'")
  if (width !== undefined && !(width >= 0))
    throw new TypeError("a table's width is a number of terminal cells")
  const style = typeof header === 'function' ? header : (text: string): string => text
  const reader = new GridReader({ columns: columns as Columns, color, brief: format === 'aligned' })
  const { keys, rows: cells } = reader.read(Array.from(rows))
  const shown = header && cells.length > 0 ? keys : []
  if (format === 'tabs')
    return tabSeparated(shown.length > 0 ? [shown.map((key) => style(key)), ...cells] : cells)
  return new Aligner(new Ruler(stringWidth), width, style).render({ keys: shown, rows: cells })
}

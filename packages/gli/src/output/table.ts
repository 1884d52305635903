// A list as a table, whole or a few items at a time.
import { Columns, type Row } from './rows.js'
import { Ruler } from './ruler.js'

const GAP = 2

/** A column is not squeezed below this; the last ones are left out instead. */
const NARROWEST = 4

/** Ends the header of a table that had to leave columns out. */
const MORE = ' …'

export interface Table {
  /** The lines for the next items. */
  add(items: readonly unknown[]): string | Promise<string>
}

/** For a program: tabs, and no header. */
export class TabbedTable implements Table {
  private readonly columns = new Columns()

  add(items: readonly unknown[]): string {
    return this.columns
      .rowsOf(items)
      .map((row) => `${typeof row === 'string' ? row : row.join('\t')}\n`)
      .join('')
  }
}

/** For a person. When later items need other columns than those shown, a second header comes with them. */
export class AlignedTable implements Table {
  private readonly columns = new Columns()
  private readonly ruler = new Ruler()
  /** For each column, the cells that its longest value would take. */
  private readonly wanted: number[] = []
  private header = ''

  constructor(private readonly room: number) {}

  async add(items: readonly unknown[]): Promise<string> {
    const { ruler, wanted, room } = this
    const rows = this.columns.rowsOf(items)
    const { keys } = this.columns
    const cellRows = [keys, ...rows.filter((row) => typeof row !== 'string')]
    await ruler.prepare(cellRows.flat())
    for (const cells of cellRows) {
      for (const [at, cell] of cells.entries())
        wanted[at] = Math.max(wanted[at] ?? 1, ruler.fit(cell, room).width)
    }

    const widths = share(wanted, room)
    const lines = rows.map((row) => this.line(row, widths))
    const mark = widths.length < wanted.length && room > NARROWEST + MORE.length ? MORE : ''
    const header = keys.length > 0 ? this.line(keys, widths) + mark : ''
    if (header !== this.header) lines.unshift(this.header ? `\n${header}` : header)
    this.header = header
    return lines.map((line) => `${line}\n`).join('')
  }

  private line(row: Row, widths: readonly number[]): string {
    if (typeof row === 'string') return row
    const cells = widths.map((room, at) => {
      const { text, width } = this.ruler.fit(row[at] ?? '', room)
      return text + ' '.repeat(room - width + GAP)
    })
    return cells.join('').trimEnd()
  }
}

/** The widths of the columns that are shown. The widest give way first. */
function share(wanted: readonly number[], room: number): number[] {
  let shown = wanted.length
  const capped = (cap: number): number[] => wanted.slice(0, shown).map((width) => Math.min(width, cap))
  const spare = (widths: readonly number[]): number =>
    widths.reduce((left, width) => left - width - GAP, room + GAP - (shown < wanted.length ? MORE.length : 0))
  while (shown > 1 && spare(capped(NARROWEST)) < 0) shown--

  let cap = wanted.reduce((most, width) => Math.max(most, width), 1)
  while (cap > 1 && spare(capped(cap)) < 0) cap--
  return capped(cap)
}

import type { Cells, Grid } from './grid.js'
import type { Ruler } from './ruler.js'
import { GAP, MORE, type Need, widthsFor } from './widths.js'

/** Text that still says something when it is cut: it has spaces, or is in a script that is written without them. */
const PROSE = /[\s\u0e00-\u0eff\u3000-\u30ff\u3400-\u9fff]/

/** Aligns a table, whole or a few rows at a time. When later rows need other widths, a second header comes with them. */
export class Aligner {
  private readonly needs: Need[] = []
  private readonly room: number
  private header = ''

  constructor(
    private readonly ruler: Ruler,
    width: number | undefined,
    private readonly styleHeader: (text: string) => string,
  ) {
    // A terminal that was never told its size reports 0.
    this.room = Math.floor(width ?? 0) || Infinity
  }

  render({ keys, rows }: Grid): string {
    if (rows.length === 0) return ''
    const { needs, room } = this
    this.measure(keys, false)
    for (const cells of rows) if (typeof cells !== 'string') this.measure(cells, true)

    const widths = widthsFor(needs, room)
    const lines = rows.map((row) => this.line(row, widths))
    const mark = widths.length < needs.length && (widths[0] as number) + MORE.length <= room ? MORE : ''
    const header = keys.length > 0 ? this.line(keys, widths, this.styleHeader) + mark : ''
    if (header !== this.header) lines.unshift(this.header ? `\n${header}` : header)
    this.header = header
    return lines.map((line) => `${line}\n`).join('')
  }

  private measure(cells: readonly string[], areValues: boolean): void {
    for (const [at, cell] of cells.entries()) {
      this.needs[at] ??= { all: 1, word: 0, header: 0 }
      const need = this.needs[at]
      // One cell more than the room tells a word that cannot fit from one that just does.
      const { width } = this.ruler.fit(cell, this.room + 1)
      need.all = Math.max(need.all, width)
      if (!areValues) need.header = width
      else if (width > need.word && !PROSE.test(cell)) need.word = width
    }
  }

  private line(row: Cells, widths: readonly number[], style?: (text: string) => string): string {
    if (typeof row === 'string') return row
    const cells = widths.map((room, at) => {
      const { text, width } = this.ruler.fit(row[at] ?? '', room)
      return (style ? style(text) : text) + ' '.repeat(room - width + GAP)
    })
    return cells.join('').trimEnd()
  }
}

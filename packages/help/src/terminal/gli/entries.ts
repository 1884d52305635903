import type { Entry } from '../../page.js'
import type { Layout } from '../layout.js'
import { descriptionAt, fitsIn, type Row, termLines, toRow } from '../rows.js'

/** The margin of everything under a title. */
export const INDENT = '    '

const SEPARATOR = ' - '
const STACKED_INDENT = INDENT + INDENT
/** With fewer cells than this, a description wraps every three words or so. */
const NARROWEST_COLUMN = 24

export function entryLines(entries: readonly Entry[], layout: Layout): string[] {
  const rows = entries.map(toRow)
  const widest = rows.reduce((most, row) => Math.max(most, row.termWidth), 0)
  const column = INDENT.length + widest + SEPARATOR.length
  const stacked = isCramped(rows, column, layout)
  return rows.flatMap((row) => {
    const { term, termWidth } = row
    if (!row.desc && !row.note) return termLines(term, INDENT, layout)
    if (stacked)
      return [
        ...termLines(term, INDENT, layout),
        STACKED_INDENT + descriptionAt(STACKED_INDENT.length, row, layout),
      ]
    const padding = ' '.repeat(widest - termWidth)
    return INDENT + layout.styleTerm(term) + padding + SEPARATOR + descriptionAt(column, row, layout)
  })
}

function isCramped(rows: readonly Row[], column: number, { mode, width }: Layout): boolean {
  const room = width - column
  if (mode !== 'to_terminal' || room >= NARROWEST_COLUMN || column <= STACKED_INDENT.length) return false
  return !rows.every((row) => fitsIn(row, room))
}

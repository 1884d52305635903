import type { Entry } from '../page.js'
import { cellWidth } from '../text/cells.js'
import { isPrintableAscii } from '../text/escapes.js'
import { oneLine } from '../text/words.js'
import { INDENT, type Layout } from './layout.js'
import { proseAt } from './prose.js'
import { hang } from './usage.js'

const SEPARATOR = ' - '
const TERM_OVERHANG = '  '
const STACKED_INDENT = INDENT + INDENT
/** With fewer cells than this, a description wraps every three words or so. */
const NARROWEST_COLUMN = 24

interface Row {
  term: string
  termWidth: number
  desc: string
}

export function entryLines(entries: readonly Entry[], layout: Layout): string[] {
  const rows = entries.map(toRow)
  const widest = rows.reduce((most, row) => Math.max(most, row.termWidth), 0)
  const column = INDENT.length + widest + SEPARATOR.length
  const stacked = isCramped(rows, column, layout)
  return rows.flatMap(({ term, termWidth, desc }) => {
    if (desc === '') return termLines(term, layout)
    if (stacked)
      return [...termLines(term, layout), STACKED_INDENT + proseAt(STACKED_INDENT.length, desc, layout, true)]
    const padding = ' '.repeat(widest - termWidth)
    return INDENT + layout.styleTerm(term) + padding + SEPARATOR + proseAt(column, desc, layout, true)
  })
}

function toRow(entry: Entry): Row {
  const term = (isPrintableAscii(entry.term) ? entry.term : entry.term.replace(/[\t-\r]+/g, ' ')).trimEnd()
  return { term, termWidth: cellWidth(term), desc: entry.desc?.trim() ? entry.desc.trimEnd() : '' }
}

function isCramped(rows: readonly Row[], column: number, { mode, width }: Layout): boolean {
  const room = width - column
  if (mode !== 'to_terminal' || room >= NARROWEST_COLUMN || column <= STACKED_INDENT.length) return false
  return rows.some(({ desc }) => cellWidth(oneLine(desc)) > room)
}

function termLines(term: string, layout: Layout): string[] {
  return hang(term, layout, TERM_OVERHANG.length).map(
    (part, index) => INDENT + (index === 0 ? '' : TERM_OVERHANG) + layout.styleTerm(part),
  )
}

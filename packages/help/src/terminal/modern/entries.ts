import type { Entry } from '../../page.js'
import type { Layout } from '../layout.js'
import { descriptionAt, fitsIn, type Row, termLines, toRow } from '../rows.js'

/** The margin of everything under a title. */
export const INDENT = '  '

const GAP = 2
/** As wide as `-x, `, so that long names line up. */
const NO_LETTER = '    '
/** Descriptions get at least this many cells, and this share of a line. */
const NARROWEST_COLUMN = 22
const LEAST_SHARE = 0.45
/** The share of terms that must leave that much room, or else all descriptions go under their terms. */
const MOST = 0.7

export interface PlacedRow extends Row {
  indent: string
}

export function rowsOf(entries: readonly Entry[]): PlacedRow[] {
  const hasLetters = entries.some(({ term }) => term[0] === '-' && term.startsWith(', -', 2))
  return entries.map((entry) => ({
    ...toRow(entry),
    indent: hasLetters && startsWithLongName(entry.term) ? INDENT + NO_LETTER : INDENT,
  }))
}

/** Where the descriptions of these rows start, or nothing if they go under their terms. A few long terms do not count. */
export function columnOf(rows: readonly PlacedRow[], { mode, width }: Layout): number | undefined {
  const ends = rows.map(endOf).sort((a, b) => a - b)
  const widest = ends.at(-1) ?? 0
  if (mode !== 'to_terminal' || rows.every((row) => fitsIn(row, width - widest))) return widest
  const fitting = ends.filter((end) => width - end >= Math.max(NARROWEST_COLUMN, width * LEAST_SHARE))
  return fitting.length >= ends.length * MOST ? fitting.at(-1) : undefined
}

export function entryLines(rows: readonly PlacedRow[], column: number | undefined, layout: Layout): string[] {
  const start = column ?? (rows.some(({ indent }) => indent !== INDENT) ? 10 : 6)
  return rows.flatMap((row) => {
    const { term, indent } = row
    if (!row.desc && !row.note) return termLines(term, indent, layout)
    const text = descriptionAt(start, row, layout)
    return column && endOf(row) <= column
      ? indent + layout.styleTerm(term) + ' '.repeat(column - endOf(row) + GAP) + text
      : [...termLines(term, indent, layout), ' '.repeat(start) + text]
  })
}

/** True of `--name` and Go's `-name`, and not of `-n`, `-n, --name` and `-- words`. */
function startsWithLongName(term: string): boolean {
  return term[0] === '-' && !' ,['.includes(term[2] ?? ' ')
}

/** The first column at which a row's description could start. */
function endOf({ indent, termWidth }: PlacedRow): number {
  return indent.length + termWidth + GAP
}

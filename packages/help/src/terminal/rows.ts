// What both layouts do with an entry, apart from placing it.
import type { Entry } from '../page.js'
import { breakWord, cellWidth } from '../text/cells.js'
import { isPrintableAscii } from '../text/escapes.js'
import { fill } from '../text/fill.js'
import { lines, oneLine, words } from '../text/words.js'
import type { Layout } from './layout.js'
import { proseAt } from './prose.js'
import { hang } from './usage.js'

const TERM_OVERHANG = '  '

export interface Row {
  term: string
  termWidth: number
  desc: string
  note: string
}

export function toRow(entry: Entry): Row {
  const term = (isPrintableAscii(entry.term) ? entry.term : entry.term.replace(/[\t-\r]+/g, ' ')).trimEnd()
  const desc = entry.desc?.trim() ? entry.desc.trimEnd() : ''
  return { term, termWidth: cellWidth(term), desc, note: oneLine(entry.note ?? '') }
}

/** Whether a row's description and note take no more than `room` cells. */
export function fitsIn({ desc, note }: Row, room: number): boolean {
  return cellWidth(oneLine(`${desc} ${note}`)) <= room
}

/** A term with no description beside it. */
export function termLines(term: string, indent: string, layout: Layout): string[] {
  return hang(term, layout, indent.length, indent.length + TERM_OVERHANG.length).map(
    (part, index) => indent + (index === 0 ? '' : TERM_OVERHANG) + layout.styleTerm(part),
  )
}

/** A row's description and note, starting at `column`. A note in brackets stays on one line if it can. */
export function descriptionAt(column: number, { desc, note }: Row, layout: Layout): string {
  const text = proseAt(column, desc, layout, true)
  if (!note) return text
  if (layout.mode !== 'to_terminal') return (text && `${text} `) + layout.styleNote(note)
  const room = layout.width - column
  const noteWords = note
    .split(/(?<=\]) (?=\[)/)
    .flatMap((part) =>
      cellWidth(part) <= room ? [[part]] : words(part).map((word) => breakWord(word, room)),
    )
    .map((pieces) => pieces.map(layout.styleNote))
  const above = lines(text)
  // The last line of a fenced block must stay as written.
  const last = desc.endsWith('```') ? '' : (above.pop() as string).slice(above.length > 0 ? column : 0)
  const rest = fill([[last], ...noteWords], room)
  const margin = ' '.repeat(column)
  return [...above, ...rest.map((line, index) => (index + above.length > 0 ? margin : '') + line)].join('\n')
}

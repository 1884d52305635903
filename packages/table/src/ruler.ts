// Measures and cuts one line of printable text in terminal cells.
import { RESET, STYLE } from './text.js'

const ELLIPSIS = '…'
const NOT_ASCII = /[^ -~]/

/** No character that people write takes more UTF-16 units than this. */
const LONGEST_GRAPHEME = 16

/** Gives the terminal cells that a character takes, as string-width does. */
export type Measure = (text: string) => number

/** Some text, and the cells that it takes. */
interface Span {
  readonly text: string
  readonly width: number
}

export class Ruler {
  private segmenter: Intl.Segmenter | undefined
  // Measuring a grapheme is slow, and a table repeats few of them.
  private readonly widths = new Map<string, number>()

  /** ASCII needs no `measure`, so that can be set once other text comes. */
  constructor(public measure?: Measure | undefined) {}

  isReadyFor(text: string): boolean {
    return this.measure !== undefined || !NOT_ASCII.test(withoutStyles(text))
  }

  /** The text, or as much of it as fits in `room` cells with an ellipsis. Styles take no room. */
  fit(text: string, room: number): Span {
    const plain = withoutStyles(text)
    const { end, width } = this.cut(plain, room)
    if (end === undefined) return { text, width }
    if (plain === text) return { text: text.slice(0, end) + ELLIPSIS, width }
    let left = end
    const kept = text.split(STYLE).map((part, at) => {
      if (at % 2 === 1) return left > 0 ? part : ''
      left -= part.length
      return part.slice(0, Math.max(part.length + left, 0))
    })
    return { text: kept.join('') + ELLIPSIS + RESET, width }
  }

  /** Where the text must end, if it is too long, and the cells that it then takes with its ellipsis. */
  private cut(text: string, room: number): { end?: number; width: number } {
    const { measure } = this
    if (!measure || !NOT_ASCII.test(text))
      return text.length <= room ? { width: text.length } : { end: room - 1, width: room }
    // Each step of a segmenter costs time in proportion to its whole input.
    const start = text.slice(0, room * LONGEST_GRAPHEME)
    let width = 0
    let cut = { end: 0, width: 1 }
    this.segmenter ??= new Intl.Segmenter()
    for (const { segment, index } of this.segmenter.segment(start)) {
      if (width < room) cut = { end: index, width: width + 1 }
      const cells = this.widths.get(segment) ?? measure(segment)
      this.widths.set(segment, cells)
      width += cells
      if (width > room) break
    }
    return width <= room && start === text ? { width } : cut
  }
}

function withoutStyles(text: string): string {
  if (!text.includes('\x1b')) return text
  return text
    .split(STYLE)
    .filter((_, at) => at % 2 === 0)
    .join('')
}

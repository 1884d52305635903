// Measures and cuts one line of printable text in terminal cells.

const ELLIPSIS = '…'
const NOT_ASCII = /[^ -~]/

/** No character that people write takes more UTF-16 units than this. */
const LONGEST_GRAPHEME = 16

/** Some text, and the cells that it takes. */
export interface Span {
  readonly text: string
  readonly width: number
}

export class Ruler {
  private unicode: { segmenter: Intl.Segmenter; measure(text: string): number } | undefined
  // Measuring a grapheme is slow, and a table repeats few of them.
  private readonly widths = new Map<string, number>()

  isReadyFor(text: string): boolean {
    return this.unicode !== undefined || !NOT_ASCII.test(text)
  }

  /** Gets ready for these texts. Loading string-width takes longer than starting an app, so ASCII does without. */
  async prepare(texts: readonly string[]): Promise<void> {
    if (texts.every((text) => this.isReadyFor(text))) return
    const { default: measure } = await import('string-width')
    this.unicode = { segmenter: new Intl.Segmenter(), measure }
  }

  /** The text, or as much of it as fits in `room` cells with an ellipsis. */
  fit(text: string, room: number): Span {
    if (!this.unicode || !NOT_ASCII.test(text)) {
      if (text.length <= room) return { text, width: text.length }
      return { text: text.slice(0, room - 1) + ELLIPSIS, width: room }
    }
    // Each step of a segmenter costs time in proportion to its whole input.
    const start = text.slice(0, room * LONGEST_GRAPHEME)
    let width = 0
    let cut = { index: 0, width }
    for (const { segment, index } of this.unicode.segmenter.segment(start)) {
      if (width < room) cut = { index, width }
      const cells = this.widths.get(segment) ?? this.unicode.measure(segment)
      this.widths.set(segment, cells)
      width += cells
      if (width > room) break
    }
    if (width <= room && start === text) return { text, width }
    return { text: text.slice(0, cut.index) + ELLIPSIS, width: cut.width + 1 }
  }
}

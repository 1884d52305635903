import stringWidth from 'string-width'
import { graphemes } from './graphemes.js'

const CACHE_LIMIT = 10_000

// Measuring a grapheme is slow, and a text repeats few of them.
const measured = new Map<string, number>()

export function graphemeWidth(grapheme: string): number {
  let width = measured.get(grapheme)
  if (width === undefined) {
    width = stringWidth(grapheme)
    if (measured.size < CACHE_LIMIT) measured.set(grapheme, width)
  }
  return width
}

/** How many terminal cells a text without escape sequences takes. */
export function wideWidth(text: string): number {
  return graphemes(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0)
}

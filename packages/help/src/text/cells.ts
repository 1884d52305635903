import { loadStringWidth } from '../string-width/lazy.js'
import { isPrintableAscii, plainText } from './escapes.js'
import { graphemes } from './graphemes.js'

const CACHE_LIMIT = 10_000

// Measuring a grapheme is slow, and a text repeats few of them.
const measured = new Map<string, number>()
let stringWidth: ((text: string) => number) | undefined

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text)
}

export function graphemeWidth(grapheme: string): number {
  let width = measured.get(grapheme)
  if (width === undefined) {
    stringWidth ??= loadStringWidth()
    width = stringWidth(grapheme)
    if (measured.size < CACHE_LIMIT) measured.set(grapheme, width)
  }
  return width
}

/** How many terminal cells one line of text takes. */
export function cellWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length
  const plain = plainText(text)
  if (isAscii(plain)) return plain.length
  return graphemes(plain).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0)
}

import { loadWide } from '../string-width/lazy.js'
import { isPrintableAscii, plainText } from './escapes.js'

/** Whether each character takes one cell: ASCII, Latin letters with their accents, dashes, quotes and the ellipsis. */
function isNarrow(text: string): boolean {
  return !/[\x80-\x9f\xad\u0250-\u200f\u2028-\uffff]/.test(text)
}

/** How many terminal cells one line of text takes. */
export function cellWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length
  const plain = plainText(text)
  return isNarrow(plain) ? plain.length : loadWide().wideWidth(plain)
}

/** Cuts a word wherever a line may end inside it. A list such as `a|b|c` is cut only if it is wider than `room`. */
export function breakWord(word: string, room: number): string[] {
  const isLongList =
    word.includes('|') && !word.includes('://') && !word.includes('\x1b') && cellWidth(word) > room
  return (
    isLongList ? word.split(/(?<=\|)(?=[\w'"./-]|[\u3040-\u3096\u30a1-\u30fa\u4e00-\u9fff])/) : [word]
  ).flatMap((part) => (isNarrow(part) ? part : loadWide().breakWideWord(part, room)))
}

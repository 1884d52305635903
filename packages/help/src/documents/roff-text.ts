import { breakWord } from '../text/cells.js'
import { fill } from '../text/fill.js'

/** mandoc remarks on text lines of more than 80 bytes; this leaves room for a guard at each end. */
const SOURCE_WIDTH = 76
const ZERO_WIDTH = '\\&'
const BREAK_POINT = '\\:'

// Left bare, these are syntax, or are typeset as look-alikes that do not work when pasted into a shell.
const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
}

/** Escapes text into plain ASCII, for use within a line. */
export function roffText(text: string): string {
  return text.replace(/[\\\-'"`^~]|[^\t -~]/gu, (character) => GLYPHS[character] ?? unicodeGlyph(character))
}

/** A line for a block that is not filled. */
export function literalLine(line: string): string {
  return guardStart(roffText(line)) || ZERO_WIDTH
}

/** The source lines of one paragraph, whose words are parted by single spaces. */
export function filledLines(paragraph: string): string[] {
  const words = paragraph
    .split(' ')
    .map((word) => [breakWord(word, Infinity).map(roffText).join(BREAK_POINT)])
  return fill(words, SOURCE_WIDTH).map(guardStart)
}

function guardStart(line: string): string {
  return line.startsWith('.') ? ZERO_WIDTH + line : line
}

function unicodeGlyph(character: string): string {
  const code = character.codePointAt(0) ?? 0
  if (code < 0x20) return ' '
  const isLoneSurrogate = code >= 0xd800 && code <= 0xdfff
  return `\\[u${(isLoneSurrogate ? 0xfffd : code).toString(16).toUpperCase().padStart(4, '0')}]`
}

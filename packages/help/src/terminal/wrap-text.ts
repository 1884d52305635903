import { breakWord } from '../text/cells.js'
import { isPrintableAscii } from '../text/escapes.js'
import { fill } from '../text/fill.js'
import { oneLine, paragraphs } from '../text/words.js'
import { resolveWrapping, type WrapOptions, type Wrapping } from './wrap-mode.js'

interface WrapTextOptions extends WrapOptions {
  /** The column at which the text starts. Default 0. */
  indent?: number | undefined
}

/**
 * Fits text to a width in terminal cells. The first line is taken to start at column `indent` already; the lines
 * that wrapping adds are padded to that column.
 */
export function wrapText(text: string, options: WrapTextOptions = {}): string {
  const { indent = 0 } = options
  const column = Number.isFinite(indent) ? Math.max(0, Math.floor(indent)) : 0
  return wrapAt(column, text, resolveWrapping(options))
}

export function wrapAt(column: number, text: string, { mode, width }: Wrapping): string {
  if (mode === 'verbatim') return text
  if (mode === 'one_line') return oneLine(text)
  const room = width - column
  const isReady = text.length <= room && isPrintableAscii(text) && !text.includes('  ')
  return isReady ? text.trim() : refill(text, column, room)
}

function refill(text: string, column: number, room: number): string {
  const newLine = `\n${' '.repeat(column)}`
  return paragraphs(text)
    .map((paragraph) => paragraph.map((word) => breakWord(word, room)))
    .map((paragraph) => fill(paragraph, room).join(newLine))
    .join(`\n${newLine}`)
}

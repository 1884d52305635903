import type { HelpSection } from '../page.js'
import { cellWidth } from '../text/cells.js'
import { plainText } from '../text/escapes.js'
import { fill } from '../text/fill.js'
import { oneLine, words } from '../text/words.js'
import type { Wrapping } from './wrap-mode.js'

/** The lines to show: the compact ones, if there are any and a full one is too wide. */
export function fittingUsage(
  { usage, compact }: Extract<HelpSection, { usage: unknown }>,
  { width }: Wrapping,
): string[] {
  return (compact?.length && usage.some((line) => cellWidth(line) > width) ? compact : usage).map(oneLine)
}

/** Breaks a line of syntax that starts at `column` and is too wide. Later parts leave room to start at `hanging`. */
export function hang(line: string, { mode, width }: Wrapping, column: number, hanging: number): string[] {
  if (mode !== 'to_terminal' || cellWidth(line) <= width - column) return [line]
  const unbroken = groups(words(line)).map((group) => [group])
  return fill(unbroken, width - hanging, width - column)
}

/** Joins the words that read as one: those within brackets, and an option with its value. */
function groups(parts: readonly string[]): string[] {
  const plain = parts.map(plainText)
  const closers = closingWords(plain)
  const found: string[] = []
  let bracketEnd = -1
  for (const [index, part] of parts.entries()) {
    if (index <= bracketEnd || isValueOf(plain[index - 1], plain[index]))
      found[found.length - 1] += ` ${part}`
    else found.push(part)
    bracketEnd = Math.max(bracketEnd, closers.get(index) ?? -1)
  }
  return found
}

/** Maps each word that opens a bracket to the word that closes it. A bracket left open binds nothing. */
function closingWords(parts: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>()
  const open: number[] = []
  for (const [index, part] of parts.entries()) {
    for (const character of part) {
      if ('[(<{'.includes(character)) open.push(index)
      const opener = '])>}'.includes(character) ? open.pop() : undefined
      if (opener !== undefined) closers.set(opener, index)
    }
  }
  return closers
}

function isValueOf(previous = '', word = ''): boolean {
  return /(?:^|\|)-[\w-]+$/.test(previous) && /^[^-[(]/.test(word)
}

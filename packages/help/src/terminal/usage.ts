import { cellWidth } from '../text/cells.js'
import { plainText } from '../text/escapes.js'
import { fill } from '../text/fill.js'
import { oneLine, words } from '../text/words.js'
import { INDENT } from './layout.js'
import type { Wrapping } from './wrap-mode.js'

export function usageLines(
  usage: readonly string[],
  compact: readonly string[] | undefined,
  wrapping: Wrapping,
): string[] {
  const shown = compact?.length && usage.some((line) => cellWidth(line) > wrapping.width) ? compact : usage
  return shown.flatMap((line) =>
    hang(oneLine(line), wrapping, INDENT.length).map(
      (part, index) => INDENT.repeat(index === 0 ? 1 : 2) + part,
    ),
  )
}

/** Breaks a line of syntax that is too wide. Parts after the first leave room to hang by `overhang` cells. */
export function hang(line: string, { mode, width }: Wrapping, overhang: number): string[] {
  const room = width - INDENT.length
  if (mode !== 'to_terminal' || cellWidth(line) <= room) return [line]
  const unbroken = groups(words(line)).map((group) => [group])
  return fill(unbroken, room - overhang, room)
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

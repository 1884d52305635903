import { skip, skipAll } from '../lines.js'

// Adding a line and removing it are exact inverses, whether or not the file ends in a newline. Neither changes
// how another line ends, in a file that mixes LF and CRLF.

export function splice(text: string, start: number, end: number, insert = ''): string {
  return text.slice(0, start) + insert + text.slice(end)
}

export function lineBreakOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'
}

export function lineStart(text: string, offset: number): number {
  let at = offset
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--
  return at
}

export function lineEnd(text: string, offset: number): number {
  return skip(/[^\r\n]*/y, text, offset)
}

/** The start of the line below the one that holds `offset`. */
export function nextLine(text: string, offset: number): number {
  return skip(/\r\n|\n|\r/y, text, lineEnd(text, offset))
}

/** Steps back over the line break that ends at `offset`, if there is one. */
export function beforeBreak(text: string, offset: number): number {
  if (text[offset - 1] === '\n') return offset - (text[offset - 2] === '\r' ? 2 : 1)
  return text[offset - 1] === '\r' ? offset - 1 : offset
}

export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset)
  return text.slice(start, skip(/[ \t]*/y, text, start))
}

/** The same, with the dashes of YAML list items counted as indentation. */
export function marginAt(text: string, offset: number): string {
  const start = lineStart(text, offset)
  return text.slice(start, skipAll(/[ \t]+|- /y, text, start)).replaceAll('-', ' ')
}

/** Steps back over spaces and tabs. */
export function blanksBefore(text: string, offset: number): number {
  let at = offset
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--
  return at
}

export function startsLine(text: string, offset: number): boolean {
  const at = blanksBefore(text, offset)
  return at === 0 || beforeBreak(text, at) < at
}

/** The start of the line above the one that starts at `start`. */
export function lineAbove(text: string, start: number): number {
  return lineStart(text, beforeBreak(text, start))
}

/** The start of the lines right above `start` that are comments, as far as they start at `floor` or later. */
export function commentsAbove(text: string, start: number, floor: number, comment = /^[ \t]*#/): number {
  for (let at = start; ; ) {
    const above = lineAbove(text, at)
    if (at === 0 || above < floor || !comment.test(text.slice(above, at))) return at
    at = above
  }
}

/** Adds lines below the one that holds `offset`. */
export function insertBelow(text: string, offset: number, lines: readonly string[]): string {
  const end = lineEnd(text, offset)
  return splice(text, end, end, ['', ...lines].join(lineBreakOf(text.slice(end, end + 2) || text)))
}

/** Adds lines above the one that starts at `offset`, which may be the end of the file. */
export function insertAbove(text: string, offset: number, lines: readonly string[]): string {
  if (offset === 0) return [...lines, text].join(lineBreakOf(text))
  return insertBelow(text, beforeBreak(text, offset), lines)
}

/** Removes the lines from the one that holds `start` to the one that holds `end`. */
export function removeLines(text: string, start: number, end: number): string {
  const [from, to] = [lineStart(text, start), lineEnd(text, end)]
  return to === text.length ? text.slice(0, beforeBreak(text, from)) : splice(text, from, nextLine(text, to))
}

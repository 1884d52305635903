import { ESCAPE, isPrintableAscii, withoutEscapes } from './escapes.js'

// Not `\s`, which would also break at a no-break space. Sequences are matched only to step over their spaces.
const GAP = new RegExp(String.raw`([ \t-\r]+)|${ESCAPE}`, 'g')

export function lines(text: string): string[] {
  // Compiling a pattern costs more than splitting a page.
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n')
}

/** Turns each run of line breaks into a space, and leaves other spacing alone. */
export function oneLine(text: string): string {
  return (isPrintableAscii(text) ? text : text.replace(/[\r\n]+/g, ' ')).trim()
}

/** The words of a text. An escape sequence that stands alone takes no room, so it joins a neighbour. */
export function words(text: string): string[] {
  const found: string[] = []
  let leading = ''
  let start = 0
  for (const match of `${text} `.matchAll(GAP)) {
    if (match[1] === undefined) continue
    const word = text.slice(start, match.index)
    start = match.index + match[0].length
    if (withoutEscapes(word) !== '') found.push(found.length === 0 ? leading + word : word)
    else if (found.length === 0) leading += word
    else found[found.length - 1] += word
  }
  return found.length === 0 && leading !== '' ? [leading] : found
}

/** The words of each paragraph. Blank lines part paragraphs. */
export function paragraphs(text: string): string[][] {
  const blocks: string[][] = [[]]
  for (const line of lines(text)) {
    if (line.trim() === '') blocks.push([])
    else blocks.at(-1)?.push(line)
  }
  return blocks.map((block) => words(block.join(' '))).filter((paragraph) => paragraph.length > 0)
}

import type { Entry, Example } from '../page.js'
import { type Block, blocksOf } from '../text/blocks.js'
import { plainText } from '../text/escapes.js'
import { lines, paragraphs, words } from '../text/words.js'

/** Text for a place that holds one line, such as a heading. */
export function phrase(text: string): string {
  return words(plainText(text)).join(' ')
}

/** Each paragraph as one line. Whatever shows the document does the wrapping. */
export function prose(text = ''): string[] {
  return paragraphs(plainText(text)).map((paragraph) => paragraph.join(' '))
}

/** The blocks of a long text. `inline` is that of `blocksOf`. */
export function structure(text = '', inline = false): Block[] {
  return blocksOf(plainText(text), inline)
}

/** The blocks of an entry's description. Its note ends the first paragraph. */
export function description({ desc = '', note }: Entry): Block[] {
  const blocks = structure(desc, true)
  const [first] = blocks
  if (!note) return blocks
  if (first?.kind !== 'paragraph') return structure(note, true)
  return blocks.with(0, { ...first, text: `${first.text} ${plainText(note)}` })
}

/** Examples as the lines of a shell script. */
export function script(examples: readonly Example[]): string[] {
  return examples.flatMap(({ line, desc }, index) => [
    ...(index === 0 ? [] : ['']),
    ...prose(desc).map((comment) => `# ${comment}`),
    ...lines(plainText(line).trimEnd()).map((part) => part.trimEnd()),
  ])
}

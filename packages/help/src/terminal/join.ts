import { lines } from '../text/words.js'

/** Blocks of lines as one text, with a blank line between blocks and no space at the end of a line. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string {
  const texts = blocks.map((block) =>
    lines(block.join('\n'))
      .map((line) => line.trimEnd())
      .join('\n')
      .trimEnd(),
  )
  return `${texts.filter(Boolean).join('\n\n')}\n`
}

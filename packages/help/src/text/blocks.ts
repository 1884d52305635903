// The little structure that long texts have: paragraphs, list items and fenced blocks.
import { lines } from './words.js'

export type Block = Paragraph | Item | Fenced

interface Placed {
  /** Whether it follows the block before it without a blank line. */
  readonly tight: boolean
}

interface Paragraph extends Placed {
  readonly kind: 'paragraph'
  text: string
}

interface Item extends Placed {
  readonly kind: 'item'
  /** `-`, `*` or a number with its dot. */
  readonly marker: string
  /** Its own text, and then whatever is indented under it. */
  readonly blocks: Block[]
}

interface Fenced extends Placed {
  readonly kind: 'fenced'
  readonly language: string
  readonly lines: readonly string[]
}

const ITEM = /^([-*]|\d{1,9}\.) +(\S.*)/s
const FENCE = /^(`{3,}) *([\w+#.-]*)[^`]*$/

/** With `inline`, the first line goes on from something else, such as a term, and so is always plain text. */
export function blocksOf(text: string, inline = false): Block[] {
  const all = lines(inline ? text.trimStart() : text)
  const top: Block[] = []
  const open: { indent: number; blocks: Block[] }[] = []
  let tight = false
  for (let index = 0; index < all.length; index++) {
    const line = all[index] as string
    if (line.trim() === '') {
      tight = false
      continue
    }
    const indent = indentOf(line)
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    const siblings = open.at(-1)?.blocks ?? top
    const last = siblings.at(-1)
    const unfinished: Paragraph | undefined = tight && last?.kind === 'paragraph' ? last : undefined
    const start = inline && index === 0 ? '' : line.slice(indent)
    const [, marker, rest = ''] = ITEM.exec(start) ?? []
    const [, fence, language = ''] = FENCE.exec(start) ?? []
    const end = fence ? closingLine(all, index, fence) : undefined

    if (end) {
      const code = all.slice(index + 1, end).map((each) => each.slice(Math.min(indent, indentOf(each))))
      siblings.push({ kind: 'fenced', tight: false, language, lines: code })
      index = end
    } else if (marker && (!unfinished || /^(\D|1\.)$/.test(marker))) {
      // As in Markdown, only a list that starts at 1 interrupts a paragraph, whose line may open with a year.
      const blocks: Block[] = [{ kind: 'paragraph', tight: true, text: rest }]
      siblings.push({ kind: 'item', tight, marker, blocks })
      open.push({ indent, blocks })
    } else if (unfinished) unfinished.text += `\n${line}`
    else siblings.push({ kind: 'paragraph', tight, text: line })
    tight = !end
  }
  return top
}

function indentOf(line: string): number {
  return line.search(/[^ \t]|$/)
}

function closingLine(all: readonly string[], opening: number, fence: string): number | undefined {
  for (let index = opening + 1; index < all.length; index++) {
    const line = (all[index] as string).trim()
    if (line.startsWith(fence) && !/[^`]/.test(line)) return index
  }
  return undefined
}

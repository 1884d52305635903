import { type Block, blocksOf } from '../text/blocks.js'
import type { Wrapping } from './wrap-mode.js'
import { wrapAt } from './wrap-text.js'

/** Like `wrapAt`, but list items hang and fenced blocks stay as written. `inline` is that of `blocksOf`. */
export function proseAt(column: number, text: string, wrapping: Wrapping, inline = false): string {
  // Most texts are the one line after a term.
  const isPlain = wrapping.mode === 'verbatim' || (inline && !text.includes('\n'))
  const blocks = isPlain ? [] : blocksOf(text, inline)
  return blocks.every(({ kind }) => kind === 'paragraph')
    ? wrapAt(column, text, wrapping)
    : blocksAt(column, blocks, wrapping)
}

function blocksAt(column: number, blocks: readonly Block[], wrapping: Wrapping): string {
  const newLine = `\n${' '.repeat(column)}`
  const textOf = (block: Block): string => {
    if (block.kind === 'fenced') return block.lines.join(newLine)
    if (block.kind === 'paragraph') return wrapAt(column, block.text.replace(/\n[ \t]+/g, '\n'), wrapping)
    return `${block.marker} ${blocksAt(column + block.marker.length + 1, block.blocks, wrapping)}`
  }
  return blocks
    .map((block, index) => (index === 0 ? '' : block.tight ? newLine : `\n${newLine}`) + textOf(block))
    .join('')
}

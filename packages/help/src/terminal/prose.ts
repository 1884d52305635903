import { type Block, blocksOf } from '../text/blocks.js'
import type { Wrapping } from './wrap-mode.js'
import { wrapAt } from './wrap-text.js'

/** Like `wrapAt`, but list items hang and fenced blocks stay as written. `inline` is that of `blocksOf`. */
export function proseAt(column: number, text: string, wrapping: Wrapping, inline = false): string {
  // Most texts are one line, which follows a term or cannot open a list: letters sort after digits, markers and spaces.
  const isOneLine = !text.includes('\n') && !text.includes('\r')
  if (wrapping.mode === 'verbatim' || (isOneLine && (inline || text === '' || text >= 'A')))
    return wrapAt(column, text, wrapping)
  const blocks = blocksOf(text, inline)
  return blocks.every(({ kind }) => kind === 'paragraph')
    ? wrapAt(column, text, wrapping)
    : blocksAt(column, blocks, wrapping)
}

function blocksAt(column: number, blocks: readonly Block[], wrapping: Wrapping): string {
  const newLine = `\n${' '.repeat(column)}`
  const textOf = (block: Block): string => {
    if (block.kind === 'fenced')
      return block.lines.map((line) => (wrapping.codeIndent ?? '') + line).join(newLine)
    if (block.kind === 'paragraph') return wrapAt(column, block.text.replace(/\n[ \t]+/g, '\n'), wrapping)
    return `${block.marker} ${blocksAt(column + block.marker.length + 1, block.blocks, wrapping)}`
  }
  return blocks
    .map((block, index) => (index === 0 ? '' : block.tight ? newLine : `\n${newLine}`) + textOf(block))
    .join('')
}

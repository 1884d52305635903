import type { Entry, HelpPage, HelpSection } from '../page.js'
import { hasContent } from '../sections.js'
import type { Block } from '../text/blocks.js'
import { description, phrase, prose, script, structure } from './content.js'
import { codeBlock, codeSpan, markdownText } from './markdown-text.js'

interface MarkdownOptions {
  /** The heading level of the page's title; sections are one deeper. Default 1. */
  level?: number | undefined
  /** Default: the page's name. */
  title?: string | undefined
}

const DEEPEST_HEADING = 6

/** Renders a page as Markdown. Nothing in the page but its lists and fenced blocks is read as markup. */
export function renderMarkdown(page: HelpPage, options: MarkdownOptions = {}): string {
  const level = Math.max(1, options.level || 1)
  const blocks = [
    heading(options.title ?? page.name, level),
    ...prose(page.summary).map(markdownText),
    flow(structure(page.details)),
    ...page.sections
      .filter(hasContent)
      .flatMap((section) => [heading(section.title, level + 1), body(section)]),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

function heading(text: string, level: number): string {
  return `${'#'.repeat(Math.min(level, DEEPEST_HEADING))} ${markdownText(phrase(text))}`.trimEnd()
}

function body(section: HelpSection): string {
  if ('text' in section) return flow(structure(section.text))
  if ('usage' in section) return codeBlock(section.usage.map(phrase), 'text')
  if ('entries' in section) return section.entries.map(listItem).join('\n')
  return codeBlock(script(section.examples), 'sh')
}

function flow(blocks: readonly Block[]): string {
  // Without a blank line, a paragraph would join the item before it.
  const gap = ({ kind, tight }: Block): string => (kind === 'item' && tight ? '\n' : '\n\n')
  return blocks.map((block, index) => (index === 0 ? '' : gap(block)) + blockText(block)).join('')
}

function blockText(block: Block): string {
  if (block.kind === 'paragraph') return markdownText(phrase(block.text))
  if (block.kind === 'fenced') return codeBlock(block.lines, block.language || 'text')
  return `${block.marker} ${indented(flow(block.blocks), block.marker.length + 1)}`
}

/** Indents all lines but the first. */
function indented(text: string, width: number): string {
  return text.replace(/\n(?!\n)/g, `\n${' '.repeat(width)}`)
}

function listItem(entry: Entry): string {
  const text = indented(flow(description(entry)), 2)
  return `- ${[codeSpan(phrase(entry.term)), text].filter(Boolean).join(' - ')}`.trimEnd()
}

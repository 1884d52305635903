import type { Entry, HelpPage, HelpSection } from '../page.js'
import { hasContent } from '../sections.js'
import { phrase, prose, script } from './content.js'
import { codeBlock, codeSpan, markdownText } from './markdown-text.js'

interface MarkdownOptions {
  /** The heading level of the page's title; sections are one deeper. Default 1. */
  level?: number | undefined
  /** Default: the page's name. */
  title?: string | undefined
}

const DEEPEST_HEADING = 6

/** Renders a page as Markdown. Nothing in the page is read as markup. */
export function renderMarkdown(page: HelpPage, options: MarkdownOptions = {}): string {
  const level = Math.max(1, options.level || 1)
  const blocks = [
    heading(options.title ?? page.name, level),
    ...prose(page.summary).map(markdownText),
    ...prose(page.details).map(markdownText),
    ...page.sections
      .filter(hasContent)
      .flatMap((section) => [heading(section.title, level + 1), body(section)]),
  ]
  return `${blocks.join('\n\n')}\n`
}

function heading(text: string, level: number): string {
  return `${'#'.repeat(Math.min(level, DEEPEST_HEADING))} ${markdownText(phrase(text))}`.trimEnd()
}

function body(section: HelpSection): string {
  if ('text' in section) return prose(section.text).map(markdownText).join('\n\n')
  if ('usage' in section) return codeBlock(section.usage.map(phrase), 'text')
  if ('entries' in section) return section.entries.map(listItem).join('\n')
  return codeBlock(script(section.examples), 'sh')
}

function listItem({ term, desc }: Entry): string {
  const description = prose(desc).map(markdownText).join('\n\n  ')
  return `- ${[codeSpan(phrase(term)), description].filter(Boolean).join(' - ')}`.trimEnd()
}

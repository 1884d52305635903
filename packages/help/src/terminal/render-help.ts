import type { HelpPage, HelpSection } from '../page.js'
import { hasContent } from '../sections.js'
import { lines, oneLine } from '../text/words.js'
import { entryLines } from './entries.js'
import { exampleLines } from './examples.js'
import { createLayout, INDENT, type Layout } from './layout.js'
import { proseAt } from './prose.js'
import { usageLines } from './usage.js'
import { resolveWrapping, type WrapOptions } from './wrap-mode.js'

interface HelpOptions extends WrapOptions {
  /** Bold titles and tinted terms, in the same layout. Default false. */
  color?: boolean | undefined
}

/** Renders a page as terminal text that ends in one newline. */
export function renderHelp(page: HelpPage, options: HelpOptions = {}): string {
  const layout = createLayout(resolveWrapping(options), options.color === true)
  const blocks = [
    block('NAME', nameLines(page, layout), layout),
    ...page.sections.filter(hasContent).map((section) => block(section.title, body(section, layout), layout)),
  ]
  return `${blocks.join('\n\n')}\n`
}

function block(title: string, content: readonly string[], layout: Layout): string {
  const trimmed = lines(content.join('\n')).map((line) => line.trimEnd())
  return `${layout.styleTitle(oneLine(title))}\n${trimmed.join('\n')}`.trimEnd()
}

function nameLines({ name, summary, details }: HelpPage, layout: Layout): string[] {
  const heading = entryLines([{ term: name, desc: summary }], layout)
  return details?.trim() ? [...heading, '', prose(details, layout)] : heading
}

function body(section: HelpSection, layout: Layout): string[] {
  if ('text' in section) return [prose(section.text, layout)]
  if ('usage' in section) return usageLines(section.usage, section.compact, layout)
  if ('entries' in section) return entryLines(section.entries, layout)
  return exampleLines(section.examples, layout)
}

function prose(text: string, layout: Layout): string {
  return INDENT + proseAt(INDENT.length, text, layout)
}

import type { HelpPage, HelpSection } from '../../page.js'
import { hasContent } from '../../sections.js'
import { oneLine } from '../../text/words.js'
import { exampleLines } from '../examples.js'
import { joinBlocks } from '../join.js'
import { createLayout, type HelpOptions, type Layout } from '../layout.js'
import { proseAt } from '../prose.js'
import { fittingUsage, hang } from '../usage.js'
import { entryLines, INDENT } from './entries.js'

/** Renders a page in GLI's layout, whatever its `style`. A bundle that imports only this leaves the other layout out. */
export function renderGliHelp(page: HelpPage, options: HelpOptions = {}): string {
  const layout = createLayout(options)
  const { t, styleTitle } = layout
  return joinBlocks([
    [styleTitle(t('NAME')), ...nameLines(page, layout)],
    ...page.sections
      .filter(hasContent)
      .map((section) => [styleTitle(oneLine(section.title)), ...body(section, layout)]),
    [proseAt(0, page.footer ?? '', layout)],
  ])
}

function nameLines({ name, summary, details }: HelpPage, layout: Layout): string[] {
  const heading = entryLines([{ term: name, desc: summary }], layout)
  return details?.trim() ? [...heading, '', prose(details, layout)] : heading
}

function body(section: HelpSection, layout: Layout): string[] {
  if ('text' in section) return [prose(section.text, layout)]
  if ('usage' in section) return fittingUsage(section, layout).flatMap((line) => usageLines(line, layout))
  if ('entries' in section) return entryLines(section.entries, layout)
  return exampleLines(section.examples, INDENT, layout)
}

function usageLines(line: string, layout: Layout): string[] {
  return hang(line, layout, INDENT.length, 2 * INDENT.length).map(
    (part, index) => INDENT.repeat(index === 0 ? 1 : 2) + part,
  )
}

function prose(text: string, layout: Layout): string {
  return INDENT + proseAt(INDENT.length, text, layout)
}

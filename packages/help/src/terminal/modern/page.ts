import type { HelpPage, HelpSection } from '../../page.js'
import { hasContent } from '../../sections.js'
import { cellWidth } from '../../text/cells.js'
import { plainText } from '../../text/escapes.js'
import { oneLine } from '../../text/words.js'
import { exampleLines } from '../examples.js'
import { joinBlocks } from '../join.js'
import { createLayout, type HelpOptions, type Layout } from '../layout.js'
import { proseAt } from '../prose.js'
import { fittingUsage, hang } from '../usage.js'
import { columnOf, entryLines, INDENT, rowsOf } from './entries.js'

/** Longer lines of a paragraph are hard to follow. */
const WIDEST_PROSE = 100

/** Renders a page in the modern layout, whatever its `style`. A bundle that imports only this leaves the other layout out. */
export function renderModernHelp(page: HelpPage, options: HelpOptions = {}): string {
  const layout = createLayout(options)
  const sections = page.sections.filter(hasContent)
  const rows = sections.map((section) => rowsOf('entries' in section ? section.entries : []))
  // Groups of commands read as one list, so they share a column. Each list of options has its own.
  const commands = rows.filter((list) => !list.some(({ term }) => '-<['.includes(term[0] ?? ' ')))
  const shared = columnOf(commands.flat(), layout)
  const prose = { ...layout, width: Math.min(layout.width, WIDEST_PROSE), codeIndent: INDENT }
  const paragraph = (text = ''): string[] => [proseAt(0, text, prose)]
  const block = (section: HelpSection, index: number): string[] => {
    const name = oneLine(section.title)
    const title = layout.styleTitle(
      layout.t('{title}:', { title: name.endsWith(':') ? name.slice(0, -1) : name }),
    )
    if ('usage' in section) return usageLines(title, fittingUsage(section, layout), layout)
    if ('text' in section) return [title, INDENT + proseAt(INDENT.length, section.text, prose)]
    if ('examples' in section) {
      const all = exampleLines(section.examples, INDENT, prose)
      // Examples of one line each need no blank lines between them.
      const filled = all.filter(Boolean)
      return [title, ...(filled.length === section.examples.length ? filled : all)]
    }
    const list = rows[index] ?? []
    return [title, ...entryLines(list, commands.includes(list) ? shared : columnOf(list, layout), layout)]
  }
  return joinBlocks([
    paragraph(page.summary),
    paragraph(page.details),
    ...sections.map(block),
    paragraph(page.footer),
  ])
}

/** The first line follows the title, and the others stand under it. */
function usageLines(title: string, usage: readonly string[], layout: Layout): string[] {
  // A full-width colon brings its own space.
  const lead = plainText(title).endsWith('：') ? title : `${title} `
  const column = cellWidth(lead)
  const hanging = column + 2 * INDENT.length
  return usage
    .flatMap((line) => hang(line, layout, column, hanging).map((part, index) => ({ part, index })))
    .map(({ part, index }, place) => (place === 0 ? lead : ' '.repeat(index === 0 ? column : hanging)) + part)
}

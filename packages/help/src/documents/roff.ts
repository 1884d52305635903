import type { Entry, HelpPage, HelpSection } from '../page.js'
import { hasContent } from '../sections.js'
import type { Block } from '../text/blocks.js'
import { english, type Translate } from '../translate.js'
import { description, phrase, script, structure } from './content.js'
import { filledLines, literalLine, roffText } from './roff-text.js'

interface RoffOptions {
  /** The name that `man` finds the page by, such as `git-remote`. Default: the page's name. */
  title?: string | undefined
  /** The manual's section. Default 1. */
  section?: number | undefined
  /** The day of the last change, as `YYYY-MM-DD`. */
  date: string
  /** The product and its version, for the footer. */
  source?: string | undefined
  /** The manual's name, for the header. */
  manual?: string | undefined
  /** Translates the headings that the renderer adds. */
  t?: Translate | undefined
}

/** Renders a page as a man page. Nothing in the page is read as a request or an escape. */
export function renderRoff(page: HelpPage, options: RoffOptions): string {
  const { t = english } = options
  const title = phrase(options.title ?? page.name)
  const summary = phrase(page.summary ?? '')
  const source = [
    header(title, options),
    // Hyphenation would split option names, and justification would stretch synopses.
    '.nh',
    '.ad l',
    t('NAME') === 'NAME' ? '.SH NAME' : `.SH ${quoted(t('NAME'))}`,
    ...filledLines(summary === '' ? title : `${title} - ${summary}`),
    ...withDetails(page.style === 'modern' ? withManTitles(page, t) : page, t)
      .filter(hasContent)
      .flatMap((section) => [`.SH ${quoted(section.title)}`, ...body(section)]),
  ]
  return `${source.join('\n')}\n`
}

function header(title: string, { section = 1, date, source = '', manual }: RoffOptions): string {
  // A date with escaped hyphens is not recognised as one.
  const day = quoted(date).replaceAll('\\-', '-')
  const fields = [
    quoted(title.toUpperCase()),
    section,
    day,
    quoted(source),
    ...(manual ? [quoted(manual)] : []),
  ]
  return `.TH ${fields.join(' ')}`
}

/** Readers of man pages expect headings in capitals, and the usage under SYNOPSIS. */
function withManTitles(page: HelpPage, t: Translate): HelpPage {
  const usage = page.sections.find((section) => 'usage' in section)
  const sections = page.sections.map((section) => ({
    ...section,
    title: section === usage ? t('SYNOPSIS') : section.title.toUpperCase(),
  }))
  return { ...page, sections }
}

/** `whatis` and `apropos` index all of NAME, so the details open DESCRIPTION instead, after the synopsis. */
function withDetails({ details = '', sections }: HelpPage, t: Translate): readonly HelpSection[] {
  const title = t('DESCRIPTION')
  const index = sections.findIndex((section) => section.title === title)
  const own = sections[index]
  if (own && 'text' in own) return sections.with(index, { title, text: `${details}\n\n${own.text}` })
  return sections.toSpliced(sections.findIndex((section) => 'usage' in section) + 1, 0, {
    title,
    text: details,
  })
}

function body(section: HelpSection): string[] {
  if ('text' in section) return flow(structure(section.text))
  if ('usage' in section) return ['.RS 4', ...section.usage.flatMap(hangingLines), '.RE']
  if ('entries' in section) return section.entries.flatMap(taggedLines)
  return unfilled(script(section.examples))
}

function hangingLines(usage: string): string[] {
  return ['.ti -4n', ...filledLines(phrase(usage))]
}

function taggedLines(entry: Entry): string[] {
  return ['.TP', `\\fB${roffText(phrase(entry.term))}\\fR`, ...underTag(description(entry))]
}

/** `opens` says that a heading or tag has just started a paragraph. */
function flow(blocks: readonly Block[], opens = true): string[] {
  return blocks.flatMap((block, index) => {
    if (block.kind === 'item') {
      const tag = block.marker.length === 1 ? '\\(bu' : block.marker
      return [`.IP ${tag} ${block.marker.length + 2}`, ...underTag(block.blocks)]
    }
    const content = block.kind === 'fenced' ? unfilled(block.lines) : filledLines(phrase(block.text))
    return opens && index === 0 ? content : ['.PP', ...content]
  })
}

function underTag(blocks: readonly Block[]): string[] {
  const further = blocks.length > 1 ? ['.RS', ...flow(blocks.slice(1), false), '.RE'] : []
  return [...flow(blocks.slice(0, 1)), ...further]
}

function unfilled(lines: readonly string[]): string[] {
  return ['.nf', ...lines.map(literalLine), '.fi']
}

function quoted(text: string): string {
  return `"${roffText(phrase(text))}"`
}

import { type HelpPage, renderRoff } from '@gli-ts/help'
import { exitNow, type ProgramDescription } from 'gli-ts'
import { fullName } from '../full-name.js'
import type { Files } from '../write-files.js'
import type { Pages } from './pages.js'

/** What a man page needs beside the help pages. */
export interface ManOptions {
  readonly date: string
  /** Translates a heading. */
  readonly t: (text: string) => string
}

/** One page for the whole app, with a section for each command. */
export function manPage(program: ProgramDescription, pages: Pages, options: ManOptions): string {
  return pages
    .map(({ path, page }) =>
      path.length === 0
        ? renderRoff(page, { ...options, source: sourceOf(program) })
        : asSection(fullName(program, path), page, options),
    )
    .join('')
}

/** A page for each command, named as git names its own: `git-remote-add.1`. */
export function manPages(program: ProgramDescription, pages: Pages, { date, t }: ManOptions): Files {
  const seeAlso = t('SEE ALSO')
  const titleOf = (path: readonly string[]): string => fullName(program, path).replace(/[ /\\:]/g, '-')
  const files = new Map<string, string>()
  for (const { path, page } of pages) {
    const title = titleOf(path)
    const file = `${title}.1`
    if (files.has(file)) exitNow(`two commands would share the page ${file}; write a single page instead`)
    const related = pages
      .filter((other) => isParent(other.path, path) || isParent(path, other.path))
      .map((other) => `${titleOf(other.path)}(1)`)
    const own = page.sections.filter(
      (section) => 'text' in section && ['SEE ALSO', seeAlso].includes(section.title.toUpperCase()),
    )
    const text = [
      ...own.flatMap((section) => ('text' in section ? section.text : [])),
      related.join(', '),
    ].join('\n\n')
    const sections = [...page.sections.filter((section) => !own.includes(section)), { title: seeAlso, text }]
    files.set(file, renderRoff({ ...page, sections }, { title, date, t, source: sourceOf(program) }))
  }
  return files
}

/** Renders a page without its header and NAME, and with its own sections one level down. */
function asSection(name: string, page: HelpPage, options: ManOptions): string {
  const opening = { title: name.toUpperCase(), text: page.summary?.trim() || name }
  const roff = renderRoff({ ...page, sections: [opening, ...page.sections] }, options)
  const [_header, _name, first, ...rest] = roff.split(/^\.SH /m)
  return `.SH ${[first, ...rest].join('.SS ')}`
}

function sourceOf({ names, version }: ProgramDescription): string {
  return [names[0], version].filter(Boolean).join(' ')
}

function isParent(parent: readonly string[], child: readonly string[]): boolean {
  return child.length === parent.length + 1 && parent.every((name, depth) => name === child[depth])
}

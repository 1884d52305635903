import { type HelpPage, renderRoff } from '@gli-ts/help'
import { exitNow, type ProgramDescription } from 'gli-ts'
import { fullName } from '../full-name.js'
import type { Files } from '../write-files.js'
import type { Pages } from './pages.js'

const SEE_ALSO = 'SEE ALSO'

/** One page for the whole app, with a section for each command. */
export function manPage(program: ProgramDescription, pages: Pages, date: string): string {
  return pages
    .map(({ path, page }) =>
      path.length === 0
        ? renderRoff(page, { date, source: sourceOf(program) })
        : asSection(fullName(program, path), page, date),
    )
    .join('')
}

/** A page for each command, named as git names its own: `git-remote-add.1`. */
export function manPages(program: ProgramDescription, pages: Pages, date: string): Files {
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
      (section) => 'text' in section && section.title.toUpperCase() === SEE_ALSO,
    )
    const text = [
      ...own.flatMap((section) => ('text' in section ? section.text : [])),
      related.join(', '),
    ].join('\n\n')
    const sections = [...page.sections.filter((section) => !own.includes(section)), { title: SEE_ALSO, text }]
    files.set(file, renderRoff({ ...page, sections }, { title, date, source: sourceOf(program) }))
  }
  return files
}

/** Renders a page without its header and NAME, and with its own sections one level down. */
function asSection(name: string, page: HelpPage, date: string): string {
  const opening = { title: name.toUpperCase(), text: page.summary?.trim() || name }
  const roff = renderRoff({ name, sections: [opening, ...page.sections] }, { date })
  const [_header, _name, first, ...rest] = roff.split(/^\.SH /m)
  return `.SH ${[first, ...rest].join('.SS ')}`
}

function sourceOf({ names, version }: ProgramDescription): string {
  return [names[0], version].filter(Boolean).join(' ')
}

function isParent(parent: readonly string[], child: readonly string[]): boolean {
  return child.length === parent.length + 1 && parent.every((name, depth) => name === child[depth])
}

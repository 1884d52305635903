import { renderMarkdown } from '@gli-ts/help'
import type { ProgramDescription } from 'gli-ts'
import { fullName } from '../full-name.js'
import type { Pages } from './pages.js'

/** One document, with a chapter for each command. */
export function markdown(program: ProgramDescription, pages: Pages): string {
  return pages
    .map(({ path, page }) =>
      renderMarkdown(page, { title: fullName(program, path), level: path.length > 0 ? 2 : 1 }),
    )
    .join('\n')
}

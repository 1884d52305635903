import { childLevel, type Level, rootLevel } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { Runnable } from '../types/app.js'
import { gliPage } from './gli/page.js'
import { listed, type PageRun } from './listing.js'
import { modernPage } from './modern/page.js'

type Pages = ReturnType<Runnable['helpPages']>

/** The app's page, and those of all listed commands, in the app's style and the run's language. */
export async function helpPages(run: RunView): Pages {
  return pagesFrom(run, [rootLevel(await run.complete())])
}

async function pagesFrom(run: PageRun, levels: readonly Level[]): Pages {
  const level = levels.at(-1) as Level
  const pageOf = run.app.helpStyle === 'modern' ? modernPage : gliPage
  const pages = [{ path: level.path, page: await pageOf(run, levels, { atLength: true }) }]
  for (const command of listed(run.app, level.commands))
    pages.push(...(await pagesFrom(run, [...levels, await childLevel(level, command)])))
  return pages
}

import { childLevel, type Level, rootLevel } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { listed } from '../help/listing.js'
import { pageOf } from '../help/page.js'
import type { Runnable } from '../types/app.js'
import { trailTo } from './scope.js'

export { check } from './check.js'
export { describe } from './describe.js'

/** The page of a level, and those of all listed commands below it. */
export async function helpPages(
  app: AppDefinition,
  level: Level = rootLevel(app),
): ReturnType<Runnable['helpPages']> {
  const pages = [{ path: level.path, page: await pageOf(app, trailTo(level), { atLength: true }) }]
  for (const command of listed(app, level.commands))
    pages.push(...(await helpPages(app, await childLevel(level, command))))
  return pages
}

import { existsSync, realpathSync } from 'node:fs'
import { configPath, findConfig } from '@gli-ts/config'
import type { Invocation, Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { rethrow, type Search, searchOf } from './loader.js'

/** The file that a config command changes. */
export interface Target extends Search {
  readonly file: string
  readonly isNew: boolean
  readonly force: boolean
}

export async function targetOf(run: RunView, route: Route, { options }: Invocation): Promise<Target> {
  const { name, spec } = await searchOf(run, route)
  const { at, force = false } = options.at(-1) as { at?: 'cwd' | 'home' | 'xdg'; force?: boolean }
  const file = await configPath(name, { ...spec, at }).catch(rethrow)
  return { name, spec, force, file, isNew: !existsSync(file) }
}

/** A file that no run will read, or that hides another, would otherwise look like settings that do not work. */
export async function warnOfPlace(run: RunView, { name, spec, file, isNew }: Target): Promise<void> {
  const [written] = await findConfig(name, { ...spec, file })
  if (written === undefined) return
  const found = await findConfig(name, spec)
  const place = found.findIndex((path) => realpathSync(path) === realpathSync(written))
  const warn = (text: string): void => run.warn(printable(`${file} ${text}`))
  if (place < 0) warn('is not in a place that is searched')
  if (spec.merge || spec.onLocate) return
  if (place > 0) warn(`is not read here, because ${found[0]} comes first`)
  if (place === 0 && isNew && found.length > 1) warn(`is now read here in place of ${found[1]}`)
}

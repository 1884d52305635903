import { realpathSync } from 'node:fs'
import { configPath, findConfig } from '@gli-ts/config'
import type { Invocation, Route } from '@gli-ts/tree'
import { printable } from '../failure/quote.js'
import type { Run } from '../run/run.js'
import { rethrow, type Search, searchOf } from './loader.js'

/** The file that a config command changes. */
export interface Target extends Search {
  readonly file: string
  readonly force: boolean
}

export async function targetOf(run: Run, route: Route, { options }: Invocation): Promise<Target> {
  const { name, spec } = await searchOf(run, route)
  const { at, force = false } = options.at(-1) as { at?: 'cwd' | 'home' | 'xdg'; force?: boolean }
  return { name, spec, force, file: await configPath(name, { ...spec, at }).catch(rethrow) }
}

/** A write that no run will see would otherwise look like a setting that does not work. */
export async function warnIfUnread(run: Run, { name, spec, file }: Target): Promise<void> {
  const [written] = await findConfig(name, { ...spec, file })
  if (written === undefined) return
  const found = await findConfig(name, spec)
  const place = found.findIndex((path) => realpathSync(path) === realpathSync(written))
  if (place < 0) run.warn(`${printable(file)} is not in a place that is searched`)
  else if (place > 0 && !spec.merge && !spec.onLocate) {
    run.warn(`${printable(file)} is not read here, because ${printable(found[0] as string)} comes first`)
  }
}

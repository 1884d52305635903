import { existsSync, realpathSync } from 'node:fs'
import { delimiter, isAbsolute, join, sep } from 'node:path'
import { type Config, configPath, findConfig } from '@gli-ts/config'
import type { Invocation, Route } from '@gli-ts/tree'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { load, rethrow, type Search, searchOf } from '../reading/loader.js'

/** The file that a config command changes. */
export interface Target extends Search {
  readonly file: string
  readonly isNew: boolean
  readonly force: boolean
}

export async function targetOf(run: RunView, route: Route, { options }: Invocation): Promise<Target> {
  const search = await searchOf(run, route)
  const { at, force = false } = options.at(-1) as { at?: 'cwd' | 'home' | 'xdg'; force?: boolean }
  const file = await configPath(search.name, { ...search.spec, at }).catch(rethrow)
  return { ...search, force, file, isNew: !existsSync(file) }
}

/** Whether root writes to a folder that all users' runs read, so that a new file must be open to them. */
export function isShared({ spec: { locate = [], env = {} }, file }: Target): boolean {
  if (process.geteuid?.() !== 0) return false
  const holds = (folder: string | undefined): boolean =>
    folder !== undefined && isAbsolute(folder) && file.startsWith(join(folder, sep))
  return !holds(env.HOME) && [locate, (env.XDG_CONFIG_DIRS || '/etc/xdg').split(delimiter)].flat().some(holds)
}

/** The target alone. A file that is not there is empty, unless it `mustExist`. */
export async function readTarget({ name, spec, file, variable }: Target, mustExist = false): Promise<Config> {
  const only = { ...spec, file, onLocate: undefined }
  const isThere = mustExist || (await findConfig(name, only)).length > 0
  return load(isThere ? { name, spec: only, variable } : { name: 'none', spec: { locate: [] } })
}

/** The data that the target's will be part of: its own, or all that is merged with it. */
export async function dataAround(target: Target, alone: Config): Promise<Config> {
  const { spec, file, isNew } = target
  const merged = spec.merge || spec.onLocate ? await load(target).catch(() => undefined) : undefined
  return merged && (isNew || merged.files.some(({ path }) => path === file)) ? merged : alone
}

/** A file that no run will read, or that hides another, would otherwise look like settings that do not work. */
export async function warnOfPlace(run: RunView, { name, spec, file, isNew }: Target): Promise<void> {
  const [written] = await findConfig(name, { ...spec, file })
  if (written === undefined) return
  const found = await findConfig(name, { ...spec, onSkip: (warning) => run.warn(warning) })
  const place = found.findIndex((path) => realpathSync(path) === realpathSync(written))
  const warn = (text: string): void => run.warn(printable(`${file} ${text}`))
  if (place < 0) warn('is not in a place that is searched')
  if (spec.merge || spec.onLocate) return
  if (place > 0) warn(`is not read here, because ${found[0]} comes first`)
  if (place === 0 && isNew && found.length > 1) warn(`is now read here in place of ${found[1]}`)
}

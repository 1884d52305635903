import { existsSync, realpathSync } from 'node:fs'
import { delimiter, isAbsolute, join, sep } from 'node:path'
import { type Config, configPath, findConfig, isProjectFile } from '@gli-ts/config'
import { type Invocation, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { PROFILES } from '../keys.js'
import { messagesIn, rethrow } from '../reading/failures.js'
import { givenIn, load, NOWHERE, type Search, searchOf } from '../reading/loader.js'

type Place = 'cwd' | 'home' | 'xdg'

/** The file that a config command changes. */
export interface Target extends Search {
  readonly file: string
  readonly isNew: boolean
  readonly isProject: boolean
  readonly force: boolean
  /** The place that `--at` named. */
  readonly at: Place | undefined
  /** The profile that the line names, whose section takes the changes. */
  readonly profile: string | undefined
}

export async function targetOf(run: RunView, route: Route, { options }: Invocation): Promise<Target> {
  const search = await fileSearchOf(run, route)
  const { at, force = false } = options.at(-1) as { at?: Place; force?: boolean }
  const option = run.app.config?.profile
  const profile = (option && (givenIn(run, route).get(option)?.at(-1) as string | undefined)) || undefined
  return { ...search, force, at, profile, ...(await placeFor(search, at)) }
}

/** The search of a command that makes no sense without a file. */
export async function fileSearchOf(run: RunView, route: Route): Promise<Search> {
  const search = await searchOf(run, route)
  if (search.isOff)
    throw new BadCommandLine(
      msg('this command needs a config file; leave out {option}', { option: spell('no-config', run.app) }),
    )
  return search
}

async function placeFor(
  { name, spec }: Search,
  at: Place | undefined,
): Promise<Pick<Target, 'file' | 'isNew' | 'isProject'>> {
  const file = await configPath(name, { ...spec, at }).catch(rethrow)
  return { file, isNew: !existsSync(file), isProject: isProjectFile(file, name, spec) }
}

/** The user's own file, for an option that no project file can set. */
export async function userTarget(target: Target): Promise<Target> {
  const search = { ...target, spec: { ...target.spec, userOnly: true } }
  return { ...search, ...(await placeFor(search, undefined)) }
}

/** The keys that lead to the section which a command changes. */
export function sectionPath({ profile }: Target): string[] {
  return profile === undefined ? [] : [PROFILES, profile]
}

/** Whether root writes to a folder that all users' runs read, so that a new file must be open to them. */
export function isShared({ spec: { locate = [], env = {} }, file }: Target): boolean {
  if (process.geteuid?.() !== 0) return false
  const holds = (folder: string | undefined): boolean =>
    folder !== undefined && isAbsolute(folder) && file.startsWith(join(folder, sep))
  return !holds(env.HOME) && [locate, (env.XDG_CONFIG_DIRS || '/etc/xdg').split(delimiter)].flat().some(holds)
}

/** The target alone, without the files that it extends. A file that is not there is empty, unless it `mustExist`. */
export async function readTarget({ name, spec, file, variable }: Target, mustExist = false): Promise<Config> {
  const only = { ...spec, file, onLocate: undefined, extends: false }
  const isThere = mustExist || (await findConfig(name, only)).length > 0
  return load(isThere ? { name, spec: only, variable } : NOWHERE)
}

/** The data that the target's will be part of: its own, or all that is merged with it or that it extends. */
export async function dataAround(target: Target, alone: Config): Promise<Config> {
  const { name, spec, file, isNew } = target
  const attempt = (search: Search): Promise<Config | undefined> => load(search).catch(() => undefined)
  const merged = spec.merge || spec.onLocate ? await attempt(target) : undefined
  if (merged && (isNew || merged.files.some(({ path }) => path === file))) return merged
  const extended = spec.extends && (await attempt({ name, spec: { ...spec, file, onLocate: undefined } }))
  return extended || alone
}

/** The files that a search finds, after a warning for each that it has to skip. */
export async function findAndWarn(run: RunView, { name, spec }: Search): Promise<string[]> {
  const found = await findConfig(name, spec).catch(rethrow)
  for (const warning of messagesIn(found, [])) run.warn(warning)
  return found
}

/** A file that no run will read, or that hides another, would otherwise look like settings that do not work. */
export async function warnOfPlace(run: RunView, target: Target): Promise<void> {
  const { name, spec, isNew } = target
  const [written] = await findConfig(name, { ...spec, file: target.file })
  if (written === undefined) return
  const found = await findAndWarn(run, target)
  const place = found.findIndex((path) => realpathSync(path) === realpathSync(written))
  const file = printable(target.file)
  const [first = '', second = ''] = found.map(printable)
  if (place < 0) run.warn(msg('{file} is not in a place that is searched', { file }))
  if (spec.merge || spec.onLocate) return
  if (place > 0) run.warn(msg('{file} is not read here, because {other} comes first', { file, other: first }))
  if (place === 0 && isNew && second)
    run.warn(msg('{file} is now read here in place of {other}', { file, other: second }))
}

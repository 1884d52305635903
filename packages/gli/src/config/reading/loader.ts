import { type Config, ConfigError, type ConfigSpec, configPath, loadConfig } from '@gli-ts/config'
import { type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { BadConfig, GliError } from '../../errors.js'
import type { OpenLayer, RunView } from '../../run/view.js'
import { shownKey } from './secrets.js'

/** What the config package needs to find this run's files. */
export interface Search {
  readonly name: string | readonly string[]
  readonly spec: ConfigSpec
  /** The variable that named `spec.file`, if one did. */
  readonly variable?: string | undefined
}

/** The config of one run. */
export interface OpenConfig extends OpenLayer {
  readonly loaded: Config
  /** The value of each setting that has been used. */
  readonly settings: Map<string, Promise<unknown>>
}

/** What each run has read. Aliases, options and settings share one reading, since a pipe gives its content once. */
export type Readings = WeakMap<RunView, { readonly id: string; readonly config: Promise<OpenConfig> }>

export function openedFor(run: RunView, route: Route): Promise<OpenConfig> {
  return run.ask('layer', route) as Promise<OpenConfig>
}

/** A file that is named replaces the search: by the flag, else by `prepare`, else by the variable. */
export async function searchOf(run: RunView, route: Route): Promise<Search> {
  await run.ask('prepare', route)
  const { app, surroundings } = run
  const { name: first, names: name = first, spec, flag } = app.config as NonNullable<AppDefinition['config']>
  // An invoked line keeps the file of the run's own.
  const given = new Map([...(run.route?.given ?? []), ...route.given])
  const typed =
    flag && (await resolveOption(flag, route.levels[0] as Level, given, { ...run.settings(), layers: [] }))
  if (typed?.problem) return run.refuse(typed.problem, route)
  const { env } = surroundings
  const prepared = surroundings.prepared?.configFile
  const test = run.io.confinedTo && (await import('./bounds.js'))
  const within = test?.boundsOf(run, given, [name, spec.locate ?? []].flat())
  const base = { ...spec, app: app.names[0], cwd: cwdOf(run), env, within }
  if (typed?.value !== undefined) return { name, spec: { ...base, file: typed.value as string } }
  if (prepared !== undefined) {
    // The app may have worked this path out from the real home folder, so a test's bounds hold for it.
    const file = await configPath(prepared, base).catch(() => undefined)
    return { name: prepared, spec: { ...base, file } }
  }
  const file = (spec.env && !test?.isInherited(run, spec.env) && env[spec.env]) || undefined
  return { name, spec: { ...base, file }, variable: file && spec.env }
}

/** The working directory, unless it has been deleted. */
export function cwdOf({ surroundings }: RunView): string | undefined {
  try {
    return surroundings.cwd
  } catch {
    return undefined
  }
}

/** Reads the files of a search. */
export async function load({ name, spec, variable }: Search, advice = ''): Promise<Config> {
  return loadConfig(name, spec).catch((cause: unknown) => {
    const isAbsent = cause instanceof ConfigError && cause.code === 'CONFIG_NOT_FOUND'
    return rethrow(cause, isAbsent && variable ? `; ${variable} names it` : advice)
  })
}

/** Throws a failure of the config package again as the framework's. A file that cannot be written is not a bad one. */
export function rethrow(cause: unknown, advice = ''): never {
  if (!(cause instanceof ConfigError)) throw cause
  const { message, code, file = '', line, key = '' } = cause
  if (code === 'CONFIG_EXISTS') throw new GliError(`${message}; --force replaces it`, code, 1, { cause })
  if (code === 'CONFIG_WRITE' || code === 'CONFIG_EDIT') throw new GliError(message, code, 1, { cause })
  throw new BadConfig(message + advice, { source: { kind: 'config', file, line, key: shownKey(key) }, cause })
}

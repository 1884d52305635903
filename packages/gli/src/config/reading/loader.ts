import { type Config, type ConfigSpec, configPath, loadConfig } from '@gli-ts/config'
import type { Option, Route } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import type { RunView } from '../../run/view.js'

/** What the config package needs to find this run's files. */
export interface Search {
  readonly name: string | readonly string[]
  readonly spec: ConfigSpec
  /** The variable that named `spec.file`, if one did. */
  readonly variable?: string | undefined
  /** Whether the line has `--no-config`. */
  readonly isOff?: boolean
}

/** A search that finds nothing. */
export const NOWHERE: Search = { name: 'none', spec: { locate: [] }, isOff: true }

/** The options of a line. An invoked one keeps the file and the profile of the run's own. */
export function givenIn(run: RunView, route: Route): Route['given'] {
  return new Map([...(run.route?.given ?? []), ...route.given])
}

export function isNoConfig({ builtin, names }: Option): boolean {
  return builtin === true && names[0] === 'no-config'
}

/** A file that is named replaces the search: by the flag, else by `prepare`, else by the variable. */
export async function searchOf(run: RunView, route: Route): Promise<Search> {
  await run.ask('prepare', route)
  const { app, surroundings } = run
  const { name: first, names: name = first, spec, flag } = app.config as NonNullable<AppDefinition['config']>
  const given = givenIn(run, route)
  if ([...given.keys()].some(isNoConfig)) return NOWHERE
  // It stays as it was typed, since only the file system knows where `link/..` leads.
  const typed = flag && (given.get(flag)?.at(-1) as string | undefined)
  if (flag && (typed === '' || typed?.includes('\0')))
    return run.refuse(
      { kind: 'invalid-value', subject: flag, source: { kind: 'argv' }, text: typed, check: 'type' },
      route,
    )
  const { env } = surroundings
  const prepared = surroundings.prepared?.configFile
  const test = run.io.confinedTo && (await import('./bounds.js'))
  const within = test?.boundsOf(run, given, [name, spec.locate ?? []].flat())
  const base = { ...spec, app: app.names[0], cwd: cwdOf(run), env, within }
  if (typed) return { name, spec: { ...base, file: typed } }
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
export function load(search: Search): Promise<Config> {
  return loadConfig(search.name, search.spec).catch(async (cause: unknown) => {
    const { spec, variable } = search
    const within = spec.within && (await import('./bounds.js')).widened(spec.within, cause)
    if (within) return load({ ...search, spec: { ...spec, within } })
    return (await import('./failures.js')).rethrowReading(cause, variable)
  })
}

import { ConfigError, type ConfigSpec } from '@gli-ts/config'
import { type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { BadConfig, GliError } from '../errors.js'
import type { RunView } from '../run/view.js'

/** What the config package needs to find this run's files. */
export interface Search {
  readonly name: string
  readonly spec: ConfigSpec
}

export async function searchOf(run: RunView, route: Route): Promise<Search> {
  const { app, surroundings } = run
  const { name, spec, flag } = app.config as NonNullable<AppDefinition['config']>
  const named =
    flag &&
    (await resolveOption(flag, route.levels[0] as Level, route.given, { ...run.settings(), layers: [] }))
  if (named?.problem) return run.refuse(named.problem)
  const file = named?.value as string | undefined
  return { name, spec: { ...spec, file, app: app.names[0], cwd: surroundings.cwd, env: surroundings.env } }
}

/** Throws a failure of the config package again as the framework's. A file that cannot be written is not a bad one. */
export function rethrow(cause: unknown): never {
  if (!(cause instanceof ConfigError)) throw cause
  const { message, code, file = '', line, key = '' } = cause
  if (code === 'CONFIG_EXISTS') throw new GliError(`${message}; --force replaces it`, code, 1, { cause })
  if (code === 'CONFIG_WRITE' || code === 'CONFIG_EDIT') throw new GliError(message, code, 1, { cause })
  throw new BadConfig(message, { source: { kind: 'config', file, line, key }, cause })
}

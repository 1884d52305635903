// What a run does with settings.
import type { Config } from '@gli-ts/config'
import type { Route } from '@gli-ts/tree'
import { DefinitionError } from '../../errors.js'
import type { RunView } from '../../run/view.js'
import { PROFILES } from '../keys.js'
import { configState, openedFor } from '../reading/state.js'
import { secretsIn } from './masks.js'
import { valueAt } from './paths.js'
import { settingValue } from './values.js'

export async function useSetting(run: RunView, name: string): Promise<unknown> {
  if (!run.app.config) throw new DefinitionError(`setting('${name}'): the app needs config() or configFile()`)
  const { loaded } = await openedFor(run, run.route as Route)
  const state = configState(run)
  state.settings ??= new Map()
  if (!state.settings.has(name)) state.settings.set(name, settingValue(run.app, name, loaded))
  const value = await state.settings.get(name)
  // The schema may have converted a secret, or supplied one.
  hideSecrets(run, [name], value)
  return value
}

/** Has the run mask the secrets in the value at a path. */
export function hideSecrets(run: RunView, path: readonly string[], value: unknown): void {
  for (const secret of secretsIn(run.app, path, value)) run.secrets.add(secret)
}

/** Has the run mask every secret of the files, whether or not it is the value in effect. */
export async function addSecrets(run: RunView, { files }: Config, hidden?: Promise<Config>): Promise<void> {
  const own = await hidden?.catch(() => undefined)
  for (const { data } of [...files, ...(own?.files ?? [])]) {
    const profiles = run.app.config?.profile ? Object.values(valueAt(data, [PROFILES]) ?? {}) : []
    for (const part of [data, ...profiles])
      for (const name of run.app.settingMasks?.keys() ?? []) hideSecrets(run, [name], valueAt(part, [name]))
  }
}

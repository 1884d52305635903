import type { Config } from '@gli-ts/config'
import type { Level, Route } from '@gli-ts/tree'
import { DefinitionError } from '../errors.js'
import type { RunView } from '../run/view.js'
import { ConfigFiles } from './reading/files.js'
import { load, type OpenConfig, openedFor, type Readings, searchOf } from './reading/loader.js'
import { keyWarnings } from './reading/unknown-keys.js'
import { settingValue } from './settings/values.js'

/** Finds and reads the files. It prints nothing, and throws if one of them is bad. */
export async function openConfig(run: RunView, route: Route, readings: Readings): Promise<OpenConfig> {
  const search = await searchOf(run, route)
  const id = [
    search.name,
    search.spec.file,
    search.spec.cwd,
    search.spec.env?.HOME,
    search.spec.env?.XDG_CONFIG_HOME,
  ].join('\0')
  let reading = readings.get(run)
  if (reading?.id !== id) {
    reading = { id, config: load(search).then((loaded) => opened(run, loaded)) }
    readings.set(run, reading)
  }
  return reading.config
}

function opened(run: RunView, loaded: Config): OpenConfig {
  const files = new ConfigFiles(loaded.files, run.app.legacy)
  return {
    loaded,
    settings: new Map(),
    layer: files.layer,
    warn(levels: readonly Level[]): void {
      for (const warning of [...loaded.warnings, ...keyWarnings(files, levels, run.app)]) run.warn(warning)
    },
  }
}

export async function useSetting(run: RunView, name: string): Promise<unknown> {
  if (!run.app.config) throw new DefinitionError(`setting('${name}'): the app needs config() or configFile()`)
  const { loaded, settings } = await openedFor(run, run.route as Route)
  if (!settings.has(name)) settings.set(name, settingValue(run.app, name, loaded))
  return settings.get(name)
}

/** Only a word that is no command, help and Tab need the aliases. */
export function loadAliases(): Promise<typeof import('./aliases/entry.js')> {
  return import('./aliases/entry.js')
}

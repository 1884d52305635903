import { loadConfig } from '@gli-ts/config'
import type { Level, Route } from '@gli-ts/tree'
import type { OpenLayer, RunView } from '../run/view.js'
import { ConfigFiles } from './files.js'
import { rethrow, searchOf } from './loader.js'
import { unknownKeys } from './unknown-keys.js'

/** Finds and reads the files. It prints nothing, and throws if one of them is bad. */
export async function openConfig(run: RunView, route: Route): Promise<OpenLayer> {
  const { name, spec } = await searchOf(run, route)
  const { legacy } = run.app
  const loaded = await loadConfig(name, spec).catch(rethrow)
  const files = new ConfigFiles(loaded.files, legacy)
  return {
    layer: files.layer,
    warn(levels: readonly Level[]): void {
      for (const warning of [...loaded.warnings, ...unknownKeys(files, levels, legacy)]) run.warn(warning)
    },
  }
}

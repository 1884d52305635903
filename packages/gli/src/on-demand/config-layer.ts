import { loadConfig } from '@gli-ts/config'
import type { Layer, Level, Route } from '@gli-ts/tree'
import { ConfigFiles } from '../config/files.js'
import { rethrow, searchOf } from '../config/loader.js'
import { unknownKeys } from '../config/unknown-keys.js'
import type { Run } from '../run/run.js'

/** The config of one run. */
export interface OpenConfig {
  readonly layer: Layer
  /** Warns of the files that were skipped, and of unknown keys in the sections of these levels. */
  warn(levels: readonly Level[]): void
}

/** Finds and reads the files. It prints nothing, and throws if one of them is bad. */
export async function openConfig(run: Run, route: Route): Promise<OpenConfig> {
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

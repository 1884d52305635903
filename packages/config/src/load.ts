import { type Found, search, skipWarning } from './locate.js'
import type { Merged } from './merge.js'
import { inEnglish, withMessage } from './message.js'
import { isUsersOwn } from './project.js'
import { readConfigFile, readerFor } from './readers/choose.js'
import { validateConfig } from './schema.js'
import type { Config, ConfigName, ConfigSpec } from './types.js'

async function mergedFrom(
  found: readonly Found[],
  name: ConfigName,
  spec: ConfigSpec<unknown>,
): Promise<Merged> {
  const first = found.find(({ objection }) => !objection)
  if (!first) return { data: {}, files: [], warnings: found.map(skipWarning), source: () => undefined }
  const reader = await readerFor(first.path, spec)
  return reader.mergeFiles(found, spec, {
    // Even for a file that is loaded already, `import()` takes time.
    read: (path) => (path === first.path ? reader.read(path, spec) : readConfigFile(path, spec)),
    isUsersOwn: (path) => isUsersOwn(path, name, spec),
    skipWarning,
  })
}

/** Finds and reads the config called `name`, such as `.todo.yml`. With no file found, `data` is empty. */
export async function loadConfig<T = Record<string, unknown>>(
  name: ConfigName,
  spec: ConfigSpec<T> = {},
): Promise<Config<T>> {
  const found = search(name, spec, !spec.merge && !spec.onLocate)
  const { warnings, ...merged } = await mergedFrom(found, name, spec)
  const config: Config = { ...merged, warnings: withMessage(warnings.map(inEnglish), warnings) }
  return { ...config, data: spec.schema ? await validateConfig(config, spec.schema) : (config.data as T) }
}

import { fill } from './data.js'
import { search } from './locate.js'
import { readConfigFile } from './read.js'
import { validate } from './schema.js'
import { sourceFinder } from './source.js'
import type { Config, ConfigFile, ConfigSpec, CurrentConfig } from './types.js'
import { printable } from './wording.js'

/** Finds and reads the config called `name`, such as `.todo.yml`. With no file found, `data` is empty. */
export async function loadConfig<T = Record<string, unknown>>(
  name: string,
  spec: ConfigSpec<T> = {},
): Promise<Config<T>> {
  const files: ConfigFile[] = []
  const warnings: string[] = []
  const current: CurrentConfig = {
    data: {},
    merge(located: ConfigFile): void {
      fill(current.data, located.data)
      if (!files.includes(located)) files.push(located)
    },
  }

  for (const { path, objection } of search(name, spec)) {
    if (objection) {
      warnings.push(printable(`${path}: skipped, because ${objection}`))
      continue
    }
    const located = await readConfigFile(path, spec)
    if (spec.onLocate) {
      if ((await spec.onLocate(current, located)) === false) break
    } else {
      current.merge(located)
      if (!spec.merge) break
    }
  }

  const config: Config = { data: current.data, files, warnings, source: sourceFinder(files, current.data) }
  return { ...config, data: spec.schema ? await validate(spec.schema, config) : (config.data as T) }
}

import { fill } from './data.js'
import { search, skipWarning } from './locate.js'
import { readConfigFile } from './read.js'
import { validateConfig } from './schema.js'
import { sourceFinder } from './source.js'
import { unite } from './twins.js'
import type { Config, ConfigFile, ConfigName, ConfigSpec, CurrentConfig } from './types.js'
import { printable, quoteKey } from './wording.js'

/** Finds and reads the config called `name`, such as `.todo.yml`. With no file found, `data` is empty. */
export async function loadConfig<T = Record<string, unknown>>(
  name: ConfigName,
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

  for (const found of search(name, spec)) {
    if (found.objection) {
      warnings.push(skipWarning(found))
      continue
    }
    const located = await readConfigFile(found.path, spec)
    if (spec.onLocate) {
      if ((await spec.onLocate(current, located)) === false) break
    } else {
      current.merge(located)
      if (!spec.merge) break
    }
  }

  const united = files.map((file) => withoutTwins(file, warnings))
  const config: Config = { data: current.data, files, warnings, source: sourceFinder(united, current.data) }
  return { ...config, data: spec.schema ? await validateConfig(config, spec.schema) : (config.data as T) }
}

function withoutTwins(file: ConfigFile, warnings: string[]): ConfigFile {
  const root = unite(file.root, (path, lost, kept) => {
    const reason = `${quoteKey(path.join('.'))} has another value on line ${kept.line}`
    warnings.push(printable(`${file.path}${lost.line ? `:${lost.line}` : ''}: ${reason}`))
  })
  return { ...file, root }
}

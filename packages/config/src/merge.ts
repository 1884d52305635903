// Reads the files that a search has found, and merges them.
import { fill } from './data.js'
import type { Finder } from './finder.js'
import type { Found } from './locate.js'
import { about, type Message, msg, quoteKey } from './message.js'
import { sourceFinder } from './source.js'
import { unite } from './twins.js'
import type { Config, ConfigFile, ConfigSpec, CurrentConfig } from './types.js'

export interface Merged extends Omit<Config, 'warnings'> {
  readonly warnings: readonly Message[]
}

export async function mergeFiles(
  search: readonly Found[],
  spec: ConfigSpec<unknown>,
  finder: Finder,
): Promise<Merged> {
  let files: ConfigFile[] = []
  const warnings: Message[] = []
  /** For each found file, those that it extends. */
  const bases = new Map<string, readonly ConfigFile[]>()
  let extending: typeof import('./extends.js') | undefined
  const current: CurrentConfig = {
    data: {},
    merge(located: ConfigFile): void {
      for (const file of [located, ...(bases.get(located.path) ?? [])]) {
        fill(current.data, file.data)
        if (!files.includes(file)) files.push(file)
      }
    },
  }

  for (const found of search) {
    if (found.objection) {
      warnings.push(finder.skipWarning(found))
      continue
    }
    let located = await finder.read(found.path)
    if (found.isProject) located = { ...located, project: found.path }
    if (spec.extends && Object.hasOwn(located.data, 'extends')) {
      extending ??= await import('./extends.js')
      const [own = located, ...below] = await extending.withBases(located, spec, finder)
      located = own
      bases.set(own.path, below)
    }
    if (spec.onLocate) {
      if ((await spec.onLocate(current, located)) === false) break
    } else {
      current.merge(located)
      if (!spec.merge) break
    }
  }

  if (extending) files = extending.eachOnce(files)
  const united = files.map((file) => withoutTwins(file, warnings))
  return { data: current.data, files, warnings, source: sourceFinder(united, current.data) }
}

function withoutTwins(file: ConfigFile, warnings: Message[]): ConfigFile {
  const root = unite(file.root, (path, lost, kept) => {
    const values = { key: quoteKey(path.join('.')), line: String(kept.line) }
    warnings.push(about(file.path, lost.line, msg('{key} has another value on line {line}', values)))
  })
  return { ...file, root }
}

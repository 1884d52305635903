import { readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, parse } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { AppBuilder } from '../dsl/app-builder.js'
import { defaultExport } from '../dsl/block-module.js'
import { DefinitionError } from '../errors.js'
import { expandHome } from '../run/paths.js'
import type { Surroundings } from '../types/io.js'

const MODULE = /^[^.].*(?<!\.(?:d|test|spec))\.[cm]?[jt]s$/

/** `gli build` puts a function here that knows the folders which it has built in. */
const BUILT_IN = Symbol.for('gli-ts.plugins')

interface Plugin {
  readonly file: string
  load(): Promise<unknown>
}

/** Passes `builder` to each module in its plugin folders, and in any that those add. `onBroken` may let it go on. */
export async function withPlugins(
  builder: AppBuilder,
  surroundings: Surroundings,
  onBroken?: (error: DefinitionError) => void,
): Promise<AppBuilder> {
  const seen = new Set<string>()
  for (const folder of builder.app.pluginFolders) {
    for (const { file, load } of pluginsIn(folderPath(folder, surroundings))) {
      if (seen.has(file)) continue
      seen.add(file)
      try {
        await defaultExport(await load())(builder as never)
        builder.finish()
      } catch (cause) {
        const error = new DefinitionError(`cannot load the plugin ${file}: ${(cause as Error)?.message}`, {
          cause,
        })
        if (!onBroken) throw error
        onBroken(error)
      }
    }
  }
  return builder
}

function pluginsIn(folder: string | undefined): Plugin[] {
  if (folder === undefined) return []
  const host = globalThis as { [BUILT_IN]?: (folder: string) => Plugin[] | undefined }
  return (
    host[BUILT_IN]?.(folder) ??
    modulesIn(folder).map((file) => ({ file, load: () => import(pathToFileURL(file).href) }))
  )
}

/** Without a home folder, there is none under it. */
function folderPath(folder: string | URL, { env }: Surroundings): string | undefined {
  if (folder instanceof URL || folder.startsWith('file:')) return fileURLToPath(folder)
  let path: string
  try {
    path = expandHome(folder, env)
  } catch {
    return undefined
  }
  if (isAbsolute(path)) return path
  try {
    // An installed command is a link to its script, and `node app` may leave out the extension.
    const { createRequire } = process.getBuiltinModule('node:module')
    const script = process.argv[1] as string
    return join(dirname(realpathSync(createRequire(script).resolve(script))), path)
  } catch (cause) {
    throw new DefinitionError(`commandsFrom('${folder}'): there is no entry script to start from`, { cause })
  }
}

/** In name order. Where a source file stands beside its build, only the build counts. */
function modulesIn(folder: string): string[] {
  let names: string[]
  try {
    names = readdirSync(folder).filter((name) => MODULE.test(name))
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (code === 'ENOENT') return []
    throw new DefinitionError(`cannot read the plugin folder ${folder}: ${message}`, { cause })
  }
  const built = new Set(names.filter((name) => name.endsWith('js')).map((name) => parse(name).name))
  return names
    .filter((name) => name.endsWith('js') || !built.has(parse(name).name))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => !statSync(file, { throwIfNoEntry: false })?.isDirectory())
}

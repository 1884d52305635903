import { readdirSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, parse, resolve, sep } from 'node:path'
import { portablePath } from './paths.js'
import { ADDED_PATH, META, type SourceModule, STRING, stringsIn } from './source-module.js'

/** The files that `commandsFrom` takes for plugins. */
const PLUGIN = /^[^.].*(?<!\.(?:d|test|spec))\.[cm]?[jt]s$/

const CALL = /\.commandsFrom\(((?:"[^"\n]*"|[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*)\)/g

export interface PluginFolder {
  readonly path: string
  /** The way to it from the entry's folder, as a run will ask for it: `../src/plugins` is not `plugins` there. */
  readonly way: string
}

/** The folders that a module passes to `commandsFrom`, as far as its text tells and they belong to the project. */
export function pluginFolders({ path, code, warn }: SourceModule, entry: string): PluginFolder[] {
  return Array.from(code.matchAll(CALL), ([, argument = '']) => {
    const text = withDefinitions(argument, code).replace(
      new RegExp(ADDED_PATH, 'g'),
      (_, inTemplate, added) => `${META} "${inTemplate ?? added}"`,
    )
    const words = stringsIn(text)
    if (words.length === 0 && /^[\w$.]+$/.test(argument) && !text.includes('process.')) {
      warn(`commandsFrom(${argument}) is read at run time; to build a folder in, write its name in the call`)
    }
    const isFromModule = text.includes(META) || text.includes('__dirname')
    const isJoined = /\b(join|resolve)\b/.test(text)
    if (isJoined && !isFromModule && !/\bjoin\("/.test(text)) return []
    const start = dirname(isFromModule ? path : entry)
    return (isJoined ? [join(...words)] : words)
      .filter((word) => !isAbsolute(word) && !/^(~|file:)/.test(word))
      .map((word) => ({
        path: resolve(start, word),
        way: `./${portablePath(dirname(entry), start)}/${word.replaceAll(sep, '/')}`,
      }))
      .filter((folder) => statSync(folder.path, { throwIfNoEntry: false })?.isDirectory())
  }).flat()
}

/** Code that hands the run-time a module's plugin folders, and the gli-ts for plugins that are not built in. */
export function pluginTable(folders: readonly PluginFolder[]): string {
  const calls = folders.map(({ path: folder, way }) => {
    const loaders = pluginsIn(folder).map(
      (name) => `${JSON.stringify(name)}: () => import(${JSON.stringify(join(folder, name))})`,
    )
    return `__gli.plugins(${JSON.stringify(way)}, { ${loaders.join(', ')} });`
  })
  return `${calls.join('')}__gli.framework ??= () => import("gli-ts").catch(() => ({}));`
}

/** An expression, followed by the declarations of the variables that it uses. */
function withDefinitions(expression: string, code: string): string {
  const texts = new Set([expression])
  for (const text of texts) {
    for (const [name] of text.replace(new RegExp(STRING, 'g'), '').matchAll(/(?<![.\w])[a-z_]\w*/gi)) {
      const declared = new RegExp(`\\b(?:const|let|var) ${name} (?:= ([^;]*)|of (\\[[^\\]]*\\]|\\w+))`).exec(
        code,
      )
      if (declared) texts.add(declared[1] ?? declared[2] ?? '')
    }
  }
  return [...texts].reverse().join(' ')
}

/** In name order, and without a source file that stands beside its build. */
function pluginsIn(folder: string): string[] {
  const names = readdirSync(folder).filter(
    (name) => PLUGIN.test(name) && !statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory(),
  )
  const isBuilt = (source: string): boolean =>
    names.some((name) => name.endsWith('js') && parse(name).name === parse(source).name)
  return names.filter((name) => name.endsWith('js') || !isBuilt(name)).sort()
}

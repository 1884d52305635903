import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { OnLoadResult, PartialMessage, Plugin } from 'esbuild'
import { type DataFiles, withDataFiles } from './data-files.js'
import { isDependency, portablePath } from './paths.js'
import { pluginFolders, pluginTable } from './plugin-folders.js'
import { META, STRING } from './source-module.js'
import type { Esbuild } from './tools.js'

const KNOWS_ITS_PLACE = /import\.meta|__dirname|__filename|require\.main|\.commandsFrom\b/
const OWN_REQUIRE = `(?:\\w+\\.)?createRequire\\(${META}\\.(?:url|filename)\\)`

/** Rewrites the modules that depend on where they lie, since in a build they lie elsewhere. */
export function adaptModules(esbuild: Esbuild, files: DataFiles): Plugin {
  return {
    name: 'gli',
    setup(build): void {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path, with: attributes }) =>
        !attributes.type && KNOWS_ITS_PLACE.test(readFileSync(path, 'utf8'))
          ? adapt(esbuild, path, files)
          : undefined,
      )
    },
  }
}

async function adapt(esbuild: Esbuild, path: string, files: DataFiles): Promise<OnLoadResult | undefined> {
  const plain = await asPlainJavaScript(esbuild, path, path === files.entry)
  // The bundler meets the same mistake, and reports it.
  if (plain === undefined) return undefined

  const warnings: PartialMessage[] = []
  const warn = (text: string): void => {
    if (!isDependency(path)) warnings.push({ text, location: { file: path } })
  }
  const module = { path, code: plain, warn }
  const folders = pluginFolders(module, files.entry)
  const place = path === files.entry ? '' : JSON.stringify(portablePath(dirname(files.entry), path))
  const barred = [...files.barred, ...folders.map((folder) => folder.path)]
  const code = withPlainRequires(withDataFiles(module, { ...files, barred }))
    .replaceAll(META, () => `__gli.meta(${place})`)
    .replace(/^#!.*/, '')
  const table = plain.includes('.commandsFrom(') ? pluginTable(folders) : ''
  return { contents: table + code, loader: 'js', warnings }
}

/** The bundler follows only a `require` that the module has not made itself. One with a computed name stays as it is. */
function withPlainRequires(code: string): string {
  const direct = code.replace(new RegExp(`(?<![.\\w])${OWN_REQUIRE}(?=\\(")`, 'g'), 'require')
  const name = new RegExp(`(?<!export const )\\b(\\w+) = ${OWN_REQUIRE}`).exec(direct)?.[1]
  if (!name) return direct
  if (name !== 'require')
    return direct.replace(new RegExp(`(?<![.\\w])${name}(?=\\(${STRING}\\))`, 'g'), 'require')
  if (/\bexport \{[^}]*\brequire\b/.test(direct)) return direct
  return direct.replace(/(?<![.\w])require(?= = |\.\w+[.([]|\((?!"))/g, '__gli_require')
}

/** A build without bundling, since a transform would not heed the project's tsconfig.json. */
async function asPlainJavaScript(
  esbuild: Esbuild,
  path: string,
  isEntry: boolean,
): Promise<string | undefined> {
  const built = await esbuild
    .build({
      entryPoints: [path],
      outdir: dirname(path),
      outExtension: { '.js': '.plain' },
      write: false,
      logLevel: 'silent',
      platform: 'node',
      charset: 'utf8',
      sourcemap: 'inline',
      sourcesContent: false,
      define: {
        'import.meta': META,
        __dirname: `${META}.dirname`,
        __filename: `${META}.filename`,
        ...(isEntry && { 'require.main': 'module' }),
      },
    })
    .catch(() => undefined)
  return built?.outputFiles[0]?.text
}

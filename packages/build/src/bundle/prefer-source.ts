import { extname, isAbsolute } from 'node:path'
import type { Plugin } from 'esbuild'
import { isCode, isScript, kindAt } from '../paths.js'
import type { Project } from './project.js'

/** What tsc compiles to each kind of file. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

/**
 * In the app's TypeScript, `./a.js` means `a.ts`, as it does for tsc and tsx. esbuild would take an `a.js` that an
 * earlier compilation has left beside it.
 */
export function preferSource({ owners }: Project): Plugin {
  const again = Symbol('resolved once')
  return {
    name: 'prefer-source',
    setup(build): void {
      build.onResolve({ filter: /./, namespace: 'file' }, async ({ path, pluginData, ...options }) => {
        const { importer } = options
        if (pluginData === again || isScript(importer) || !isCode(importer)) return undefined
        // The build writes absolute paths for files that it has chosen itself, such as plugins.
        if (isAbsolute(path) || owners.originOf(importer) !== 'app') return undefined
        const found = await build.resolve(path, { ...options, pluginData: again })
        if (found.namespace !== 'file' || found.external || owners.originOf(found.path) !== 'app')
          return undefined
        const extension = extname(found.path)
        const source = SOURCES[extension]
          ?.map((other) => found.path.slice(0, -extension.length) + other)
          .find((file) => file !== importer && kindAt(file) === 'file')
        return source ? { path: source, sideEffects: found.sideEffects } : undefined
      })
    },
  }
}

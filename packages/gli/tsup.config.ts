import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { defineConfig, type Options } from 'tsup'

/**
 * Each file that Node loads adds to start-up, and code splitting would scatter a plain run over several. So the run
 * path is one file, with the tree and the tokenizer inlined, and each module of `on-demand` is one more, with its own
 * copy of the functions it shares. The error classes must keep their identity, so those come from the main file.
 */
function bundle(entry: string[], isMain: boolean): Options {
  return {
    entry: Object.fromEntries(entry.map((path) => [basename(path), `src/${path}.ts`])),
    format: 'esm',
    target: 'node20',
    splitting: false,
    removeNodeProtocol: false,
    dts: isMain,
    noExternal: ['@gli-ts/tree', '@gli-ts/tokenizer'],
    esbuildPlugins: [
      {
        name: 'link',
        setup(build): void {
          build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) =>
            basename(dirname(join(resolveDir, path))) === 'on-demand'
              ? { path: `./${basename(path)}`, external: true }
              : undefined,
          )
          if (!isMain)
            build.onResolve({ filter: /\/errors\.js$/ }, () => ({ path: './index.js', external: true }))
        },
      },
    ],
  }
}

const onDemand = readdirSync('src/on-demand').map((file) => `on-demand/${basename(file, '.ts')}`)

export default defineConfig([bundle(['index', 'testing'], true), bundle(onDemand, false)])

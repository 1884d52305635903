import { readdirSync, rmSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { defineConfig, type Options } from 'tsup'
import * as errors from './src/errors.js'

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
    // Shorter text parses faster. Compression would inline functions that most runs never call, and so never compile.
    // The error classes keep their names, and lines stay short, since Node prints the one that throws.
    minify: 'terser',
    terserOptions: {
      module: true,
      compress: false,
      mangle: { reserved: Object.keys(errors) },
      format: { max_line_len: 100 },
    },
    noExternal: ['@gli-ts/tree', '@gli-ts/tokenizer', '@gli-ts/help'],
    esbuildPlugins: [
      {
        name: 'link',
        setup(build): void {
          build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) =>
            basename(dirname(join(resolveDir, path))) === 'on-demand'
              ? { path: `./${basename(path)}`, external: true }
              : undefined,
          )
          build.onResolve({ filter: /^@gli-ts\/help$/ }, ({ kind, path }) =>
            kind === 'dynamic-import'
              ? { path, external: true }
              : { path: resolve('../help/dist/index.js'), sideEffects: false },
          )
          if (!isMain)
            build.onResolve({ filter: /\/errors\.js$/ }, () => ({ path: './index.js', external: true }))
        },
      },
    ],
  }
}

// The two builds run at once, so neither can clean up for both.
rmSync('dist', { recursive: true, force: true })

const onDemand = readdirSync('src/on-demand').map((file) => `on-demand/${basename(file, '.ts')}`)

export default defineConfig([bundle(['index', 'testing'], true), bundle(onDemand, false)])

import { resolve } from 'node:path'
import { defineConfig, type Options } from 'tsup'

const shared: Options = { format: 'esm', target: 'node20' }

export default defineConfig([
  { ...shared, entry: { index: 'src/index.ts' }, dts: true },
  {
    // Chosen by the `module` export condition: a bundler has to see string-width to include it.
    ...shared,
    entry: { bundler: 'src/index.ts' },
    esbuildPlugins: [
      {
        name: 'static-string-width',
        setup(build): void {
          build.onResolve({ filter: /string-width\/lazy\.js$/ }, () => ({
            path: resolve('src/string-width/bundled.ts'),
          }))
        },
      },
    ],
  },
])

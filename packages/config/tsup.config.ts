import { defineConfig, type Options } from 'tsup'

/** Leaves one import out of the bundle and points it at another file of `dist`. */
function link(filter: RegExp, path: string): NonNullable<Options['esbuildPlugins']> {
  return [{ name: 'link', setup: (build) => build.onResolve({ filter }, () => ({ path, external: true })) }]
}

const shared: Options = { format: 'esm', target: 'node20', splitting: false }

// Code splitting would move what reading and editing share into a third file, which every start-up then loads.
// So each bundle has its own copy, except of ConfigError, whose identity matters.
export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts'],
    dts: true,
    esbuildPlugins: link(/\/edit\/operations\.js$/, './edit.js'),
  },
  {
    ...shared,
    entry: { edit: 'src/edit/operations.ts' },
    esbuildPlugins: link(/\/error\.js$/, './index.js'),
  },
])

import { defineConfig, type Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

/** Leaves what `import()` loads out of the bundle. Each such module is an entry below, under its own name. */
const onDemand: Plugin = {
  name: 'on-demand',
  setup(build): void {
    build.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: path.replace(/.*\//, './'), external: true } : undefined,
    )
  },
}

const oneErrorClass: Plugin = {
  name: 'one-error-class',
  setup(build): void {
    build.onResolve({ filter: /\/error\.js$/ }, () => ({ path: './index.js', external: true }))
  },
}

const shared: Options = { format: 'esm', target: 'node20', splitting: false }

// Code splitting would move what the entries share into one more file, which every start-up then loads.
// So each bundle has its own copy, except of ConfigError, whose identity matters.
export default defineConfig([
  { ...shared, entry: ['src/index.ts'], dts: true, esbuildPlugins: [onDemand] },
  {
    ...shared,
    entry: { operations: 'src/edit/operations.ts', json: 'src/formats/json.ts', toml: 'src/formats/toml.ts' },
    esbuildPlugins: [onDemand, oneErrorClass],
  },
])

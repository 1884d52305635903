import { execFileSync } from 'node:child_process'
import { cpSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { contentOf, folderWith, packageRoot } from './fixtures.js'

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })
const samples = { 'app.yml': 'a: 1', 'app.json': '{"a": 1}', 'app.toml': 'a = 1' }

test('the main bundle has no static import and no Unicode property pattern', () => {
  expect(contentOf(join(packageRoot, 'dist/index.js'))).not.toMatch(/^import\b|\\p\{/im)
})

test.each([
  ['none.yml', [], undefined],
  ['app.yml', [], 'js-yaml'],
  ['app.json', ['formats-json.js'], '@humanwhocodes/momoa'],
  ['app.toml', ['formats-toml.js'], 'smol-toml'],
])('%s needs only the main bundle, %j and the library %s', (name, bundles, library) => {
  // In this copy, any attempt to load something else fails.
  const folder = folderWith({
    ...samples,
    'package.json': '{"type": "module"}',
    'node_modules/@humanwhocodes/': '',
  })
  const copy = (bundle) => cpSync(join(packageRoot, 'dist', bundle), join(folder, bundle))
  const run = (step) =>
    node(folder, '--input-type=module', '-e', `import * as config from './index.js'; ${step}`)
  const print = `console.log(JSON.stringify((await config.loadConfig('${name}', { locate: 'cwd' })).data))`
  for (const bundle of ['index.js', ...bundles]) copy(bundle)
  if (library) {
    symlinkSync(
      realpathSync(join(packageRoot, 'node_modules', library)),
      join(folder, 'node_modules', library),
    )
  }
  expect(run(print)).toBe(library ? '{"a":1}\n' : '{}\n')
  if (!library) return
  copy('edit-operations.js')
  expect(run(`await config.setConfig('${name}', [{ key: 'a', value: 2 }]); ${print}`)).toBe('{"a":2}\n')
})

const program = `
  async function main() {
    for (const name of ${JSON.stringify(Object.keys(samples))}) {
      await config.setConfig(name, [{ key: 'b', value: 2 }])
      const error = await config.initConfig(name, []).catch((reason) => reason)
      const { data } = await config.loadConfig(name, { locate: 'cwd' })
      console.log(JSON.stringify(data), error instanceof config.ConfigError)
    }
  }
  main()`
const printed = '{"a":1,"b":2} true\n'.repeat(3)

test('require() reads and edits', () => {
  const script = `const config = require('@gli-ts/config'); process.chdir(process.argv[1]); ${program}`
  expect(node(packageRoot, '--input-type=commonjs', '-e', script, folderWith(samples))).toBe(printed)
})

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('an app bundled into one %s file reads and edits', (format, file) => {
  const folder = folderWith(samples)
  const { warnings } = buildSync({
    stdin: { contents: `import * as config from '@gli-ts/config'; ${program}`, resolveDir: packageRoot },
    bundle: true,
    platform: 'node',
    format,
    outfile: join(folder, file),
  })
  expect(warnings).toEqual([])
  expect(node(folder, file)).toBe(printed)
})

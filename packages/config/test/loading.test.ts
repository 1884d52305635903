import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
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
  ['none.yml', []],
  ['app.yml', ['readers-simple-yaml.js']],
  ['anchor.yml', ['readers-simple-yaml.js', 'readers-yaml.js']],
  ['app.json', ['readers-json.js']],
  ['app.toml', ['readers-toml.js']],
])('%s needs only the main file and %j', (name, readers) => {
  // In this copy, any attempt to load something else fails.
  const folder = folderWith({ ...samples, 'anchor.yml': 'a: &one 1', 'package.json': '{"type": "module"}' })
  const copy = (bundle) => cpSync(join(packageRoot, 'dist', bundle), join(folder, bundle))
  const run = (step) =>
    node(folder, '--input-type=module', '-e', `import * as config from './index.js'; ${step}`)
  const print = `console.log(JSON.stringify((await config.loadConfig('${name}', { locate: 'cwd', extends: true })).data))`
  for (const bundle of ['index.js', ...readers]) copy(bundle)
  expect(run(print)).toBe(readers.length > 0 ? '{"a":1}\n' : '{}\n')
  if (readers.length === 0) return
  for (const bundle of ['edit-operations.js', ...readers.map((reader) => reader.replace('simple-', ''))])
    copy(bundle)
  expect(run(`await config.setConfig('${name}', [{ key: 'a', value: 2 }]); ${print}`)).toBe('{"a":2}\n')
})

test('comments, sections, lists and quotes do not need the full YAML parser', () => {
  const content = `---\r\n# Settings\r\nlist:\r\n- a: 'x y' # why\r\n  b: [1, "two"]\r\nurl: https://example.com/#a\r\nnone:\r\n`
  const folder = folderWith({ 'app.yml': content, 'package.json': '{"type": "module"}' })
  for (const bundle of ['index.js', 'readers-simple-yaml.js'])
    cpSync(join(packageRoot, 'dist', bundle), join(folder, bundle))
  const script = `const { loadConfig } = await import('./index.js')
    console.log(JSON.stringify((await loadConfig('app.yml', { locate: 'cwd' })).data))`
  expect(JSON.parse(node(folder, '--input-type=module', '-e', script))).toEqual({
    list: [{ a: 'x y', b: [1, 'two'] }],
    url: 'https://example.com/#a',
  })
})

test.each([
  ['index.js', 'deficient indentation', 'readers-yaml.js'],
  ['index.js', 'has another value', 'readers-simple-yaml.js'],
  ['readers-simple-yaml.js', 'deficient indentation', 'readers-yaml.js'],
  ['readers-json.js', 'deficient indentation', 'readers-yaml.js'],
  ['readers-yaml.js', 'holds the lock', 'edit-operations.js'],
])('%s lacks the code that says "%s"', (bundle, words, other) => {
  const says = (name) => contentOf(join(packageRoot, 'dist', name)).includes(words)
  expect([says(bundle), says(other)]).toEqual([false, true])
})

test.each([
  ['js-yaml', 'dist/js-yaml.mjs', 'readers-yaml.js', 'unacceptable kind of an object to dump'],
  ['js-yaml', 'dist/js-yaml.mjs', 'readers-yaml.js', 'tag:yaml.org,2002:timestamp'],
  ['smol-toml', 'dist/stringify.js', 'readers-toml.js', 'stringify can only be called with an object'],
  ['@humanwhocodes/momoa', 'dist/momoa.js', 'readers-json.js', 'Cannot evaluate object member'],
])('only the reading half of %s is built in, with its licence', (name, source, bundle, words) => {
  const library = join(packageRoot, 'node_modules', name)
  const says = (path) => contentOf(path).includes(words)
  expect([says(join(library, source)), says(join(packageRoot, 'dist', bundle))]).toEqual([true, false])
  const { version, license } = JSON.parse(contentOf(join(library, 'package.json')))
  const notices = contentOf(join(packageRoot, 'THIRD-PARTY-LICENSES.txt'))
  expect(notices).toContain(`\n${name} ${version} (${license})\n`)
  if (existsSync(join(library, 'LICENSE')))
    expect(notices).toContain(contentOf(join(library, 'LICENSE')).trim())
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

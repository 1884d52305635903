import { readdirSync, readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { fileURLToPath } from 'node:url'
import * as plugins from '@gli-ts/plugins'
import * as forwarded from 'gli-ts/plugins'
import ts from 'typescript'
import { expect, test } from 'vitest'

const source = fileURLToPath(new URL('../src/', import.meta.url))
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'))

test('the exports are the three plugins, also as gli-ts/plugins', () => {
  expect(Object.keys(plugins).sort()).toEqual(['formats', 'keychain', 'updateNotice'])
  expect({ ...forwarded }).toEqual({ ...plugins })
})

test('the plugins import only what any user of gli-ts can', () => {
  const entries = Object.keys(createRequire(import.meta.url)('gli-ts/package.json').exports)
  const allowed = [...entries.map((entry) => entry.replace('.', 'gli-ts')), 'js-yaml']
  const strays = files.flatMap((file) => {
    const text = readFileSync(source + file, 'utf8')
    const isOwn = (name) =>
      name.startsWith('.') && new URL(name, `file:///src/${file}`).pathname.startsWith('/src/')
    const names = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)
    // gli-ts passes private data under registered symbols.
    return [
      ...names.filter((name) => !isOwn(name) && !isBuiltin(name) && !allowed.includes(name)),
      ...(text.match(/Symbol\.for/) ?? []),
    ]
  })
  expect(files.length).toBeGreaterThan(10)
  expect(strays).toEqual([])
})

test('an app that imports them loads one small file, which imports only gli-ts', () => {
  const main = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8')
  expect(main.length).toBeLessThan(5000)
  expect(new Set(Array.from(main.matchAll(/from\s*"([^"]+)"/g), ([, name]) => name))).toEqual(
    new Set(['gli-ts']),
  )
})

test('only the writing half of js-yaml is built in, with its licence', () => {
  const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
  const readsYaml = (path) => read(path).includes('duplicated mapping key')
  expect([readsYaml('node_modules/js-yaml/dist/js-yaml.mjs'), readsYaml('dist/formats-yaml.js')]).toEqual([
    true,
    false,
  ])
  const { version } = JSON.parse(read('node_modules/js-yaml/package.json'))
  expect(read('THIRD-PARTY-LICENSES.txt')).toContain(
    `js-yaml ${version} (MIT)\n\n${read('node_modules/js-yaml/LICENSE').trim()}`,
  )
})

import { execFileSync } from 'node:child_process'
import { copyFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  ConfigError,
  deleteConfig,
  findConfig,
  initConfig,
  loadConfig,
  lockFile,
  setConfig,
} from '@gli-ts/config'
import { expect, test } from 'vitest'
import { contentOf, failureOf, fileWith, folderWith, formats, load, packageRoot, read } from './fixtures.js'

const MESSAGE = Symbol.for('gli-ts.message')
const render = (message, translate = (text) => text) =>
  typeof message === 'object'
    ? translate(message.text).replace(/\{(\w+)\}/g, (_, name) => render(message.values[name], translate))
    : String(message)

test.each(
  [
    ['yml', 'a: 1\na: 2', 'duplicate-key', { line: 2, key: 'a' }],
    ['yml', '- 1', 'not-a-mapping', { found: 'list' }],
    ['yml', 'a = 1', 'equals-sign', { format: 'yaml' }],
    ['json', '{"a": 1', 'early-end', { format: 'json' }],
    ['toml', 'a = 1\r', 'line-ends', { line: 1 }],
    ['toml', `${'a.'.repeat(2000)}a = 1`, 'too-deep', { limit: 100 }],
    ['toml', `[${'a.'.repeat(2000)}a]`, 'too-deep', { limit: 100 }],
    ['toml', `a = { ${'a.'.repeat(100_000)}a = 1 }`, 'too-deep', { limit: 100 }],
    ['yml', '- '.repeat(100_000), 'too-deep', { limit: 100 }],
    ['yml', 'a: \0', 'nul-character', { line: 1 }],
  ].map((row) => [row[2], ...row]),
)('%s has its facts, and a message that can be translated', async (_, format, source, reason, facts) => {
  const file = fileWith(format, source)
  const error = await failureOf(load(file))
  expect(error).toMatchObject({ reason, facts: { file, ...facts } })
  expect(render(error[MESSAGE])).toBe(error.message)
  const withoutWords = render(error[MESSAGE], (text) => text.match(/\{\w+\}/g)?.join(' ') ?? '')
  expect(withoutWords.replace(file, '')).not.toMatch(/[a-z]{2}/)
})

test('a name is never read as a template, and cannot steer the terminal', async () => {
  const error = await failureOf(load(join(folderWith(), '{problem}\x1b.yml')))
  expect(error.message).toMatch(/\{problem\}\\u001b\.yml: the config file does not exist$/)
  expect(render(error[MESSAGE])).toBe(error.message)
})

test('a failure of the lock is a ConfigError with the same reason', async () => {
  const file = fileWith('yml', 'a: 1\n')
  const error = await failureOf(lockFile(file, () => setConfig(file, [{ key: 'a', value: 2 }])))
  expect(error).toMatchObject({ code: 'CONFIG_WRITE', reason: 'nested-lock', file })
  expect(render(error[MESSAGE])).toBe(error.message)
  expect([contentOf(file), readdirSync(dirname(file))]).toEqual(['a: 1\n', ['app.yml']])
})

test('warnings keep their messages', async () => {
  const cwd = folderWith({ 'b.yml': 'a: 1\n:a: 2' })
  execFileSync('mkfifo', [join(cwd, 'a.yml')])
  const { warnings } = await loadConfig(['a.yml', 'b.yml'], { cwd, locate: 'cwd' })
  expect(warnings).toHaveLength(2)
  expect(warnings[MESSAGE].map((it) => render(it))).toEqual(warnings)
  expect(render((await findConfig('a.yml', { cwd, locate: 'cwd' }))[MESSAGE][0])).toBe(warnings[0])
})

test('instanceof holds across copies of the package, and tells subclasses apart', async () => {
  const copy = join(folderWith(), 'copy.mjs')
  copyFileSync(join(packageRoot, 'dist/index.js'), copy)
  const other = new (await import(copy)).ConfigError('CONFIG_READ', 'no')
  class Mine extends ConfigError {}
  const values = [other, new Mine('CONFIG_READ', 'no'), new Error('no'), null]
  expect(values.map((it) => it instanceof ConfigError)).toEqual([true, true, false, false])
  expect(values.map((it) => it instanceof Mine)).toEqual([false, true, false, false])
  expect(other.constructor.name).toBe('ConfigError')
})

test('an error of your own needs no reason', () => {
  const error = new ConfigError('CONFIG_SYNTAX', 'no {brace}', { file: 'a', line: 2 })
  expect(error).toMatchObject({ name: 'ConfigError', message: 'a:2: no {brace}', reason: 'other' })
})

test.each([
  ['a = {b = 1, b = 2}', 'a.b'],
  ['a = {b=1,b=2}', 'a.b'],
  ['[t]\nx = 1\na.c = { d = { "b" = 1, e = [1], \'b\' = 2 } }', 't.a.c.d.b'],
  ['a = [{ b = 1 }, { c = "é", c = 2 }]', 'a.1.c'],
  ['a = [\r\n  { b = 1 },\r\n  { b.c = 1, b.c = 2 },\r\n]', 'a.1.b.c'],
  ['a = { b = { c = 1 }, b.d = 2 }', 'a.b.d'],
  ['a = { b = 1 }\na.c = 2', 'a.c'],
  ['[t]\na = [1]\n  a = 2', 't.a'],
  ['[t]\n[u]\n  [ t ]', 't'],
  ['[u]\n[t]\n[[t]]', 't'],
])('the doubled key of %j is %s', async (source, key) => {
  expect(await failureOf(read('toml', source))).toMatchObject({ code: 'CONFIG_DUPLICATE_KEY', key })
})

test.each(formats)(
  'keys and values that are too deep or too many are refused before %s is touched',
  async (format) => {
    const file = join(folderWith(), `app.${format}`)
    const deep = `${'a.'.repeat(2000)}a`
    const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1)
    for (const write of [
      () => setConfig(file, [{ key: deep, value: 1 }]),
      () => initConfig(file, [{ key: Array(200_000).fill('a'), value: 1 }]),
      () => deleteConfig(file, [deep]),
      () => setConfig(file, [{ key: 'a', value: nested(100_000, (it) => [it]) }]),
      () => setConfig(file, [{ key: 'a', value: nested(60, (it) => [it, it]) }]),
      () =>
        setConfig(file, [{ key: Array(60).fill('a'), value: nested(60, (it) => [it]) }], { onWrite() {} }),
    ])
      expect((await failureOf(write())).code).toBe('CONFIG_LIMIT')
    expect(readdirSync(dirname(file))).toEqual([])
    await setConfig(file, [{ key: Array(100).fill('a'), value: 1 }])
    expect((await load(file)).source(deep)).toBeUndefined()
  },
)

test('an onParse that returns nothing is an error, unless the file is blank', async () => {
  const onParse = () => {}
  const file = fileWith('ini', '; note\na = 1\n')
  expect(await failureOf(load(file, { onParse }))).toMatchObject({
    code: 'CONFIG_SHAPE',
    reason: 'on-parse-empty',
  })
  const edit = setConfig(file, [{ key: 'b', value: 1 }], { onParse, onWrite: () => expect.unreachable() })
  expect((await failureOf(edit)).reason).toBe('on-parse-empty')
  expect((await load(file, { onParse: () => null })).data).toEqual({})
  expect((await load(fileWith('ini', '\uFEFF# a\r\n\n  ; b\n// c'), { onParse })).data).toEqual({})
})

import { deleteConfig, setConfig } from '@gli-ts/config'
import { load as loadYaml } from 'js-yaml'
import { describe, expect, test } from 'vitest'
import { afterDelete, afterSet, contentOf, dataAt, failureOf, fileWith, read, text } from './fixtures.js'

describe('a key below an alias', () => {
  const bases = ['b: &b {}', 'b: &b', 'b: &b ~', 'b: &b { x: 1 }', 'b: &b\n  a: 1\n  x: 1']
  const uses = ['list: *b\n', 'list: *b', 'list:   *b  # why\n  # below\nz: 1\n', 'list: *b\r\nz: 1\r\n']

  test.each(bases.flatMap((base) => uses.map((use) => `${base}${use.includes('\r') ? '\r' : ''}\n${use}`)))(
    'is set without touching the anchor, and deleted without a trace: %j',
    async (source) => {
      const file = fileWith('yml', source)
      const before = await dataAt(file)
      await setConfig(file, [
        { key: 'list.a', value: 2 },
        { key: 'list.c.d', value: 3 },
      ])
      expect(await dataAt(file)).toEqual({ ...before, list: { ...before.b, a: 2, c: { d: 3 } } })
      await deleteConfig(file, ['list.a', 'list.c.d'])
      expect(contentOf(file)).toBe(source)
    },
  )

  test.each(['top: { list: *b, z: 1 }\n', 'top:\n  list:\n    *b\n'])('also in %j', async (use) => {
    const source = `b: &b { x: 1 }\n${use}`
    const edited = await afterSet('yml', source, 'top.list.a', 2)
    expect((await read('yml', edited)).top.list).toEqual({ x: 1, a: 2 })
    expect(await afterDelete('yml', edited, 'top.list.a')).toBe(source)
  })

  test('leaves the section following its anchor', async () => {
    expect(await afterSet('yml', text('b: &b { x: 1 }', 'list: *b'), 'list.a', 2)).toBe(
      text('b: &b { x: 1 }', 'list: # *b', '  <<: *b', '  a: 2'),
    )
  })

  test.each([
    'list:\n  <<: *b\n',
    'list: {<<: *b}\n',
    'list: { <<: *b }\n',
    'list: { <<: *b}\n',
    'list: # *b\n',
  ])('does not turn the user’s own %j into an alias of other data', async (use) => {
    const source = `b: &b { x: 1 }\n${use}`
    const restored = await afterDelete('yml', await afterSet('yml', source, 'list.a', 2), 'list.a')
    expect(await read('yml', restored)).toEqual(await read('yml', source))
    if (!use.includes('{ <<: *b}')) expect(restored).toBe(source)
  })

  test('that only the anchor has is not deleted', async () => {
    const file = fileWith('yml', text('b: &b { a: 1 }', 'list: *b'))
    expect((await failureOf(deleteConfig(file, ['list.a']))).reason).toBe('from-alias')
  })
})

describe('a key that starts with a colon', () => {
  test.each([
    text('listen:', '  :8080: a'),
    text(':8080: a'),
    text('routes:', '  :id: a'),
    text('items:', '  - :name: a'),
  ])('makes no symbols elsewhere in %j', async (source) => {
    expect(await afterSet('yml', source, 'db.host', 'x')).toBe(source + text('db:', '  host: x'))
  })

  test('is an address like any other text, as other parsers read it', async () => {
    const source = text('listen:', '  :8080: :9090')
    expect(await read('yml', source)).toEqual(loadYaml(source))
    expect(await afterSet('yml', source, ['listen', ':8080'], 'b')).toBe(text('listen:', '  :8080: b'))
    expect(await afterSet('yml', source, 'listen.tls', true)).toBe(source + text('  tls: true'))
  })

  test('is a symbol in a file of Ruby’s, even if it is a number', async () => {
    expect(await read('yml', text(':46: true', ':help: false'))).toEqual({ 46: true, help: false })
    expect(await read('yml', text(':1: true'))).toEqual({ 1: true })
    const source = text('commands:', '  :list: {}')
    expect(await afterSet('yml', source, 'verbose', true)).toBe(source + text(':verbose: true'))
  })
})

test('values without quotes mean what they do to js-yaml', async () => {
  const words =
    `~ null Null NULL nULL true True TRUE tRUE false FALSE yes no 0 -0.0 +12 012 0o17 0x1F 0X1F 0b1 1_000 1. .5 -.5
    +.5e3 1e3 1E-3 1e 1e999 .inf -.Inf +.INF .iNF .nan .NaN -.nan . 1.2.3 12.0 1:30 2024-01-02 +`.split(/\s+/)
  const source = `a: [${words.join(', ')}]`
  expect(await read('yml', source)).toEqual(loadYaml(source))
})

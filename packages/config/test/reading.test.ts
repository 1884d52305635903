import { deleteConfig, setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { dataAt, failureOf, fileWith, formats, load, read, text } from './fixtures.js'

const samples = {
  yml: text('# top', 'name: "é"', 'size: 1.10', 'tags: [a, 2]', 'list:', '  long: true'),
  json: text(
    '{ // top',
    '"name": "é",',
    '"size": 1.10,',
    '"tags": ["a", 2,],',
    '"list": {',
    '"long": true}}',
  ),
  toml: text('# top', 'name = "é"', 'size = 1.10', 'tags = ["a", 2]', '[list]', 'long = true'),
}

describe.each(formats)('%s', (format) => {
  test('gives data, lines and the text as typed', async () => {
    const file = fileWith(format, samples[format])
    const { data, source, files } = await load(file)
    expect(data).toEqual({ name: 'é', size: 1.1, tags: ['a', 2], list: { long: true } })
    expect(['name', 'tags.1', 'list', 'list.long'].map(source)).toEqual(
      [2, 4, 5, 6].map((line) => ({ file, line })),
    )
    expect(files[0].root.entries[1]).toEqual({
      key: 'size',
      line: 3,
      node: { kind: 'scalar', text: '1.10', value: 1.1, line: 3 },
    })
  })

  test('keeps every digit of a large integer', async () => {
    const source = { yml: 'a: N', json: '{"a": N}', toml: 'a = N' }[format].replace('N', '9007199254740993')
    expect(await read(format, source)).toEqual({ a: 9007199254740993n })
  })

  test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary key', async (name) => {
    const file = fileWith(format, '')
    expect(await deleteConfig(file, [name])).toEqual([false])
    await setConfig(file, [{ key: [name, 'prototype', 'polluted'], value: true }])
    const data = await dataAt(file)
    expect(JSON.stringify(data)).toBe(`{"${name}":{"prototype":{"polluted":true}}}`)
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype)
    expect([{}.polluted, {}.prototype]).toEqual([undefined, undefined])
    expect(await deleteConfig(file, [name])).toEqual([true])
  })
})

test.each([
  ['jsonc', '{"a": 1} // note'],
  ['JSON', '/* note */ {"a": 1}'],
  ['TOML', 'a = 1'],
  ['rc', 'a: 1'],
  ['js', 'a: 1'],
])('the extension %s picks its format', async (extension, source) => {
  expect(await read(extension, source)).toEqual({ a: 1 })
})

test('YAML follows the 1.2 core schema, and null is unset', async () => {
  const source = text('a: no', 'b: True', 'c: 007', 'd: 2024-01-31', 'e: ~', 'f:', 'g: !!str 1', 'h: 0x10')
  expect(await read('yml', source)).toStrictEqual({ a: 'no', b: true, c: 7, d: '2024-01-31', g: '1', h: 16 })
})

test('YAML aliases and merge keys expand', async () => {
  const source = text('base: &base {a: 1, b: 2}', 'copy: *base', 'more:', '  b: 3', '  <<: *base')
  expect(await read('yml', source)).toEqual({
    base: { a: 1, b: 2 },
    copy: { a: 1, b: 2 },
    more: { a: 1, b: 3 },
  })
})

test('JSON text may hold what looks like a comment', async () => {
  const source = String.raw`{"a": "x\" // y\\", /* " */ "b": "/* z */"}`
  expect(await read('json', source)).toEqual({ a: 'x" // y\\', b: '/* z */' })
})

test('TOML has dotted keys, lists of tables, and dates as text', async () => {
  const source = text(
    'a.b = { c = 1_000 }',
    '[[row]]',
    'at = 1979-05-27 07:32:00',
    '[[row]]',
    '[row.x]',
    'y = 1',
  )
  const config = await load(fileWith('toml', source))
  expect(config.data).toEqual({
    a: { b: { c: 1000 } },
    row: [{ at: '1979-05-27 07:32:00' }, { x: { y: 1 } }],
  })
  expect(config.source('row.1.x.y').line).toBe(6)
})

describe('errors', () => {
  test.each([
    ['yml', 'list:\n  a: 1\n  "a": 2'],
    ['json', '{"list": {\n"a": 1,\n"a": 2}}'],
    ['toml', '[list]\na = 1\n"a" = 2'],
  ])('a duplicate key in %s has a file, line and key', async (format, source) => {
    const file = fileWith(format, source)
    expect(await failureOf(load(file))).toMatchObject({
      name: 'ConfigError',
      code: 'CONFIG_DUPLICATE_KEY',
      message: `${file}:3: duplicate key "list.a"`,
      file,
      line: 3,
      key: 'list.a',
    })
  })

  test.each([
    ['yml', '# top\n- a', 'SHAPE', 2, 'not a list'],
    ['json', '\n[1]', 'SHAPE', 2, 'not a list'],
    ['yml', 'just text', 'SHAPE', 1, 'not a single value'],
    ['yml', 'a: 1\n---\nb: 2', 'SHAPE', 3, 'a second YAML document'],
    ['yml', 'a: 1\n[b]: 2', 'SHAPE', 2, 'a key must be text'],
    ['yml', 'a:\n  <<: 1', 'SHAPE', 2, '<< can merge only mappings'],
    ['yml', 'a: *.js', 'SYNTAX', 1, 'quote text that starts with *'],
    ['yml', 'a: &a\n  b: *a', 'SYNTAX', 2, 'no earlier anchor'],
    ['yml', 'a: !!js/function "function () {}"', 'SYNTAX', 1, 'unsupported YAML tag'],
    ['json', '{\n"a": 1\n"b": 2}', 'SYNTAX', 3, 'a comma, colon or bracket'],
    ['json', '{\n"a":\n\n', 'SYNTAX', 2, 'ends too early'],
    ['json', '{\n"a": 1 /* open', 'SYNTAX', 2, 'ends too early'],
    ['toml', 'a = 1\n[b', 'SYNTAX', 2, 'invalid TOML'],
  ])('%s %j', async (format, source, code, line, words) => {
    const error = await failureOf(read(format, source))
    expect(error).toMatchObject({ code: `CONFIG_${code}`, line, message: expect.stringContaining(words) })
  })

  test.each([
    ['yml', 'token: "hunter2" x'],
    ['yml', 'token: !hunter2!x y'],
    ['json', '{"token": hunter2}'],
    ['toml', 'token = hunter2'],
  ])('a message does not quote the values of %s %j', async (format, source) => {
    expect((await failureOf(read(format, source))).message).not.toContain('hunter2')
  })

  test('control characters in a message are escaped, and other text is not', async () => {
    const { message } = await failureOf(read('json', '{"\\u001b\\u009bé😀": 1, "\\u001b\\u009bé😀": 2}'))
    expect(message).toContain('"\\u001b\\u009bé😀"')
  })
})

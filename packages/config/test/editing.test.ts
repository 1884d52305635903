import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { deleteConfig, initConfig, setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import {
  afterDelete,
  afterSet,
  contentOf,
  dataAt,
  failureOf,
  fileWith,
  folderWith,
  formats,
  read,
  text,
} from './fixtures.js'

const changes = [
  { key: 'name', value: 'x' },
  { key: 'commands.list.tags', value: ['a', 1] },
]

test.each([
  ['yml', text('name: x', 'commands:', '  list:', '    tags: [a, 1]')],
  [
    'json',
    text(
      '{',
      '  "name": "x",',
      '  "commands": {',
      '    "list": {',
      '      "tags": ["a", 1]',
      '    }',
      '  }',
      '}',
    ),
  ],
  ['toml', text('name = "x"', '', '[commands.list]', 'tags = ["a", 1]')],
])('a new %s file is laid out as a person would', async (format, expected) => {
  for (const create of [setConfig, initConfig]) {
    const file = join(folderWith(), `new/folder/app.${format}`)
    await create(file, changes)
    expect(contentOf(file)).toBe(expected)
  }
})

test.each([
  ['yml', 'a:   1  # why\nb: 2\n', 'a', 5, 'a:   5  # why\nb: 2\n'],
  ['yml', 'a: | # why\n  x\n\nb: 2\n', 'a', 5, 'a: 5 # why\n\nb: 2\n'],
  ['yml', 'a:\n  - x\nb: 2\n', 'a', ['y', 'z'], 'a:\n  - "y"\n  - z\nb: 2\n'],
  ['yml', 'a:\n    b: 1\n# end\n', 'c.d', 5, 'a:\n    b: 1\nc:\n    d: 5\n# end\n'],
  ['json', '{"a": 1 /* why */, "b": 2}', 'a', 5, '{"a": 5 /* why */, "b": 2}'],
  ['json', '{\n\t"a": 1 // why\n}', 'b.c', 5, '{\n\t"a": 1, // why\n\t"b": {\n\t\t"c": 5\n\t}\n}'],
  ['toml', 'a=1 # why\n', 'a', 5, 'a=5 # why\n'],
  ['toml', '# about t\n[t]\nb = 1\n', 'a', 5, 'a = 5\n# about t\n[t]\nb = 1\n'],
  ['toml', 't.a = 1\nz = 2\n', 't.b', 5, 't.a = 1\nt.b = 5\nz = 2\n'],
  ['toml', 'z = 2\n\n[t]\na = 1\n', 't', 5, 'z = 2\nt = 5\n'],
])('set in %s %j touches only its key', async (format, source, key, value, expected) => {
  expect(await afterSet(format, source, key, value)).toBe(expected)
})

test.each([
  ['yml', 'z: 1\nt:\n  u:\n    a: 1\n', 't.u.a', 'z: 1\n'],
  ['yml', 't: # why\n  a: 1\nz: 1\n', 't.a', 't: # why\nz: 1\n'],
  ['yml', 'a: |\n  x\n# why\nb: >\n  y\nc: 1\n', 'b', 'a: |\n  x\n# why\nc: 1\n'],
  ['json', '{\n  "z": 1,\n  "t": {\n    "a": 1\n  }\n}\n', 't.a', '{\n  "z": 1\n}\n'],
  ['json', '{"t": { /* why */ "a": 1}}', 't.a', '{"t": { /* why */ }}'],
  ['toml', 'z = 1\n\n[t]\na = 1\n', 't.a', 'z = 1\n'],
  ['toml', 't.a = 1\nz = 1\nt.b = 2\nt.c = 3\n[t.u]\nc = 3\n', 't', 'z = 1\n'],
])('delete in %s %j takes emptied sections, but no comments', async (format, source, key, expected) => {
  expect(await afterDelete(format, source, key)).toBe(expected)
})

test.each([
  ['yml', 't: {}\n', 't: # {}\n  a: 1\n'],
  ['yml', 't:\n', 't: #\n  a: 1\n'],
  ['yml', 't: # {}\n', 't: # # {}\n  a: 1\n'],
  ['yml', 't:\n  # a: 2\n', 't:\n  # a: 2\n  a: 1\n'],
  ['json', '{"t": {}}', '{"t": {"a": 1 }}'],
  ['json', '{"t": {\n}}', '{"t": { \n  "a": 1\n}}'],
  ['json', '{"t": null}', '{"t": { "a": 1}}'],
  ['json', '', '{\n  "t": {\n    "a": 1\n  }\n} \n'],
  ['json', '{} \n', '{\n  "t": {\n    "a": 1\n  }\n}  \n'],
  ['toml', '[t]\n', '[t]\n\na = 1\n'],
  ['toml', 't = {}\n', 't = {a = 1 }\n'],
])('the empty section in %s %j leaves a trace, and comes back', async (format, source, filled) => {
  expect(await afterSet(format, source, 't.a', 1)).toBe(filled)
  expect(await afterDelete(format, filled, 't.a')).toBe(source)
})

test('YAML quotes what an older parser would read as something else', async () => {
  expect(await afterSet('yml', '', 'a', ['no', 'On', '1_000', '12:30', '2024-01-31', '~/x y'])).toBe(
    'a: ["no", "On", "1_000", "12:30", "2024-01-31", ~/x y]\n',
  )
})

describe.each(formats)('%s', (format) => {
  test('awkward values read back the same', async () => {
    const texts = [
      'no',
      '1.10',
      '007',
      'a: b',
      '#x',
      'one\ntwo\n',
      '',
      ' ',
      'null',
      ':x',
      'C:\\new',
      '\u00a0',
    ]
    const value = [...texts, 0, false, 1e21, 1e-7, 2n ** 62n, [], {}]
    expect(await read(format, await afterSet(format, '', 'a', value))).toEqual({ a: value })
  })

  test('a key goes by the spelling that is present, else by its first', async () => {
    const file = fileWith(format, '')
    await setConfig(file, [{ key: 'ls.n', value: 1 }])
    await setConfig(file, [
      {
        key: [
          ['list', 'ls'],
          ['limit', 'n'],
        ],
        value: 2,
      },
      {
        key: [
          ['list', 'ls'],
          ['a.b', 'l'],
        ],
        value: 3,
      },
    ])
    expect(await dataAt(file)).toEqual({ ls: { n: 2, 'a.b': 3 } })
    expect(await deleteConfig(file, ['ls.gone', ['ls', ['limit', 'n']], 'ls.n'])).toEqual([
      false,
      true,
      false,
    ])
  })

  test('one refused change stops them all', async () => {
    const source = await afterSet(format, '', 'a', 1)
    const file = fileWith(format, source)
    const error = await failureOf(setConfig(file, [...changes, { key: 'a.b', value: 2 }]))
    expect(error).toMatchObject({ code: 'CONFIG_EDIT', key: 'a.b', line: format === 'json' ? 2 : 1 })
    expect(contentOf(file)).toBe(source)
  })

  test('only force overwrites a broken file', async () => {
    const file = fileWith(format, '{ broken')
    expect((await failureOf(setConfig(file, changes))).code).toBe('CONFIG_SYNTAX')
    expect((await failureOf(deleteConfig(file, ['a']))).code).toBe('CONFIG_SYNTAX')
    expect((await failureOf(initConfig(file, changes))).code).toBe('CONFIG_EXISTS')
    expect(contentOf(file)).toBe('{ broken')
    await initConfig(file, [], { force: true })
    expect(await dataAt(file)).toEqual({})
  })
})

test('delete creates nothing', async () => {
  const folder = folderWith()
  expect(await deleteConfig(join(folder, 'new/app.yml'), ['a'])).toEqual([false])
  expect(readdirSync(folder)).toEqual([])
})

test.each([
  ['an anchored value', 'a: &x {b: 1}\nc: *x\n', (file) => setConfig(file, [{ key: 'a.b', value: 2 }])],
  ['an anchor', 'a: &x 1\nc: *x\n', (file) => deleteConfig(file, ['a'])],
  ['a merged key', 'a: &x {b: 1}\nc:\n  <<: *x\n', (file) => deleteConfig(file, ['c.b'])],
  ['the end of block text', 'a: |+\n  x\nb: 1\n\n', (file) => deleteConfig(file, ['b'])],
])('an edit of %s is refused, since it would reach further', async (_, source, edit) => {
  const file = fileWith('yml', source)
  expect((await failureOf(edit(file))).code).toBe('CONFIG_EDIT')
  expect(contentOf(file)).toBe(source)
})

test('a merged key can be overridden', async () => {
  const source = 'a: &x {b: 1}\nc:\n  <<: *x\n'
  expect(await afterSet('yml', source, 'c.b', 2)).toBe(`${source}  b: 2\n`)
})

test('a value that the format lacks is refused', async () => {
  expect((await failureOf(afterSet('json', '{}', 'a', Infinity))).code).toBe('CONFIG_EDIT')
  expect(await afterSet('yml', '', 'a', -Infinity)).toBe('a: -.inf\n')
})

test.each([
  ['a', null],
  ['a', [undefined]],
  ['a', new Date(0)],
  [[], 1],
  [[[]], 1],
])('the key %j with the value %j is a TypeError', async (key, value) => {
  const file = join(folderWith(), 'app.yml')
  await expect(setConfig(file, [{ key, value }])).rejects.toThrow(TypeError)
  expect(existsSync(file)).toBe(false)
})

import { setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { afterDelete, afterSet, contentOf, failureOf, fileWith, read } from './fixtures.js'

const abc = ['a', 'b', 'c']

describe.each([
  [
    'yml',
    [
      [
        'k:\n  - a # why a\n  # - off\n  - b # why b',
        abc,
        'k:\n  - a # why a\n  # - off\n  - b # why b\n  - c',
      ],
      ['k:\n- a # why a\n# - off\n- b # why b\n', ['b'], 'k:\n# - off\n- b # why b\n'],
      ['k:\n# on a\n- a\n# on b\n- b # too\n', ['b', 'a'], 'k:\n# on b\n- b # too\n# on a\n- a\n'],
      ['k:\n  # on b\n  - b\n', ['a', 'b'], 'k:\n  - a\n  # on b\n  - b\n'],
      ['k: # why\n  - a\n  # - off\nz: 1\n', [], 'k: [] # why\n  # - off\nz: 1\n'],
      ["k:\n-   'a'\n\n-   'b'\n", abc, "k:\n-   'a'\n\n-   'b'\n\n-   'c'\n"],
      ['k:\n- a # 1\n- b\n- a # 2\n', ['b', 'a'], 'k:\n- b\n- a # 2\n'],
      ['k:\n- 1.10 # old\n- 0x10\n', [16, '1.10'], 'k:\n- 0x10\n- "1.10" # old\n'],
      ['k:\n- a # on a\n- b # on b\n', ['a', 'c'], 'k:\n- a # on a\n- c\n'],
      ['k: 2024-03-04\n', '2025-01-31', 'k: 2025-01-31\n'],
      ['x: &x [a]\nk: *x\n', ['a'], 'x: &x [a]\nk: *x\n'],
      ['a: 1\n', [{ id: 'a', at: { x: [1] } }, {}], 'a: 1\nk:\n  - id: a\n    at:\n      x: [1]\n  - {}\n'],
      ['k: [a, c] # why\n', abc, 'k: [a, b, c] # why\n'],
      ['k: [ a, b, c ]\n', ['b'], 'k: [ b ]\n'],
      ['k: [\n  a, # why\n]\n', ['a', 'b'], 'k: [\n  a, # why\n  b,\n]\n'],
      ['k: [a, # on a\n    c]\n', abc, 'k: [a, # on a\n    b,\n    c]\n'],
      ['k:\n  a: 1 # why\n  # off: 0\n  b: 2\n', { c: 3, a: 5 }, 'k:\n  a: 5 # why\n  c: 3\n  # off: 0\n'],
      ['k:\n  a: 1\n  b: # unset\n', { a: 2 }, 'k:\n  a: 2\n  b: # unset\n'],
      ['k:\n  a: 1\n', {}, 'k: {}\n'],
      [':k:\n  :a: 1\n', { a: 1, b: 2 }, ':k:\n  :a: 1\n  :b: 2\n'],
      [
        'k:\n  - id: a # first\n    on: [x]\n  - id: b # second\n    port: 1\n',
        [
          { id: 'b', port: 2 },
          { id: 'c', port: 3 },
        ],
        'k:\n  - id: b # second\n    port: 2\n  - id: c\n    port: 3\n',
      ],
      ['k:\n- a: [x] # why\n- b\n', ['b', { a: ['x', 'z'] }], 'k:\n- b\n- a: [x, z] # why\n'],
      [
        'k:\n- {id: a, port: 1} # on a\n- {id: b, port: 1}\n',
        ['b', 'c'].map((id) => ({ id, port: 1 })),
        'k:\n- {id: b, port: 1}\n- {id: c, port: 1}\n',
      ],
      ['k:\n- a: 1\n  b: 2\n', [{ b: 2 }], 'k:\n- b: 2\n'],
      ['x: &x a\nk:\n- *x\n- !!str b\n', abc, 'x: &x a\nk:\n- *x\n- !!str b\n- c\n'],
      ['k:\n- &x a # 1\n- *x # 2\n', ['b', 'a'], 'k:\n- &x b # 1\n- a # 2\n'],
      ['x: &x {a: 1}\nk:\n  <<: *x\n', { a: 1, b: 2 }, 'x: &x {a: 1}\nk:\n  <<: *x\n  b: 2\n'],
      ['x: &x {a: 1}\nk:\n  <<: *x\n  b: 2 # why\n', { b: 2 }, 'x: &x {a: 1}\nk:\n  b: 2 # why\n'],
      ['k: &x !!str a\n', 5, 'k: &x 5\n'],
      ['k: # why\n  "a" # too\n', 'b', 'k: # why\n  "b" # too\n'],
    ],
  ],
  [
    'json',
    [
      [
        '{"k": [\n  "a", // why a\n  // "off",\n  "b" // why b\n]}',
        abc,
        '{"k": [\n  "a", // why a\n  // "off",\n  "b", // why b\n  "c"\n]}',
      ],
      [
        '{"k": [\n  "a", // on a\n  "b" // on b\n]}',
        ['b', 'a'],
        '{"k": [\n  "b", // on b\n  "a" // on a\n]}',
      ],
      ['{"k": [\n  "a", // on a\n  "b" // on b\n]}', ['a'], '{"k": [\n  "a" // on a\n]}'],
      ['{"k": ["a" /* on a */, "b" /* on b */]}', abc, '{"k": ["a" /* on a */, "b" /* on b */, "c"]}'],
      ['{"k": [\n/* 1 */ "a",\n/* 2 */ "b"\n]}', ['b', 'a'], '{"k": [\n/* 2 */ "b",\n/* 1 */ "a"\n]}'],
      ['{"k": [\n/*\n 1\n*/\n"a",\n"b"\n]}', ['b', 'a'], '{"k": [\n"b",\n/*\n 1\n*/\n"a"\n]}'],
      ['{"k": [\n/* 1 */ "a", // 2\n"b"\n]}', ['c', 'b'], '{"k": [\n"c",\n"b"\n]}'],
      ['{}', [{ a: 1 }], '{\n  "k": [\n    {\n      "a": 1\n    }\n  ]\n}'],
      ['{"k":["a","b"]}', abc, '{"k":["a","b","c"]}'],
      ['{"k": [\n  "a"\n]}', [], '{"k": []}'],
      ['{"k": [\n  // none\n]}', ['a'], '{"k": [\n  "a"\n  // none\n]}'],
      [
        '{"k": {\n\t"a": 1.0, // why\n\t"b": 2\n}}',
        { a: 1, c: 3 },
        '{"k": {\n\t"a": 1.0, // why\n\t"c": 3\n}}',
      ],
      ['{"k": [\n  {"a": 1}\n]}', [{ a: 1 }, { a: 2 }], '{"k": [\n  {"a": 1},\n  {"a": 2}\n]}'],
    ],
  ],
  [
    'toml',
    [
      [
        "k = [\n  'a', # why a\n  # 'off',\n  'b', # why b\n]\n",
        abc,
        "k = [\n  'a', # why a\n  # 'off',\n  'b', # why b\n  'c',\n]\n",
      ],
      ['[k] # why\na = 1 # too\nb = 2\n\n[z]\n', { a: 5, c: 3 }, '[k] # why\na = 5 # too\nc = 3\n\n[z]\n'],
      ['[k]\na = 1\n', {}, '[k]\n'],
      ['k.a = 1 # why\nz = 1\n', { a: 1, b: 2 }, 'k.a = 1 # why\nk.b = 2\nz = 1\n'],
      ['k.a = 1\n', {}, 'k = {}\n'],
      ['k = { a.x = 1, b = 2 }\n', { a: { x: 1, y: 2 } }, 'k = { a.x = 1, a.y = 2 }\n'],
      ['[k.a]\nx = 1\n', { a: { x: 1 }, b: { x: 2 } }, '[k.a]\nx = 1\n\n[k.b]\nx = 2\n'],
      ['[k.a]\nx = 1\n', { a: { x: 1 }, b: 2 }, '[k.a]\nx = 1\n\n[k]\nb = 2\n'],
      [
        '[[k]]\nid = "a"\n\n# on b\n[[k]]\nid = "b" # why\nport = 1\n',
        [{ id: 'b', port: 2 }, { id: 'c' }],
        '# on b\n[[k]]\nid = "b" # why\nport = 2\n\n[[k]]\nid = "c"\n',
      ],
      ['a = 1\n', [{ a: 1 }, { a: 2 }], 'a = 1\n\n[[k]]\na = 1\n\n[[k]]\na = 2\n'],
      ['[a]\n', { b: 1 }, '[a]\n\n[k]\nb = 1\n'],
      ['k = 0o755\n', 0o644, 'k = 0o644\n'],
      ['k = 2024-03-04\n', '2025-01-31', 'k = 2025-01-31\n'],
      ['k = 2024-03-04\n', '2025-02-30', 'k = "2025-02-30"\n'],
    ],
  ],
])('%s', (format, cases) => {
  test.each(cases)('%j set to %j changes only what differs', async (source, value, expected) => {
    expect(await afterSet(format, source, 'k', value)).toBe(expected)
  })
})

test.each([
  ['yml', 'k: [80, 1.10, true]', ['80', '1.10', 'true', '5'], 'k: [80, 1.10, true, "5"]'],
  ['yml', 'k: a', true, 'k: true'],
  ['yml', 'k: [a]', ['a', true], 'k: [a, true]'],
  ['yml', 'k: [1.10, 1.1]', ['1.1'], 'k: [1.1]'],
  ['toml', 'k = [80, 443]', ['80', '443', '8080', '007'], 'k = [80, 443, 8080, "007"]'],
  ['json', '{"k": {"a": 1, "b": "x"}}', { a: '1', b: '2' }, '{"k": {"a": 1, "b": "2"}}'],
])('with asText, %s %j keeps what it already spells of %j', async (format, source, value, expected) => {
  const file = fileWith(format, source)
  await setConfig(file, [{ key: 'k', value, asText: true }])
  expect(contentOf(file)).toBe(expected)
})

test('dotted keys within braces change one by one', async () => {
  const source = 't = { k.a = 1, z = 1, k.b = 2 }\n'
  expect(await afterSet('toml', source, 't.k', { a: 1, c: 3 })).toBe('t = { k.a = 1, z = 1, k.c = 3 }\n')
  expect(await afterSet('toml', source, 't.k', 5)).toBe('t = { z = 1, k = 5 }\n')
  expect(await afterDelete('toml', source, 't.k')).toBe('t = { z = 1 }\n')
})

test.each([
  ['toml', '[a]\nx = 1\n\n[b]\ny = 1\n# z = 2', 'b.y', '[a]\nx = 1\n\n[b]\n# z = 2'],
  ['toml', '[a]\n\n[b]\ny = 1\n\n# z = 2\n\n[c]\n', 'b.y', '[a]\n\n[b]\n\n# z = 2\n\n[c]\n'],
  ['toml', '[b]\ny = 1\n\n# z = 2\n[c]\n', 'b.y', '[b]\n\n# z = 2\n[c]\n'],
  ['toml', '[a]\n\n# on b\n[b]\ny = 1\n', 'b.y', '[a]\n\n# on b\n[b]\n'],
  ['toml', '[a]\n\n[b]\ny = 1\n\n# on c\n[c]\n', 'b.y', '[a]\n\n# on c\n[c]\n'],
  ['toml', '[a]\n\n[b]\ny = 1\n# z = 2\n\n# on c\n[c]\n', 'b', '[a]\n\n# on c\n[c]\n'],
  ['toml', 'b = { y = 1 } # on b\n', 'b.y', 'b = { } # on b\n'],
  ['yml', 'a:\n  x: 1\nb:\n  y: 1\n  # z: 2\n', 'b.y', 'a:\n  x: 1\nb:\n  # z: 2\n'],
  ['yml', 'a:\n  x: 1\nb:\n  y: 1\n#  z: 2\n', 'b.y', 'a:\n  x: 1\nb:\n#  z: 2\n'],
  ['yml', 'a:\n  x: 1\nb:\n  y: 1\n  # z: 2\n# on c\nc: 1\n', 'b', 'a:\n  x: 1\n# on c\nc: 1\n'],
  ['yml', 'b: {y: 1} # on b', 'b.y', 'b: {} # on b'],
  ['yml', 'b: !ruby/hash:Options\n  y: 1\n', 'b.y', 'b: !ruby/hash:Options\n'],
  ['json', '{\n"b": {\n  "y": 1\n} // on b\n}', 'b.y', '{\n"b": {\n} // on b\n}'],
  ['json', '{"b": /* on b */ {"y": 1}}', 'b.y', '{"b": /* on b */ {}}'],
])('in %s %j, deleting %s leaves no comment in another section', async (format, source, key, expected) => {
  expect(await afterDelete(format, source, key)).toBe(expected)
})

describe('YAML in brackets or quotes that is indented as libyaml allows', () => {
  test.each([
    ['tag: [\n  a,\n]', { tag: ['a'] }],
    ['tag: [\r\na, # it\'s [\r\n"b # c",\r\n] # end\r\nz: 1', { tag: ['a', 'b # c'], z: 1 }],
    ['a:\n  b: {\n    c: [one\ntwo],\n  }\n  d: 1', { a: { b: { c: ['one two'] }, d: 1 } }],
    ['a:\n- &x [\n\tb\n]\n- c: !!seq [\n]', { a: [['b'], { c: [] }] }],
    ["a: \"one\ntwo\n\nthree\\\nfour\"\n'b': 'it''s\nso'", { a: 'one two\nthreefour', b: "it's so" }],
    ['a: |\n  "[\nb: it\'s\n  "so [\nc: [\n]', { a: '"[\n', b: 'it\'s "so [', c: [] }],
    ['tag: [a,\t"b\tc"]', { tag: ['a', 'b\tc'] }],
    ['a: "x"# c\nb: [\n]# d', { a: 'x', b: [] }],
    ['a:\t[b]', { a: ['b'] }],
    [':tag: [\n  :a,\n]', { tag: ['a'] }],
  ])('%j is read', async (source, data) => {
    expect(await read('yml', source)).toEqual(data)
  })

  test.each([
    ['a: [\n  b,\nc: 1\n', 3],
    ['a: [\n  b # no comma\n  c\n]\n', 3],
    ['a: [\n  b,\n]\nc: 1\n  d: 2\n', 5],
    ['a: "x\nb: "y"\n', 1],
    ['a: [\n---\n]\n', 2],
  ])('%j is still refused, at its line', async (source, line) => {
    expect(await failureOf(read('yml', source))).toMatchObject({ code: 'CONFIG_SYNTAX', line })
  })
})

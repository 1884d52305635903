import { formats } from '@gli-ts/plugins'
import { parse as parseCsv } from 'csv-parse/sync'
import fc from 'fast-check'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { describe, expect, test } from 'vitest'
import { parseAllDocuments, parse as parseYaml } from 'yaml'

const PULLS = [
  {
    id: 1,
    title: 'Fix, "quickly"',
    author: { login: 'ann', bot: false },
    labels: [{ name: 'bug' }, { name: 'ui' }],
  },
  { id: 2, title: 'Two\nlines', author: null, labels: [], draft: true },
]
const runs = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

const appOf = (result, spec?, plugin = formats()) =>
  gli('hub')
    .envPrefix('HUB')
    .with(plugin)
    .command('list', (list) => list.result(result, spec))
const run = (value, line, options?) =>
  runApp(
    appOf(() => value),
    `list ${line}`,
    options,
  )
async function printed(value, line, options?) {
  const { exitCode, stdout, stderr } = await run(value, line, options)
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' })
  return stdout
}
async function* stream(items) {
  yield* items
}
const refusal = (text) => ({ exitCode: 64, stdout: '', stderr: expect.stringContaining(text) })

describe('the choice of format', () => {
  test.each(['', '-o table'])('with %j, a result prints as it would without the plugin', async (line) => {
    const plain = gli('hub').command('list', (list) => list.result(() => PULLS))
    expect(await run(PULLS, line, { isTTY: true })).toEqual(await runApp(plain, 'list', { isTTY: true }))
    const own = appOf(() => 1, { print: (value, { stdout }) => stdout.write(`<${value}>`) })
    expect((await runApp(own, `list ${line}`)).stdout).toBe('<1>')
  })

  test('-o json is --json, for logs and failures too', async () => {
    const app = appOf(({ stdout }) => {
      stdout.write('log\n')
      return PULLS
    })
    const failing = appOf(() => Promise.reject(new Error('no')))
    for (const each of [app, failing])
      expect(await runApp(each, 'list -o json')).toEqual(await runApp(each, 'list --json'))
  })

  test.each([
    ['', { HUB_OUTPUT: 'yaml' }, '- 1\n'],
    ['--json', { HUB_OUTPUT: 'yaml' }, '[\n  1\n]\n'],
    ['--no-json', { HUB_OUTPUT: 'json' }, '1\n'],
    ['-o yaml', { HUB_LIST_JSON: 'true' }, '- 1\n'],
    ['-o table', { HUB_LIST_JSON: 'true' }, '1\n'],
    ['--json -o json', {}, '[\n  1\n]\n'],
  ])('%j with %j: what is typed wins', async (line, env, text) => {
    expect(await printed([1], line, { env })).toBe(text)
  })

  test('two typed formats are refused before the action runs', async () => {
    const app = appOf(() => expect.unreachable())
    expect(await runApp(app, 'list --json -o csv')).toMatchObject(
      refusal('--json cannot be used with --output csv'),
    )
  })

  test.each(['yaml', 'csv', 'tsv', 'table --fields id'])('no result prints nothing as %s', async (format) => {
    expect(await printed(undefined, `-o ${format}`)).toBe('')
  })

  test.each([
    [['f', 'out-format'], '-f csv --fields a'],
    ['format', '--format csv --fields a'],
    [{ fields: 'only-these' }, '-o csv --only-these a'],
  ])('names: %j renames the flags', async (names, line) => {
    const app = appOf(() => [{ a: 1, b: 2 }], undefined, formats({ names }))
    expect((await runApp(app, `list ${line}`)).stdout).toBe('a\n1\n')
  })

  test("a command's own --output and --fields are not taken for the plugin's", async () => {
    const app = gli('hub')
      .with(formats())
      .command('list', (list) =>
        list
          .flag(['o', 'output'])
          .flag('fields')
          .result(() => [{ a: 1 }]),
      )
    expect(await runApp(app, 'list -o file --fields x')).toEqual({ exitCode: 0, stdout: '1\n', stderr: '' })
    expect((await runApp(app, '--output csv list')).stdout).toBe('a\n1\n')
  })

  test('an unknown key is an error', () => {
    expect(() => formats({ name: 'format' })).toThrow("formats() has no key 'name'")
  })
})

describe('YAML', () => {
  const tricky = fc.constantFrom(
    ...'no y ~ null 007 0o17 1e3 1_000 1:20 2030-01-31 .inf <<'.split(' '),
    '- a',
    ' a\n\n',
    '---',
    '#',
  )
  const text = fc.oneof(
    tricky,
    fc.string({ unit: fc.constantFrom(...' \t\n\r"\':#-|>&*!a1\\é😀\x1b\u0085\u2028') }),
  )
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(text, tie('data'), { maxKeys: 3 }),
    ),
  }))

  test('another parser reads any result back, by the rules of 1.1 and of 1.2', async () => {
    const property = fc.asyncProperty(data, async (value) => {
      const yaml = await printed(value, '-o yaml')
      for (const version of ['1.1', '1.2']) expect(parseYaml(yaml, { version })).toEqual(value)
    })
    await fc.assert(property, runs)
  })

  test('it holds what --json holds', async () => {
    const shared = { at: new Date(0), big: 2n ** 64n, set: new Set([1]), later: Promise.resolve(1e21) }
    const yaml = await printed([shared, shared], '-o yaml')
    expect(parseYaml(yaml)).toEqual(JSON.parse(await printed([shared, shared], '--json')))
    expect(yaml).not.toContain('&')
  })

  test('a stream is a document for each item', async () => {
    const items = [...PULLS, 'a\n---\nb\n\n', null]
    expect(parseAllDocuments(await printed(stream(items), '-o yaml')).map((each) => each.toJS())).toEqual(
      items,
    )
  })
})

describe('CSV and TSV', () => {
  test('objects stand under a header of all their keys, and nested values are JSON', async () => {
    expect(parseCsv(await printed(PULLS, '-o csv'))).toEqual([
      ['id', 'title', 'author', 'labels', 'draft'],
      ['1', 'Fix, "quickly"', '{"login":"ann","bot":false}', '[{"name":"bug"},{"name":"ui"}]', ''],
      ['2', 'Two\nlines', '', '[]', 'true'],
    ])
  })

  test('another parser reads any text back', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...' \t\n\r",;\'a\\é😀') })
      .filter((each) => !/^[\t\r]/.test(each))
    const rows = fc
      .integer({ min: 1, max: 3 })
      .chain((size) => fc.array(fc.array(text, { minLength: size, maxLength: size })))
    const property = fc.asyncProperty(rows, async (value) => {
      expect(parseCsv(await printed(value, '-o csv'), { skip_empty_lines: true })).toEqual(value)
    })
    await fc.assert(property, runs)
  })

  test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', ' =1', '\n=1', '＝1'])(
    '%j stays text, also as a header',
    async (text) => {
      expect(parseCsv(await printed([{ [text]: text }], '-o csv'))).toEqual([[`'${text}`], [`'${text}`]])
    },
  )

  test.each([
    [[[-5, -5n, '-1.5', 'a=b', 'a;=1']], 'csv', '-5,-5,-1.5,a=b,"a;=1"\n'],
    [{ a: 1, b: null }, 'csv', 'a,b\n1,\n'],
    [['a', 1], 'csv', 'a\n1\n'],
    [[{ a: 1 }, 'plain'], 'csv', 'a,value\n1,\n,plain\n'],
    [[{ toString: 1 }, {}], 'csv', 'toString\n1\n""\n'],
    [[], 'csv', ''],
    [[], 'csv --fields a,b', 'a,b\n'],
    [[{ 'a\tb': 'c\\n\nd', e: '=1' }], 'tsv', 'a\\tb\te\nc\\\\n\\nd\t=1\n'],
  ])('%o as %s', async (value, format, text) => {
    expect(await printed(value, `-o ${format}`)).toBe(text)
  })

  test('a terminal gets no escape sequence, and a pipe gets the data', async () => {
    expect(await printed(['\x1b[2J'], '-o csv', { isTTY: true })).toBe('\uFFFD[2J\n')
    expect(await printed(['\x1b[2J'], '-o csv')).toBe('\x1b[2J\n')
  })

  test('a stream prints as the list would', async () => {
    expect(await printed(stream(PULLS), '-o csv')).toBe(await printed(PULLS, '-o csv'))
  })

  test('a key that a stream brings after its header is warned of', async () => {
    const { stdout, stderr } = await run(stream([...Array(100).fill({ a: 1 }), { a: 2, late: 3 }]), '-o csv')
    expect(stdout.endsWith('1\n2\n')).toBe(true)
    expect(stderr).toMatch(/^warning: .*left out: late; name them with --fields\n$/)
  })

  test('a stream that goes quiet is printed so far, and one that fails keeps its rows', async () => {
    const written = { stdout: '', stderr: '' }
    let onRow = () => {}
    const shown = new Promise<void>((done) => (onRow = done))
    const sink = (name) => ({
      write(text) {
        written[name] += text
        if (written.stdout.endsWith('1\n')) onRow()
        return true
      },
    })
    const app = appOf(async function* () {
      yield { a: 1 }
      await shown
      throw new Error('cut')
    })
    const io = { stdout: sink('stdout'), stderr: sink('stderr'), env: {} }
    const exitCode = await app.run(['list', '-o', 'csv'], io)
    expect({ exitCode, ...written }).toEqual({
      exitCode: 1,
      stdout: 'a\n1\n',
      stderr: 'error: cut\n',
    })
  })

  test('rows that share no keys are refused', async () => {
    const rows = Array.from({ length: 1001 }, (_, index) => ({ [`k${index}`]: 1 }))
    expect(await run(rows, '-o csv')).toMatchObject({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringContaining('1000 columns'),
    })
  })
})

describe('--fields', () => {
  const NESTED = [
    { id: 1, author: { login: 'ann' }, labels: [{ name: 'bug' }, { name: 'ui' }], draft: null },
    { id: 2, author: null, labels: [], draft: true },
  ]
  const FIELDS = '--fields id,author.login --fields labels.name,draft'

  test('JSON and YAML keep the shape', async () => {
    expect(JSON.parse(await printed(PULLS, `${FIELDS} --json`))).toEqual(NESTED)
    expect(parseYaml(await printed(PULLS, `${FIELDS} -o yaml`))).toEqual(NESTED)
    expect(
      (await printed(stream(PULLS), `${FIELDS} -o json`))
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(NESTED)
  })

  test.each([
    ['-o tsv', {}, 'author.login\tid\nann\t1\n\t2\n'],
    ['', {}, 'ann\t1\n\t2\n'],
    [
      '',
      { isTTY: true, env: { NO_COLOR: '1' } },
      expect.stringMatching(/^author.login +id\nann +1\n +2\n$/i),
    ],
  ])('with %j and %j they are the columns, in their order', async (line, options, text) => {
    for (const value of [PULLS, stream(PULLS)])
      expect(await printed(value, `--fields author.login,id ${line}`, options)).toEqual(text)
  })

  test("they replace a command's own print and columns", async () => {
    for (const spec of [{ print: () => expect.unreachable() }, { columns: { title: true } }])
      expect(
        (
          await runApp(
            appOf(() => PULLS, spec),
            'list --fields id',
          )
        ).stdout,
      ).toBe('1\n2\n')
  })

  test('they choose from a single object too', async () => {
    expect(await printed(PULLS[0], '--fields author.login,id')).toBe('author.login: ann\nid: 1\n')
  })

  test.each(['idd', 'author.name', 'id.x', 'labels.color', 'constructor', '__proto__', 'author.'])(
    '%s is refused with the known ones, before anything is printed',
    async (field) => {
      const known = 'id, title, author, author.login, author.bot, labels, labels.name, draft'
      for (const value of [PULLS, stream(PULLS)])
        expect(await run(value, `--fields id,${field} -o csv`)).toMatchObject(
          refusal(`unknown field '${field}'; the fields are ${known}\n`),
        )
    },
  )

  test.each([
    ['is null above', [{ a: null }], 'a.b', '""'],
    ['is undefined', [{ a: undefined }], 'a', '""'],
    ['holds dots', [{ a: { 'b.c/d': 1 } }], 'a.b.c/d', '1'],
    ['comes from toJSON', [{ toJSON: () => ({ a: 1 }) }], 'a', '1'],
  ])('a field that %s is known', async (_, value, field, cell) => {
    expect(await printed(value, `-o csv --fields ${field}`)).toBe(`${field}\n${cell}\n`)
  })

  test.each([
    [['a'], 'a', 'has no fields'],
    [PULLS, ',', 'needs the name of a field'],
  ])('%j with %j is refused', async (value, fields, text) => {
    expect(await run(value, `--fields ${fields}`)).toMatchObject(refusal(text))
  })

  test('an endless stream is closed after an unknown field', async () => {
    let isClosed = false
    async function* endless() {
      try {
        for (;;) yield { a: 1 }
      } finally {
        isClosed = true
      }
    }
    expect(await run(endless(), '--fields b')).toMatchObject(refusal('unknown field'))
    await expect.poll(() => isClosed).toBe(true)
  })
})

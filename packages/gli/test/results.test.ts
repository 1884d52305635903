import { Readable } from 'node:stream'
import { exitNow, gli } from 'gli-ts'
import stringWidth from 'string-width'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { app, failWith, home, lines, printed, refused, run } from './harness.js'

const giving = (value, spec?) => app().command('get', (get) => get.result(() => value, spec))
const piped = (value) => printed(giving(value), 'get')
const shown = (value, columns = 80) => printed(giving(value), 'get', { isTTY: true, columns })
const json = async (value) => JSON.parse(await printed(giving(value), 'get --json'))

async function* streamOf(...items) {
  yield* items
}

const PEOPLE = [
  { id: 1, name: 'Ann', city: 'Oslo' },
  { id: 20, name: 'Bartholomew', city: 'Rome' },
]

describe('text', () => {
  test('a list of objects is a table on a terminal, and tab-separated in a pipe', async () => {
    expect(await shown(PEOPLE)).toBe(
      lines('id  name         city', '1   Ann          Oslo', '20  Bartholomew  Rome'),
    )
    expect(await piped(PEOPLE)).toBe(lines('1\tAnn\tOslo', '20\tBartholomew\tRome'))
  })

  test.each([
    ['text', 'hello', 'hello\n'],
    ['empty text', '', '\n'],
    ['zero', 0, '0\n'],
    ['false', false, 'false\n'],
    ['NaN', Number.NaN, 'NaN\n'],
    ['a bigint', 2n ** 70n, '1180591620717411303424\n'],
    ['a date', new Date(0), '1970-01-01T00:00:00.000Z\n'],
    ['a URL', new URL('https://example.com'), 'https://example.com/\n'],
    ['null', null, ''],
    ['undefined', undefined, ''],
    ['an empty list', [], ''],
    ['an empty object', {}, ''],
    ['scalars', ['a', 2, null, new Date(0)], lines('a', '2', '', '1970-01-01T00:00:00.000Z')],
    ['a set', new Set(['a', 'b']), lines('a', 'b')],
    ['a map', new Map([['a', 1]]), lines('a: 1')],
    ['an object', { a: 1, none: null, absent: undefined, b: 'two' }, lines('a: 1', 'none:', 'b: two')],
    [
      'nested values',
      { tags: ['x', 'y'], owner: { id: 1n }, rows: [{ at: new Date(0) }] },
      lines('tags: x, y', 'owner: {"id":"1"}', 'rows: [{"at":"1970-01-01T00:00:00.000Z"}]'),
    ],
  ])('%s reads the same in both', async (_title, value, expected) => {
    expect([await piped(value), await shown(value)]).toEqual([expected, expected])
  })

  test('uneven objects share their columns, and a key without a value keeps its place', async () => {
    const uneven = [{ a: 1, gap: undefined, b: null }, { constructor: 'c', a: 2 }, {}]
    expect(await piped(uneven)).toBe(lines('1\t\t\t', '2\t\t\tc', '\t\t\t'))
    expect(await shown(uneven)).toBe(lines('a  gap  b  constructor', '1', '2          c', ''))
  })

  test('a list of lists is a table without a header', async () => {
    const grid = [
      ['a', 1],
      ['bcd', 2],
    ]
    expect([await piped(grid), await shown(grid)]).toEqual([
      lines('a\t1', 'bcd\t2'),
      lines('a    1', 'bcd  2'),
    ])
  })

  test('columns are aligned in cells', async () => {
    const names = ['日本語', '👨‍👩‍👧‍👦', 'e\u0301', '🇳🇴❤️', 'ｱｲ', 'plain']
    const rows = (await shown(names.map((名前) => ({ 名前, end: '|' })))).trimEnd().split('\n')
    expect(rows).toEqual([
      '名前    end',
      '日本語  |',
      '👨‍👩‍👧‍👦      |',
      'e\u0301       |',
      '🇳🇴❤️    |',
      'ｱｲ      |',
      'plain   |',
    ])
  })

  test('the widest column gives way first, and then the last ones are left out', async () => {
    const wide = [{ id: 7, text: '日本語のとても長い文章です', state: 'open' }]
    expect(await shown(wide, 21)).toBe(lines('id  text        state', '7   日本語の…   open'))
    expect(await shown(wide, 12)).toBe(lines('id  text …', '7   日本…'))
  })

  test('a table fits any width, and never cuts a character in two', async () => {
    const family = '👨‍👩‍👧‍👦'
    const rows = [{ first: family.repeat(9), second: '語'.repeat(100_000), third: 'x'.repeat(50), n: 1 }]
    for (let columns = 1; columns <= 50; columns++) {
      const text = await shown(rows, columns)
      for (const line of text.split('\n')) expect(stringWidth(line), line).toBeLessThanOrEqual(columns)
      expect(text.replaceAll(family, '')).toMatch(/^[ -~語…\n]+$/)
    }
  })

  test('COLUMNS overrides the width, and nothing is cut in a pipe or at an unknown width', async () => {
    const long = giving([{ text: 'x'.repeat(300) }])
    const env = { COLUMNS: '6' }
    expect(await printed(long, 'get', { isTTY: true, columns: 80, env })).toBe(lines('text', 'xxxxx…'))
    expect(await printed(long, 'get', { env })).toHaveLength(301)
    expect(await printed(long, 'get', { isTTY: true, columns: 0 })).toHaveLength(306)
  })

  test('no key or value can steer the terminal or break a row', async () => {
    const bad = 'a\tb\nc\r\x1b[2J\x9b\u202e\u2028'
    const safe = String.raw`a\tb\nc\r\x1b[2J\x9b\u202e\u2028`
    expect(await piped(bad)).toBe(lines(safe))
    expect(await piped({ [bad]: [bad] })).toBe(lines(`${safe}: ${safe}`))
    expect(await piped([{ a: bad, b: 1 }])).toBe(lines(`${safe}\t1`))
    expect(await shown([{ [bad]: bad }])).toBe(lines(safe, safe))
    expect(await shown({ deep: { bad } })).toMatch(/^[ -~]+\n$/)
    const onTerminal = await printed(giving(bad), 'get --json', { isTTY: true })
    expect(onTerminal).toMatch(/^[ -~]+\n$/)
    expect(JSON.parse(onTerminal)).toBe(bad)
  })
})

describe('print', () => {
  const print = async (value, { stdout, command }) => stdout.write(`${command.name}=${await value}\n`)

  test('takes the place of the text, but not of the JSON', async () => {
    expect(await printed(giving(5, { print }), 'get')).toBe('get=5\n')
    expect(await printed(giving(5, { print }), 'get --json')).toBe('5\n')
  })

  test('gets each item of a stream', async () => {
    expect(await printed(giving(streamOf(1, 2), { print }), 'get')).toBe(lines('get=1', 'get=2'))
  })

  test('runs inside the hooks, while resources are open', async () => {
    const say = (word) => (context) => context.stdout.write(`${word}\n`)
    const events = []
    const suite = app()
      .provide(
        'db',
        () => 'db',
        () => events.push('disposed'),
      )
      .around(async (context, next) => {
        await next()
        say('around')(context)
      })
      .post(say('post'))
      .result(async function* ({ use }) {
        yield await use('db')
        yield events.length
      })
    expect(await printed(suite, '')).toBe(lines('db', '0', 'around', 'post'))
    expect(events).toEqual(['disposed'])
  })
})

describe('--json', () => {
  test('prints the value, indented', async () => {
    expect(await printed(giving(PEOPLE), 'get --json')).toBe(`${JSON.stringify(PEOPLE, null, 2)}\n`)
    expect([await json(undefined), await json(null), await json([]), await json('a')]).toEqual([
      null,
      null,
      [],
      'a',
    ])
  })

  test('keeps what plain JSON would refuse or lose', async () => {
    const error = Object.assign(new TypeError('bad'), { code: 'E' })
    const value = [2n ** 70n, new Date(0), new URL('a:b'), new Set([1n]), new Map([['k', /x/]]), error]
    expect(await json({ value })).toEqual({
      value: [
        '1180591620717411303424',
        '1970-01-01T00:00:00.000Z',
        'a:b',
        ['1'],
        { k: '/x/' },
        { code: 'E', name: 'TypeError', message: 'bad' },
      ],
    })
  })

  test('a value that holds itself is a clear failure', async () => {
    const loop = { name: 'a' }
    loop.self = loop
    for (const line of ['get', 'get --json'])
      expect((await refused(1, giving(loop), line)).stderr).toContain('the result cannot be written as JSON')
  })

  test('a schema changes nothing that is printed', async () => {
    for (const schema of [z.object({ a: z.string() }), { type: 'object' }])
      expect(await printed(giving({ a: 1n }, { schema }), 'get --json')).toBe('{\n  "a": "1"\n}\n')
  })

  test('is in the help of a command with a result, and of no other', async () => {
    const suite = giving(1).command('plain', (plain) => plain.action(() => {}))
    expect(await printed(suite, 'get --help')).toMatch(/--(\[no-\])?json +-? *Print/)
    expect((await refused(64, suite, 'plain --json')).stderr).toContain("unknown option '--json'")
  })

  test.each([
    [
      'after the result',
      (c) => c.command('get', (get) => get.result(() => 'a').switch(['j', 'json'])),
      'get -j',
    ],
    ['on the app', (c) => c.command('get', (get) => get.result(() => 'a')).switch(['j', 'json']), '-j get'],
    [
      'on a parent',
      (c) => c.command('in', (p) => p.switch(['j', 'json']).command('get', (get) => get.result(() => 'a'))),
      'in get -j',
    ],
  ])('a switch of that name %s serves', async (_title, declare, line) => {
    const suite = declare(app())
    expect(await printed(suite, line)).toBe('"a"\n')
    expect(await printed(suite, line.replace('-j', '--json'))).toBe('"a"\n')
    expect(await printed(suite, line.replace('-j', ''))).toBe('a\n')
  })

  test('a variable or a file can turn it on, and the line off again', async () => {
    const own = giving('a').switch('json').envPrefix('APP').config('.app.yml')
    expect(await printed(own, 'get', { env: { APP_JSON: '1' } })).toBe('"a"\n')
    expect(await printed(own, 'get', home({ '.app.yml': 'json: true' }))).toBe('"a"\n')
    expect(await printed(own, 'get --no-json', { env: { APP_JSON: '1' } })).toBe('a\n')
    expect(await printed(giving('a').envPrefix('APP'), 'get', { env: { APP_GET_JSON: '1' } })).toBe('"a"\n')
  })

  test('a flag of that name is hidden by it on an outer level, and stays a flag on its own', async () => {
    expect(await printed(giving('a').flag('json'), '--json x get --json')).toBe('"a"\n')
    const own = app().command('get', (get) => get.flag('json').result(({ options }) => options.json))
    expect(await printed(own, 'get --json id')).toBe('id\n')
  })

  test('a single-command program has it, run after run', async () => {
    const single = app().result(() => 'a')
    expect([await printed(single, '--json'), await printed(single, '')]).toEqual(['"a"\n', 'a\n'])
  })

  test('a chain prints the result of each member, and passes the switch on', async () => {
    const suite = giving('a')
      .command('more', (more) => more.result(() => 'b'))
      .command('both', { chain: ['get', 'more'] })
    expect(await printed(suite, 'both')).toBe('a\nb\n')
    expect(await printed(suite, 'both --json')).toBe('"a"\n"b"\n')
  })

  test('invoke takes a result without printing it', async () => {
    const suite = giving(PEOPLE).command('count', (count) =>
      count.result(async ({ invoke }) => (await invoke(['get'])).length),
    )
    expect(await printed(suite, 'count')).toBe('2\n')
  })
})

describe('a failure with --json', () => {
  const failing = (thrown) =>
    app()
      .config('.app.yml')
      .flag('token', { mask: true })
      .command('get', (get) =>
        get.flag('n', { type: 'integer' }).switch('old', { deprecated: true }).result(failWith(thrown)),
      )

  async function failure(code, ...given) {
    const { stderr } = await refused(code, ...given)
    expect(stderr).toMatch(/^[^\n]+\n$/)
    const { error, ...more } = JSON.parse(stderr)
    expect([Object.keys(error), more]).toEqual([['code', 'message'], {}])
    return error
  }

  test.each([
    [new Error('two\nlines'), 1, { code: 'ERROR', message: 'two\nlines' }],
    [Object.assign(new Error('gone'), { code: 'ENOENT' }), 1, { code: 'ENOENT', message: 'gone' }],
    ['text', 1, { code: 'ERROR', message: 'text' }],
  ])('%s is one line on stderr', async (thrown, exitCode, expected) => {
    expect(await failure(exitCode, failing(thrown), 'get --json')).toEqual(expected)
  })

  test('exitNow keeps its exit code', async () => {
    const suite = app().result(() => exitNow('no', 3))
    expect(await failure(3, suite, '--json')).toEqual({ code: 'CUSTOM_EXIT', message: 'no' })
  })

  test.each([
    ['get --json --bogus', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['get --bogus --json', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['--bogus get --json', 'UNKNOWN_GLOBAL_ARGUMENT'],
    ['--json get', 'UNKNOWN_GLOBAL_ARGUMENT'],
    ['get --json -n x', 'INVALID_VALUE'],
    ['get -n --json', 'MISSING_VALUE'],
    ['get extra --json', 'EXTRA_ARGUMENT'],
    ['gte --json', 'UNKNOWN_COMMAND'],
  ])('so is the bad line %s', async (line, code) => {
    expect(await failure(64, failing(null), line)).toMatchObject({ code })
  })

  test('so is a bad config file, and a bad line when a variable or a file asks for JSON', async () => {
    expect(await failure(78, failing(null), 'get --json', home({ '.app.yml': 'a: [' }))).toMatchObject({
      code: 'BAD_CONFIG',
    })
    const own = failing(null).switch('json', { env: 'JSON' })
    for (const line of ['get -n x', 'get --bogus', 'gte']) {
      await failure(64, own, line, { env: { JSON: '1' } })
      await failure(64, own, line, home({ '.app.yml': 'json: true' }))
    }
  })

  test.each(['get --json --no-json', 'get -- --json', 'gte'])('%s fails in words', async (line) => {
    expect((await run(failing(new Error('no')), line)).stderr).toMatch(/^error: /)
  })

  test('a command without a result fails in words, whatever its switches are called', async () => {
    const own = app()
      .switch('json')
      .command('get', (get) => get.action(failWith(new Error('no'))))
    for (const line of ['get --json', 'get --json --bogus', '--json gte'])
      expect((await run(own, line)).stderr).toMatch(/^error: /)
  })

  test('masked values stay masked', async () => {
    const { message } = await failure(1, failing(new Error('bad se"cret')), [
      '--token=se"cret',
      'get',
      '--json',
    ])
    expect(message).toBe('bad ********')
  })

  test('warnings do not spoil the line, and a run that succeeds still gives them', async () => {
    await failure(1, failing(new Error('no')), 'get --json --old', home({ '.app.yml': 'stray: 1' }))
    const fine = app()
      .switch('old', { deprecated: true })
      .result(() => 1)
    expect(await run(fine, '--json --old')).toMatchObject({
      stdout: '1\n',
      stderr: 'warning: --old is deprecated\n',
    })
  })

  test('a failure in clean-up joins the line', async () => {
    const suite = app()
      .provide('db', () => 1, failWith(new Error('not closed')))
      .result(({ use }) => use('db').then(failWith(new Error('no rows'))))
    expect(await failure(1, suite, '--json')).toEqual({ code: 'ERROR', message: 'no rows\nnot closed' })
  })

  test('an onError hook can still take the failure', async () => {
    expect(
      (
        await refused(
          1,
          failing(new Error('no')).onError(() => false),
          'get --json',
        )
      ).stderr,
    ).toBe('')
  })
})

describe('a stream', () => {
  test('is one JSON line an item, or one row', async () => {
    expect(await printed(giving(streamOf({ a: 1n }, undefined, 'x')), 'get --json')).toBe(
      lines('{"a":"1"}', 'null', '"x"'),
    )
    expect(await piped(Readable.from(PEOPLE))).toBe(await piped(PEOPLE))
    expect(await shown(streamOf(...PEOPLE))).toBe(await shown(PEOPLE))
    expect(await printed(giving(streamOf()), 'get --json')).toBe('')
  })

  test('on a terminal, shows rows while the source waits, and a second header if the columns change', async () => {
    let text = ''
    let onWrite = () => {}
    const write = (more) => {
      text += more
      onWrite()
    }
    const suite = gli('app').result(async function* () {
      for (const item of [
        { a: 'one', b: 1 },
        { a: 'two', b: 2 },
        { a: 'three', c: 3 },
      ]) {
        const seen = new Promise((resolve) => (onWrite = resolve))
        yield item
        await seen
      }
    })
    expect(await suite.run([], { stdout: { write, isTTY: true, columns: 80 } })).toBe(0)
    expect(text).toBe(lines('a    b', 'one  1', 'two  2', '', 'a      b  c', 'three     3'))
  })

  test.each([{}, { isTTY: true, env: { NO_COLOR: '1' } }])(
    'that fails keeps what it gave before (%o)',
    async (options) => {
      const suite = app().result(async function* () {
        yield 'first'
        throw new Error('broke')
      })
      expect(await run(suite, '', options)).toMatchObject({
        exitCode: 1,
        stdout: 'first\n',
        stderr: 'error: broke\n',
      })
    },
  )

  test('is closed when print fails or the run is interrupted', async () => {
    const closed = []
    const stop = new AbortController()
    const endless = async function* () {
      try {
        for (;;) yield 1
      } finally {
        await new Promise(setImmediate)
        closed.push(true)
      }
    }
    await refused(1, app().result(endless, { print: failWith(new Error('no')) }), '')
    await refused(130, app().result(endless, { print: () => stop.abort() }), '', { signal: stop.signal })
    expect(closed).toEqual([true, true])
  })

  test('that is idle is closed by an interruption too', async () => {
    const stop = new AbortController()
    const idle = new Readable({ objectMode: true, read: () => stop.abort() })
    expect((await refused(130, giving(idle), 'get', { signal: stop.signal })).stderr).toBe('')
    expect(idle.destroyed).toBe(true)
  })
})

test.each([
  [(c) => c.result('x'), 'expected a function'],
  [(c) => c.result(() => 1, { print: 'x' }), 'expected a function'],
  [(c) => c.result(() => 1, { pritn() {} }), "no key 'pritn'"],
  [(c) => c.result(() => 1, { schema: 'x' }), 'schema'],
  [(c) => c.action(() => {}).result(() => 1), 'an action here already'],
  [(c) => c.effect('delete'), 'read, write, destructive'],
])('the mistake %s is a definition error', async (block, message) => {
  expect((await refused(70, app().command('get', block), 'get')).stderr).toContain(message)
})

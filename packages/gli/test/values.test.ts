import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { accepted, app, failWith, home, record, refused } from './harness.js'

const withFlag = (spec) => app().envPrefix('APP').config('.app.json').flag('value', spec).action(record)
const optionOf = async (cli, line, options?) => (await accepted(cli, line, options)).options.value

/** The same text as a flag, a variable, a config key and an argument, each with the exit code for a bad value. */
function everyWay(spec, text: string) {
  const cli = withFlag(spec)
  return [
    [64, cli, [`--value=${text}`]],
    [78, cli, [], home({ '.app.json': JSON.stringify({ value: text }) })],
    [64, app().arg('value', spec).action(record), ['--', text]],
    ...(text === '' ? [] : [[78, cli, [], { env: { APP_VALUE: text } }]]),
  ]
}

const upper = (text: string) => text.toUpperCase()

test.each([
  [{}, '007', '007'],
  [{}, 'true', 'true'],
  [{}, '', ''],
  [{ type: 'string' }, ' a=b, c ', ' a=b, c '],
  [{ type: 'integer' }, '010', 10],
  [{ type: 'integer' }, '-5', -5],
  [{ type: 'integer' }, '0', 0],
  [{ type: 'integer' }, '9007199254740991', 2 ** 53 - 1],
  [{ type: 'number' }, '1.5', 1.5],
  [{ type: 'number' }, '-2e3', -2000],
  [{ type: 'bigint' }, '9007199254740993', 9007199254740993n],
  ...['true', 'YES', 'On', '1'].map((text) => [{ type: 'boolean' }, text, true]),
  ...['False', 'no', 'OFF', '0'].map((text) => [{ type: 'boolean' }, text, false]),
  [{ type: 'map' }, 'a=1,b=x=y,c=', { a: '1', b: 'x=y', c: '' }],
  [{ type: 'list' }, 'a,007', ['a', '007']],
  [{ type: 'list' }, '', []],
  [{ type: 'path' }, '/a/../b', '/b'],
  [{ type: 'url' }, 'https://example.com/a?b', new URL('https://example.com/a?b')],
  [{ type: 'date' }, '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
  [{ type: 'date' }, '2024-01-02T03:04:05+01:00', new Date(Date.UTC(2024, 0, 2, 2, 4, 5))],
  [{ type: Number }, '1.5', 1.5],
  [{ type: String }, '007', '007'],
  [{ type: Boolean }, 'false', false],
  [{ type: BigInt }, '010', 10n],
  [{ type: upper }, 'a', 'A'],
  [{ type: async (text) => upper(text) }, 'a', 'A'],
  [{ type: () => null }, 'a', null],
  [{ type: z.coerce.number().max(9) }, '7', 7],
  [{ type: z.string().transform(async (text) => text.length) }, 'abc', 3],
  [{ type: v.pipe(v.string(), v.toUpperCase()) }, 'a', 'A'],
  [
    {
      type: v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => text.length),
      ),
    },
    'ab',
    2,
  ],
  [{ mustMatch: /a|b+/ }, 'bb', 'bb'],
  [{ mustMatch: /a/gi }, 'A', 'A'],
  [{ mustMatch: ['low', 'high'] }, 'low', 'low'],
  [{ mustMatch: [1, 2], type: 'integer' }, '02', 2],
])('case %#: every layer converts $1 alike', async (spec, text, expected) => {
  for (const [, ...given] of everyWay(spec, text)) {
    const { options, args } = await accepted(...given)
    expect(args.length > 0 ? args : [options.value]).toEqual([expected])
  }
})

test.each([
  ...['', '0x10', '1.5', '1e3', ' 1', '1x', '9007199254740992'].map((text) => ['integer', text]),
  ...['', 'NaN', 'Infinity', '1e999', '0x10', '1,5'].map((text) => ['number', text]),
  ...['', '1.5', '0x10', '1n'].map((text) => ['bigint', text]),
  ...['', 'maybe', '2'].map((text) => ['boolean', text]),
  ...['a', 'a=1,b', '=1'].map((text) => ['map', text]),
  ...['', 'example.com'].map((text) => ['url', text]),
  ...['today', '2023-02-29', '2024-13-01', '01/02/2024', '2024-01-01T25:00'].map((text) => ['date', text]),
  ['path', ''],
  [Number, ''],
  [Boolean, 'maybe'],
])('every layer refuses as %s the text %j', async (type, text) => {
  for (const given of everyWay({ type }, text))
    expect((await refused(...given)).stderr).toContain(`'${text}'`)
})

test.each([
  [{ mustMatch: /a|b/ }, 'ab', 'a|b'],
  [{ mustMatch: /^a$/m }, 'a\nb', '^a$'],
  [{ mustMatch: ['low', 'high'] }, 'LOW', 'low or high'],
  [{ mustMatch: ['a', 'b'], type: 'list' }, 'a,c', "'c'"],
  [{ type: failWith(new Error('too odd')) }, 'x', 'too odd'],
  [{ type: () => Promise.reject(new Error('too late')) }, 'x', 'too late'],
  [{ type: z.email('no address') }, 'x', 'no address'],
  [{ type: z.string().refine(async () => false, 'taken') }, 'x', 'taken'],
  [{ type: v.pipe(v.string(), v.minLength(2, 'too short')) }, 'x', 'too short'],
])('case %#: every layer refuses $1 and says $2', async (spec, text, reason) => {
  for (const given of everyWay(spec, text)) expect((await refused(...given)).stderr).toContain(reason)
})

test('accept names a function or a schema, also for blocks', async () => {
  const cli = app()
    .accept('upper', async (text) => upper(text))
    .accept('port', z.coerce.number().max(65535))
    .command('go', (go) => go.flag('name', { type: 'upper' }).arg('port', { type: 'port' }).action(record))
  expect(await accepted(cli, 'go --name a 80')).toMatchObject({ options: { name: 'A' }, args: [80] })
  await refused(64, cli, 'go 70000')
})

test('a converter gets the text alone, once for all the names of its option', async () => {
  const type = vi.fn(Number.parseInt)
  const { options } = await accepted(app().flag(['n', 'max-count'], { type }).action(record), '-n 10')
  expect(options).toEqual({ n: 10, maxCount: 10 })
  expect(type.mock.calls).toEqual([['10']])
})

test.each([
  ['--value a/b', '/work/a/b'],
  ['--value ../a', '/a'],
  ['--value ~', '/home/u'],
  ['--value ~/a', '/home/u/a'],
  ['--value ~a', '/work/~a'],
  ['', '/home/u/default'],
])('the path of %j is %s', async (line, expected) => {
  const cli = app().flag('value', { type: 'path', default: '~/default' }).action(record)
  expect(await optionOf(cli, line, { cwd: '/work', env: { HOME: '/home/u' } })).toBe(expected)
})

test.each([
  [{}, '', undefined],
  [{ default: '' }, '', ''],
  [{ type: 'integer', default: 0 }, '', 0],
  [{ type: upper, default: 'as is' }, '', 'as is'],
  [{ multiple: true }, '', []],
  [{ multiple: true, default: ['a'] }, '', ['a']],
  [{ multiple: true, default: ['a'] }, '--value b,c --value d', ['b,c', 'd']],
  [{ multiple: true, type: async (text) => upper(text) }, '--value a --value b', ['A', 'B']],
  [{ multiple: true, mustMatch: /a/g }, '--value a --value a', ['a', 'a']],
  [{ implicit: 'on', default: 'auto' }, '', 'auto'],
  [{ implicit: 'on', default: 'auto' }, '--value', 'on'],
  [{ implicit: 'on', default: 'auto' }, '--value=off', 'off'],
  [{ implicit: 0, type: 'integer' }, '--value', 0],
])('a flag %j on the line %j is %j', async (spec, line, expected) => {
  expect(await optionOf(withFlag(spec), line)).toEqual(expected)
})

test('a flag with `implicit` leaves the next word an argument', async () => {
  const cli = app().flag(['c', 'color'], { implicit: 'always' }).argName('file').action(record)
  expect(await accepted(cli, '--color never')).toMatchObject({ options: { c: 'always' }, args: ['never'] })
  expect(await accepted(cli, '-cnever')).toMatchObject({ options: { c: 'never' }, args: [] })
})

describe('a switch', () => {
  const withSwitch = (spec) => app().switch(['v', 'value'], spec).action(record)

  test.each([
    [{}, '', false],
    [{}, '-vv', true],
    [{}, '-v --no-value', false],
    [{}, '--no-value -v', true],
    [{ default: true }, '', true],
    [{ default: true }, '--no-value', false],
    [{ count: true }, '', 0],
    [{ count: true }, '-vvv', 3],
    [{ count: true }, '-v --value', 2],
    [{ count: true }, '-vv --no-value', 0],
  ])('%j on the line %j is %j', async (spec, line, expected) => {
    expect(await optionOf(withSwitch(spec), line)).toBe(expected)
  })

  test('that is not negatable has no --no- form', async () => {
    expect((await refused(64, withSwitch({ negatable: false }), '--no-value')).error.option).toBe(
      '--no-value',
    )
  })
})

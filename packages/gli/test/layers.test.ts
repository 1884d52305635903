import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, printed, record, refused } from './harness.js'

const suite = () => app().envPrefix('APP').config('.app.yml')
const given = (env, file = '') => home({ '.app.yml': file }, '', env)

describe('the order of layers', () => {
  const cli = suite().flag(['n', 'max-count'], { type: 'integer', default: 4 }).action(record)

  test.each([
    ['-n1', '2', 'n: 3', 1, { kind: 'argv' }],
    ['-n4', undefined, '', 4, { kind: 'argv' }],
    ['', '2', 'n: 3', 2, { kind: 'env', variable: 'APP_MAX_COUNT' }],
    ['', '0', 'n: 3', 0, { kind: 'env' }],
    ['', '', '# note\nn: 0', 0, { kind: 'config', line: 2 }],
    ['', undefined, 'n: null', 4, { kind: 'default' }],
    ['-n1', 'bad', 'n: bad', 1, { kind: 'argv' }],
  ])('argv %j, variable %j and file %j give %i', async (line, APP_MAX_COUNT, file, value, origin) => {
    const { options, source } = await accepted(cli, line, given({ APP_MAX_COUNT }, file))
    expect(options.n).toBe(value)
    for (const name of ['n', 'maxCount', 'max-count']) expect(source(name)).toMatchObject(origin)
  })

  test.each([
    ['', {}, ['a', 'b']],
    ['', { APP_TAG: 'e' }, ['e']],
    ['--tag x', { APP_TAG: 'e' }, ['x']],
  ])('a higher layer replaces a list: %j, %j', async (line, env, expected) => {
    const tagged = suite()
      .flag('tag', { multiple: true, default: ['d'] })
      .action(record)
    expect((await accepted(tagged, line, given(env, 'tag: [a, b]'))).options.tag).toEqual(expected)
  })

  test.each([
    [{ default: true }, '', { APP_LOUD: 'OFF' }, '', false],
    [{ default: true }, '', {}, 'loud: false', false],
    [{}, '', {}, 'loud: YES', true],
    [{}, '--no-loud', { APP_LOUD: '1' }, '', false],
    [{ count: true }, '', { APP_LOUD: '3' }, '', 3],
    [{ count: true }, '--loud', {}, 'loud: 3', 1],
  ])('a switch %j with %j, %j and %j is %j', async (spec, line, env, file, expected) => {
    const switched = suite().switch('loud', spec).action(record)
    expect((await accepted(switched, line, given(env, file))).options.loud).toBe(expected)
  })
})

describe('variables', () => {
  const cli = suite()
    .version('1')
    .flag(['f', 'filename'], { type: 'path' })
    .flag('token', { env: 'SECRET' })
    .flag('plain', { env: false })
    .command(['list', 'ls'], (list) =>
      list
        .switch('long')
        .command('open-tasks', (tasks) => tasks.flag('limit', { type: 'integer' }).action(record)),
    )
    .command('add', (add) => add.action(record))

  test('are named by the prefix, the primary names and the longest name', async () => {
    const options = given({ APP_FILENAME: 'a', APP_LIST_LONG: 'yes', APP_LIST_OPEN_TASKS_LIMIT: '3' })
    expect(await accepted(cli, 'ls open-tasks', options)).toMatchObject({
      global: { filename: join(options.cwd, 'a') },
      parent: { options: { long: true } },
      options: { limit: 3 },
    })
  })

  test('follow `env` where it is given', async () => {
    const { global } = await accepted(cli, 'add', { env: { SECRET: 's', APP_TOKEN: 't', APP_PLAIN: 'p' } })
    expect(global).toMatchObject({ token: 's', plain: undefined })
  })

  test('never set a built-in option', async () => {
    expect(await printed(cli, 'add', { env: { APP_HELP: '1', APP_VERSION: '1' } })).toBe('')
  })

  test('that are bad exit 78 and are named, and block neither help nor other commands', async () => {
    const options = { env: { APP_LIST_LONG: 'maybe' } }
    const { error, stderr } = await refused(78, cli, 'list open-tasks', options)
    expect(error).toMatchObject({ code: 'BAD_CONFIG', source: { kind: 'env', variable: 'APP_LIST_LONG' } })
    expect(stderr).toContain('APP_LIST_LONG')
    for (const line of ['add', 'list open-tasks -h', '--version']) await printed(cli, line, options)
  })
})

describe('constraints', () => {
  const declarations = {
    required: (c) => c.flag('a', { required: true }),
    conflicts: (c) => c.flag('a', { conflicts: 'b', default: 'A' }).flag('b', { default: 'B' }),
    requires: (c) => c.flag('a', { requires: ['b'], default: 'A' }).flag('b', { default: 'B' }),
    oneOf: (c) => c.flag('a', { default: 'A' }).flag('b').switch('c').oneOf(['a', 'b', 'c']),
    switches: (c) => c.switch('a', { conflicts: ['b'] }).switch('b'),
  }
  const cli = (name) => declarations[name](suite()).action(record)

  test.each([
    ['required', '-a ""', {}, '', { a: '' }],
    ['required', '', { APP_A: 'e' }, '', { a: 'e' }],
    ['required', '', {}, 'a: ""', { a: '' }],
    ['conflicts', '', {}, '', { a: 'A', b: 'B' }],
    ['conflicts', '-a1', {}, '', { a: '1', b: 'B' }],
    ['conflicts', '-a1', { APP_B: 'e' }, '', { a: '1', b: 'B' }],
    ['conflicts', '-b1', {}, 'a: f', { a: 'A', b: '1' }],
    ['conflicts', '', { APP_B: 'e' }, 'a: f', { a: 'A', b: 'e' }],
    ['conflicts', '-a1', {}, 'a: f\nb: f', { a: '1', b: 'B' }],
    ['requires', '', {}, '', { a: 'A', b: 'B' }],
    ['requires', '-b1', {}, '', { a: 'A', b: '1' }],
    ['requires', '-a1', {}, 'b: f', { a: '1', b: 'f' }],
    ['oneOf', '-c', {}, '', { a: 'A', b: undefined, c: true }],
    ['oneOf', '', {}, 'b: f', { a: 'A', b: 'f', c: false }],
    ['oneOf', '-c', { APP_A: 'e', APP_B: 'e' }, '', { a: 'A', b: undefined, c: true }],
    ['switches', '-a -b=false', {}, '', { a: true, b: false }],
    ['switches', '-b', {}, 'a: true', { a: false, b: true }],
  ])('%s holds with %j, %j and %j', async (name, line, env, file, expected) => {
    expect((await accepted(cli(name), line, given(env, file))).options).toEqual(expected)
  })

  test.each([
    ['required', '', { APP_A: '' }, 'a:', 64, /-a.*APP_A.*required/],
    ['conflicts', '-b1 -a1', {}, '', 64, /-a.*-b/],
    ['conflicts', '', { APP_A: 'e', APP_B: 'e' }, '', 78, /APP_A.*APP_B/],
    ['conflicts', '', {}, 'a: f\nb: f', 78, /\.app\.yml:1.*\.app\.yml:2/],
    ['requires', '-a1', {}, '', 64, /-a requires -b/],
    ['requires', '', { APP_A: 'e' }, '', 64, /APP_A.*requires -b/],
    ['oneOf', '', {}, '', 64, /-a, -b or -c/],
    ['oneOf', '-c=false', {}, '', 64, /-a, -b or -c/],
    ['oneOf', '-b1 -c', {}, '', 64, /-b.*-c/],
    ['switches', '-ab', {}, '', 64, /-a.*-b/],
  ])('%s fails with %j, %j and %j', async (name, line, env, file, code, message) => {
    expect((await refused(code, cli(name), line, given(env, file))).stderr).toMatch(message)
  })

  test('reach outer levels, and name every missing option at once', async () => {
    const nested = app()
      .switch('dry-run')
      .flag('user', { required: true })
      .command('go', (go) => go.flag('host', { required: true, conflicts: 'dryRun' }).action(record))
    expect((await refused(64, nested, 'go')).error.options).toEqual(['--user', '--host'])
    expect((await refused(64, nested, 'go --user u --host h --dry-run')).error.code).toBe(
      'CONFLICTING_OPTIONS',
    )
  })
})

import { exitNow } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, printed, record, refused, run } from './harness.js'

const leaf = (command) => command.action(record)

test('the context has the options of each level, and primary names', async () => {
  const cli = app()
    .flag('g')
    .command(['a', 'x'], (a) =>
      a.flag('p').command('b', (b) => b.flag('q').command(['c', 'y'], (c) => leaf(c.flag('r')))),
    )
  const { global, parent, options, command } = await accepted(cli, 'x b y -g0 -p1 -q2 -r3')
  expect({ global, parent, options, command }).toEqual({
    global: { g: '0' },
    parent: { options: { q: '2' }, parent: { options: { p: '1' }, parent: undefined } },
    options: { r: '3' },
    command: { name: 'c', path: ['a', 'b', 'c'] },
  })
})

describe('default commands', () => {
  const cli = app()
    .switch('v')
    .command(['list', 'ls'], (list) =>
      list
        .switch('l')
        .command('tasks', (tasks) => leaf(tasks.flag('n').arg('id', { type: 'integer', optional: true })))
        .command('tags', leaf)
        .defaultCommand('tasks')
        .action(() => exitNow('the default command goes first')),
    )
    .command('add', leaf)
    .defaultCommand('ls')

  test.each([
    ['', { command: { name: 'tasks' } }],
    ['-vln 3 7', { global: { v: true }, parent: { options: { l: true } }, options: { n: '3' }, args: [7] }],
    ['7 -n 3', { options: { n: '3' }, args: [7] }],
    ['list', { command: { name: 'tasks' } }],
    ['-v add', { command: { name: 'add' } }],
  ])('nest, from the top level on: %j', async (line, expected) => {
    expect(await accepted(cli, line)).toMatchObject(expected)
  })

  test.each([
    ['ad', 'add'],
    ['list tagz', 'tags'],
  ])('%j is no acceptable argument, so it is an unknown command', async (line, meant) => {
    const { error } = await refused(64, cli, line)
    expect(error).toMatchObject({ code: 'UNKNOWN_COMMAND', suggestions: [meant] })
  })

  test.each(['--help', '-h', 'help', '-v -h'])('%j shows the page of the app', async (line) => {
    expect(await printed(cli, line)).toMatch(/^NAME\n {4}app\b/)
  })

  test('a word after a default action without arguments is an unknown command', async () => {
    const remote = app().command('remote', (c) => leaf(c.command('add', leaf)))
    expect((await refused(64, remote, 'remote ad')).error).toMatchObject({
      code: 'UNKNOWN_COMMAND',
      value: 'ad',
    })
  })
})

describe('a chain', () => {
  const suite = (first = record) =>
    app()
      .envPrefix('APP')
      .config('.app.yml')
      .switch('v')
      .command('all', { chain: ['b', 'a', 'c'] })
      .command('a', (a) => leaf(a.flag('n', { default: 'a' }).arg('word')))
      .command('b', (b) => b.flag('n', { default: 'b' }).arg('number', { type: 'integer' }).action(first))
      .command('c', (c) => leaf(c.flag('n', { default: 'c' }).argName('any')))

  test('runs its members in order, each with its own types and layers', async () => {
    const options = home({ '.app.yml': 'commands:\n  c:\n    n: file\n' }, '', { APP_A_N: 'env' })
    const { calls } = await run(suite(), 'all 07 -v', options)
    expect(
      calls.map(({ command, global, options, args }) => [command.name, global.v, options.n, args]),
    ).toEqual([
      ['b', true, 'b', [7]],
      ['a', true, 'env', ['07']],
      ['c', true, 'file', ['07']],
    ])
  })

  test('stops at the first failure', async () => {
    expect(
      (
        await refused(
          3,
          suite(() => exitNow('no', 3)),
          'all 1',
        )
      ).stderr,
    ).toBe('error: no\n')
  })

  test.each(['all', 'all x', 'all 1 2'])('checks every member before it runs one: %s', async (line) => {
    expect((await refused(64, suite(), line)).error.code).toMatch(/ARGUMENT|VALUE/)
  })

  test('can hold a chain, and stand among subcommands', async () => {
    const cli = app().command('db', (db) =>
      db
        .command('a', leaf)
        .command('b', leaf)
        .command('both', { chain: ['a', 'b'] })
        .command('more', { chain: ['both', 'a'] }),
    )
    expect((await run(cli, 'db more')).ran).toEqual(['db a', 'db b', 'db a'])
    await refused(64, cli, 'db more extra')
  })

  test.each([[['nope']], [['x']], [['y']], [['group']]])('%j is a definition error', async (chain) => {
    const cli = app()
      .command('x', { chain })
      .command('y', { chain: ['x'] })
      .command('group', (group) => group.command('sub', leaf))
    expect((await refused(70, cli, 'x')).stderr).toContain('chain')
  })
})

describe('legacy option handling', () => {
  const cli = app()
    .subcommandOptionHandling('legacy')
    .switch('v')
    .command('list', (list) =>
      list
        .switch('long')
        .command('tasks', (tasks) => leaf(tasks.flag('limit', { type: 'integer', default: 5 })))
        .command('tags', (tags) => leaf(tags.flag('sort'))),
    )
    .command('add', leaf)

  test.each([
    ['list tasks', { long: false, limit: 5, sort: undefined }],
    ['list --limit 1 tasks --long', { long: true, limit: 1, sort: undefined }],
    ['list tasks --sort name -v', { long: false, limit: 5, sort: 'name' }],
  ])('puts all options of the family in `options`: %s', async (line, options) => {
    expect((await accepted(cli, line)).options).toEqual(options)
  })

  test.each(['add --long', '--long list tasks'])('keeps them from the rest of the app: %s', async (line) => {
    expect((await refused(64, cli, line)).error.option).toBe('--long')
  })
})

describe('prefixes', () => {
  const suite = () =>
    app()
      .command(['list', 'listing'], (list) => list.command('tasks', leaf))
      .command('link', leaf)
      .command('lin', leaf)
      .command('debug', { hidden: true }, leaf)

  test('are off by default', async () => {
    expect((await refused(64, suite(), 'lis tasks')).error.code).toBe('UNKNOWN_COMMAND')
  })

  test.each([
    ['lis t', ['list', 'tasks']],
    ['lin', ['lin']],
  ])('%j names %j', async (line, path) => {
    expect((await accepted(suite().autocompleteCommands(true), line)).command.path).toEqual(path)
  })

  test.each(['li', 'deb', '', 'l.st', 'ist', '('])('%j names nothing', async (word) => {
    expect((await refused(64, suite().autocompleteCommands(true), [word])).error.code).toBe('UNKNOWN_COMMAND')
  })
})

describe('a single-command program', () => {
  const cli = app('backup').switch('gzip', { default: true }).arg('db').action(record)

  test('takes options and arguments, the word help among them', async () => {
    const expected = { options: { gzip: false }, global: { gzip: false }, args: ['help'] }
    expect(await accepted(cli, 'help --no-gzip')).toMatchObject(expected)
  })

  test('has a page without commands, and points to --help', async () => {
    const page = await printed(cli, '-h')
    expect(page).toMatch(/SYNOPSIS\n {4}backup \[.*options\] db\n\n/)
    expect(page).not.toContain('COMMANDS')
    expect((await refused(64, cli, '')).stderr).toContain('backup --help')
  })
})

describe('deprecation', () => {
  const cli = app()
    .flag(['o', 'old'], { deprecated: 'use --new', env: 'OLD', default: 'x' })
    .command('go', leaf)
    .command('walk', { deprecated: true }, leaf)
    .command('twice', { chain: ['walk', 'walk'] })

  test.each([
    ['go', {}, /^$/],
    ['go -o1 --old=2', {}, /^warning: .*--old.*deprecated.*use --new\n$/],
    ['go', { OLD: '1' }, /^warning: .*--old.*deprecated.*\n$/],
    ['walk', {}, /^warning: .*walk.*deprecated\n$/],
    ['twice', {}, /^warning: .*walk.*deprecated\n$/],
  ])('warns once a run, on stderr: %s with %j', async (line, env, warning) => {
    for (const result of [await run(cli, line, { env }), await run(cli, line, { env })]) {
      expect(result).toMatchObject({ exitCode: 0, stdout: '', stderr: expect.stringMatching(warning) })
      expect(result.ran).not.toEqual([])
    }
  })
})

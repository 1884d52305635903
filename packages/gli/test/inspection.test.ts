import { describe, expect, test, vi } from 'vitest'
import { app, folder, record } from './harness.js'

const leaf = (command) => command.action(record)
const named = (items, name: string) => items.find(({ names }) => names.includes(name))

describe('describe()', () => {
  const suite = () =>
    app('todo')
      .programDesc('Tasks')
      .version('1.2')
      .envPrefix('TODO')
      .config('.todo.yml', { locate: 'home' })
      .accept('id', Number.parseInt)
      .commandsFrom(folder({ 'a.mjs': "export default (app) => app.command('plugin', { chain: ['list'] })" }))
      .command('lazy', {
        hidden: true,
        load: async () => ({ default: (c) => leaf(c.arg('id', { type: 'id' })) }),
      })
      .command(['list', 'ls'], { desc: 'List', deprecated: 'use find' }, (list) =>
        list
          .command('tasks', { passthrough: true }, (c) => leaf(c.example('todo ls')))
          .defaultCommand('tasks'),
      )

  test('gives the whole tree as versioned JSON', async () => {
    const description = await suite().describe()
    expect(JSON.parse(JSON.stringify(description))).toStrictEqual(description)
    expect(description).toMatchObject({
      format: 1,
      names: ['todo'],
      desc: 'Tasks',
      version: '1.2',
      arguments: 'strict',
      config: { name: '.todo.yml', locate: ['home'] },
    })
    expect(['ls', 'lazy', 'plugin', 'config'].map((name) => named(description.commands, name))).toMatchObject(
      [
        {
          names: ['list', 'ls'],
          deprecated: 'use find',
          defaultCommand: 'tasks',
          commands: [
            { names: ['tasks'], runnable: true, passthrough: true, examples: [{ line: 'todo ls' }] },
          ],
        },
        { hidden: true, args: [{ name: 'id', type: 'id' }] },
        { chain: ['list'] },
        { builtin: true },
      ],
    )
  })

  test.each([
    ['flag', {}, { type: 'string', env: 'TODO_VALUE' }],
    ['flag', { type: Number, required: true }, { type: 'number', required: true }],
    ['flag', { type: (text) => text, multiple: true }, { type: 'custom', multiple: true }],
    ['flag', { type: 'bigint', default: 9007199254740993n }, { default: '9007199254740993' }],
    ['flag', { type: 'url', default: new URL('https://example.com') }, { default: 'https://example.com/' }],
    ['flag', { type: 'path', default: '~/x' }, { default: '~/x' }],
    ['flag', { mustMatch: ['a', 'b'], implicit: 'a' }, { choices: ['a', 'b'], implicit: 'a' }],
    ['flag', { mustMatch: /a+/i }, { pattern: '/a+/i' }],
    ['flag', { mask: true, default: 'secret' }, { mask: true, default: '********' }],
    ['flag', { conflicts: 'o', requires: ['o'] }, { conflicts: ['other'], requires: ['other'] }],
    ['switch', { default: true }, { type: 'boolean', negatable: true, default: true }],
    ['switch', { count: true }, { type: 'count' }],
  ])('describes a %s (%#)', async (kind, spec, expected) => {
    const { options } = await suite().flag(['o', 'other'])[kind](['v', 'value'], spec).describe()
    expect(named(options, 'v')).toMatchObject({ kind, names: ['v', 'value'], ...expected })
  })

  test('rejects a tree with a definition error', async () => {
    const cli = app().command('a', (a) => a.flag('-x'))
    await expect(cli.describe()).rejects.toMatchObject({ code: 'DEFINITION_ERROR' })
  })
})

describe('check()', () => {
  const desc = 'Text'
  const findings = (block) => app().command('go', { desc }, block).check()

  test('finds nothing in a sound app, and runs no hook or action', async () => {
    const handler = vi.fn()
    const cli = app().version('1').config('.app.yml', { flag: true }).completion().pre(handler)
    cli.command('go', { desc }, (go) =>
      go
        .flag(['f', 'file'], { desc })
        .flag('token', { desc, mask: true })
        .switch(['n', 'dry-run'], { desc })
        .example('app go -f "a b" | sort > out')
        .example('cat x | app go --help')
        .action(handler),
    )
    expect(await cli.check()).toEqual([])
    expect(handler).not.toHaveBeenCalled()
  })

  test('finds every definition error, however deep or lazy', async () => {
    const found = await app()
      .command('a', { desc }, (a) =>
        a
          .command('b', { desc }, (b) => leaf(b.flag('--one').flag('two', { typo: 1 })))
          .defaultCommand('three'),
      )
      .command('c', { desc, load: () => Promise.reject(new Error('four')) })
      .command('d', { desc, chain: ['five'] })
      .command('e', { desc }, (e) => leaf(e.flag('size', { desc, conflicts: 'six' })))
      .command('seven', { desc })
      .check()
    const errors = found.filter(({ severity, code }) => severity === 'error' && code === 'definition')
    const gist = errors.map(({ command, message }) => [
      ...command,
      message.match(/one|two|three|four|five|six|seven/),
    ])
    expect(gist.map((words) => words.join(' ')).sort()).toEqual([
      'a b one',
      'a b two',
      'a three',
      'c four',
      'd five',
      'e six',
      'seven seven',
    ])
  })

  test.each([
    ['definition', 'error', (c) => c.flag('size', { desc, mustMatch: ['s', 'm'], default: 'xl' })],
    ['definition', 'error', (c) => c.flag('size', { desc, required: true, default: 'm' })],
    ['example', 'error', (c) => c.example('app go --gone')],
    ['example', 'error', (c) => c.example('app went')],
    ['example', 'error', (c) => c.example("app go 'open")],
    ['example', 'error', (c) => c.arg('n', { type: 'integer' }).example('app go x')],
    ['no-description', 'remark', (c) => c.flag('size')],
    ['no-long-form', 'remark', (c) => c.flag('s', { desc })],
    ['no-mnemonic', 'remark', (c) => c.flag(['q', 'size'], { desc })],
    ['unmasked-secret', 'remark', (c) => c.flag('api-key', { desc })],
    ['unmasked-secret', 'remark', (c) => c.flag('dbPassword', { desc })],
  ])('reports %s as %s (%#)', async (code, severity, declare) => {
    expect(await findings((go) => leaf(declare(go)))).toMatchObject([{ code, severity, command: ['go'] }])
  })

  test('reports every broken plugin, and goes on to the rest', async () => {
    const broken = 'throw new Error("boom")'
    const cli = app()
      .commandsFrom(folder({ 'a.mjs': broken, 'b.mjs': broken }))
      .command('go', leaf)
    expect((await cli.check()).map(({ message }) => message)).toEqual(
      [/a\.mjs/, /b\.mjs/, /description/].map((pattern) => expect.stringMatching(pattern)),
    )
  })
})

test.each([
  [
    'a variable that envPrefix binds twice',
    () =>
      app()
        .envPrefix('T')
        .flag('list-all')
        .command('list', (list) => list.switch('all').action(record)),
    'T_LIST_ALL would set both --all and an outer option',
  ],
  [
    'a chain member that needs a subcommand',
    () =>
      app()
        .command('db', (db) => db.command('up', leaf))
        .command('all', { chain: ['db'] }),
    "chain names 'db', which cannot run without a subcommand",
  ],
])('check finds %s', async (_title, build, message) => {
  const errors = (await build().check()).filter(({ severity }) => severity === 'error')
  expect(errors).toMatchObject([{ message: expect.stringContaining(message) }])
})

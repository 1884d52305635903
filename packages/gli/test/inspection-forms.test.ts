import { describe, expect, test } from 'vitest'
import { app, record } from './harness.js'

const meta = { secret: true, tags: ['a', null] }
const findingsOf = async (cli) => (await cli.check()).filter(({ code }) => code !== 'no-description')

describe('describe()', () => {
  test.each([
    [{ tuple: ['a', 'b'], default: ['1', '2'] }],
    [{ multiple: true, split: ',' }],
    [{ meta }],
    [
      { mustMatch: ['a'], ignoreCase: true },
      { choices: ['a'], ignoreCase: true },
    ],
    [{ complete: 'folders' }, { completePaths: 'folders' }],
    [{ config: 'user' }, { userOnly: true }],
  ])('a flag with %j', async (spec, keys = spec) => {
    const { options } = await app().flag('opt', spec).describe()
    expect(options[0]).toEqual({ kind: 'flag', names: ['opt'], type: 'string', ...keys })
  })

  test('commands, arguments and topics', async () => {
    const { commands } = await app()
      .command('go', { meta }, (go) => go.arg('to', { meta, complete: 'files' }).action(record))
      .command('env', { longDesc: 'Variables' })
      .describe()
    expect(commands).toMatchObject([{ meta, args: [{ meta, completePaths: 'files' }] }, { topic: true }, {}])
  })

  test("the app's layers, locales and styles, and a result's columns", async () => {
    const none = async () => ({ default: {} })
    const cli = app()
      .optionStyle('go')
      .helpStyle('modern')
      .layer('vault', () => undefined)
      .translations({ fr: none, de: none })
      .command('add', (add) =>
        add.effect('write', { additive: true }).result(() => [], { columns: { id: true, by: String } }),
      )
    expect(await cli.describe()).toMatchObject({
      format: 1,
      optionStyle: 'go',
      helpStyle: 'modern',
      layers: ['vault'],
      locales: ['de', 'fr'],
      commands: [{ additive: true, columns: ['id', 'by'] }, {}],
    })
  })

  test('profiles, extends, masked settings and --no-config', async () => {
    const description = await app()
      .config('a.yml', { flag: true, profiles: true, extends: true })
      .setting('hosts', (value) => value, { mask: ['*.token'] })
      .describe()
    expect(description).toMatchObject({
      config: { profiles: true, extends: true },
      maskedSettings: { hosts: ['*.token'] },
    })
    expect(description.options.flatMap(({ names }) => names)).toEqual(
      expect.arrayContaining(['profile', 'no-config']),
    )
  })

  test('a relisted built-in command', async () => {
    const listing = { desc: 'Other', hidden: true, group: 'Setup' }
    const { commands } = await app()
      .completion()
      .command('completion', listing)
      .command('help', listing)
      .describe()
    expect(commands).toMatchObject([
      { ...listing, builtin: true },
      { ...listing, builtin: true },
    ])
  })

  test('an app that uses nothing new has no new key', async () => {
    expect(Object.keys(await app().optionStyle('gnu').describe()).sort()).toEqual([
      'args',
      'arguments',
      'commands',
      'format',
      'names',
      'options',
      'subcommandOptionHandling',
    ])
  })
})

describe('check()', () => {
  test.each([
    { tuple: ['a', 'b'], type: 'integer', default: [1, 2] },
    { tuple: ['a', 'b'], type: 'integer', multiple: true, default: [[1, 2]] },
    { mustMatch: ['a', 'b'], multiple: true, split: ',', default: ['a', 'b'] },
  ])('passes %j', async (spec) => {
    expect(await findingsOf(app().flag('opt', spec).action(record))).toEqual([])
  })

  test.each([
    [{ tuple: ['a', 'b'], type: 'integer', default: [1, 'two'] }, 'does not fit'],
    [{ tuple: ['a', 'b'], default: ['x'] }, 'a list of 2 values'],
    [{ tuple: ['a', 'b'], default: ['x', 'y'], multiple: true }, 'a list of lists of 2 values'],
    [{ mustMatch: ['a,b'], multiple: true, split: ',' }, 'cannot be typed'],
  ])('refuses %j', async (spec, text) => {
    expect(await findingsOf(app().flag('opt', spec).action(record))).toMatchObject([
      { severity: 'error', message: expect.stringContaining(text) },
    ])
  })

  test('a topic is no mistake, nor is an example that names one, but it cannot be chained', async () => {
    const cli = () => app().command('env', { longDesc: 'Variables' }).example('app env')
    expect(await findingsOf(cli())).toEqual([])
    expect(await findingsOf(cli().command('all', { chain: ['env'] }))).toMatchObject([
      { command: ['all'], message: expect.stringContaining('a help topic') },
    ])
  })

  test('examples are read in the style of the app, and a layer may supply what they lack', async () => {
    const cli = app().optionStyle('go').flag('user', { required: true }).action(record)
    expect(await findingsOf(cli.example('app -user me'))).toEqual([])
    expect(await findingsOf(cli.example('app').layer('vault', () => 'me'))).toMatchObject([
      { severity: 'remark' },
    ])
  })

  test('remarks on an option that Node itself takes', async () => {
    const cli = app().command('up', (up) => up.flag('env-file').action(record))
    expect(await findingsOf(cli)).toMatchObject([
      { severity: 'remark', rule: 'node-option', command: ['up'] },
    ])
  })
})

const circle: Record<string, unknown> = {}
circle.self = circle

test.each([
  ...[
    'a',
    null,
    [],
    { a() {} },
    { a: [new Date()] },
    { a: 1n },
    { a: Number.NaN },
    { a: [undefined] },
    circle,
  ].map((meta) => [app().flag('opt', { meta }).action(record)]),
  [
    app()
      .arg('a', { meta: { at: new Map() } })
      .action(record),
  ],
  [app().command('a', { meta: { at: /a/ } }, (a) => a.action(record))],
])('meta that is no JSON fails check() and describe(): %#', async (cli) => {
  expect(await findingsOf(cli)).toMatchObject([
    { severity: 'error', message: expect.stringContaining('JSON data') },
  ])
  await expect(cli.describe()).rejects.toThrow('JSON data')
})

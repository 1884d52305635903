import { DefinitionError, gli } from 'gli-ts'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, failWith, printed, record, refused } from './harness.js'

const leaf = (command) => command.action(record)

describe('describe-next', () => {
  test('says the same as a spec object', async () => {
    const described = app()
      .desc('Where')
      .longDesc('Where to')
      .argName('HOST')
      .defaultValue('local')
      .flag('host')
      .desc('Loud')
      .defaultValue(true)
      .switch('loud')
      .desc('Send')
      .longDesc('Send it')
      .argName('file')
      .command('send', leaf)
    const specified = app()
      .flag('host', { desc: 'Where', longDesc: 'Where to', argName: 'HOST', default: 'local' })
      .switch('loud', { desc: 'Loud', default: true })
      .command('send', { desc: 'Send', longDesc: 'Send it', argName: 'file' }, leaf)
    expect(await described.describe()).toEqual(await specified.describe())
    expect((await accepted(described, 'send')).global).toEqual({ host: 'local', loud: true })
  })

  test('describes one declaration only', async () => {
    const cli = app().desc('First').defaultValue('x').flag('a').flag('b').action(record)
    expect((await accepted(cli, '')).options).toEqual({ a: 'x', b: undefined })
    expect((await printed(cli, '--help')).match(/First/g)).toHaveLength(1)
  })

  test('arg calls gather, past options, until a command or action takes them', async () => {
    const cli = app()
      .arg('a', { type: 'integer' })
      .switch('v')
      .arg('b')
      .command('outer', leaf)
      .command('inner', (c) => c.arg('c', { type: 'boolean' }).switch('q').action(record))
    expect((await accepted(cli, 'outer 1 2')).args).toEqual([1, '2'])
    expect((await accepted(cli, 'inner yes')).args).toEqual([true])
  })
})

test('calls work as separate statements', async () => {
  const cli = app()
  cli.desc('Name')
  cli.flag('name')
  cli.command('go', (go) => {
    go.switch('fast')
    go.action(record)
  })
  expect(await accepted(cli, 'go --fast --name x')).toMatchObject({
    global: { name: 'x' },
    options: { fast: true },
  })
})

test('a block runs only when its command is reached', async () => {
  const [near, far] = [vi.fn(leaf), vi.fn(leaf)]
  const cli = app().version('1').command('near', near).command('far', far)
  for (const line of ['', 'help', '--version', 'help -c']) await printed(cli, line)
  await refused(64, cli, 'nope')
  expect(near).not.toHaveBeenCalled()
  await accepted(cli, 'near')
  expect(far).not.toHaveBeenCalled()
})

test('declaring a primary name again adds to that command', async () => {
  const cli = app()
    .command('db', { desc: 'Database' }, (db) => db.flag('url').command('up', leaf))
    .command(['db', 'd'], (db) => db.command('down', leaf))
  expect((await accepted(cli, 'd up')).command.path).toEqual(['db', 'up'])
  expect((await accepted(cli, 'db down --url x')).parent.options).toEqual({ url: 'x' })
  expect(await printed(cli, 'help')).toMatch(/db, d +- Database/)
})

test('a spec object can be shared between declarations', async () => {
  const spec = Object.freeze({ type: 'integer', default: 1 })
  const cli = app().flag('a', spec).flag('b', spec).action(record)
  expect((await accepted(cli, '-b2')).options).toEqual({ a: 1, b: 2 })
})

describe('a definition error', () => {
  const mistakes = [
    ['desc given both ways', (c) => c.desc('a').flag('x', { desc: 'b' }), /desc.*both/],
    ['a default given both ways', (c) => c.defaultValue('a').flag('x', { default: 'b' }), /default.*both/],
    ['desc twice', (c) => c.desc('a').desc('b'), /desc.*belongs/],
    ['desc before an action', (c) => c.desc('a').action(record), /desc.*belongs.*defaultDesc/],
    ['defaultValue before a command', (c) => c.defaultValue(1).command('x', leaf), /defaultValue.*flag/],
    ['argName before a switch', (c) => c.argName('a').switch('x'), /argName.*belongs/],
    ['skipsPre before a flag', (c) => c.skipsPre().flag('x'), /skipsPre.*command/],
    [
      'a switch that cannot be turned off',
      (c) => c.switch('x', { default: true, negatable: false }),
      /negat/,
    ],
    ['an unknown spec key', (c) => c.flag('x', { requierd: true }), /requierd/],
    ['a flag key on a switch', (c) => c.switch('x', { mustMatch: /a/ }), /mustMatch/],
    ['a description in place of a spec', (c) => c.flag('x', 'The x'), /spec/],
    ['a name with dashes', (c) => c.flag('--name'), /--name/],
    ['no name', (c) => c.switch([]), /name/],
    ['an option name twice', (c) => c.flag(['n', 'name']).switch('n'), /'n'/],
    ['two names with one key', (c) => c.flag('dry-run').flag('dryRun'), /dryRun/],
    ['an alias twice', (c) => c.command(['a', 'x'], leaf).command(['b', 'x'], leaf), /'x'/],
    ['an unknown type', (c) => c.flag('x', { type: 'int' }), /'int'/],
    ['no choices', (c) => c.flag('x', { mustMatch: [] }), /mustMatch/],
    [
      'optional after multiple',
      (c) => c.arg('a', { multiple: true }).arg('b', { optional: true }).action(record),
      /'a'/,
    ],
    [
      'two multiples',
      (c) => c.arg('a', { multiple: true }).arg('b', { multiple: true }).action(record),
      /'a'/,
    ],
    ['arg with argName', (c) => c.arg('a').argName('b').action(record), /argName/],
    ['two actions', (c) => c.action(record).action(record), /action/],
    ['an action that is no function', (c) => c.action('run'), /function/],
    ['one resource twice', (c) => c.provide('db', record).provide('db', record), /db/],
  ]

  test.each(mistakes)('on the app is thrown at once: %s', (_title, declare, message) => {
    expect(() => declare(gli('app'))).toThrow(DefinitionError)
    expect(() => declare(gli('app'))).toThrow(message)
  })

  test.each([
    ...mistakes,
    ['a trailing desc', (c) => c.action(record).desc('a'), /desc.*belongs/],
    ['a trailing arg', (c) => c.action(record).arg('a'), /arg\('a'\).*belongs/],
    ['no action and no subcommand', (c) => c.flag('x'), /no action/],
    ['an unknown default command', (c) => c.command('a', leaf).defaultCommand('z'), /'z'/],
    ['an unknown option in conflicts', (c) => c.flag('x', { conflicts: 'z' }).action(record), /'z'/],
    ['an unknown option in requires', (c) => c.flag('x', { requires: 'z' }).action(record), /'z'/],
    ['an unknown option in oneOf', (c) => c.flag('x').oneOf(['x', 'z']).action(record), /'z'/],
    ['a block that throws', failWith(new Error('boom')), /boom/],
  ])('in a block exits 70, and spares other commands: %s', async (_title, block, message) => {
    const cli = app().command('bad', block).command('good', leaf)
    const { error, stderr } = await refused(70, cli, 'bad')
    expect(error).toBeInstanceOf(DefinitionError)
    expect(stderr).toMatch(message)
    expect(stderr).toContain('app bad')
    await accepted(cli, 'good')
  })

  test.each([
    ['arguments', (cli) => cli.arguments('lax')],
    ['subcommandOptionHandling', (cli) => cli.subcommandOptionHandling('old')],
    ['sortHelp', (cli) => cli.sortHelp('manual')],
    ['wrapHelpText', (cli) => cli.wrapHelpText('always')],
    ['synopsisFormat', (cli) => cli.synopsisFormat('short')],
    ['envPrefix', (cli) => cli.envPrefix('my app')],
    ['accept', (cli) => cli.accept('integer', Number)],
    ['config', (cli) => cli.config('.a.yml', { locale: 'home' })],
    ['configFile', (cli) => cli.config('.a.yml').configFile('.b.yml')],
  ])('names the setting: %s', (name, declare) => {
    expect(() => declare(gli('app'))).toThrow(DefinitionError)
    expect(() => declare(gli('app'))).toThrow(name)
  })

  test('left at the end of the app is found when it runs', async () => {
    const { stderr } = await refused(70, app().command('a', leaf).desc('Lost'), 'a')
    expect(stderr).toMatch(/desc.*belongs.*programDesc/)
  })
})

test.each([
  [Date, 'date'],
  [URL, 'url'],
  [Array, 'list'],
  [Object, 'map'],
])('a class that converts nothing is refused as a type: %#', (type, name) => {
  expect(() => app().flag('x', { type })).toThrow(`write the type as '${name}'`)
})

test.each([
  [(cli) => cli.arg('[file]'), '{ optional: true }'],
  [(cli) => cli.arg('files...'), '{ multiple: true }'],
  [(cli) => cli.flag('-n, --name'), "['n', 'name']"],
  [(cli) => cli.flag('n', { type: 'int' }), "'integer'"],
  [(cli) => cli.flag('n', { env: true }), "a variable's name"],
  [(cli) => cli.switch('s', { default: 'false' }), 'true or false'],
])('a habit from elsewhere is answered with what to write: %s', (declare, advice) => {
  expect(() => declare(app())).toThrow(advice)
})

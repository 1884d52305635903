import { describe, expect, test } from 'vitest'
import { app, record } from './harness.js'

const withGo = (declare, parent = app(), spec = {}) =>
  parent.command('go', { desc: 'Go', ...spec }, (go) => declare(go).action(record))
const goOf = async (cli) => (await cli.describe()).commands.find(({ names }) => names[0] === 'go')

describe('describe()', () => {
  test.each([
    ['switch', { optional: true }, { optional: true, negatable: true }],
    ['flag', { implicit: true, takesNext: true }, { implicit: true, takesNext: true }],
    ['flag', { negatable: true }, { negatable: true }],
    ['flag', { variadic: true }, { variadic: true, multiple: true }],
    ['flag', { type: 'pairs' }, { type: 'pairs' }],
    ['flag', { required: true, prompt: 'Which?' }, { required: true, prompt: 'Which?' }],
    ['flag', { renamedFrom: ['old'] }, { renamedFrom: ['old'] }],
  ])('a %s with %j', async (kind, spec, keys) => {
    const { options } = await goOf(withGo((go) => go[kind]('value', spec)))
    expect(options[0]).toEqual({
      kind,
      names: ['value'],
      type: kind === 'flag' ? 'string' : 'boolean',
      ...keys,
    })
  })

  test('former variables follow the former names of the option and its command', async () => {
    const cli = withGo((go) => go.flag('fast', { renamedFrom: ['quick'] }), app().envPrefix('A'), {
      renamedFrom: ['run'],
    })
    expect(await goOf(cli)).toMatchObject({
      renamedFrom: ['run'],
      options: [{ env: 'A_GO_FAST', formerEnv: ['A_GO_QUICK', 'A_RUN_FAST', 'A_RUN_QUICK'] }],
    })
  })

  test("a command's calls", async () => {
    const cli = app().command('go', (go) =>
      go
        .passthrough('unknown')
        .rest('words', { desc: 'More' })
        .effect('destructive')
        .confirm(() => 'Sure?')
        .helpSection('BUGS', 'None')
        .arg('name', { prompt: true })
        .result(() => 1),
    )
    expect(await goOf(cli)).toMatchObject({
      passthrough: true,
      passthroughUnknown: true,
      rest: { name: 'words', desc: 'More' },
      effect: 'destructive',
      confirm: true,
      result: true,
      helpSections: [{ title: 'BUGS', text: 'None' }],
      args: [{ name: 'name', prompt: true }],
    })
  })

  test("the app's calls", async () => {
    const cli = withGo((go) => go)
      .defaultCommand('go', { showOptions: true })
      .version('1', { short: 'V' })
      .usageExitCode(2)
      .config(['.app.yml', 'app.json'], { env: 'APP_CONFIG', stopAt: '.git' })
      .setting('views', (value) => value)
      .aliases()
      .mcp()
    expect(await cli.describe()).toMatchObject({
      format: 1,
      showDefaultOptions: true,
      options: expect.arrayContaining([expect.objectContaining({ names: ['V', 'version'] })]),
      usageExitCode: 2,
      config: { name: '.app.yml', names: ['.app.yml', 'app.json'], env: 'APP_CONFIG', stopAt: '.git' },
      settings: ['views'],
      aliases: true,
      mcp: true,
    })
  })

  test('an app that uses none of these has no key for them', async () => {
    const cli = withGo((go) => go.flag('x'), app().config('.app.yml', { command: false }))
    const { commands, options, ...rest } = await cli.describe()
    expect(rest).toEqual({
      format: 1,
      names: ['app'],
      args: [],
      arguments: 'strict',
      subcommandOptionHandling: 'normal',
      config: { name: '.app.yml', locate: ['cwd', 'parents', 'home', 'xdg'] },
    })
    expect(commands[0]).toEqual({
      names: ['go'],
      desc: 'Go',
      options: [{ kind: 'flag', names: ['x'], type: 'string' }],
      args: [],
      commands: [],
      runnable: true,
    })
  })
})

describe('check()', () => {
  const desc = 'Described'
  const same = (value) => value
  const base = () => withGo(same)
  const configured = () => base().config('.app.yml')
  const hides = (where, name, what) =>
    `remark hides-builtin ${where}: ${name} hides the built-in option, and so does not show ${what}`
  const mistake = (message) => `error definition : in 'app': ${message}`

  test.each([
    [
      'a global --version',
      () => base().version('1').switch('version', { desc }),
      hides('', '--version', 'the version'),
    ],
    [
      "a command's --version",
      () => withGo((go) => go.flag('version', { desc })).version('1'),
      hides('go', '--version', 'the version'),
    ],
    [
      "the version's letter",
      () => withGo((go) => go.switch(['v', 'verbose'], { desc })).version('1', { short: 'v' }),
      hides('go', '-v', 'the version'),
    ],
    [
      'a former --help',
      () => base().switch('manual', { desc, renamedFrom: ['help'] }),
      hides('', '--help', 'help'),
    ],
    ["a command's --help", () => withGo((go) => go.flag('help', { desc })), hides('go', '--help', 'help')],
    [
      '--version without version(), and -h',
      () => base().flag('version', { desc }).flag(['h', 'host'], { desc }),
    ],
    [
      'each mistake in a shared block',
      () => withGo((go) => go.with((shared) => shared.flag('one', { typo: 1 }).flag('two', { typo: 2 }))),
      expect.stringMatching(/^error definition go: flag\('one'\)/),
      expect.stringMatching(/^error definition go: flag\('two'\)/),
    ],
    ['a sign as a short name', () => base().flag(['@', 'context'], { desc })],
    [
      'a setting without a file',
      () => base().setting('views', same),
      mistake("setting('views') needs a config file; call config()"),
    ],
    [
      'aliases without a file',
      () => base().aliases(),
      mistake('aliases() needs a config file; call config()'),
    ],
    [
      'a setting named as an option',
      () => configured().setting('outDir', same).flag('out-dir', { desc }),
      mistake("setting('outDir') and --out-dir share the key 'outDir' of the config file"),
    ],
    [
      'a setting named as a resource',
      () => configured().setting('db', same).provide('db', same),
      mistake("provide('db') hides setting('db') from every command"),
    ],
    [
      'an option named aliases',
      () => configured().aliases().flag('aliases', { desc }),
      mistake("aliases() and --aliases share the key 'aliases' of the config file"),
    ],
    [
      'a setting beside an option that no file sets',
      () => configured().setting('token', same).switch('token', { desc, config: false }),
    ],
    [
      "the file's variable",
      () => base().envPrefix('APP').config('.app.yml', { env: 'APP_FILE' }).flag('file', { desc }),
      mistake('APP_FILE would both name the config file and set --file'),
    ],
    [
      'defaults that no type has to take',
      () =>
        base()
          .flag('port', { desc, type: 'integer', negatable: true, default: false })
          .flag('host', { desc, type: 'url', implicit: true, default: true })
          .flag('env', { desc, type: 'pairs', default: { A: '1,2' } }),
    ],
    [
      'an example that leaves its questions open',
      () =>
        withGo((go) =>
          go
            .flag('to', { desc, required: true, prompt: true })
            .example('app go x')
            .example('app go --to x')
            .arg('name', { prompt: true }),
        ),
    ],
    [
      'an example with words after --, and unknown options',
      () =>
        withGo((go) => go.rest('words').example('app go -- -x')).command(
          'run',
          { desc, passthrough: 'unknown' },
          (c) => c.example('app run --x').arg('word').action(record),
        ),
    ],
    [
      "an example that needs a user's alias",
      () => configured().aliases().example('app co'),
      "remark example : the example 'app co' does not parse: unknown command 'co'",
    ],
    ['a tool without an effect', () => base().mcp(), expect.stringMatching(/^remark no-effect go: /)],
  ])('%s', async (_, make, ...expected) => {
    const findings = await make().check()
    expect(
      findings.map(
        ({ severity, code, command, message }) => `${severity} ${code} ${command.join(' ')}: ${message}`,
      ),
    ).toEqual(expected)
  })
})

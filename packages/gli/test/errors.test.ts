import {
  BadCommandLine,
  BadConfig,
  CustomExit,
  exitNow,
  GliError,
  helpNow,
  UnknownCommand,
  UnknownCommandArgument,
  UnknownGlobalArgument,
} from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { accepted, app, failWith, home, printed, record, refused, run } from './harness.js'

const leaf = (command) => command.action(record)
const todo = app('todo')
  .switch(['v', 'verbose'])
  .switch('trace', { hidden: true })
  .command('debug', { hidden: true }, leaf)
  .command(['list', 'ls'], (list) =>
    list.command('tasks', (tasks) =>
      leaf(
        tasks.flag('sort', { mustMatch: ['name', 'date'] }).flag('limit', { type: 'integer', env: 'LIMIT' }),
      ),
    ),
  )

describe('a bad command line', () => {
  test.each([
    ['lsit', UnknownCommand, { code: 'UNKNOWN_COMMAND', value: 'lsit', command: [] }],
    ['ls x', UnknownCommand, { code: 'UNKNOWN_COMMAND', value: 'x', command: ['list'] }],
    ['--x=1 ls', UnknownGlobalArgument, { code: 'UNKNOWN_GLOBAL_ARGUMENT', option: '--x' }],
    ['ls tasks -x', UnknownCommandArgument, { code: 'UNKNOWN_COMMAND_ARGUMENT', option: '-x' }],
    ['ls', BadCommandLine, { code: 'MISSING_COMMAND', command: ['list'] }],
    ['ls tasks --limit', BadCommandLine, { code: 'MISSING_VALUE', option: '--limit' }],
    ['ls tasks --limit x', BadCommandLine, { code: 'INVALID_VALUE', option: '--limit', value: 'x' }],
  ])('%j gives an error with its facts', async (line, Kind, facts) => {
    const { error, stderr } = await refused(64, todo, line)
    for (const Class of [Kind, BadCommandLine, GliError]) expect(error).toBeInstanceOf(Class)
    expect(error).toMatchObject({ ...facts, name: Kind.name, exitCode: 64 })
    expect(stderr.split('\n')[0]).toBe(`error: ${error.message}`)
  })

  test('shows the message, a suggestion, the synopsis and where help is, but no page', async () => {
    const { stderr } = await refused(64, todo, 'ls tasks --limt 1')
    expect(stderr).toMatch(/--limt.*--limit.*todo \[global options\] list tasks.*todo help list tasks/s)
    expect(stderr).not.toContain('SYNOPSIS')
  })

  test('that lacks a subcommand shows the full page', async () => {
    expect((await refused(64, todo, 'list')).stderr).toContain(await printed(todo, 'help list'))
  })

  test.each([
    ['lsit', ['list']],
    ['LIST', ['list']],
    ['help lst', ['list', 'ls']],
    ['list task', ['tasks']],
    ['--verb', ['--verbose']],
    ['-V', ['-v']],
    ['-verbose', ['--verbose']],
    ['ls tasks -limit 1', ['--limit']],
    ['ls tasks --no-verbos', ['--no-verbose']],
    ['ls tasks --sort nmae', ['name']],
    ['xyzzy', []],
    ['debgu', []],
    ['--trac', []],
  ])('%j suggests %j', async (line, suggestions) => {
    const { error, stderr } = await refused(64, todo, line)
    expect(error.suggestions).toEqual(suggestions)
    for (const suggestion of suggestions) expect(stderr).toContain(`'${suggestion}'`)
  })

  test('a hidden option is not listed among those of oneOf', async () => {
    const cli = app().flag('old', { hidden: true }).flag('new').oneOf(['old', 'new']).action(record)
    expect((await refused(64, cli, '')).stderr).not.toContain('--old')
  })

  test.each(['--limit=1 list tasks', 'list --limit 1 tasks'])(
    '%j says where the option belongs',
    async (line) => {
      expect((await refused(64, todo, line)).error.message).toMatch(/--limit.*list tasks/)
    },
  )

  test('a detached value of an implicit flag gets the advice to attach it', async () => {
    const cli = app()
      .flag('color', { implicit: 'always', mustMatch: ['always', 'never'] })
      .action(record)
    expect((await refused(64, cli, '--color never')).stderr).toMatch(/--color.*=/)
  })

  test('hidden things still work', async () => {
    expect((await accepted(todo, 'debug --trace')).global.trace).toBe(true)
  })

  test('a bad variable is a BadConfig, with no synopsis', async () => {
    const { error, stderr } = await refused(78, todo, 'ls tasks', { env: { LIMIT: 'x' } })
    expect(error).toBeInstanceOf(BadConfig)
    expect(stderr).toMatch(/^error: .*LIMIT.*'x'.*\n$/)
  })
})

describe('a failing action', () => {
  const coded = (exitCode) => Object.assign(new Error('boom'), { exitCode })

  test.each([
    ['an error', new Error('boom'), 1],
    ['a string', 'boom', 1],
    ['a plain object', { message: 'boom', exitCode: 4 }, 4],
    ['a CustomExit', new CustomExit('boom', 9), 9],
    ['the code 255', coded(255), 255],
    ...[256, -1, 1.5, Number.NaN, '3'].map((code) => [`the code ${code}`, coded(code), 1]),
  ])('that throws %s prints one line', async (_title, thrown, code) => {
    expect((await refused(code, app().action(failWith(thrown)), '')).stderr).toBe('error: boom\n')
  })

  test.each([undefined, null, 0, Object.create(null), new Error()])(
    'that throws %j says so',
    async (thrown) => {
      expect((await refused(1, app().action(failWith(thrown)), '')).stderr).toMatch(/^error: .+\n$/)
    },
  )

  test('shows the stack and its causes with GLI_DEBUG=true', async () => {
    const cli = app().action(failWith(new Error('boom', { cause: new Error('root cause') })))
    const { stderr } = await refused(1, cli, '', { env: { GLI_DEBUG: 'true' } })
    expect(stderr).toMatch(/^error: boom\n.*errors\.test\.ts.*root cause/s)
    expect((await refused(1, cli, '', { env: { GLI_DEBUG: 'false' } })).stderr).toBe(
      'error: boom\n  caused by: root cause\n',
    )
  })

  test.each([
    [undefined, 1],
    [3, 3],
    [300, 1],
  ])('exitNow with the code %s exits %i', async (code, exitCode) => {
    const { error, stderr } = await refused(
      exitCode,
      app().action(() => exitNow('no', code)),
      '',
    )
    expect(error).toBeInstanceOf(CustomExit)
    expect(stderr).toBe('error: no\n')
  })

  test('exitNow with the code 0 prints to stdout, and is no failure', async () => {
    const result = await run(
      app().action(() => exitNow('done', 0)),
      '',
    )
    expect(result).toMatchObject({ exitCode: 0, stdout: 'done\n', stderr: '', errors: [] })
  })

  test.each([
    ['pick one', 'error: pick one\n\n'],
    [undefined, ''],
  ])('helpNow(%j) shows the page of the command', async (message, opening) => {
    const cli = app().command('go', (go) => go.action(() => helpNow(message)))
    expect((await refused(64, cli, 'go')).stderr).toBe(opening + (await printed(cli, 'help go')))
  })

  test('what an action returns is no exit code', async () => {
    for (const value of [false, 3])
      expect(
        await printed(
          app().action(() => value),
          '',
        ),
      ).toBe('')
  })
})

describe('a masked value never appears', () => {
  const SECRET = '86753091'
  const suite = (spec, action = record) =>
    app()
      .config('.app.yml')
      .flag(['p', 'password'], { mask: true, env: 'PASSWORD', ...spec })
      .command('go', (go) => go.action(action))
  const leak = ({ global }) => exitNow(`cannot log in with ${global.password}`)

  test.each([
    ['a wrong type', { type: 'url' }],
    ['a failed match', { mustMatch: /[a-z]+/ }],
    ["a converter's message", { type: (text) => exitNow(`${text} is weak`) }],
    ["an action's message", {}, leak],
    ["an action's message, as a list", { multiple: true }, leak],
    ["an action's message, as a number", { type: 'integer' }, leak],
  ])('in %s, from any layer', async (_title, spec, action?) => {
    for (const [line, options] of [
      [`go -p${SECRET}`, home()],
      ['go', home({}, '', { PASSWORD: SECRET })],
      ['go', home({ '.app.yml': `password: ${SECRET}` })],
    ]) {
      const env = { ...options.env, GLI_DEBUG: 'true' }
      const { exitCode, stdout, stderr, error } = await run(suite(spec, action), line, { ...options, env })
      expect(exitCode).not.toBe(0)
      expect(stdout + stderr + JSON.stringify(error)).not.toContain(SECRET)
    }
  })

  test.each([
    `go --pasword=${SECRET}`,
    `go --pasword ${SECRET}`,
    `go -P${SECRET}`,
    `go --no-password=${SECRET}`,
    `config set password=${SECRET}`,
    `config set pasword=${SECRET}`,
    `config set password ${SECRET}`,
  ])('in the error for %s', async (line) => {
    expect((await refused(64, suite({ type: 'url' }), line)).stderr).not.toContain(SECRET)
  })

  test.each([
    `password: "${SECRET}`,
    `password: ${SECRET}: x`,
    `password: *${SECRET}`,
    `password: !${SECRET} [`,
  ])('in the error for the file %j', async (file) => {
    expect((await refused(78, suite({}), 'go', home({ '.app.yml': file }))).stderr).not.toContain(SECRET)
  })

  test.each(['help', 'config get p', 'config list', 'config list --json', 'config schema'])(
    'in %s',
    async (line) => {
      const stdout = await printed(suite({ default: SECRET }), line)
      expect(stdout).toMatch(/password|\*{8}/)
      expect(stdout).not.toContain(SECRET)
    },
  )
})

describe('control characters in echoed input are escaped', () => {
  const word = 'a\x1b[2J\x07\r\x9bz'
  const cli = app()
    .config('.app.json')
    .flag('n', { type: 'integer', env: 'N' })
    .flag('custom', { type: (text) => exitNow(`bad ${text}`) })
    .command('go', leaf)
    .command('open', (c) => c.arg('file').action(({ args }) => exitNow(`cannot open ${args[0]}`)))

  test.each([
    ['a command', [word]],
    ['an option', [`--${word}`]],
    ['a value', ['go', '-n', word]],
    ['an argument', ['go', word]],
    ["a converter's message", ['go', '--custom', word]],
    ["an action's message", ['open', word]],
    ['a variable', ['go'], { N: word }],
    ['a config value', ['go'], {}, { n: word }],
    ['a config key', ['go'], {}, { [word]: 1 }],
    ['a key to set', ['config', 'set', `${word}=1`]],
    ['a file name', ['config', 'list'], {}, { n: 1 }, word],
  ])('%s', async (_title, argv, env = {}, file = {}, cwd = '.') => {
    const { stdout, stderr } = await run(
      cli,
      argv,
      home({ [`${cwd}/.app.json`]: JSON.stringify(file) }, cwd, env),
    )
    expect(stdout + stderr).toContain('[2J')
    expect(stdout + stderr).not.toMatch(/[^\n\P{Cc}]/u)
  })

  test('a newline cannot forge a line', async () => {
    expect((await refused(64, cli, ['x\nerror: forged'])).stderr).not.toMatch(/^error: forged/m)
  })
})

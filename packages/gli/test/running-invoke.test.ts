import { exitNow } from 'gli-ts'
import { describe, expect, test, vi } from 'vitest'
import { app, failWith, home, record, refused, run } from './harness.js'

const invoking =
  (...argv) =>
  (command) =>
    command.action(({ invoke }) => invoke(argv))

describe('invoke', () => {
  test('gives the command its own defaults, variables and config, and resolves to its value', async () => {
    const cli = app()
      .envPrefix('APP')
      .config('.app.yml')
      .command('show', (show) =>
        show
          .flag('a', { default: 'default' })
          .flag('b')
          .flag('c')
          .flag('d')
          .arg('id')
          .action(({ options, args, command }) => ({ ...options, args, path: command.path })),
      )
      .command('outer', (outer) =>
        outer.action(async ({ invoke, stdout }) =>
          stdout.write(JSON.stringify(await invoke(['show', '-d', 'line', '7']))),
        ),
      )
    const { stdout } = await run(
      cli,
      'outer',
      home({ '.app.yml': 'commands: {show: {c: file}}' }, '', { APP_SHOW_B: 'env' }),
    )
    expect(JSON.parse(stdout)).toEqual({
      a: 'default',
      b: 'env',
      c: 'file',
      d: 'line',
      args: ['7'],
      path: ['show'],
    })
  })

  test('shares the globals, resources and signal', async () => {
    const convert = vi.fn((text) => text)
    const [make, dispose] = [vi.fn(() => ({})), vi.fn()]
    const using = async (context) => {
      await context.use('db')
      record(context)
    }
    const cli = app()
      .flag('user', { required: true, type: convert })
      .provide('db', make, dispose)
      .pre(({ global }) => void Object.assign(global, { added: 1 }))
      .command('inner', (inner) => inner.action(using))
      .command('outer', (outer) =>
        outer.action((context) => using(context).then(() => context.invoke(['inner']))),
      )
    const { calls, exitCode } = await run(cli, '--user me outer')
    expect([exitCode, calls[1].global, calls[1].source('user')]).toEqual([
      0,
      { user: 'me', added: 1 },
      { kind: 'argv' },
    ])
    expect(calls[1].signal).toBe(calls[0].signal)
    expect([convert, make, dispose].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1])
  })

  test('keeps what a hook put into the other globals, when its line sets one', async () => {
    const cli = app()
      .flag(['u', 'user'])
      .switch('loud')
      .switch('quiet', { conflicts: ['loud'] })
      .pre(({ global }) => void Object.assign(global, { user: 'hook', added: 1 }))
      .command('inner', (inner) => inner.action(record))
      .command('outer', invoking('--quiet', 'inner'))
    const { calls } = await run(cli.envPrefix('APP'), 'outer', { env: { APP_LOUD: '1' } })
    expect(calls[0].global).toEqual({ u: 'hook', user: 'hook', added: 1, quiet: true, loud: false })
  })

  test('lets its line set a global for that command alone', async () => {
    const cli = app()
      .flag('user')
      .switch('quiet')
      .command('inner', (inner) => inner.action(record))
      .command('outer', (outer) =>
        outer.action((context) => context.invoke(['--quiet', 'inner']).then(() => record(context))),
      )
    const { calls } = await run(cli, '--user me outer')
    expect(calls.map(({ global }) => global)).toEqual([
      { user: 'me', quiet: true },
      { user: 'me', quiet: false },
    ])
  })

  test.each([
    ['group outer', 'app-pre group-pre inner-pre inner group-post app-post'],
    ['stranger', 'app-pre group-pre inner-pre inner group-post app-post'],
    ['skipper', 'app-pre group-pre inner-pre inner group-post app-post'],
    ['far', 'app-pre group-pre inner-pre inner group-post app-post'],
  ])('runs each hook once for %j', async (line, expected) => {
    const seen = []
    const note = (text) => () => void seen.push(text)
    const cli = app()
      .pre(note('app-pre'))
      .post(note('app-post'))
      .command('group', (group) =>
        group
          .pre(note('group-pre'))
          .post(note('group-post'))
          .command('inner', (inner) => inner.pre(note('inner-pre')).action(note('inner')))
          .command('outer', invoking('group', 'inner')),
      )
      .command('stranger', invoking('group', 'inner'))
      .command('skipper', { skipsPre: true }, invoking('group', 'inner'))
      .command('far', invoking('stranger'))
    await run(cli, line)
    expect(seen.join(' ')).toBe(expected)
  })

  test('throws the failure, which the caller may catch', async () => {
    const cli = app()
      .command('inner', (inner) => inner.action(() => exitNow('no', 3)))
      .command('outer', (outer) =>
        outer.action(({ invoke, stdout }) =>
          invoke(['inner']).catch((error) => stdout.write(`${error.exitCode}`)),
        ),
      )
    expect(await run(cli, 'outer')).toMatchObject({ exitCode: 0, stdout: '3', stderr: '', errors: [] })
  })

  test('shows an uncaught failure once, to the hooks of both commands, and masked', async () => {
    const seen = []
    const cli = app()
      .command('inner', (inner) =>
        inner
          .flag('key', { mask: true })
          .onError(() => seen.push('inner'))
          .action(failWith(new Error('bad hunter2'))),
      )
      .command('outer', (outer) =>
        invoking('inner', '--key', 'hunter2')(outer.onError(() => seen.push('outer'))),
      )
    expect(await run(cli, 'outer')).toMatchObject({
      exitCode: 1,
      stderr: 'error: bad ********\n',
      errors: [{}],
    })
    expect(seen).toEqual(['inner', 'outer'])
  })

  test('words a bad line for the command that it names', async () => {
    const cli = app()
      .command('inner', (inner) => inner.arg('id').action(record))
      .command('outer', invoking('inner'))
    expect((await refused(64, cli, 'outer')).stderr).toContain('Usage: app [global options] inner id')
  })

  test('runs chains and built-in commands', async () => {
    const cli = app()
      .version('1')
      .command('a', (a) => a.action(record))
      .command('both', { chain: ['a', 'a'] })
      .command('outer', (outer) =>
        outer.action(({ invoke }) => invoke(['both']).then(() => invoke(['--version']))),
      )
    expect(await run(cli, 'outer')).toMatchObject({ exitCode: 0, ran: ['a', 'a'], stdout: 'app version 1\n' })
  })

  test('allows recursion that ends, and refuses one that does not', async () => {
    const cli = app()
      .command('ping', invoking('pong'))
      .command('pong', invoking('ping'))
      .command('down', (down) =>
        down
          .arg('n', { type: 'integer' })
          .action(({ args: [n], invoke }) => n > 0 && invoke(['down', `${n - 1}`])),
      )
    expect(await run(cli, 'down 100')).toMatchObject({ exitCode: 0, stderr: '' })
    expect((await refused(70, cli, 'ping')).stderr).toMatch(/'app p[io]ng' .* endless/)
  })

  test('takes only a list of words', async () => {
    const cli = app().action(({ invoke }) => invoke('list --all'))
    expect((await refused(1, cli, '')).stderr).toContain('invoke() takes an array of strings')
  })
})

describe('commandMissing with words', () => {
  const cli = (find) =>
    app()
      .switch('v')
      .command('log', (log) => log.flag('n').arg('path').action(record))
      .commandMissing(find)

  test('reads them in place of the unknown word', async () => {
    const { calls } = await run(
      cli((name) => name === 'last' && ['log', '-n', '1']),
      '-v last file',
    )
    expect(calls).toMatchObject([{ global: { v: true }, options: { n: '1' }, args: ['file'] }])
  })

  test('refuses a loop, and a list of anything else', async () => {
    expect(
      (
        await run(
          cli((name) => [name]),
          'again',
        )
      ).exitCode,
    ).toBeGreaterThan(0)
    expect(
      (
        await refused(
          70,
          cli(() => ['log', 1]),
          'last',
        )
      ).stderr,
    ).toContain('a list of words')
    expect(
      (
        await refused(
          64,
          cli(() => []),
          'last',
        )
      ).error.code,
    ).toBe('UNKNOWN_COMMAND')
  })
})

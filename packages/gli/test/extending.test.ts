import { join } from 'node:path'
import { exitNow, gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, folder, home, printed, record, refused } from './harness.js'
import { start } from './processes.js'

describe('several prepare hooks', () => {
  test('each sees what the earlier ones returned', async () => {
    const options = home({ 'sub/ci.yml': 'name: ci' })
    const seen = []
    const suite = app()
      .envPrefix('APP')
      .flag('dir', { type: 'path' })
      .flag('stage')
      .flag('name')
      .config('.app.yml')
      .prepare(({ global }) => ({ cwd: global.dir, env: { APP_STAGE: 'ci' } }))
      .prepare(({ global }) => ({ configFile: `${global.stage}.yml`, env: { MORE: '1' } }))
      .prepare(
        ({ cwd, env, configFile, global }) =>
          void seen.push(cwd, env.APP_STAGE, env.MORE, configFile, global.dir),
      )
      .action(record)
    const sub = join(options.cwd, 'sub')
    expect(await accepted(suite, '--dir sub', options)).toMatchObject({
      cwd: sub,
      global: { name: 'ci', dir: sub },
    })
    expect(seen).toEqual([sub, 'ci', '1', join(sub, 'ci.yml'), sub])
  })

  test('a wrong answer names the hook that gave it', async () => {
    const suite = app()
      .prepare(() => {})
      .prepare(() => 'here')
      .action(record)
    expect((await refused(70, suite, '')).stderr).toContain('prepare() (2 of 2): the hook gave string')
  })
})

test('the first commandMissing that answers wins', async () => {
  const last = vi.fn()
  const suite = app()
    .command('go', (go) => go.arg('by').action(record))
    .commandMissing((name) => (name === 'a' ? ['go', 'first'] : undefined))
    .commandMissing((name) => (name === 'c' ? undefined : ['go', 'second']))
    .commandMissing(last)
  expect((await accepted(suite, 'a')).args).toEqual(['first'])
  expect((await accepted(suite, 'b')).args).toEqual(['second'])
  expect(last).not.toHaveBeenCalled()
  expect((await refused(64, suite, 'c')).error.code).toBe('UNKNOWN_COMMAND')
})

test.each([undefined, null, '', 3])('commandsFrom(%o) is a definition error', (folder) => {
  expect(() => app().commandsFrom(folder)).toThrow(expect.objectContaining({ code: 'DEFINITION_ERROR' }))
})

test.concurrent.for([
  ["layer('vault', never)", "layer('vault')", ''],
  ['prepare(never)', 'prepare()', ''],
  ['commandMissing(never)', 'commandMissing', 'other'],
  ['pre(never)', 'a pre hook', ''],
  ['post(never)', 'a post hook', ''],
])('%s is named when it never finishes', async ([call, name, word], context) => {
  const program = `
    import { gli } from '${new URL('../dist/index.js', import.meta.url)}'
    const never = () => new Promise(() => {})
    await gli('app').flag('name').${call}.command('go', (go) => go.action(() => {})).main(['${word || 'go'}'])`
  const { status, stderr } = await start(context, process.execPath, ['--input-type=module', '-e', program])
    .ended
  context.expect([status, stderr.split(' never finished')[0]]).toEqual([1, `error: ${name}`])
})

test('what a hook of a middle level assigns to options reaches the action', async () => {
  const suite = app().command('pr', (pr) =>
    pr
      .flag('repo')
      .pre(({ options }) => void Object.assign(options, { repo: 'a', limit: '3' }))
      .command('list', (list) => list.flag('limit').action(record)),
  )
  expect(await accepted(suite, 'pr list')).toMatchObject({
    options: { limit: '3' },
    parent: { options: { repo: 'a' } },
  })
})

describe('a built-in command', () => {
  const go = (suite) => suite.command('go', { desc: 'Go' }, (command) => command.action(record))

  test.each([
    ['after', () => app().config('.a.yml').command('config', { desc: 'Tune it', group: 'Setup' })],
    ['before', () => app().command('config', { desc: 'Tune it', group: 'Setup' }).config('.a.yml')],
  ])('is relisted by a call %s its own, and still works', async (_when, make) => {
    expect(await printed(go(make()), '--help')).toMatch(/Setup\n +config +- Tune it/)
    expect(await printed(go(make()), 'help config')).toContain('Tune it')
    await printed(go(make()).flag('name'), 'config set name=a')
  })

  test('can be hidden, help included', async () => {
    const suite = go(
      app().completion().command('completion', { hidden: true }).command('help', { hidden: true }),
    )
    expect(await printed(suite, 'help -c')).toBe('go\n')
    expect(await printed(suite, 'help go')).toContain('go - Go')
    expect(await printed(suite, 'completion bash')).toContain('complete ')
  })

  test('cannot be given a block', () => {
    expect(() =>
      app()
        .completion()
        .command('completion', { hidden: true }, () => {}),
    ).toThrow('belongs to another')
  })
})

test('a command with builtin: true needs nothing of the app', async () => {
  const [pre, layer] = [vi.fn(), vi.fn()]
  const suite = app()
    .version('2.0.0')
    .flag('token', { required: true })
    .config('.app.yml')
    .pre(pre)
    .layer('vault', layer)
    .prepare(() => ({ env: { PREPARED: '1' } }))
    .command('auth', { builtin: true }, (auth) =>
      auth.command('login', (login) => login.flag('as').action(record)),
    )
  expect(await accepted(suite, 'auth login --as me', home({ '.app.yml': '[broken' }))).toMatchObject({
    app: { name: 'app', version: '2.0.0' },
    options: { as: 'me' },
    env: { PREPARED: '1' },
  })
  expect([pre.mock.calls, layer.mock.calls]).toEqual([[], []])
  expect(await printed(suite.command('auth', { hidden: true }), 'help -c')).toBe('config\nhelp\n')
})

describe('runApp', () => {
  const real = vi.fn(() => 'real')
  const suite = gli('app')
    .provide('api', real)
    .provide('client', async ({ use }) => `client of ${await use('api')}`)
    .command('go', (go) =>
      go
        .provide('db', real)
        .action(async ({ use, stdout }) => stdout.write(`${await use('client')}, ${await use('db')}`)),
    )
    .command('fail', (fail) => fail.action(() => exitNow('no', 3)))
    .command('done', (done) => done.action(() => exitNow('fine', 0)))

  test('replaces resources of any level for one run, and leaves them to the test', async () => {
    const db = { toString: () => 'fake', [Symbol.dispose]: vi.fn() }
    const [faked, plain] = await Promise.all([
      runApp(suite, 'go', { provide: { api: 'fake', db } }),
      runApp(suite, 'go'),
    ])
    expect([faked.stdout, plain.stdout]).toEqual(['client of fake, fake', 'client of real, real'])
    expect(real).toHaveBeenCalledTimes(2)
    expect(db[Symbol.dispose]).not.toHaveBeenCalled()
  })

  test('refuses a name that nothing provides', async () => {
    await expect(runApp(suite, 'go', { provide: { apy: 1 } })).rejects.toThrow(
      "no resource 'apy' to replace; it has api, client, db",
    )
  })

  test('gives the error, which a deep comparison skips', async () => {
    const result = await runApp(suite, 'fail')
    expect(result).toStrictEqual({ exitCode: 3, stdout: '', stderr: 'error: no\n' })
    expect(result.error).toMatchObject({ code: 'CUSTOM_EXIT', message: 'no' })
    expect((await runApp(suite, 'nope')).error.code).toBe('UNKNOWN_COMMAND')
    expect((await runApp(suite, 'done', { cwd: folder() })).error).toBeUndefined()
  })
})

import { setImmediate as nextTurn } from 'node:timers/promises'
import { exitNow, PreconditionFailed } from 'gli-ts'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, failWith, printed, record, refused, run } from './harness.js'

const say =
  (word: string) =>
  async ({ stdout }) => {
    await nextTurn()
    stdout.write(`${word} `)
  }
const wrap = (word: string) => async (context, next) => {
  await say(`<${word}`)(context)
  await next()
  await say(`${word}>`)(context)
}
const hooked = (builder, id: string) =>
  builder
    .post(say(`post${id}`))
    .around(wrap(id))
    .pre(say(`pre${id}`))
const acts = (command) => command.action(say('action'))
const boom = failWith(new Error('boom'))

test('every pre, every around, the action, every post', async () => {
  const cli = hooked(hooked(app(), '1').command('go', acts), '2')
  expect(await printed(cli, 'go')).toBe('pre1 pre2 <1 <2 action 2> 1> post1 post2 ')
})

test.each([
  ['db up', 'preA preB <A <B action B> A> postB postA '],
  ['other', 'preA <A action A> postA '],
  ['all', 'preA <A action action A> postA '],
  ['no-pre', '<A action A> postA '],
  ['no-around', 'preA action postA '],
  ['no-post', 'preA <A action A> '],
  ['bare sub', 'action '],
  ['db no-pre', '<A <B action B> A> postB postA '],
])('subtrees, chains and skips: %s', async (line, expected) => {
  const cli = hooked(app(), 'A')
    .command('db', (db) => hooked(db.command('up', acts).skipsPre().command('no-pre', acts), 'B'))
    .command('other', acts)
    .command('all', { chain: ['other', 'other'] })
    .skipsPre()
    .command('no-pre', acts)
    .skipsAround()
    .command('no-around', acts)
    .skipsPost()
    .command('no-post', acts)
    .command('bare', { skipsPre: true, skipsPost: true, skipsAround: true }, (c) => c.command('sub', acts))
  expect(await printed(cli, line)).toBe(expected)
})

test('a hook sees the command that runs, and the action sees what it changed', async () => {
  const cli = app()
    .flag('user')
    .pre(({ global, command, options, args }) => {
      global.user = [...command.path, options.n, ...args].join()
    })
    .command('go', (go) => go.flag('n').arg('word').action(record))
  expect((await accepted(cli, 'go -n1 x')).global.user).toBe('go,1,x')
})

describe('pre', () => {
  test.each([() => false, async () => false])('that gives false stops the run with 65 (%#)', async (pre) => {
    const { error, stderr } = await refused(65, hooked(app().pre(pre), '1').action(record), '')
    expect(error).toBeInstanceOf(PreconditionFailed)
    expect(stderr).toMatch(/^error: .+\n$/)
  })

  test.each([undefined, null, 0, '', true])('that gives %j does not', async (value) => {
    expect(await printed(acts(app().pre(() => value)), '')).toBe('action ')
  })

  test('does not run for a bad command line', async () => {
    expect((await refused(64, acts(hooked(app(), '1')), 'extra')).error.code).toBe('EXTRA_ARGUMENT')
  })
})

test.each([
  ['pre', (cli) => acts(cli.pre(boom)), 'pre1 '],
  ['around', (cli) => acts(cli.around(boom)), 'pre1 <1 '],
  ['the action', (cli) => cli.action(boom), 'pre1 <1 '],
  ['post', (cli) => acts(cli.post(boom).post(say('late'))), 'pre1 <1 action 1> post1 '],
])('a failure in %s ends the run there', async (_title, declare, stdout) => {
  expect(await run(declare(hooked(app(), '1')), '')).toMatchObject({
    exitCode: 1,
    stdout,
    stderr: 'error: boom\n',
  })
})

describe('around', () => {
  test('that waits for something other than next() does not lose a failure', async () => {
    const cli = app().around((_context, next) => {
      next()
      return nextTurn()
    })
    expect((await refused(1, cli.post(say('post')).action(boom), '')).stderr).toBe('error: boom\n')
  })

  test('can swallow a failure that it awaited', async () => {
    const cli = app().around(async (context, next) => {
      try {
        await next()
      } catch {
        await say('caught')(context)
      }
    })
    expect(await printed(cli.action(boom), '')).toBe('caught ')
  })

  test('can leave the action out', async () => {
    expect(await printed(acts(app().around(say('instead'))), '')).toBe('instead ')
  })

  test('can catch a failure and try again', async () => {
    const action = vi.fn(say('action')).mockRejectedValueOnce(new Error('busy'))
    const cli = app().around((_context, next) => next().catch(next))
    expect(await printed(cli.action(action), '')).toBe('action ')
  })

  test('that does not await next() loses neither the action nor its failure', async () => {
    const careless = () =>
      app()
        .around((_context, next) => void next())
        .post(say('post'))
    expect(await printed(acts(careless()), '')).toBe('action post ')
    await refused(1, careless().action(boom), '')
  })
})

describe('onError', () => {
  const suite = (hook) =>
    app()
      .onError(hook)
      .flag('n', { type: 'integer', env: 'N' })
      .command('fail', (c) => c.action(() => exitNow('no', 3)))
      .command('refuse', (c) => acts(c.pre(() => false)))
      .command('broken', (c) => c.flag('-x'))

  test.each([
    ['fail', {}, 3, 'CUSTOM_EXIT'],
    ['nope', {}, 64, 'UNKNOWN_COMMAND'],
    ['refuse', {}, 65, 'PRECONDITION_FAILED'],
    ['broken', {}, 70, 'DEFINITION_ERROR'],
    ['fail', { N: 'x' }, 78, 'BAD_CONFIG'],
  ])(
    'sees %s with %j, and false suppresses the message but not exit code %i',
    async (line, env, exit, code) => {
      const { error, stderr } = await refused(
        exit,
        suite(async () => false),
        line,
        { env },
      )
      expect([error.code, stderr]).toEqual([code, ''])
      expect(
        (
          await refused(
            exit,
            suite(() => true),
            line,
            { env },
          )
        ).stderr,
      ).toMatch(/^error: /)
    },
  )

  test('that throws hides neither failure', async () => {
    expect((await refused(3, suite(boom), 'fail')).stderr).toBe('error: no\nerror: boom\n')
  })

  test('in a block covers that subtree alone', async () => {
    const cli = app()
      .command('db', (db) => db.onError(() => false).command('up', (c) => c.action(boom)))
      .command('other', (c) => c.action(boom))
    expect(await refused(1, cli, 'db up')).toMatchObject({ stderr: '', error: { message: 'boom' } })
    expect((await refused(64, cli, 'db up --nope')).stderr).toBe('')
    expect((await refused(1, cli, 'other')).stderr).toBe('error: boom\n')
  })
})

test('onError knows the command, and the global options once they are converted', async () => {
  const seen = []
  const cli = app()
    .switch('json')
    .onError((_error, context) => void seen.push({ ...context }))
    .command(['go', 'g'], (go) => go.action(failWith(new Error('boom'))))
  await run(cli, 'g --json')
  await run(cli, '--json nowhere')
  expect(seen.map(({ global, command }) => ({ global, command }))).toEqual([
    { global: { json: true }, command: { name: 'go', path: ['go'] } },
    { global: {}, command: { name: 'app', path: [] } },
  ])
  expect(Object.keys(seen[0])).toEqual(expect.arrayContaining(['stdin', 'stdout', 'stderr', 'env', 'cwd']))
})

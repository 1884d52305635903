import { once } from 'node:events'
import { exitNow, helpNow } from 'gli-ts'
import { expect, test, vi } from 'vitest'
import { app, failWith, printed, refused, run } from './harness.js'

/** An app with the resource `db`, and `cache`, which is built on it. */
function suite() {
  const log: string[] = []
  const cli = app()
    .flag('url', { default: 'local' })
    .provide('db', async ({ global }) => {
      log.push(`open ${global.url}`)
      return { [Symbol.asyncDispose]: async () => void log.push('close db') }
    })
    .provide('cache', async ({ use }) => ({
      db: await use('db'),
      [Symbol.dispose]: () => log.push('close cache'),
    }))
  return { cli, log }
}

test('a resource is made only if it is used', async () => {
  const { cli, log } = suite()
  await printed(
    cli.action(() => {}),
    '',
  )
  expect(log).toEqual([])
})

test('a resource is made once a run, and outlives hooks and what is built on it', async () => {
  const { cli, log } = suite()
  cli.pre(({ use }) => use('db')).post(() => log.push('post'))
  cli.action(async ({ use }) => {
    const [cache, db] = await Promise.all([use('cache'), use('db'), use('cache')])
    expect(cache.db).toBe(db)
  })
  await printed(cli, '')
  await printed(cli, '--url far')
  expect(log).toEqual(['local', 'far'].flatMap((url) => [`open ${url}`, 'post', 'close cache', 'close db']))
})

test('the members of a chain share a resource', async () => {
  const { cli, log } = suite()
  cli.command('a', (a) => a.action(({ use }) => use('db'))).command('all', { chain: ['a', 'a'] })
  await printed(cli, 'all')
  expect(log).toEqual(['open local', 'close db'])
})

test.each([
  [1, failWith(new Error('boom'))],
  [0, () => exitNow('done', 0)],
  [64, () => helpNow()],
  [65, () => false],
])('a resource is disposed of when the run ends with %i', async (exitCode, end) => {
  const { cli, log } = suite()
  cli.pre(({ use }) => use('db').then(end)).action(() => {})
  expect(await run(cli, '')).toMatchObject({ exitCode })
  expect(log).toEqual(['open local', 'close db'])
})

test('a resource that nothing waited for is disposed of too', async () => {
  const { cli, log } = suite()
  await printed(
    cli.action(({ use }) => void use('cache')),
    '',
  )
  expect(log).toContain('close db')
})

test('a failing factory or disposer fails the run, and the other resources are disposed of', async () => {
  for (const provider of [[failWith(new Error('boom'))], [() => 1, failWith(new Error('boom'))]]) {
    const { cli, log } = suite()
    cli.provide('bad', ...provider).action(({ use }) => use('db').then(() => use('bad')))
    expect((await refused(1, cli, '')).stderr).toBe('error: boom\n')
    expect(log).toEqual(['open local', 'close db'])
  }
})

test('a block provides for its subtree alone, and can build on an outer resource of the same name', async () => {
  const show = (c) => c.action(async ({ use, stdout }) => stdout.write(await use('name')))
  const inner = (c) => c.provide('name', async ({ use }) => `${await use('name')} inner`).command('b', show)
  const cli = app()
    .provide('name', () => 'outer')
    .command('a', inner)
    .command('c', show)
  expect([await printed(cli, 'a b'), await printed(cli, 'c')]).toEqual(['outer inner', 'outer'])
})

test.each([
  ['an unknown name', ({ use }) => use('nope')],
  ['a circle', ({ use }) => use('a')],
  ['a circle entered from both ends', ({ use }) => Promise.all([use('a'), use('b')])],
])('%s is a definition error', async (_title, action) => {
  const needing = (name) => (context) => Promise.resolve(name).then(context.use)
  const cli = app().provide('a', needing('b')).provide('b', needing('a'))
  expect((await refused(70, cli.action(action), '')).stderr).toContain('use(')
})

test.each([
  ['heeds', ({ signal }) => signal.aborted || once(signal, 'abort')],
  ['throws on', ({ signal }) => signal.throwIfAborted()],
  ['ignores', () => new Promise(() => {})],
])('an action that %s the signal of `run` ends quietly with 130, and no post runs', async (_title, wait) => {
  const { cli, log } = suite()
  const controller = new AbortController()
  cli.post(() => log.push('post'))
  cli.action(async (context) => {
    await context.use('db')
    controller.abort()
    await wait(context)
  })
  expect((await refused(130, cli, '', { signal: controller.signal })).stderr).toBe('')
  expect(log).toEqual(['open local', 'close db'])
})

test('a signal that has aborted already runs nothing', async () => {
  const action = vi.fn()
  expect((await refused(130, app().action(action), '', { signal: AbortSignal.abort() })).stderr).toBe('')
  expect(action).not.toHaveBeenCalled()
})

test('an outer hook gets the resource of its own level, as its type says', async () => {
  const seen = []
  const note = async ({ use }) => void seen.push(await use('db'))
  const cli = app()
    .provide('db', () => 'outer')
    .pre(note)
    .command('go', (go) => go.provide('db', () => 'inner').action(note))
  await run(cli, 'go')
  expect(seen).toEqual(['outer', 'inner'])
})

import { Console } from 'node:console'
import { createInterface } from 'node:readline'
import { Readable, type Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import {
  type CommandOf,
  type Context,
  type ContextOf,
  type ErrorContext,
  gli,
  type RunContext,
  type RunContextOf,
} from 'gli-ts'
import { expectTypeOf, test } from 'vitest'

const app = gli('app').flag('dir', { type: 'path', default: '.' })
const declare = (c: CommandOf<typeof app>) => c.switch('all').arg('id').rest('words', { desc: 'Passed on' })

test("the streams of actions, hooks and factories are Node's", () => {
  app
    .pre(({ stdout }) => expectTypeOf(stdout).toExtend<Writable>())
    .provide('log', ({ stdout, stderr }) => new Console(stdout, stderr))
    .onError((_error, { stderr }) => new Console(stderr))
    .action(async ({ stdin, stdout }) => {
      expectTypeOf(stdin).toExtend<Readable>()
      expectTypeOf(stdout.columns).toEqualTypeOf<number | undefined>()
      expectTypeOf(stdin.isTTY).toEqualTypeOf<boolean | undefined>()
      stdout.write(new Uint8Array(1))
      createInterface({ input: stdin, output: stdout })
      await pipeline(stdin, stdout)
      // @ts-expect-error
      stdout.write('text', 'no such encoding')
    })
})

test('a context that a test makes by hand fits Context, ContextOf and ErrorContext', () => {
  const made = {
    global: { dir: '.' },
    options: { all: true },
    parent: undefined,
    args: ['1'] as [string],
    command: { name: 'show', path: ['show'] },
    source: () => ({ kind: 'default' as const }),
    use: () => Promise.reject(),
    signal: new AbortController().signal,
    stdin: (async function* () {})(),
    stdout: { write() {} },
    stderr: { write() {} },
    env: {},
    cwd: '.',
  }
  expectTypeOf(made).toExtend<Context>()
  expectTypeOf(made).toExtend<ContextOf<typeof declare>>()
  expectTypeOf(made).toExtend<ErrorContext>()
  expectTypeOf(made).not.toExtend<RunContext>()
})

test('a function in another file takes the whole context as RunContextOf, or a part as RunContext', () => {
  const show = ({ options, args, rest, invoke }: RunContextOf<typeof declare>) => {
    expectTypeOf(options).toEqualTypeOf<{ all: boolean }>()
    expectTypeOf(args).toEqualTypeOf<[string]>()
    return invoke(['list', ...rest])
  }
  const copy = ({ options, stdout }: RunContext<{ all: boolean }>) =>
    options.all && pipeline(Readable.from('a'), stdout)
  app.command('show', (c) => c.with(declare).post(copy).action(show))
  // @ts-expect-error
  app.command('bare', (c) => c.action(copy))
})

test('a function that is declared for a Context takes that of a run', () => {
  const report = (_error: Error, { stderr }: ErrorContext) => stderr.write('failed')
  const show = ({ options }: ContextOf<typeof declare>) => options.all
  app.onError(report).command('show', (c) => c.with(declare).action(show))
})

test('rest, invoke and progress', () => {
  app.passthrough('unknown').action(({ rest, invoke, progress }) => {
    expectTypeOf(rest).toEqualTypeOf<string[]>()
    expectTypeOf(invoke(['list'])).toEqualTypeOf<Promise<unknown>>()
    progress({ done: 1, total: 2, message: 'Copying' })
    progress({ message: 'Waiting' })
    // @ts-expect-error
    invoke('list --all')
  })
  app.passthrough().command('run', { passthrough: 'unknown' })
  // @ts-expect-error
  app.passthrough('known')
})

test('commandMissing can give words', () => {
  app.commandMissing((name) => (name === 'ls' ? ['list', '--all'] : undefined))
  app.commandMissing(async (name) => (name === 'ls' ? ['list'] : (c) => c.action(({ global }) => global.dir)))
})

test('prepare sees the globals that are known so far, and changes what it likes', () => {
  app.prepare(({ global, cwd, env }) => {
    expectTypeOf(global).toEqualTypeOf<{ dir?: string }>()
    return { cwd: global.dir ?? cwd, env: { ...env, A: '1' }, configFile: undefined }
  })
  app.prepare(async () => ({ configFile: 'a.yml' })).prepare(() => {})
  // @ts-expect-error
  app.prepare(() => ({ cwd: 1 }))
  // @ts-expect-error
  app.prepare(() => ({ dir: '.' }))
})

test('the settings of a run belong to the app', () => {
  expectTypeOf(app.usageExitCode(2).gracePeriod(500)).toEqualTypeOf(app)
  expectTypeOf(app.main(['list'])).toEqualTypeOf<Promise<void>>()
  // @ts-expect-error
  app.command('a', (a) => a.gracePeriod(500))
})

import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { type App, type Context, exitNow, gli, helpNow, type Scope, type Source } from 'gli-ts'
import { type RunResult, runApp } from 'gli-ts/testing'
import { expectTypeOf, test } from 'vitest'

const app = gli('app').switch(['n', 'dry-run'])

test("the app's hooks know the global options, and nothing of the command", () => {
  app
    .pre(({ global, options, args }) => {
      expectTypeOf(global).toEqualTypeOf<{ n: boolean; dryRun: boolean }>()
      expectTypeOf(options).toEqualTypeOf<Record<string, unknown>>()
      expectTypeOf(args).toEqualTypeOf<unknown[]>()
      return false
    })
    .around(async ({ command }, next) => {
      expectTypeOf(command.path).toEqualTypeOf<readonly string[]>()
      expectTypeOf(next).toEqualTypeOf<() => Promise<void>>()
    })
    .post(({ global }) => expectTypeOf(global.dryRun).toEqualTypeOf<boolean>())
    .onError((error, { stderr, global }) => {
      expectTypeOf(error).toExtend<Error>()
      expectTypeOf(error.code).toBeUnknown()
      expectTypeOf(global.dryRun).toEqualTypeOf<boolean | undefined>()
      stderr.write(error.message)
    })
  // @ts-expect-error
  app.pre(({ global }) => global.dryrun)
})

test("a block's hooks know its options too", () => {
  app.command('a', (a) =>
    a.switch('one').pre(({ options }) => expectTypeOf(options).toEqualTypeOf<{ one: boolean }>()),
  )
})

test('use gives what the factory of that name resolves to', () => {
  app
    .provide(
      'size',
      async ({ global }) => (global.dryRun ? 0 : Date.now()),
      (size) => expectTypeOf(size).toEqualTypeOf<number>(),
    )
    .provide('label', async ({ use }) => (await use('size')).toFixed())
    .pre(({ use }) => expectTypeOf(use('label')).toEqualTypeOf<Promise<string>>())
    .command('a', (a) =>
      a
        .provide('own', () => new Date())
        .action(({ use }) => {
          expectTypeOf(use('size')).toEqualTypeOf<Promise<number>>()
          expectTypeOf(use('own')).toEqualTypeOf<Promise<Date>>()
          // @ts-expect-error
          use('sise')
        }),
    )
    // @ts-expect-error
    .command('b', (b) => b.action(({ use }) => use('own')))
})

test('an inner resource replaces an outer one of the same name', () => {
  app
    .provide('db', () => 1)
    .command('a', (a) =>
      a
        .provide('db', async ({ use }) => (await use('db')).toFixed())
        .action(({ use }) => expectTypeOf(use('db')).toEqualTypeOf<Promise<string>>()),
    )
})

test('a generic helper can provide for any app', () => {
  const providing = <Options, S extends Scope>(app: App<Options, S>) =>
    app.provide('a', () => 1).provide('b', async ({ use }) => use('a'))
  providing(app).action(({ use }) => expectTypeOf(use('b')).toEqualTypeOf<Promise<number>>())
})

test('source takes the name of any option in scope', () => {
  app.command('a', (a) =>
    a.switch('one').command('b', (b) =>
      b.flag('max-line-width').action(({ source }) => {
        expectTypeOf(source)
          .parameter(0)
          .toEqualTypeOf<'n' | 'dryRun' | 'dry-run' | 'one' | 'maxLineWidth' | 'max-line-width'>()
        const origin = source('one')
        expectTypeOf(origin).toEqualTypeOf<Source>()
        if (origin.kind === 'env') expectTypeOf(origin.variable).toEqualTypeOf<string>()
        // @ts-expect-error
        source('two')
      }),
    ),
  )
})

test('a function can ask for just the part of the context that it needs', () => {
  const anything = (context: Context) => context.command.name
  const limited = ({ options, global }: Context<{ limit: number }, { dryRun: boolean }>) =>
    global.dryRun || options.limit
  const sized = ({ use }: Context<object, object, unknown, unknown[], { size: number }>) => use('size')
  app.pre(anything).command('bare', (bare) => bare.action(anything))
  app
    .provide('size', () => 1)
    .provide('other', () => '')
    .command('a', (a) =>
      a.switch('one').command('b', (b) => {
        const declared = b.flag('limit', { type: 'integer', default: 1 }).switch('all').arg('file')
        declared.pre(limited).post(anything).action(limited)
        declared.action(anything)
        declared.action(sized)
        // @ts-expect-error
        b.action(limited)
        // @ts-expect-error
        b.flag('limit', { type: 'integer' }).action(limited)
      }),
    )
  // @ts-expect-error
  app.action(sized)
  // @ts-expect-error
  app.provide('size', () => 'big').action(sized)
})

test('exitNow and helpNow end the flow', () => {
  app.flag('name').action(({ options }) => {
    if (options.name === undefined) helpNow()
    expectTypeOf(options.name).toEqualTypeOf<string>()
  })
  expectTypeOf(exitNow).returns.toBeNever()
})

test("run takes the process's streams, or anything like them", () => {
  const { stdin, stdout, stderr, env } = process
  expectTypeOf(app.run(process.argv, { stdin, stdout, stderr, env })).toEqualTypeOf<Promise<number>>()
  app.run([], { stdin: Readable.from(['a']), stdout: { write() {} }, signal: new AbortController().signal })
  // @ts-expect-error
  app.run([], { stdout: console })
  // @ts-expect-error
  app.run('list --all')
})

test("stdin goes into Node's readers", () => {
  app.action(async ({ stdin }) => {
    expectTypeOf(await text(stdin)).toEqualTypeOf<string>()
    createInterface({ input: Readable.from(stdin) })
    createInterface({ input: stdin })
  })
})

test('runApp takes any app, with a line or its words', () => {
  expectTypeOf(runApp(app, 'a --all', { stdin: 'text' })).toEqualTypeOf<Promise<RunResult>>()
  expectTypeOf(
    runApp(
      app.arg('a').action(() => {}),
      ['a'],
    ),
  ).toEqualTypeOf<Promise<RunResult>>()
})

import { type App, type Command, type CommandOf, type ContextOf, gli, type Scope } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import { argsOf, optionsOf } from './fixtures/seen.js'

const root = gli('app')
  .accept('when', (text) => new Date(text))
  .switch('verbose')
  .provide('db', () => 1)

const dates = (c: CommandOf<typeof root>) => c.flag('since', { type: 'when' }).flag('until', { type: 'when' })
const paging = (c: Command) => c.flag('limit', { type: 'integer', default: 20 })

test("with adds a block's options, also after an argument", () => {
  root.command('show', (show) =>
    show
      .switch('all')
      .arg('id', { type: 'integer' })
      .with(dates)
      .with(paging)
      .arg('more', { optional: true })
      .action(({ global, options, args }) => {
        expectTypeOf(options).toEqualTypeOf<{
          all: boolean
          since: Date | undefined
          until: Date | undefined
          limit: number
        }>()
        expectTypeOf(global).toEqualTypeOf<{ verbose: boolean }>()
        expectTypeOf(args).toEqualTypeOf<[number, string?]>()
      }),
  )
})

test("with adds a block's resources and arguments, and keeps those that were there", () => {
  const filed = (c: CommandOf<typeof root>) =>
    c.provide('label', async ({ use }) => (await use('db')).toFixed()).arg('file', { type: 'url' })
  const replacing = (c: Command) => c.provide('db', () => 'text')
  root.arg('first').command('a', (a) =>
    a
      .provide('own', () => true)
      .arg('n', { type: 'integer' })
      .with(filed)
      .with(replacing)
      .action(({ args, use }) => {
        expectTypeOf(args).toEqualTypeOf<[string, number, URL]>()
        expectTypeOf(use('own')).resolves.toEqualTypeOf<boolean>()
        expectTypeOf(use('label')).resolves.toEqualTypeOf<string>()
        expectTypeOf(use('db')).resolves.toEqualTypeOf<string>()
      }),
  )
})

test('a block for one app fits its commands at any depth, also once the app has grown', () => {
  root
    .switch('more')
    .accept('other', Number)
    .command('a', (a) =>
      a.switch('one').command('b', (b) =>
        b.with(dates).action(({ global, parent, options }) => {
          expectTypeOf(global).toEqualTypeOf<{ verbose: boolean; more: boolean }>()
          expectTypeOf(parent.options).toEqualTypeOf<{ one: boolean }>()
          expectTypeOf(options.since).toEqualTypeOf<Date | undefined>()
        }),
      ),
    )
})

test('it does not compile where a global option, a type or a resource that it may use is missing', () => {
  const when = (text: string) => new Date(text)
  const db = () => 1
  const noGlobal = gli('other').accept('when', when).provide('db', db)
  const noType = gli('other').switch('verbose').provide('db', db)
  const noResource = gli('other').accept('when', when).switch('verbose')
  // @ts-expect-error
  noGlobal.command('a', (a) => a.with(dates))
  // @ts-expect-error
  noType.command('a', (a) => a.with(dates))
  // @ts-expect-error
  noResource.command('a', (a) => a.with(dates))
  // @ts-expect-error
  root.with(dates)
})

test('a block below another needs that parent', () => {
  const outer = (c: CommandOf<typeof root>) => c.switch('one')
  const inner = (c: CommandOf<typeof outer>) => c.switch('two')
  root.command('a', (a) => a.with(outer).command('b', (b) => b.with(inner)))
  // @ts-expect-error
  root.command('a', (a) => a.command('b', (b) => b.with(inner)))
})

test('a block typed Command fits anywhere, the app included', () => {
  const app = gli('other').arguments('loose').with(paging).version('1')
  expectTypeOf(optionsOf(app)).toEqualTypeOf<{ limit: number }>()
  expectTypeOf(argsOf(app)).toEqualTypeOf<string[]>()
  app.command('a', (a) =>
    a.with(paging).command('b', (b) =>
      b.action(({ global, options }) => {
        expectTypeOf(global).toEqualTypeOf<{ limit: number }>()
        expectTypeOf<keyof typeof options>().toBeNever()
      }),
    ),
  )
})

test('a block that brings resources to the app leaves its modes alone', () => {
  const timed = (c: Command) => c.provide('now', () => new Date())
  root.with(timed).command('a', (a) =>
    a.switch('one').command('b', (b) =>
      b.action(({ options, use }) => {
        expectTypeOf<keyof typeof options>().toBeNever()
        expectTypeOf(use('now')).resolves.toEqualTypeOf<Date>()
      }),
    ),
  )
})

test('a block for apps brings its types and modes, and fits no command', () => {
  const house = (app: App) => app.accept('port', Number).arguments('loose').switch('quiet')
  const app = root.with(house).flag('port', { type: 'port', required: true }).flag('at', { type: 'when' })
  expectTypeOf(optionsOf(app)).toEqualTypeOf<{
    verbose: boolean
    quiet: boolean
    port: number
    at: Date | undefined
  }>()
  expectTypeOf(argsOf(app)).toEqualTypeOf<string[]>()
  // @ts-expect-error
  root.command('a', (a) => a.with(house))
})

test('a block can ask for options of its own level', () => {
  const bounded = (c: Command<{ limit: number }>) => c.pre(({ options }) => options.limit > 0)
  root.command('a', (a) => a.with(paging).with(bounded))
  // @ts-expect-error
  root.command('a', (a) => a.with(bounded))
})

test('a block can be written in place, be generic, or apply others', () => {
  const generic = <Options, S extends Scope>(c: Command<Options, S>) => c.switch('json')
  const both = (c: CommandOf<typeof root>) => c.with(dates).with(paging)
  const declare = (c: CommandOf<typeof root>) =>
    c
      .with(generic)
      .arg('id')
      .with((same) => same.flag('at', { type: 'when', required: true }).arg('n', { type: 'integer' }))
      .with(both)
  expectTypeOf<keyof ContextOf<typeof declare>['options']>().toEqualTypeOf<
    'json' | 'at' | 'since' | 'until' | 'limit'
  >()
  expectTypeOf<ContextOf<typeof declare>['args']>().toEqualTypeOf<[string, number]>()
})

test('a generic block applies after an argument too', () => {
  const generic = <Options, S extends Scope>(c: Command<Options, S>) => c.switch('json')
  const declare = (c: CommandOf<typeof root>) => c.switch('one').arg('id').with(generic)
  expectTypeOf<ContextOf<typeof declare>['options']>().toEqualTypeOf<{ one: boolean; json: boolean }>()
  expectTypeOf<ContextOf<typeof declare>['args']>().toEqualTypeOf<[string]>()
})

test('a block that does not return its builder adds nothing to the type', () => {
  const silent = (c: Command) => void c.switch('json')
  expectTypeOf(optionsOf(root.with(silent))).toEqualTypeOf<{ verbose: boolean }>()
})

test('with refuses an async block, and what is no block', () => {
  // @ts-expect-error
  root.with(async (c: Command) => c.switch('json'))
  // @ts-expect-error
  root.with({ json: true })
  // @ts-expect-error
  root.with((text: string) => text.length)
})

test('a child takes its type from the declarations of its parent, not from the block that registers it', () => {
  const declare = (remote: CommandOf<typeof root>) => remote.switch('long')
  const add = (c: CommandOf<typeof declare>) =>
    c.action(({ parent }) => expectTypeOf(parent.options).toEqualTypeOf<{ long: boolean }>())
  root.command('remote', (remote) => remote.with(declare).command('add', add))
})

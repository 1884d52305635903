import {
  type App,
  type Command,
  type CommandOf,
  gli,
  type RunContext,
  type Runnable,
  type Source,
} from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expectTypeOf, test } from 'vitest'

const vault = (app: App) =>
  app
    .flag('vault', { type: 'url' })
    .provide('audit', () => ({ log: (_line: string) => {} }))
    .layer('vault', ({ name, meta }, { global }) => {
      expectTypeOf(global.vault).toEqualTypeOf<URL | undefined>()
      return meta?.secret ? name : undefined
    })

test("a plugin's options and resources join the app's", () => {
  gli('ship')
    .switch('quiet')
    .with(vault)
    .flag('token', { mask: true, meta: { secret: true } })
    .command('go', (go) =>
      go.action(async ({ global, use }) => {
        expectTypeOf(global).toEqualTypeOf<{
          quiet: boolean
          vault: URL | undefined
          token: string | undefined
        }>()
        expectTypeOf(await use('audit')).toEqualTypeOf<{ log: (_line: string) => void }>()
      }),
    )
})

test('a plugin does not fit a command', () => {
  // @ts-expect-error
  gli('ship').command('go', (go) => go.with(vault))
})

test('a layer gives text', () => {
  // @ts-expect-error
  gli('ship').layer('count', () => 3)
})

test('source names a layer only in an app that has one, whose context still fits a helper', () => {
  const helper = (_context: RunContext<{ to: string | undefined }>) => {}
  const app = gli('ship').with(vault)
  const go = (command: CommandOf<typeof app>) =>
    command.flag('to').action((context) => {
      const source = context.source('to')
      if (source.kind === 'layer') expectTypeOf(source.name).toEqualTypeOf<string>()
      expectTypeOf(source.kind).toEqualTypeOf<Source['kind'] | 'layer'>()
      helper(context)
    })
  app.command('go', go)
  gli('plain')
    .flag('to')
    .action(({ source }) => expectTypeOf(source('to')).toEqualTypeOf<Source>())
})

test("runApp types the fakes of the app's resources", async () => {
  const app = gli('ship').with(vault)
  const { error } = await runApp(app, '', { provide: { audit: { log() {} } }, env: {} })
  expectTypeOf(error?.message).toEqualTypeOf<string | undefined>()
  // @ts-expect-error
  runApp(app, '', { provide: { audit: 3 } })
  // @ts-expect-error
  runApp(app, '', { provide: { adit: { log() {} } } })
  const any: Runnable = app
  runApp(any, '', { provide: { ofACommand: 3 } })
})

test('t demands the placeholders of its text', () => {
  gli('notes').action(({ t }) => {
    expectTypeOf(t('Added {count} notes to {book}', { count: 2, book: 'a' })).toEqualTypeOf<string>()
    t('Done')
    t('An object looks like { a: 1 } or {}')
    // @ts-expect-error
    t('Added {count} notes')
    // @ts-expect-error
    t('Added {count} notes', { cuont: 2 })
    // @ts-expect-error
    t('Hello {name}', { name: 'a', other: 'b' })
    // @ts-expect-error
    t('Hello {name}', { name: undefined })
  })
})

test('source takes a setting, and shared blocks still fit an app with layers and settings', () => {
  const block = (command: Command) => command.switch('all').action(() => {})
  gli('ship')
    .with(vault)
    .setting('hosts', (value) => value as Record<string, string>)
    .command('a', block)
    .command('b', (b) => b.with(block))
    .action(({ source }) => {
      expectTypeOf(source('hosts.main')).toEqualTypeOf<Source>()
      source('hosts')
      source('vault')
      // @ts-expect-error
      source('host.main')
    })
})

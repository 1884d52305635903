import { gli, type RunContext } from 'gli-ts'
import { loadConfig } from 'gli-ts/config'
import { type HelpPage, renderHelp } from 'gli-ts/help'
import { type RunResult, runApp } from 'gli-ts/testing'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const app = gli('app').switch('verbose')

test('use gives a setting as its schema or function gives it', () => {
  app
    .config(['.app.yml', 'app.json'])
    .aliases()
    .provide('db', () => 1)
    .setting('views', z.record(z.string(), z.object({ columns: z.number() })).default({}))
    .setting('size', async (value) => {
      expectTypeOf(value).toBeUnknown()
      return Number(value)
    })
    .command('a', (a) =>
      a.action(({ use }) => {
        expectTypeOf(use('views')).resolves.toEqualTypeOf<Record<string, { columns: number }>>()
        expectTypeOf(use('size')).resolves.toEqualTypeOf<number>()
        expectTypeOf(use('db')).resolves.toEqualTypeOf<number>()
        // @ts-expect-error
        use('view')
      }),
    )
  // @ts-expect-error A setting is not always text.
  app.setting('name', (text: string) => text.trim())
  // @ts-expect-error
  app.setting('name', 'string')
})

test('print gets what the result resolves to', () => {
  app.command('a', (a) =>
    a
      .arg('id', { type: 'integer' })
      .effect('read')
      .result(async ({ args: [id] }) => [{ id }], {
        schema: z.array(z.object({ id: z.number() })),
        print(value, { args, global }) {
          expectTypeOf(value).toEqualTypeOf<{ id: number }[]>()
          expectTypeOf(args).toEqualTypeOf<[number]>()
          expectTypeOf(global).toEqualTypeOf<{ verbose: boolean }>()
        },
      }),
  )
  app.result(() => 'text', { schema: { type: 'string' } })
  // @ts-expect-error
  app.result(() => 1, { print: (value: string) => value })
  // @ts-expect-error
  app.effect('delete')
})

test('print gets each item of a result that streams', () => {
  app.result(
    async function* ({ global }) {
      yield { verbose: global.verbose }
    },
    { print: (item) => expectTypeOf(item).toEqualTypeOf<{ verbose: boolean }>() },
  )
})

test('confirm sees the arguments that wait for the action', () => {
  app.command('drop', (drop) =>
    drop
      .arg('name', { prompt: 'Which one?' })
      .effect('destructive')
      .confirm(({ args }) => `Drop ${args[0].trim()}?`)
      .action(({ args }) => expectTypeOf(args).toEqualTypeOf<[string]>()),
  )
  app.confirm('Sure?').confirm(async () => 'Sure?')
  // @ts-expect-error
  app.confirm(() => 1)
})

test('only chooses the tools', () => {
  app.mcp().mcp({ only: ({ path, effect }) => path[0] !== 'admin' && effect === 'read' })
  // @ts-expect-error
  app.mcp({ only: ['list'] })
})

test('help can be shaped', () => {
  const shaped = app
    .version('1.0', { short: 'v', format: (text) => `app/${text.trim()}` })
    .helpSection('Notes', 'Text')
    .defaultCommand('serve', { showOptions: true })
    .onHelp((page) => ({ ...page, sections: [...page.sections, { title: 'More', text: 'Text' }] }))
    .onHelp(async (page, { stdout, command }) => {
      if (command.path.length > 0) return
      stdout.write(page.name)
      return false
    })
    .onHelp(() => {})
  expectTypeOf(shaped).toEqualTypeOf(app)
  // @ts-expect-error
  app.onHelp((page) => page.name)
  // @ts-expect-error
  app.version('1.0', { flag: 'v' })
})

test('a hook in another file takes its types from gli-ts/help', () => {
  const plain = (page: HelpPage, { stdout }: Pick<RunContext, 'stdout'>) => {
    stdout.write(renderHelp(page))
    return false as const
  }
  app.onHelp(plain)
  // @ts-expect-error
  app.onHelp(() => true)
})

test('a config can have several names, and a flag and a variable that name it', () => {
  const spec = { flag: ['c', 'config'], env: 'APP_CONFIG', stopAt: '.git' }
  expectTypeOf(app.config(['.app.yml', 'app.json'], spec)).toEqualTypeOf(app)
  expectTypeOf(loadConfig).toBeFunction()
  // @ts-expect-error
  app.config('.app.yml', { env: true })
  // @ts-expect-error
  app.config('.app.yml', { stopAt: true })
})

test('what concerns the whole app cannot be declared in a block', () => {
  // @ts-expect-error
  app.command('a', (a) => a.setting('views', z.string()))
  // @ts-expect-error
  app.command('a', (a) => a.aliases())
  // @ts-expect-error
  app.command('a', (a) => a.prepare(() => {}))
  // @ts-expect-error
  app.command('a', (a) => a.mcp())
})

test('a result reads a resource, and a command that asks still has its action', () => {
  app
    .provide('db', async () => ({ tasks: () => [{ id: 1 }] }))
    .command('list', (list) => list.effect('read').result(async ({ use }) => (await use('db')).tasks()))
    .command('drop', (drop) =>
      drop
        .arg('name', { prompt: 'Which one?' })
        .effect('destructive')
        .confirm(({ args }) => `Drop ${args[0]}?`)
        .action(({ args }) => expectTypeOf(args).toEqualTypeOf<[string]>()),
    )
})

test('runApp takes answers and gives bytes, and a result can still be written by hand', async () => {
  const { stdoutBytes } = await runApp(app, 'drop', { answers: ['old', true] })
  expectTypeOf(stdoutBytes).toExtend<Uint8Array | undefined>()
  expectTypeOf({ exitCode: 0, stdout: '', stderr: '' }).toExtend<RunResult>()
  // @ts-expect-error
  runApp(app, 'drop', { answers: 'yes' })
})

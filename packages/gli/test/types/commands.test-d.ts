import { type App, type Command, gli, type Runnable, type Scope } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'

const app = gli('app').flag('file', { default: 'x' })

test('each level has its own options, with the outer ones in parent and global', () => {
  app.command(['a', 'alias'], { desc: 'A' }, (a) =>
    a
      .switch('one')
      .action(({ parent }) => expectTypeOf(parent).toEqualTypeOf<undefined>())
      .command('b', (b) =>
        b.switch('two').command('c', (c) =>
          c.flag('one', { type: 'integer', default: 1 }).action(({ global, parent, options }) => {
            expectTypeOf(global).toEqualTypeOf<{ file: string }>()
            expectTypeOf(options).toEqualTypeOf<{ one: number }>()
            expectTypeOf(parent.options).toEqualTypeOf<{ two: boolean }>()
            expectTypeOf(parent.parent.options).toEqualTypeOf<{ one: boolean }>()
            expectTypeOf(parent.parent.parent).toEqualTypeOf<undefined>()
          }),
        ),
      ),
  )
})

test("a sibling's options are out of reach", () => {
  app
    .command('a', (a) => a.switch('one'))
    // @ts-expect-error
    .command('b', (b) => b.action(({ options }) => options.one))
})

test('a single-command program has its options in both options and global', () => {
  app.action(({ global, options }) => {
    expectTypeOf(global).toEqualTypeOf<{ file: string }>()
    expectTypeOf(options).toEqualTypeOf<{ file: string }>()
  })
})

test('legacy handling puts the options of the commands above into options', () => {
  app.subcommandOptionHandling('legacy').command('a', (a) =>
    a.switch('one').command('b', (b) =>
      b.switch('two').action(({ global, options }) => {
        expectTypeOf(options).toEqualTypeOf<{ one: boolean; two: boolean }>()
        expectTypeOf(global).toEqualTypeOf<{ file: string }>()
      }),
    ),
  )
})

test('commandMissing sees the global options that are known so far, and gives a block or nothing', () => {
  app.commandMissing((name, { global }) => {
    expectTypeOf(name).toEqualTypeOf<string>()
    expectTypeOf(global).toEqualTypeOf<{ file?: string }>()
  })
  app.commandMissing((name) => {
    if (name !== 'a') return
    return (a) => a.action(({ global }) => expectTypeOf(global).toEqualTypeOf<{ file: string }>())
  })
  app.commandMissing(async (name) =>
    name === 'a'
      ? (a) => a.arg('n').action(({ args }) => expectTypeOf(args).toEqualTypeOf<[string]>())
      : undefined,
  )
  // @ts-expect-error
  app.commandMissing(() => 'help')
})

test('settings keep the types, take their listed values, and belong to the app', () => {
  const set = app
    .programDesc('A')
    .programLongDesc('B')
    .version('1')
    .envPrefix('APP')
    .config('.app.yml', { flag: true })
    .configFile('.apprc')
    .completion()
    .commandsFrom('plugins')
    .externalCommands()
    .autocompleteCommands()
    .sortHelp('manually')
    .wrapHelpText('one_line')
    .synopsisFormat('compact')
    .hideCommandsWithoutDesc()
    .showInheritedOptions()
    .skipsPre()
    .skipsPost()
    .skipsAround()
    .defaultDesc('C')
    .defaultCommand('a')
    .example('app a')
  expectTypeOf(set).toEqualTypeOf(app)
  // @ts-expect-error
  app.sortHelp('manual')
  // @ts-expect-error
  app.arguments('lax')
  // @ts-expect-error
  app.command('a', (a) => a.version('1'))
})

test('any app is Runnable, and a command is not', () => {
  const busy = app
    .arguments('loose')
    .provide('n', () => 1)
    .arg('a')
    .action(() => {})
  expectTypeOf(busy).toExtend<Runnable>()
  expectTypeOf(gli('app')).toEqualTypeOf<App>()
  expectTypeOf<Command>().not.toExtend<Runnable>()
})

test('calls compile as separate statements, but only a chain carries the types along', () => {
  const loose = gli('app')
  loose.desc('Verbose')
  loose.switch('verbose')
  loose.command('a', (a) => {
    a.defaultValue(1)
    a.flag('n', { type: 'integer' })
    // @ts-expect-error
    a.action(({ options }) => options.n)
    const declared = a.flag('m', { type: 'integer', default: 1 })
    declared.action(({ options }) => expectTypeOf(options).toEqualTypeOf<{ m: number }>())
  })
})

test('a generic helper adds options to any command and keeps what it had', () => {
  const paged = <Options, S extends Scope>(command: Command<Options, S>) =>
    command
      .flag('limit', { type: 'integer', default: 10 })
      .flag('sort', { mustMatch: ['up', 'down'], conflicts: 'json' })
      .defaultValue(0)
      .flag('skip', { type: (text) => text.length })
      .switch('json')
      .oneOf(['sort', 'json'])
  const filed = <Options, S extends Scope>(command: Command<Options, S>) =>
    command.provide('now', () => new Date()).arg('file')

  app
    .provide('n', () => 1)
    .command('a', (a) =>
      a.switch('one').command('b', (b) =>
        filed(paged(b.switch('two'))).action(({ global, parent, options, args, use }) => {
          expectTypeOf(options).toEqualTypeOf<{
            two: boolean
            limit: number
            sort: 'up' | 'down' | undefined
            skip: number
            json: boolean
          }>()
          expectTypeOf(global).toEqualTypeOf<{ file: string }>()
          expectTypeOf(parent.options).toEqualTypeOf<{ one: boolean }>()
          expectTypeOf(args).toEqualTypeOf<[string]>()
          expectTypeOf(use('n')).resolves.toEqualTypeOf<number>()
          expectTypeOf(use('now')).resolves.toEqualTypeOf<Date>()
        }),
      ),
    )
  // @ts-expect-error The helper's type would forget the waiting argument.
  app.command('a', (a) => paged(a.arg('first')))
})

test('a block that needs nothing of its app fits at any level', () => {
  const about = (command: Command) =>
    command
      .switch('short')
      .arg('topic')
      .action(({ options, args }) => {
        expectTypeOf(options).toEqualTypeOf<{ short: boolean }>()
        expectTypeOf(args).toEqualTypeOf<[string]>()
      })
  app
    .provide('n', () => 1)
    .command('about', about)
    .command('a', (a) => a.switch('one').command('about', { desc: 'A' }, about))
  // @ts-expect-error The block does not expect this argument before its own.
  app.arg('n', { type: 'integer' }).command('about', about)
})

import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import { argsOf } from './fixtures/seen.js'

const app = gli('app')
const type = 'integer'

test('args is a tuple in call order', () => {
  expectTypeOf(argsOf(app)).toEqualTypeOf<[]>()
  const declared = app
    .arg('a')
    .switch('s')
    .arg('b', { type })
    .flag('f')
    .arg('c', { mustMatch: ['x', 'y'] })
  expectTypeOf(argsOf(declared)).toEqualTypeOf<[string, number, 'x' | 'y']>()
  // @ts-expect-error
  app.arg('a').action(({ args }) => args[1])
})

test('an optional argument may be absent, and one with a default is there', () => {
  expectTypeOf(argsOf(app.arg('a').arg('b', { type, optional: true }))).toEqualTypeOf<[string, number?]>()
  expectTypeOf(argsOf(app.arg('a', { type, default: 1 }))).toEqualTypeOf<[number]>()
  expectTypeOf(argsOf(app.arg('a', { type: (text) => text.length, default: 1 }))).toEqualTypeOf<[number]>()
  const both = app.arg('a', { optional: true }).arg('b', { type, default: 1 })
  expectTypeOf(argsOf(both)).toEqualTypeOf<[string | undefined, number]>()
  // @ts-expect-error
  app.arg('a', { type, default: '1' })
  // @ts-expect-error
  app.arg('a', { type: (text) => text.length, default: '1' })
})

test('a multiple argument is spread, also in the middle', () => {
  expectTypeOf(argsOf(app.arg('a', { multiple: true }))).toEqualTypeOf<[string, ...string[]]>()
  expectTypeOf(argsOf(app.arg('a', { multiple: true, optional: true }))).toEqualTypeOf<string[]>()
  expectTypeOf(argsOf(app.arg('a', { multiple: true, default: ['x'] }))).toEqualTypeOf<string[]>()
  const middle = app.arg('a').arg('b', { type, multiple: true }).arg('c', { type: 'url' })
  expectTypeOf(argsOf(middle)).toEqualTypeOf<[string, number, ...number[], URL]>()
})

test('the next command takes the arguments, and leaves none for its siblings or subcommands', () => {
  app
    .arg('n', { type })
    .command('a', (a) =>
      a
        .command('inner', (inner) => inner.action(({ args }) => expectTypeOf(args).toEqualTypeOf<[]>()))
        .arg('more')
        .action(({ args }) => expectTypeOf(args).toEqualTypeOf<[number, string]>()),
    )
    .command('b', (b) => b.action(({ args }) => expectTypeOf(args).toEqualTypeOf<[]>()))
})

test('argName leaves the arguments as strings, unless a flag takes it', () => {
  app
    .argName('file', { multiple: true })
    .command('a', (a) => a.action(({ args }) => expectTypeOf(args).toEqualTypeOf<string[]>()))
    .command('b', { argName: 'file' }, (b) =>
      b.action(({ args }) => expectTypeOf(args).toEqualTypeOf<string[]>()),
    )
    .command('c', { desc: 'C' }, (c) => c.action(({ args }) => expectTypeOf(args).toEqualTypeOf<[]>()))
  expectTypeOf(argsOf(app.argName('file'))).toEqualTypeOf<string[]>()
  expectTypeOf(argsOf(app.argName('FILE').flag('f'))).toEqualTypeOf<[]>()
})

test('with loose checking any argument may be absent, and more may follow', () => {
  const loose = app.arguments('loose')
  expectTypeOf(argsOf(loose)).toEqualTypeOf<string[]>()
  expectTypeOf(argsOf(loose.arg('a', { type }))).toEqualTypeOf<[number?, ...string[]]>()
  expectTypeOf(argsOf(loose.arg('a', { type, optional: true }))).toEqualTypeOf<[number?, ...string[]]>()
  const many = loose.arg('a').arg('b', { type, multiple: true })
  expectTypeOf(argsOf(many)).toEqualTypeOf<[string?, number?, ...number[]]>()
  const middle = loose.arg('a', { type, multiple: true }).arg('b')
  expectTypeOf(argsOf(middle)).toEqualTypeOf<[number?, ...(number | string)[]]>()
  loose.command('a', (a) =>
    a.command('b', (b) => b.action(({ args }) => expectTypeOf(args).toEqualTypeOf<string[]>())),
  )
  expectTypeOf(argsOf(loose.arguments('strict').arg('a'))).toEqualTypeOf<[string]>()
})

import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import { optionsOf } from './fixtures/seen.js'

const app = gli('app')
declare const maybe: boolean
declare const variable: string | undefined

test('a flag may be undefined unless it is required, multiple or has a default', () => {
  const declared = app
    .flag('bare')
    .flag('preset', { default: 'x' })
    .flag('needed', { required: true })
    .flag('unneeded', { required: false })
    .flag('many', { type: 'integer', multiple: true })
    .flag('lists', { type: 'list', multiple: true, default: [['a']] })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    bare: string | undefined
    preset: string
    needed: string
    unneeded: string | undefined
    many: number[]
    lists: string[][]
  }>()
})

test('a spec that is only known at run time allows for each outcome', () => {
  const declared = app
    .flag('preset', { default: variable })
    .flag('needed', { required: maybe })
    .flag('many', { multiple: maybe })
    .switch('counted', { count: maybe })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    preset: string | undefined
    needed: string | undefined
    many: string | string[] | undefined
    counted: number | boolean
  }>()
})

test('an implicit value is of the type, and is no default', () => {
  const declared = app.flag('color', { mustMatch: ['always', 'never'], implicit: 'always' })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ color: 'always' | 'never' | undefined }>()
  app.flag('level', { type: 'integer', multiple: true, implicit: 1 })
  // @ts-expect-error
  app.flag('color', { mustMatch: ['always', 'never'], implicit: 'auto' })
  // @ts-expect-error
  app.flag('level', { type: 'integer', implicit: '1' })
})

test('a switch is a boolean, or a number when counted', () => {
  const declared = app.switch('a').switch('b', { default: true }).switch('c', { count: true, default: 1 })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ a: boolean; b: boolean; c: number }>()
})

test('every name is a key, camel-cased', () => {
  const declared = app.switch(['n', 'N', 'dry-run', 'no-side-effects', 'ip-6', 'snake_case', 'a--b'])
  expectTypeOf<keyof ReturnType<typeof optionsOf<typeof declared>>>().toEqualTypeOf<
    'n' | 'N' | 'dryRun' | 'noSideEffects' | 'ip6' | 'snake_case' | 'a-b'
  >()
})

test('a misspelt option does not compile', () => {
  // @ts-expect-error
  app.switch('dry-run').action(({ options }) => options.dryrun)
  // @ts-expect-error
  app.switch('dry-run').action(({ options }) => options['dry-run'])
  // @ts-expect-error
  app.action(({ options }) => options.any)
})

test('an unknown spec key does not compile, also beside known ones', () => {
  // @ts-expect-error
  app.flag('a', { desc: 'A', defualt: 'x' })
  // @ts-expect-error
  app.flag('a', { type: (text) => text.length, requierd: true })
  // @ts-expect-error
  app.flag('a', { desc: 'A', count: true })
  // @ts-expect-error
  app.switch('a', { desc: 'A', type: 'boolean' })
  // @ts-expect-error
  app.arg('a', { desc: 'A', required: true })
  // @ts-expect-error
  app.argName('a', { optional: true, type: 'integer' })
  // @ts-expect-error
  app.command('a', { desc: 'A', hiden: true })
  // @ts-expect-error
  app.command('a', { desc: 'A', hiden: true }, () => {})
  // @ts-expect-error
  app.config('.app.yml', { flag: true, loctae: 'home' })
  // @ts-expect-error
  app.flag('a', 'A description')
})

test('defaultValue goes to the next option alone', () => {
  const declared = app
    .desc('A')
    .defaultValue(5)
    .argName('N')
    .longDesc('More')
    .flag('a', { type: 'integer' })
    .flag('b')
    .defaultValue('x')
    .flag('c', { mustMatch: ['x', 'y'] })
    .defaultValue(['x'])
    .flag('d', { multiple: true })
    .defaultValue(true)
    .switch('e')
    .defaultValue(variable)
    .flag('f')
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    a: number
    b: string | undefined
    c: 'x' | 'y'
    d: string[]
    e: boolean
    f: string | undefined
  }>()
})

test('defaultValue must be of the type of the next option', () => {
  // @ts-expect-error
  app.defaultValue(5).flag('a')
  // @ts-expect-error
  app.defaultValue('5').flag(['a', 'all'], { type: 'integer' })
  // @ts-expect-error
  app.defaultValue('z').flag('a', { mustMatch: ['x', 'y'] })
  // @ts-expect-error
  app.defaultValue('yes').switch('a')
})

test('oneOf takes the names in scope', () => {
  app.switch('dry-run').command('a', (a) =>
    a.switch(['j', 'json']).command('b', (b) => {
      b.flag('out').oneOf(['out', 'j', 'json', 'dry-run', 'dryRun'])
      // @ts-expect-error
      b.flag('out').oneOf(['out', 'jsno'])
    }),
  )
})

test('conflicts and requires can name an option that is declared later', () => {
  const declared = app
    .switch('a', { conflicts: 'b' })
    .flag('b', { requires: ['c'] })
    .switch('c', { requires: 'b' })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ a: boolean; b: string | undefined; c: boolean }>()
  // @ts-expect-error
  app.switch('a', { conflicts: true })
})

test('complete sees the global options, each of which may be missing', () => {
  app.flag('file', { default: 'x' }).command('a', (a) =>
    a.arg('task', {
      complete: async ({ global, word }) => {
        expectTypeOf(global).toEqualTypeOf<{ file?: string }>()
        return [word, { value: '1', desc: 'One' }]
      },
    }),
  )
  // @ts-expect-error
  app.flag('a', { complete: () => [1] })
})

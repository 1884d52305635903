import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import { argsOf, optionsOf } from './fixtures/seen.js'

const app = gli('app')
declare const maybe: boolean

test('an optional switch can be unset', () => {
  const declared = app
    .switch('a', { optional: true })
    .switch('b', { optional: false })
    .switch('c', { optional: true, count: true })
    .switch('d', { optional: maybe })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    a: boolean | undefined
    b: boolean
    c: number | undefined
    d: boolean | undefined
  }>()
})

test('implicit: true adds true to any type', () => {
  const declared = app
    .flag('host', { implicit: true, takesNext: true })
    .flag('port', { type: 'integer', implicit: true, default: 80 })
    .flag('map', { mustMatch: ['inline', 'hidden'], implicit: true, default: true })
    .flag('size', { type: (text) => text.length, implicit: true })
    .flag('debug', { implicit: true, multiple: true })
    .flag('plain', { type: 'boolean', implicit: true })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    host: string | true | undefined
    port: number | true
    map: 'inline' | 'hidden' | true
    size: number | true | undefined
    debug: (string | true)[]
    plain: boolean | undefined
  }>()
  // @ts-expect-error
  app.flag('host', { implicit: false })
  // @ts-expect-error
  app.flag('host', { default: true })
})

test('a negatable flag can be false, unless it holds several values', () => {
  const declared = app
    .flag('minify', { mustMatch: ['oxc', 'terser'], negatable: true, default: 'oxc' })
    .flag('open', { implicit: true, negatable: true })
    .flag('cache', { type: 'path', negatable: true, default: false })
    .flag('never', { negatable: false })
    .flag('many', { multiple: true, negatable: true })
    .flag('list', { type: 'list', negatable: true })
    .flag('map', { type: 'map', negatable: true, default: {} })
    .defaultValue(false)
    .flag('described', { negatable: true })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    minify: 'oxc' | 'terser' | false
    open: string | boolean | undefined
    cache: string | false
    never: string | undefined
    many: string[]
    list: string[] | undefined
    map: Record<string, string>
    described: string | false
  }>()
  // @ts-expect-error
  app.flag('cache', { default: false })
  // @ts-expect-error
  app.flag('list', { type: 'list', negatable: true, default: false })
})

test('a variadic flag is a multiple one', () => {
  const declared = app
    .flag('a', { variadic: true })
    .flag('b', { type: 'integer', variadic: true, multiple: true, default: [1] })
    .flag('c', { variadic: false, multiple: true })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ a: string[]; b: number[]; c: string[] }>()
  // @ts-expect-error
  app.flag('a', { variadic: true, default: 'x' })
})

test('former names are no keys', () => {
  const declared = app.flag('a', { renamedFrom: ['old'] }).switch('b', { renamedFrom: 'older' })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ a: string | undefined; b: boolean }>()
  app.command('list', { renamedFrom: ['ls'] })
})

test('a prompt leaves the type as it is', () => {
  const declared = app.flag('user', { required: true, prompt: true }).arg('name', { prompt: 'Which one?' })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ user: string }>()
  expectTypeOf(argsOf(declared)).toEqualTypeOf<[string]>()
  // @ts-expect-error
  app.switch('a', { prompt: true })
})

test('pairs give one record, which is empty when unset', () => {
  const declared = app
    .flag(['e', 'env'], { type: 'pairs' })
    .flag('a', { type: 'pairs', default: { A: '1' } })
    .flag('b', { type: 'pairs', negatable: true })
    .flag('c', { type: 'pairs', variadic: true })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    [Key in 'e' | 'env' | 'a' | 'b' | 'c']: Record<string, string>
  }>()
  // @ts-expect-error
  app.flag('a', { type: 'pairs', default: ['A=1'] })
})

test('the keys of a flag are not those of an argument or a switch', () => {
  // @ts-expect-error
  app.arg('a', { implicit: true })
  // @ts-expect-error
  app.arg('a', { renamedFrom: ['b'] })
  // @ts-expect-error
  app.switch('a', { takesNext: true })
  // @ts-expect-error
  app.switch('a', { variadic: true })
  // @ts-expect-error
  app.flag('a', { optional: true })
})

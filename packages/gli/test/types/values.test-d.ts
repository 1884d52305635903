import { type ContextOf, gli } from 'gli-ts'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { optionsOf } from './fixtures/seen.js'

const app = gli('app')
const required = true

test('each built-in type gives its value', () => {
  const declared = app
    .flag('plain', { required })
    .flag('string', { type: 'string', required })
    .flag('integer', { type: 'integer', required })
    .flag('number', { type: 'number', required })
    .flag('bigint', { type: 'bigint', required })
    .flag('boolean', { type: 'boolean', required })
    .flag('list', { type: 'list', required })
    .flag('map', { type: 'map', required })
    .flag('path', { type: 'path', required })
    .flag('url', { type: 'url', required })
    .flag('date', { type: 'date', required })
  expectTypeOf<ContextOf<typeof declared>['options']>().toEqualTypeOf<{
    plain: string
    string: string
    integer: number
    number: number
    bigint: bigint
    boolean: boolean
    list: string[]
    map: Record<string, string>
    path: string
    url: URL
    date: Date
  }>()
})

test('constructors mean the built-in types', () => {
  const declared = app
    .flag('s', { type: String, required })
    .flag('n', { type: Number, default: 1 })
    .flag('b', { type: Boolean, required })
    .flag('i', { type: BigInt, required })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ s: string; n: number; b: boolean; i: bigint }>()
})

test('a function gives what it returns, awaited', () => {
  const declared = app
    .flag('named', { type: Number.parseFloat })
    .flag('annotated', { type: (text: string) => new Set(text) })
    .flag('later', { type: async (text: string) => text.length })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    named: number | undefined
    annotated: Set<string> | undefined
    later: number | undefined
  }>()
})

test('a function needs no annotation, whatever else the spec holds', () => {
  app.flag('a', { type: (text) => expectTypeOf(text).toEqualTypeOf<string>() })
  const declared = app
    .flag('bare', { type: (text) => text.length })
    .flag('after', { type: (text) => text.length, default: 1, implicit: 2 })
    .flag('before', { default: 1, type: async (text) => text.length })
    .flag('many', {
      type: (text) => text.length,
      multiple: true,
      default: [1],
      complete: ({ word }) => [word],
    })
    .defaultValue(1)
    .flag('described', { type: (text) => text.length })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    bare: number | undefined
    after: number
    before: number
    many: number[]
    described: number
  }>()
  // @ts-expect-error
  app.flag('a', { type: (text) => text.length, default: 'one' })
  // @ts-expect-error
  app.flag('a', { type: (text) => text.length, implicit: 'one' })
  // @ts-expect-error
  app.defaultValue('one').flag('a', { type: (text) => text.length })
})

test('a Standard Schema gives its output', () => {
  const declared = app
    .flag('port', { type: z.coerce.number().int(), default: 80 })
    .flag('level', { type: z.enum(['low', 'high']) })
    .flag('size', { type: z.string().transform(async (text) => text.length), required })
    .flag('count', { type: v.pipe(v.string(), v.transform(Number)), multiple: true })
    .flag('mode', { type: v.picklist(['on', 'off']), default: 'on' })
    .flag('user', {
      type: v.pipeAsync(
        v.string(),
        v.transformAsync(async (name) => ({ name })),
      ),
      required,
    })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    port: number
    level: 'low' | 'high' | undefined
    size: number
    count: number[]
    mode: 'on' | 'off'
    user: { name: string }
  }>()
  // @ts-expect-error
  app.flag('level', { type: z.enum(['low', 'high']), default: 'medium' })
})

test('a schema that is also a function counts as a schema', () => {
  const callable = Object.assign((text: string) => text, { '~standard': z.coerce.number()['~standard'] })
  expectTypeOf(optionsOf(app.flag('n', { type: callable, required }))).toEqualTypeOf<{ n: number }>()
})

test('accept names a type for every later level', () => {
  const accepting = app.accept('words', (text) => text.split(' ')).accept('port', z.coerce.number())
  const declared = accepting.flag('w', { type: 'words', default: ['a'] }).flag('p', { type: 'port' })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ w: string[]; p: number | undefined }>()
  accepting.command('a', (a) =>
    a.command('b', (b) =>
      b.arg('p', { type: 'port' }).action(({ args }) => expectTypeOf(args).toEqualTypeOf<[number]>()),
    ),
  )
  // @ts-expect-error
  accepting.flag('p', { type: 'prot' })
  // @ts-expect-error
  app.flag('p', { type: 'port' })
})

test('what cannot convert text is no type', () => {
  // @ts-expect-error
  app.flag('a', { type: 'int' })
  // @ts-expect-error
  app.flag('a', { type: (count: number) => count })
  // @ts-expect-error
  app.flag('a', { type: {} })
  // @ts-expect-error
  app.accept('a', 5)
})

test('a list of choices narrows the value, and a pattern does not', () => {
  const unknownChoices: string[] = []
  const declared = app
    .flag('word', { mustMatch: ['a', 'b'] })
    .flag('preset', { mustMatch: ['a', 'b'], default: 'a' })
    .flag('digit', { mustMatch: [1, 2], required })
    .flag('integer', { type: 'integer', mustMatch: [1, 2], required })
    .flag('big', { type: BigInt, mustMatch: [1n, 2n], required })
    .flag('many', { mustMatch: ['a', 'b'], multiple: true })
    .flag('list', { type: 'list', mustMatch: ['a', 'b'], default: ['a'] })
    .flag('pattern', { mustMatch: /a|b/, required })
    .flag('computed', { mustMatch: unknownChoices, required })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{
    word: 'a' | 'b' | undefined
    preset: 'a' | 'b'
    digit: 1 | 2
    integer: 1 | 2
    big: 1n | 2n
    many: ('a' | 'b')[]
    list: ('a' | 'b')[]
    pattern: string
    computed: string
  }>()
})

test('choices do not narrow a value that conversion changes', () => {
  const declared = app
    .flag('path', { type: 'path', mustMatch: ['a', 'b'], required })
    .flag('integer', { type: 'integer', mustMatch: ['1', '2'], required })
    .flag('custom', { type: (text) => text.toUpperCase(), mustMatch: ['a', 'b'], required })
  expectTypeOf(optionsOf(declared)).toEqualTypeOf<{ path: string; integer: number; custom: string }>()
})

test('a default must be of the type', () => {
  app.flag('a', { type: 'url', default: 'file:///tmp' }).flag('b', { type: 'date', default: '2000-01-01' })
  app.flag('a', { type: 'date', default: new Date() }).flag('b', { type: 'map', default: { key: 'value' } })
  // @ts-expect-error
  app.flag('a', { default: 1 })
  // @ts-expect-error
  app.flag('a', { type: 'integer', default: '1' })
  // @ts-expect-error
  app.flag('a', { mustMatch: ['x', 'y'], default: 'z' })
  // @ts-expect-error
  app.flag('a', { multiple: true, default: 'x' })
  // @ts-expect-error
  app.flag('a', { default: ['x'] })
  // @ts-expect-error
  app.flag('a', { default: null })
  // @ts-expect-error
  app.switch('a', { default: 'yes' })
  // @ts-expect-error
  app.switch('a', { default: 1 })
  // @ts-expect-error
  app.switch('a', { count: true, default: true })
})

test('a default does not pass through a function, so its text will not do', () => {
  app.flag('a', { type: (text: string) => new Date(text), default: new Date() })
  // @ts-expect-error
  app.flag('a', { type: (text: string) => new Date(text), default: '2000-01-01' })
})

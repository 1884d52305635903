import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'

test('a tuple has one value for each name', () => {
  gli('app')
    .flag('arg', { tuple: ['name', 'value'] })
    .flag('args', { tuple: ['name', 'value'], multiple: true, default: [['a', 'b']] })
    .flag('size', { tuple: ['x', 'y', 'z'], type: 'integer', default: [1, 2, 3] })
    .flag('sides', { tuple: ['from', 'to'], mustMatch: ['l', 'r'], required: true, negatable: true })
    .flag('lengths', { tuple: ['a', 'b'], type: (text) => text.length, required: true })
    .action(({ options }) => {
      expectTypeOf(options).toEqualTypeOf<{
        arg: [string, string] | undefined
        args: [string, string][]
        size: [number, number, number]
        sides: ['l' | 'r', 'l' | 'r'] | false
        lengths: [number, number]
      }>()
    })
  // @ts-expect-error: a word is missing
  gli('app').flag('a', { tuple: ['x', 'y'], default: ['1'] })
  // @ts-expect-error: only a flag takes a tuple
  gli('app').arg('a', { tuple: ['x', 'y'] })
})

test('split, ignoreCase, complete, meta and a second spelling leave a type as it is', () => {
  gli('app')
    .flag('port', { type: 'integer', multiple: true, split: ',' })
    .flag('format', { mustMatch: ['JSON', 'yaml'], ignoreCase: true, default: 'yaml' })
    .flag('out', { complete: 'folders', meta: { any: ['data'] } })
    .switch(['reset-cache', 'resetCache'])
    .arg('file', { complete: 'files', meta: { a: 1 } })
    .action(({ options, args }) => {
      expectTypeOf(options).toEqualTypeOf<{
        port: number[]
        format: 'JSON' | 'yaml'
        out: string | undefined
        resetCache: boolean
      }>()
      expectTypeOf(args).toEqualTypeOf<[string]>()
    })
  // @ts-expect-error: it is 'folders'
  gli('app').flag('a', { complete: 'directories' })
})

test('an optional argument before a required one keeps its place', () => {
  const request = gli('http').arg('method', { optional: true, mustMatch: ['GET', 'PUT'] })
  request.arg('url', { type: 'url' }).action(({ args }) => {
    expectTypeOf(args).toEqualTypeOf<['GET' | 'PUT' | undefined, URL]>()
  })
  request
    .arg('url')
    .arg('item', { optional: true, multiple: true })
    .action(({ args }) => {
      expectTypeOf(args).toEqualTypeOf<['GET' | 'PUT' | undefined, string, ...string[]]>()
    })
  request
    .arg('item', { optional: true, multiple: true, type: 'integer' })
    .arg('last')
    .action(({ args }) => {
      expectTypeOf(args).toEqualTypeOf<['GET' | 'PUT' | undefined, ...number[], string]>()
    })
  request.arg('port', { type: 'integer', default: 80 }).action(({ args }) => {
    expectTypeOf(args).toEqualTypeOf<['GET' | 'PUT' | undefined, number]>()
  })
})

import { type CommandOf, type ContextOf, gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import type app from './fixtures/suite/app.js'
import type plugin from './fixtures/suite/plugin.js'
import { remote } from './fixtures/suite/remote.js'
import { root } from './fixtures/suite/root.js'
import { showTasks } from './fixtures/suite/show-tasks.js'

test('a loaded block can take its type from the app that loads it, at any depth', () => {
  expectTypeOf<ContextOf<typeof app>['global']>().toEqualTypeOf<{ f: string; file: string }>()
  expectTypeOf(showTasks).returns.resolves.toEqualTypeOf<{
    file: string
    long: boolean
    words: string[]
    args: [number?]
    lines: string[]
  }>()
})

test('load needs a module with a default export', () => {
  root.command('a', { load: async () => ({ default: remote }) }, (a) => a.switch('more'))
  // @ts-expect-error
  root.command('a', { load: () => import('./fixtures/suite/remote.js') })
  // @ts-expect-error
  root.command('a', { load: import('./fixtures/suite/list.js') })
})

test('an imported block fits the app that it takes its type from, also once that has grown', () => {
  root
    .command('remote', remote)
    .switch('more')
    .provide('n', () => 1)
    .command('again', { desc: 'Again' }, remote)
  // @ts-expect-error
  gli('other').command('remote', remote)
  // @ts-expect-error
  gli('other').command('remote', { desc: 'Remote' }, remote)
})

test('an action is no block', () => {
  // @ts-expect-error
  root.command('a', showTasks)
})

test('ContextOf gives the same context before and after the action', () => {
  expectTypeOf<ContextOf<typeof remote>['args']>().toEqualTypeOf<[string?, ...string[]]>()
  expectTypeOf<ContextOf<typeof remote>['options']>().toEqualTypeOf<{ limit: number }>()
})

test('a plugin takes the type of its app', () => {
  expectTypeOf<ContextOf<typeof plugin>['global']>().toEqualTypeOf<{
    f: string
    file: string
    quiet: boolean
  }>()
})

test('a block that does not return its builder has no type to give', () => {
  const silent = (_command: CommandOf<typeof root>) => {}
  // @ts-expect-error
  type _Below = CommandOf<typeof silent>
  // @ts-expect-error
  type _Context = ContextOf<typeof silent>
})

import { type Command, gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

type Pull = { id: number; title: string; author: { login: string } }
declare const pulls: Pull[]

test('the spec of ask types the answer', () => {
  gli('app').action(async ({ ask }) => {
    expectTypeOf(await ask('?')).toEqualTypeOf<string>()
    expectTypeOf(await ask('?', { mask: true, default: '' })).toEqualTypeOf<string>()
    expectTypeOf(await ask('?', { type: 'integer', default: 1 })).toEqualTypeOf<number>()
    expectTypeOf(await ask('?', { type: 'boolean', default: true })).toEqualTypeOf<boolean>()
    expectTypeOf(await ask('?', { type: 'url', default: 'a:b' })).toEqualTypeOf<URL>()
    expectTypeOf(await ask('?', { mustMatch: ['a', 'b'], default: 'a' })).toEqualTypeOf<'a' | 'b'>()
    expectTypeOf(await ask('?', { mustMatch: ['a', 'b'], multiple: true, default: ['a'] })).toEqualTypeOf<
      ('a' | 'b')[]
    >()
    expectTypeOf(await ask('?', { mustMatch: pulls.map(({ title }) => title) })).toEqualTypeOf<string>()
    expectTypeOf(await ask('?', { mustMatch: pulls.map(({ id }) => id) })).toEqualTypeOf<number>()
    expectTypeOf(await ask('?', { type: (text) => text.length })).toEqualTypeOf<number>()
    expectTypeOf(await ask('?', { type: (text) => text.length, default: 1 })).toEqualTypeOf<number>()
    expectTypeOf(await ask('?', { type: z.coerce.date() })).toEqualTypeOf<Date>()
    // @ts-expect-error
    await ask('?', { type: 'integer', default: 'one' })
    // @ts-expect-error
    await ask('?', { mustMatch: ['a', 'b'], default: 'c' })
    // @ts-expect-error
    await ask('?', { default: 1 })
    // @ts-expect-error
    await ask('?', { choices: ['a'] })
  })
})

test('columns are typed by the rows of the result', () => {
  const app = gli('app')
  app.result(async () => pulls, {
    columns: {
      id: true,
      author: (row) => row.author.login,
      own: (row) => expectTypeOf(row).toEqualTypeOf<Pull>(),
    },
  })
  app.result(({ args }) => pulls.find(() => args), {
    columns: { by: (row) => expectTypeOf(row).toEqualTypeOf<Pull>() },
  })
  app.result(async ({ args }) => pulls.slice(args.length), { columns: { id: true, title: true } })
  // @ts-expect-error
  app.result(({ args }) => pulls.slice(args.length), { columns: { titel: true } })
  app.result(() => pulls.map(async (pull) => pull), { columns: { id: true } })
  app.result(
    async function* () {
      yield* pulls
    },
    { columns: { title: true, by: (row) => expectTypeOf(row).toEqualTypeOf<Pull>() } },
  )
  // @ts-expect-error
  app.result(() => pulls, { columns: { titel: true } })
  // @ts-expect-error
  app.result(() => pulls, { columns: { titel: true, by: (row) => row.author.login } })
  // @ts-expect-error
  app.result(() => pulls, { columns: { by: (row) => row.login } })
})

test('result adds json to the options, unless that is a flag', () => {
  gli('app').command('a', (a) =>
    a
      .flag('n')
      .result(({ options }) =>
        expectTypeOf(options).toEqualTypeOf<{ n: string | undefined; json: boolean }>(),
      )
      .pre(({ options }) => {
        options.json = true
      }),
  )
  gli('app').command('a', (a) =>
    a
      .flag('json', { type: 'list' })
      .result(({ options }) => expectTypeOf(options.json).toEqualTypeOf<string[] | undefined>()),
  )
})

test('onResult, confirm and effect', () => {
  const plugin = (command: Command) =>
    command.flag('fields', { type: 'list' }).onResult((value, { options }, next) => {
      expectTypeOf(value).toBeUnknown()
      return next(value, { json: !options.fields, columns: { id: true, by: (row: Pull) => row.author } })
    })
  const app = gli('app').with(plugin)
  app.confirm(({ global }) => (global.fields ? 'Sure?' : undefined)).effect('write', { additive: true })
  // @ts-expect-error
  app.effect('read', { additive: true })
})

import { formats, keychain, updateNotice } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'

type Format = 'table' | 'json' | 'yaml' | 'csv' | 'tsv' | undefined

test("the plugins keep the app's type, and add to it", () => {
  gli('hub')
    .flag('limit', { type: 'integer', default: 1 })
    .with(formats())
    .with(keychain())
    .with(updateNotice({ latest: async ({ signal }) => (signal.aborted ? undefined : '1') }))
    .action(({ global, source }) => {
      expectTypeOf(global).toEqualTypeOf<{ limit: number; o: Format; output: Format; fields: string[] }>()
      const from = source('limit')
      if (from.kind === 'layer') expectTypeOf(from.name).toBeString()
    })
})

test('names become the keys', () => {
  gli('a')
    .with(formats({ names: ['f', 'out-format'] }))
    .action(({ global }) =>
      expectTypeOf(global).toEqualTypeOf<{ f: Format; outFormat: Format; fields: string[] }>(),
    )
  gli('a')
    .with(formats({ names: { fields: 'only' } }))
    .action(({ global }) =>
      expectTypeOf(global).toEqualTypeOf<{ o: Format; output: Format; only: string[] }>(),
    )
})

test('a plugin for the app does not fit a command', () => {
  // @ts-expect-error the block is for an app
  gli('a').command('b', (b) => b.with(keychain()))
})

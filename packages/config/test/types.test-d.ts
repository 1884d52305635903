import { type ConfigNode, configPath, deleteConfig, findConfig, loadConfig, setConfig } from '@gli-ts/config'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

test('data has the output type of the schema', async () => {
  const schema = z.object({
    port: z.number().default(80),
    tags: z.string().transform((list) => list.split(',')),
  })
  const { data } = await loadConfig('app.yml', { schema })
  expectTypeOf(data).toEqualTypeOf<{ port: number; tags: string[] }>()
})

test('without a schema, values are unknown', async () => {
  expectTypeOf((await loadConfig('app.yml')).data).toEqualTypeOf<Record<string, unknown>>()
})

test('one spec serves every function that searches', () => {
  const spec = { locate: ['cwd', '/etc/'], schema: z.object({ port: z.number() }) }
  expectTypeOf(findConfig('app.yml', spec)).resolves.toEqualTypeOf<string[]>()
  expectTypeOf(configPath('app.yml', { ...spec, at: 'xdg' })).resolves.toEqualTypeOf<string>()
  expectTypeOf(deleteConfig('app.yml', ['a.b', ['a', ['b', 'c']]])).resolves.toEqualTypeOf<boolean[]>()
})

test('hooks need no annotations', () => {
  loadConfig('app.yml', {
    onParse: (path) => expectTypeOf(path).toEqualTypeOf<string>(),
    onLocate(current, located) {
      expectTypeOf(located.root.entries[0]?.node).toEqualTypeOf<ConfigNode | undefined>()
      current.merge(located)
    },
  })
})

test('mistakes do not compile', () => {
  // @ts-expect-error: not a key of the spec
  loadConfig('app.yml', { locates: 'cwd' })
  // @ts-expect-error: not a Standard Schema
  loadConfig('app.yml', { schema: { port: Number } })
  // @ts-expect-error: not a place to write to
  configPath('app.yml', { at: 'parents' })
  // @ts-expect-error: a key is unset by deleting it
  setConfig('app.yml', [{ key: 'a', value: null }])
})

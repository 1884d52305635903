import { loadConfig } from '@gli-ts/config'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { failureOf, fileWith, folderWith, load } from './fixtures.js'

const schema = z.object({ port: z.number().default(80), db: z.object({ host: z.string() }).optional() })
const schemaOf = (validate) => ({ '~standard': { validate } })

test('data is what the schema makes of the merged files', async () => {
  const root = folderWith({ 'a/app.yml': 'db: {}', 'b/app.yml': 'db: {host: x}' })
  const config = await loadConfig('app.yml', { cwd: root, locate: ['a', 'b'], merge: true, schema })
  expect(config.data).toEqual({ port: 80, db: { host: 'x' } })
  expect(config.source('port')).toBeUndefined()
})

test('an issue has a file, line and key, and the others are counted', async () => {
  const file = fileWith('yml', 'db: 1\nport: high')
  expect(await failureOf(load(file, { schema }))).toMatchObject({
    code: 'CONFIG_SCHEMA',
    message: expect.stringMatching(/:2: invalid "port": .* \(and 1 more\)$/),
    file,
    line: 2,
    key: 'port',
  })
})

test('a missing key is reported at its section, and with no file at no place', async () => {
  expect(await failureOf(load(fileWith('yml', '\n\ndb: {}'), { schema }))).toMatchObject({
    line: 3,
    key: 'db.host',
  })
  const nowhere = loadConfig('app.yml', { locate: [], schema: z.object({ a: z.string() }) })
  expect(await failureOf(nowhere)).toMatchObject({ code: 'CONFIG_SCHEMA', file: undefined, key: 'a' })
})

test('a schema may be async, and the value that it quotes is left out', async () => {
  const quoting = schemaOf(async ({ token }) => ({
    issues: [{ message: `Expected a key but received "${token}"`, path: [{ key: 'token' }] }],
  }))
  const { message } = await failureOf(load(fileWith('yml', 'token: hunter2'), { schema: quoting }))
  expect(message).toMatch(/:1: invalid "token": Expected a key but received another value$/)
})

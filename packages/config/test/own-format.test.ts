import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { deleteConfig, initConfig, setConfig } from '@gli-ts/config'
import { expect, test } from 'vitest'
import { contentOf, failureOf, fileWith, folderWith, load } from './fixtures.js'

const onParse = async (path) => JSON.parse(contentOf(path))
const onWrite = async (path, data) => {
  await setTimeout(1)
  writeFileSync(path, JSON.stringify(data))
}
const hooks = { onParse, onWrite }

test('onParse supplies the data, without lines', async () => {
  const file = fileWith('toml', '{"a": {"b": 1}, "unset": null, "__proto__": {"c": 2}}')
  const { data, source } = await load(file, hooks)
  expect(JSON.stringify(data)).toBe('{"a":{"b":1},"__proto__":{"c":2}}')
  expect(source('a.b')).toEqual({ file, line: undefined })
})

test('onParse may return a Map, dates or nothing, but no list', async () => {
  const parsedAs = (data) => load(fileWith('ini', ''), { onParse: () => data })
  expect((await parsedAs(new Map([['at', new Date(0)]]))).data).toEqual({ at: '1970-01-01T00:00:00.000Z' })
  expect((await parsedAs(undefined)).data).toEqual({})
  expect((await failureOf(parsedAs([1]))).code).toBe('CONFIG_SHAPE')
})

test('a failure of onParse names the file, and keeps its cause', async () => {
  const file = fileWith('own', 'hunter2')
  expect(await failureOf(load(file, hooks))).toMatchObject({
    code: 'CONFIG_SYNTAX',
    message: `${file}: cannot parse the file: invalid syntax`,
    cause: expect.any(SyntaxError),
  })
})

test('without onWrite, every edit is refused', async () => {
  const file = fileWith('own', '{"a": 1}')
  const edits = [
    () => setConfig(file, [{ key: 'a', value: 2 }], { onParse }),
    () => deleteConfig(file, ['a'], { onParse }),
    () => initConfig(file, [], { onParse, force: true }),
  ]
  for (const edit of edits) expect((await failureOf(edit())).code).toBe('CONFIG_EDIT')
  expect(contentOf(file)).toBe('{"a": 1}')
})

test('onWrite gets the whole edited data, and only if it changed', async () => {
  const file = fileWith('own', '{"keep": null, "a": {"b": 1}}')
  expect(await deleteConfig(file, ['gone'], hooks)).toEqual([false])
  expect(contentOf(file)).toBe('{"keep": null, "a": {"b": 1}}')
  await setConfig(file, [{ key: '__proto__.c', value: 2 }], hooks)
  expect(await deleteConfig(file, ['a.b'], hooks)).toEqual([true])
  expect(contentOf(file)).toBe('{"keep":null,"__proto__":{"c":2}}')
})

test('onWrite runs under the lock, and its new file is private', async () => {
  const file = join(folderWith(), 'app.own')
  const keys = [...'abcdefgh']
  await Promise.all(keys.map((key) => setConfig(file, [{ key, value: 1 }], hooks)))
  expect(Object.keys(await onParse(file)).sort()).toEqual(keys)
  expect(statSync(file).mode & 0o777).toBe(0o600)
})

test('a failure of onWrite is reported, and frees the lock', async () => {
  const file = fileWith('own', '{}')
  const cause = new Error('no room')
  const failing = { onParse, onWrite: () => Promise.reject(cause) }
  expect(await failureOf(setConfig(file, [{ key: 'a', value: 1 }], failing))).toMatchObject({
    code: 'CONFIG_WRITE',
    cause,
  })
  await setConfig(file, [{ key: 'b', value: 2 }], hooks)
  expect(contentOf(file)).toBe('{"b":2}')
})

import { appendFileSync, readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { lockFile } from '@gli-ts/config'
import { expect, test } from 'vitest'
import { contentOf, failureOf, fileWith, folderWith } from './fixtures.js'

const bytesOf = (text) => new TextEncoder().encode(text)

test('the lock holds until the work ends, also after its write', async () => {
  const file = join(folderWith(), 'new/count')
  let inside = 0
  const add = () =>
    lockFile(file, async ({ bytes, write }) => {
      inside++
      write(bytesOf(`${bytes ?? ''}x`))
      await setTimeout(30)
      return inside--
    })
  expect(await Promise.all([add(), add(), add(), add()])).toEqual([1, 1, 1, 1])
  expect([contentOf(file), readdirSync(dirname(file))]).toEqual(['xxxx', ['count']])
})

test.each([
  [undefined, 0o666 & ~process.umask()],
  [0o600, 0o600],
])('a new file with the mode %s gets %i', async (mode, expected) => {
  const file = join(folderWith(), 'data')
  await lockFile(file, ({ write }) => write(bytesOf('x')), { mode })
  expect(statSync(file).mode & 0o777).toBe(expected)
})

test("the work's own error passes as it is, and a second write is refused", async () => {
  const file = fileWith('txt', 'a')
  const twice = ({ write }) => ['b', 'c'].map((text) => write(bytesOf(text)))
  await expect(lockFile(file, twice)).rejects.toThrow(TypeError)
  expect([contentOf(file), readdirSync(dirname(file))]).toEqual(['b', ['app.txt']])
})

test('what another program writes meanwhile is kept, and the work is not repeated', async () => {
  const file = fileWith('txt', 'a')
  const failure = await failureOf(
    lockFile(file, ({ write }) => {
      appendFileSync(file, 'b')
      write(bytesOf('c'))
    }),
  )
  expect(failure).toMatchObject({
    code: 'CONFIG_WRITE',
    message: expect.stringContaining('changed it meanwhile'),
  })
  expect(contentOf(file)).toBe('ab')
})

import { describe, expect, test } from 'vitest'
import { shell } from './processes.js'

describe.skipIf(process.platform === 'win32').each([
  ['rows', '', '0\titem 0\n'],
  ['JSON lines', '--json', '{"id":0,"name":"item 0"}\n'],
])('a stream of %s', (_title, words, first) => {
  test('stops quietly when its reader leaves, and is closed before its resources', async (context) => {
    const { ended } = shell(context, 'items', `app ${words} | head -1`)
    expect(await ended).toEqual({ status: 0, stdout: first, stderr: 'source closed\ndisposed\n' })
  })

  test('holds no more memory after a million items than after a thousand', {
    timeout: 300_000,
  }, async (context) => {
    // The reader starts late, so whatever did not wait for it would pile up.
    const held = async (count) => {
      const line = `"$NODE" --expose-gc "$APP" ${words} --count ${count} --weigh | { sleep 1; wc -l; }`
      const { status, stdout, stderr } = await shell(context, 'items', line).ended
      expect([status, Number(stdout)], stderr).toEqual([0, count])
      return Number(/holds (\d+)/.exec(stderr)[1])
    }
    expect((await held(1_000_000)) - (await held(1000))).toBeLessThan(2_000_000)
  })

  test('ends on Ctrl-C, even if it never waits', async (context) => {
    const { child, said, ended } = shell(context, 'items', `exec "$NODE" "$APP" ${words}`)
    await said(first)
    child.kill('SIGINT')
    expect(await ended).toMatchObject({ status: 130, stderr: 'source closed\ndisposed\n' })
  })
})

// The context's streams are Node's, whatever `run` was given.
import { Console } from 'node:console'
import { createInterface } from 'node:readline'
import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { expect, test } from 'vitest'
import { app } from './harness.js'

async function written(action, io = {}) {
  const chunks = []
  const stdout = { write: (chunk) => chunks.push(chunk), isTTY: true, columns: 40 }
  const code = await app()
    .action(action)
    .run([], { stdout, stderr: stdout, env: { NO_COLOR: '1' }, ...io })
  return { code, chunks }
}

test('a plain writer becomes a stream that keeps its terminal facts', async () => {
  const { chunks } = await written(({ stdout }) =>
    new Console(stdout, stdout).log('%s', [stdout instanceof Writable, stdout.isTTY, stdout.columns].join()),
  )
  expect(chunks).toEqual(['true,true,40\n'])
})

test('it outlives a pipeline, even one that failed', async () => {
  const result = await written(async ({ stdout }) => {
    await pipeline(Readable.from(['one']), stdout)
    const broken = new Readable({ read: () => broken.destroy(new Error('bad source')) })
    await pipeline(broken, stdout).catch(() => {})
    await pipeline(Readable.from(['two']), stdout)
    throw new Error('three')
  })
  expect(result).toEqual({ code: 1, chunks: ['one', 'two', 'error: three\n'] })
})

test('it gets text as text, though a character is split, and other bytes as they are', async () => {
  const bytes = Buffer.from('日本')
  const { chunks } = await written(({ stdout }) => {
    for (const part of [bytes.subarray(0, 4), bytes.subarray(4), new Uint8Array([0, 255])]) stdout.write(part)
    stdout.write('6869', 'hex')
  })
  expect(chunks).toEqual(['日', '本', Buffer.from([0, 255]), 'hi'])
})

test('any source of chunks becomes a stream', async () => {
  async function* stdin() {
    yield 'one\ntw'
    yield Buffer.from('o\n')
  }
  const action = async ({ stdin, stdout }) => {
    for await (const line of createInterface({ input: stdin })) stdout.write(line)
  }
  expect((await written(action, { stdin: stdin() })).chunks).toEqual(['one', 'two'])
})

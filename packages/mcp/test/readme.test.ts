import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { transformSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'

test("the README's example serves its tool", async () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
  const { code } = transformSync(/```ts\n(.*?)```/s.exec(readme)[1], { loader: 'ts' })
  const client = new Client({ name: 'test', version: '1' })
  onTestFinished(() => client.close())
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: ['--input-type=module', '-e', code],
      cwd: fileURLToPath(new URL('..', import.meta.url)),
    }),
  )
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['status'])
  const status = (service) => client.callTool({ name: 'status', arguments: { service } })
  expect((await status('web')).structuredContent).toEqual({ service: 'web', up: true })
  expect(await status('db')).toMatchObject({ isError: true })
})

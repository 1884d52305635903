import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { Client as OldClient } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport as OldTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const SERVER = { command: process.execPath, args: [fileURLToPath(new URL('schemas.mjs', import.meta.url))] }

describe.each([
  ['1.x', OldClient, OldTransport],
  ['2.x', Client, StdioClientTransport],
])('the %s client', { timeout: 60_000 }, (_, Kind, Transport) => {
  const client = new Kind({ name: 'test', version: '1' })
  const call = (name, value) => client.callTool({ name, arguments: { json: JSON.stringify(value) } })
  beforeAll(async () => {
    await client.connect(new Transport(SERVER))
    // A client checks results against the schemas that it has seen.
    await client.listTools()
  }, 60_000)
  afterAll(() => client.close())

  test.each([
    ['tuple', ['a', 1]],
    ['rest', ['a', 1, 2]],
    ['nested', { items: [['a', 1]], id: { b: ['c', 2] } }],
    ['recursive', [{ name: 'a', children: [{ name: 'b', children: [] }] }]],
    ['union', { a: ['a', 1] }],
    ['union', null],
    ['named', { user: { name: 'a' } }],
    ['anyCase', { code: 'ABC' }],
    ['escapes', { code: 'a_b' }],
    ['price', { price: 19.99 }],
    [
      'formats',
      { mail: 'a@example.com', at: '2030-01-31T10:00', time: '10:00', url: 'https://example.com/ü ä' },
    ],
    ['open', { any: 1 }],
    ['contains', [1]],
    ['firstId', { a: 'a' }],
    ['secondId', { a: 1 }],
  ])('takes a result that fits the schema %s', async (name, value) => {
    const { content, isError, structuredContent } = await call(name, value)
    expect({ content, isError }).toEqual({ content: [{ type: 'text', text: JSON.stringify(value) }] })
    expect('result' in structuredContent ? structuredContent.result : structuredContent).toEqual(value)
  })

  test.each([
    ['tuple', ['a', 1, 2]],
    ['rest', ['a', 'b']],
  ])('is told of a result that does not fit the schema %s', async (name, value) => {
    const { content, isError } = await call(name, value)
    expect(isError).toBe(true)
    expect(content.at(-1).text).toContain('does not fit its output schema')
  })
})

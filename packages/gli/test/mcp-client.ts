import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect, onTestFinished, vi } from 'vitest'
import { folder } from './harness.js'

export const UNRULY = fileURLToPath(new URL('programs/unruly.mjs', import.meta.url))
export const REVISIONS = ['2025-11-25', '2026-07-28']

/** The official client on a server of its own, in a folder of its own. `answer` lets it ask its user. */
export async function connect(
  revision: string,
  { command = process.execPath, args = [UNRULY, 'mcp'], env = {}, cwd = folder(), answer = undefined } = {},
) {
  const client = new Client(
    { name: 'test', version: '1' },
    {
      capabilities: answer ? { elicitation: {} } : {},
      ...(revision >= '2026' && { versionNegotiation: { mode: { pin: revision } } }),
    },
  )
  if (answer) client.setRequestHandler('elicitation/create', ({ params }) => answer(params.message, params))
  const transport = new StdioClientTransport({
    command,
    args,
    cwd,
    env: { HOME: cwd, ...env },
    stderr: 'ignore',
  })
  onTestFinished(() => client.close())
  await client.connect(transport)
  expect(client.getNegotiatedProtocolVersion()).toBe(revision)
  // The client checks results against the schemas that it has seen.
  const { tools } = await client.listTools()

  const call = async (name, input = {}, options = {}) => {
    const reply = await client.callTool({ name, arguments: input }, options)
    const texts = reply.content.map(({ text }) => text)
    return { ...reply, texts, text: texts.join('\n') }
  }
  const log = () =>
    existsSync(join(cwd, 'log')) ? readFileSync(join(cwd, 'log'), 'utf8').trim().split('\n') : []
  return {
    client,
    transport,
    tools,
    cwd,
    call,
    log,
    /** The result of a call that must succeed. */
    async value(name, input = {}) {
      const reply = await call(name, input)
      expect(reply.isError, reply.text).toBeFalsy()
      return JSON.parse(reply.texts[0])
    },
    /** The text of a call that must fail. */
    async failure(name, input = {}) {
      const reply = await call(name, input)
      expect(reply).toMatchObject({ isError: true })
      expect(reply.structuredContent).toBeUndefined()
      return reply.text
    },
    /** The processes that an action has named in the log, once it has. */
    pids: () =>
      eventually(() =>
        log()
          .find((line) => line.startsWith('pids '))
          .split(' ')
          .slice(1)
          .map(Number),
      ),
  }
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 })

/** An orphan that has ended stays in the process table where nothing reaps it, as in some containers. */
export const isRunning = (pid) =>
  /^\s*[^\sZ]/.test(spawnSync('ps', ['-o', 'stat=', '-p', `${pid}`], { encoding: 'utf8' }).stdout)

export const allEnd = (pids) => eventually(() => expect(pids.filter(isRunning)).toEqual([]))

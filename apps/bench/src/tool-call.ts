// A tool call beside a plain run of the same command, each from the request to the whole output.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { type Table, verdict } from './table.js'

const TARGET = 1.5
const TASKS = 100

export async function compareToolCall(rounds: number, folder: string): Promise<Table> {
  const file = join(folder, 'tool-call.txt')
  writeFileSync(file, Array.from({ length: TASKS }, (_, index) => `Task ${index} +home\n`).join(''))
  const command = process.execPath
  const todo = [fileURLToPath(import.meta.resolve('gli-ts-todo/bin')), '-f', file]
  const place = { cwd: folder, env: { HOME: folder } }
  const client = new Client({ name: 'bench', version: '1' })
  await client.connect(new StdioClientTransport({ command, args: [...todo, 'mcp'], ...place }))

  const plain = async (): Promise<string> => {
    // A call's process has a session of its own, and Linux shares a busy processor out by session.
    const child = spawn(command, [...todo, 'list', 'tasks', '--json'], { ...place, detached: true })
    const [output] = await Promise.all([text(child.stdout), once(child, 'close')])
    return output
  }
  const call = async (): Promise<string> => {
    const [first] = (await client.callTool({ name: 'list_tasks' })).content
    return first?.type === 'text' ? first.text : ''
  }
  const runs: number[] = []
  const calls: number[] = []
  try {
    for (let round = 0; round < rounds; round++) {
      runs.push(await timed(plain))
      calls.push(await timed(call))
    }
  } finally {
    await client.close()
  }

  const [run, tool] = [runs, calls].map((times) => times.sort((a, b) => a - b)[rounds >> 2]) as [
    number,
    number,
  ]
  return {
    head: ['Command', 'Plain run, ms', 'Tool call, ms', 'Ratio', 'Target'],
    rows: [
      [
        `todo list, ${TASKS} tasks`,
        run.toFixed(1),
        tool.toFixed(1),
        (tool / run).toFixed(2),
        verdict(`at most ${TARGET}`, tool <= TARGET * run),
      ],
    ],
  }
}

async function timed(list: () => Promise<string>): Promise<number> {
  const start = performance.now()
  const output = await list()
  const millis = performance.now() - start
  if (JSON.parse(output).length !== TASKS) throw new Error(`the tasks were not listed: ${output}`)
  return millis
}

import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { describe, expect, onTestFinished, test } from 'vitest'
import { homeWith, program, today, words } from './home.js'

const REVISIONS = ['2025-11-25', '2026-07-28']
const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** Sets a host up as a user would: with what `mcp config` prints in the home folder, for a server that starts in another. */
async function hostFor(home, revision, line = ['mcp', 'config'], [command, ...args] = [program, ...words]) {
  const settings = execFileSync(command, [...args, ...line], { cwd: home.path(''), env: home.variables })
  const server = JSON.parse(`${settings}`).mcpServers.todo
  const client = new Client(
    { name: 'test', version: '1' },
    revision >= '2026' ? { versionNegotiation: { mode: { pin: revision } } } : {},
  )
  onTestFinished(() => client.close())
  await client.connect(new StdioClientTransport({ ...server, cwd: home.temp, env: home.variables }))
  expect(client.getNegotiatedProtocolVersion()).toBe(revision)
  const { tools } = await client.listTools()
  const attempt = (name, input = {}) => client.callTool({ name, arguments: input }, { timeout: 300_000 })
  const call = async (name, input?) => {
    const { isError, content } = await attempt(name, input)
    expect(isError, JSON.stringify(content)).toBeFalsy()
    return content[0].text
  }
  return { tools, attempt, call }
}

async function expectToManageTasks(home, { call }) {
  expect(await call('new', { word: ['Water the ferns +garden'], priority: 'high' })).toContain(
    'Water the ferns',
  )
  await call('new', { word: ['--force', 'help', '--', 'a,b'] })
  await call('done', { number: [1] })
  expect(JSON.parse(await call('list_tasks'))).toMatchObject([{ number: 2, text: '--force help -- a,b' }])
  expect(JSON.parse(await call('list_projects', { all: true }))).toEqual(['garden'])
  expect(home.read()).toBe(
    `x ${today} ${today} Water the ferns +garden pri:A\n${today} --force help -- a,b\n`,
  )
}

describe.each(REVISIONS)('on revision %s, an agent', { timeout: 300_000 }, (revision) => {
  test('adds, lists and finishes tasks, and gets the JSON that a script gets', async () => {
    const home = homeWith()
    const host = await hostFor(home, revision)
    await expectToManageTasks(home, host)
    const { structuredContent } = await host.attempt('list_tasks', { all: true })
    const { stdout } = await home.todo('list --all --json')
    expect(structuredContent.result ?? structuredContent).toEqual(JSON.parse(stdout))
    expect(await host.attempt('done', { number: [9] })).toMatchObject({ isError: true })
  })

  test('works on the file that the server was given, and cannot choose another', async () => {
    const home = homeWith()
    const { tools, attempt, call } = await hostFor(home, revision, ['-f', 'work.txt', 'mcp', 'config'])
    const other = home.path('other.txt')
    for (const key of ['filename', 'f', 'config'])
      expect(await attempt('new', { word: ['a'], [key]: other })).toMatchObject({ isError: true })
    expect(await attempt('tidy', { to: other })).toMatchObject({ isError: true })
    await expect(attempt('archive', { to: other })).rejects.toThrow('no tool')
    await expect(attempt('config_set', {})).rejects.toThrow('no tool')
    expect(JSON.stringify(tools)).not.toContain('A path')

    await call('new', { word: ['-f', other] })
    expect(home.read('work.txt')).toBe(`${today} -f ${other}\n`)
    expect([existsSync(other), existsSync(home.path())]).toEqual([false, false])
  })

  test('only lists, under --read-only', async () => {
    const { tools } = await hostFor(homeWith(), revision, ['mcp', 'config', '--read-only'])
    expect(tools.map(({ name }) => name)).toEqual(['list_tasks', 'list_projects', 'list_contexts'])
  })

  test('loses none of 50 tasks that it adds at once', async () => {
    const home = homeWith()
    const { call } = await hostFor(home, revision)
    const texts = Array.from({ length: 50 }, (_, index) => `Task ${index}`)
    await Promise.all(texts.map((text) => call('new', { word: [text] })))
    expect(home.read()).toBe(texts.map((text) => `${today} ${text}\n`).join(''))
  })
})

test.each([
  ['a folder', [], (output) => [process.execPath, join(output, 'bin.cjs')]],
  [
    'one executable',
    ['--exe'],
    (output) => [join(output, process.platform === 'win32' ? 'todo.exe' : 'todo')],
  ],
])('built as %s, the app serves both revisions', { timeout: 300_000 }, async (_title, flags, commandIn) => {
  const output = homeWith().path('my build')
  const gli = here('../node_modules/@gli-ts/cli/bin/gli.js')
  execFileSync(process.execPath, [gli, 'build', here('../src/bin.ts'), '--output', output, ...flags], {
    stdio: 'pipe',
  })
  for (const revision of REVISIONS) {
    const home = homeWith()
    await expectToManageTasks(home, await hostFor(home, revision, undefined, commandIn(output)))
  }
})

test('only new tells a host that it only adds', async () => {
  const { tools } = JSON.parse((await homeWith('').todo('mcp tools')).stdout)
  const adding = tools.filter(
    ({ annotations }) => !annotations.readOnlyHint && annotations.destructiveHint === false,
  )
  expect(adding.map(({ name }) => name)).toEqual(['new'])
})

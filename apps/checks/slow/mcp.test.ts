import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { root } from '../test/project.js'
import { attempt, compile, project, repository, run, scratch, tool } from './outside.js'

const TODO = join(root, 'apps/todo/dist/bin.js')
const SDK = '@modelcontextprotocol/server'

const inspector = join(scratch, 'inspector')
beforeAll(() => {
  run(project('inspector'), ['npm', 'install', '--ignore-scripts', '@modelcontextprotocol/inspector@2.12.0'])
})

/** Has the inspector check the tools of a script, which it starts by what `mcp config` prints. */
function inspect(script, era = 'modern') {
  // By default it would open the user's keychain.
  const env = { HOME: inspector, XDG_CONFIG_HOME: inspector, MCP_INSPECTOR_SECRET_STORE: 'memory' }
  const settings = run(inspector, ['node', script, 'mcp', 'config'], { env })
  writeFileSync(join(inspector, 'host.json'), settings)
  const [name] = Object.keys(JSON.parse(settings).mcpServers)
  const command = [join(inspector, 'node_modules/.bin/mcp-inspector'), '--cli', '--config', 'host.json']
  const check = ['--server', name, '--protocol-era', era, '--method', 'tools/list', '--strict']
  return attempt(inspector, [...command, ...check], { env })
}

test.each(['legacy', 'modern'])("the todo app passes the inspector's strict check as a %s server", (era) => {
  const { status, stdout, stderr } = inspect(TODO, era)
  // A warning leaves the exit code alone, and shows only on stderr.
  const findings = stderr.replace(/^\[mcp-inspector\] .*secret.*\n/gim, '')
  expect({ status, findings }).toEqual({ status: 0, findings: '' })
  expect(JSON.parse(stdout).tools.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['new', 'list_tasks', 'done']),
  )
})

test('under Deno, the printed command serves, and a call has no more permissions than the server', () => {
  const folder = project('deno', {
    'main.js': `
      import { gli } from 'gli-ts'
      const net = () => ({ net: Deno.permissions.querySync({ name: 'net' }).state })
      await gli('app').mcp().command('may', (may) => may.result(net)).main()`,
    'package.json': '{ "type": "module", "dependencies": { "gli-ts": "*" } }',
  })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(join(root, 'packages/gli'), join(folder, 'node_modules/gli-ts'))
  const runtime = project('deno-runtime')
  run(runtime, ['npm', 'install', 'deno@2'])
  const env = { HOME: inspector, DENO_NO_UPDATE_CHECK: '1', MCP_INSPECTOR_SECRET_STORE: 'memory' }
  const deno = [join(runtime, 'node_modules/.bin/deno'), 'run', '--allow-read', '--allow-env']
  const { app } = JSON.parse(run(folder, [...deno, 'main.js', 'mcp', 'config'], { env })).mcpServers
  writeFileSync(join(inspector, 'deno-host.json'), JSON.stringify({ mcpServers: { app: { ...app, env } } }))

  const command = [join(inspector, 'node_modules/.bin/mcp-inspector'), '--cli', '--config', 'deno-host.json']
  const reply = run(
    inspector,
    [...command, '--server', 'app', '--method', 'tools/call', '--tool-name', 'may'],
    { env },
  )
  expect(JSON.parse(reply).structuredContent).toEqual({ net: 'prompt' })
})

test('without the SDK an app type-checks, runs and bundles, and serves once it has done as it is told', () => {
  const folder = project('no-sdk', {
    'main.ts': `
      import { gli } from 'gli-ts'
      // The inspector warns of a schema that takes anything, which shows that its check can find something.
      const schema = { type: 'object', properties: { answer: true } }
      gli('app')
        .mcp({ only: ({ effect }) => effect === 'read' })
        .command('ask', (ask) => ask.effect('read').result(() => ({ answer: 42 }), { schema }))
        .main()`,
  })
  run(folder, ['npm', 'install', `git+${pathToFileURL(repository('origin'))}`, 'esbuild'])
  expect(existsSync(join(folder, 'node_modules', SDK))).toBe(false)
  compile(folder)
  run(folder, [tool('esbuild'), 'main.js', '--bundle', '--platform=node', '--outfile=bundle.cjs'])
  run(folder, [join(folder, 'node_modules/.bin/gli'), 'build', 'main.ts'])

  const env = { HOME: folder, XDG_CACHE_HOME: folder }
  for (const script of ['main.js', 'bundle.cjs', 'dist/main.cjs']) {
    expect(run(folder, ['node', script, 'ask'], { env })).toBe('answer: 42\n')
    expect(JSON.parse(run(folder, ['node', script, 'mcp', 'tools'], { env })).tools).toHaveLength(1)
    expect(attempt(folder, ['node', script, 'mcp'], { env })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`npm install ${SDK}`),
    })
  }

  run(folder, ['npm', 'install', SDK])
  expect(inspect(join(folder, 'main.js'))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('outputSchema.properties.answer'),
  })
})

import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { app, folder, printed, record, refused } from './harness.js'
import { connect, REVISIONS } from './mcp-client.js'

const GLI = fileURLToPath(new URL('..', import.meta.url))
const words = (stdout) => {
  const { args } = JSON.parse(stdout).mcpServers.app
  return args.slice(args.indexOf(process.argv[1]) + 1)
}

describe('mcp config', () => {
  const suite = (name = 'app') =>
    app(name)
      .flag('note', { env: 'NOTE' })
      .command('go', (go) => go.action(record))
      .mcp()

  test("prints VS Code's format", async () => {
    const { mcpServers } = JSON.parse(await printed(suite(), 'mcp config'))
    expect(JSON.parse(await printed(suite(), 'mcp config --host vscode'))).toEqual({
      servers: { app: { type: 'stdio', ...mcpServers.app } },
    })
  })

  test("prints Codex's TOML, under a name that Codex takes", async () => {
    const env = { NOTE: 'a "b"\\\n\x7f水' }
    const { mcpServers } = JSON.parse(await printed(suite('my.app'), 'mcp config', { env }))
    const cwd = folder({ 'codex.toml': await printed(suite('my.app'), 'mcp config --host codex', { env }) })
    const reader = app()
      .config(join(cwd, 'codex.toml'))
      .setting('mcp_servers', (value) => value)
      .result(({ use }) => use('mcp_servers'))
    expect(JSON.parse(await printed(reader, '--json', { cwd }))).toEqual({ my_app: mcpServers['my.app'] })
  })

  test('refuses an unknown host', async () => {
    expect((await refused(64, suite(), 'mcp config --host emacs')).stderr).toContain(
      'claude, vscode or codex',
    )
  })

  test('writes tuples, split paths and the go style as they must be typed', async () => {
    const cwd = folder()
    const cli = suite()
      .optionStyle('go')
      .flag('arg', { tuple: ['name', 'value'], multiple: true })
      .flag('dirs', { type: 'path', multiple: true, split: ',' })
      .switch('color', { default: true })
    const line = '-arg a b -arg=-c -color -dirs x,y -no-color mcp config -read-only'
    expect(words(await printed(cli, line, { cwd }))).toEqual([
      '-arg=a',
      'b',
      '-arg=-c',
      '-color',
      `-dirs=${join(cwd, 'x')},${join(cwd, 'y')}`,
      '-no-color',
      'mcp',
      '-read-only',
    ])
  })
})

describe('the paths of mcp config', { timeout: 60_000 }, () => {
  const SOURCE =
    "import { gli } from 'gli-ts'; gli('app').mcp().command('go', (c) => c.action(() => {})).main()"
  const PACKAGE = '.pnpm/app@1.0.0/node_modules/app'

  /** An install with these files and links, and what `mcp config` prints there when `script` is started. */
  function install(script, links, files = {}, node = undefined) {
    const root = folder({ [script]: SOURCE, ...files })
    for (const [link, target] of Object.entries({
      'node_modules/gli-ts': GLI,
      'bin/node': process.execPath,
      ...links,
    })) {
      mkdirSync(dirname(join(root, link)), { recursive: true })
      symlinkSync(target, join(root, link))
    }
    const env = { PATH: `${join(root, 'fnm_multishells/1/bin')}:${join(root, 'bin')}` }
    const { stdout, stderr } = spawnSync(
      node ? join(root, node) : process.execPath,
      [join(root, script), 'mcp', 'config'],
      { env },
    )
    const { command, args } = JSON.parse(`${stdout}`.replaceAll(root, '')).mcpServers.app
    return { line: [command, ...args].join(' '), stderr: `${stderr}` }
  }

  test("go through the links of Node and pnpm, though not through a shell session's", () => {
    const links = {
      'global/5/node_modules/app': `../${PACKAGE}`,
      'fnm_multishells/1/bin/node': process.execPath,
    }
    expect(install(`global/5/${PACKAGE}/bin.mjs`, links)).toEqual({
      line: '/bin/node /global/5/node_modules/app/bin.mjs mcp',
      stderr: '',
    })
  })

  test('go through the link by which Node was started', () => {
    const { line } = install('bin.mjs', { 'own/node': process.execPath }, {}, 'own/node')
    expect(line).toBe('/own/node /bin.mjs mcp')
  })

  test("go through Homebrew's link", () => {
    expect(install('Cellar/app/1.0.0/bin.mjs', { 'opt/app': '../Cellar/app/1.0.0' }).line).toBe(
      '/bin/node /opt/app/bin.mjs mcp',
    )
  })

  test("are a package manager's script where there is no link", () => {
    const script = 'global/v11/1a2b-3c/node_modules/app/bin.mjs'
    const shim = `#!/bin/sh\nexec node "$basedir/../${script}" "$@"\n`
    expect(install(script, {}, { 'bin/app': shim })).toEqual({ line: '/bin/app mcp', stderr: '' })
  })

  test('draw a warning if none lasts, and never lead to another program of that name', () => {
    const { line, stderr } = install('app-1.0.0/bin.mjs', { 'bin/app': '/bin/sh' })
    expect(line).toBe('/bin/node /app-1.0.0/bin.mjs mcp')
    expect(stderr).toMatch(/^warning: an upgrade may remove .*app-1.0.0/)
  })
})

describe('with profiles, a topic and a masked setting', { timeout: 60_000 }, () => {
  const SOURCE = `import { gli } from 'gli-ts'
    gli('app').config('.app.yml', { flag: true, profiles: true }).flag('region')
      .setting('hosts', (value) => value, { mask: ['*.token'] })
      .command('env', { longDesc: 'A topic' })
      .command('show', (c) => c.result(async ({ global, use }) => ({ region: global.region, hosts: await use('hosts') })))
      .mcp().main()`
  const CONFIG = 'region: eu\nhosts: { a: { token: hunter2 } }\nprofiles: { work: { region: us } }'

  test.each([
    ['--profile=work', { region: 'us', hosts: { a: { token: '********' } } }],
    ['--no-config', {}],
  ])('a server that mcp config sets up keeps to %s', async (option, result) => {
    const cwd = folder({ 'app.mjs': SOURCE, '.app.yml': CONFIG })
    mkdirSync(join(cwd, 'node_modules'))
    symlinkSync(GLI, join(cwd, 'node_modules/gli-ts'))
    const { stdout } = spawnSync(process.execPath, ['app.mjs', option, 'mcp', 'config'], {
      cwd,
      env: { HOME: cwd },
    })
    const { tools, value } = await connect(REVISIONS[1], { ...JSON.parse(`${stdout}`).mcpServers.app, cwd })
    expect(tools.map(({ name, inputSchema }) => [name, inputSchema.properties])).toEqual([['show', {}]])
    expect(await value('show')).toEqual(result)
  })
})

import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { gli } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { app, folder, printed, record, refused, run } from './harness.js'
import { allEnd, connect, REVISIONS } from './mcp-client.js'

const [OLD, NEW] = REVISIONS
const PACKAGES = fileURLToPath(new URL('../..', import.meta.url))

const suite = (spec?) =>
  app()
    .envPrefix('APP')
    .flag(['f', 'file'], { type: 'path' })
    .flag('token', { mask: true })
    .flag('tag', { variadic: true, multiple: true })
    .flag('port', { type: 'integer' })
    .flag('d')
    .switch('color', { default: true })
    .command('list', { desc: 'List' }, (c) => c.effect('read').result(() => []))
    .command('add', { desc: 'Add' }, (c) => c.effect('write').action(record))
    .mcp(spec)

describe('mcp tools', () => {
  const names = async (...given) => JSON.parse(await printed(...given)).tools.map(({ name }) => name)

  test('prints the list that a client gets', async () => {
    expect(JSON.parse(await printed(suite(), 'mcp tools --read-only'))).toEqual({
      tools: [
        {
          name: 'list',
          description: 'List',
          inputSchema: { type: 'object', properties: {}, additionalProperties: false },
          annotations: { readOnlyHint: true, destructiveHint: false },
        },
      ],
    })
    expect(await names(suite(), 'mcp tools')).toEqual(['list', 'add'])
  })

  test('asks only about each command', async () => {
    const asked = []
    const only = (command) => asked.push(command) > 1
    expect(await names(suite({ only }), 'mcp tools')).toEqual(['add'])
    expect(asked[0]).toEqual({ name: 'list', path: ['list'], effect: 'read' })
  })
})

describe('mcp config', () => {
  const server = (stdout) => JSON.parse(stdout).mcpServers.app
  const words = ({ args }) => args.slice(args.indexOf(process.argv[1]) + 1)

  test('fixes the global options of the line and of variables, with whole paths', async () => {
    const cwd = folder()
    const typed = server(
      await printed(suite(), `-f a.txt --no-color -d '' mcp config --read-only --tag a b`, { cwd }),
    )
    expect(typed.command).toBe(process.execPath)
    expect(words(typed)).toEqual([
      `--file=${join(cwd, 'a.txt')}`,
      '-d',
      '',
      '--no-color',
      'mcp',
      '--read-only',
      '--tag=a',
      '--tag=b',
    ])
    const inherited = server(
      await printed(suite(), 'mcp config', { cwd, env: { APP_FILE: 'b.txt', OTHER: 'x' } }),
    )
    expect(inherited.env).toEqual({ APP_FILE: join(cwd, 'b.txt') })
  })

  test('keeps to the folder that prepare chose', async () => {
    const cwd = folder({ 'sub/a.txt': '' })
    const moving = suite()
      .flag('C', { type: 'path' })
      .prepare(({ global }) => ({ cwd: global.C }))
    expect(words(server(await printed(moving, '-C sub -f a.txt mcp config', { cwd })))).toEqual([
      `--file=${join(cwd, 'sub/a.txt')}`,
      `-C=${join(cwd, 'sub')}`,
      'mcp',
    ])
  })

  test('leaves a masked value out, and says where it goes', async () => {
    const { stdout, stderr } = await run(suite(), '--token hunter2 mcp config')
    expect(stdout + stderr).not.toContain('hunter2')
    expect(stderr).toContain('set APP_TOKEN in "env"')
  })

  test('refuses a bad value', async () => {
    expect((await refused(64, suite(), '--port x mcp config')).stderr).toContain("invalid value 'x'")
  })
})

describe('check', () => {
  const codes = async (checked) =>
    (await checked.check()).map(({ severity, code, command }) => [severity, code, command.join(' ')])
  const clashing = () =>
    gli('app')
      .command('a_b', { desc: 'One' }, (c) => c.effect('read').action(record))
      .command('a', { desc: 'Two' }, (a) => a.command('b', (b) => b.action(record)))

  test('reports a clash, and remarks on a tool without a description or an effect', async () => {
    expect(await codes(clashing().mcp())).toEqual([
      ['error', 'tool-name', 'a b'],
      ['remark', 'no-description', 'a b'],
      ['remark', 'no-effect', 'a b'],
    ])
    expect(await codes(gli('app').effect('read').action(record).mcp())).toEqual([
      ['remark', 'no-description', ''],
    ])
  })

  test('says nothing of a command that is no tool', async () => {
    const undescribed = [['remark', 'no-description', 'a b']]
    expect(await codes(clashing())).toEqual(undescribed)
    expect(await codes(clashing().mcp({ only: ({ effect }) => effect === 'read' }))).toEqual(undescribed)
  })
})

test('a mistake in the spec is a definition error', () => {
  expect(() => gli('app').mcp({ only: ['list'] })).toThrow(/mcp/)
  expect(() => gli('app').mcp({ except: () => true })).toThrow("no key 'except'")
})

describe('the server starts its own program again', { timeout: 120_000 }, () => {
  const source = (end = 'app.main()', start = '') => `#!/usr/bin/env node
    import { gli } from 'gli-ts'
    ${start}
    const app = gli('app').flag('file', { type: 'path' }).mcp()
    app.command('show', (c) => c.result(({ global }) => ({ file: global.file, loaded: globalThis.loaded })))
    ${end}`
  const project = (files) => {
    const root = folder({
      'my app/package.json': '{ "type": "module" }',
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`my app/${name}`, text])),
    })
    mkdirSync(join(root, 'node_modules'))
    symlinkSync(join(PACKAGES, 'gli'), join(root, 'node_modules/gli-ts'))
    return join(root, 'my app')
  }
  const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8', input: '' })

  test('through a link, with what it preloads, as mcp config says, from another folder', async () => {
    const cwd = project({ 'app.js': source(), 'hook.js': 'globalThis.loaded = 1', 'more.cjs': '' })
    symlinkSync('app.js', join(cwd, 'link'))
    const { stdout } = node(
      cwd,
      '--import',
      './hook.js',
      '--require=./more.cjs',
      'link',
      '--file',
      'a.txt',
      'mcp',
      'config',
    )
    const { value } = await connect(NEW, JSON.parse(stdout).mcpServers.app)
    expect(await value('show')).toEqual({ file: join(cwd, 'a.txt'), loaded: 1 })
  })

  test.each([
    ['fixes its words', "app.main(['mcp'])", []],
    ['calls run', 'process.exitCode = await app.run(process.argv.slice(2))', ['mcp']],
    ['exits by itself', 'process.exit(await app.run(process.argv.slice(2)))', ['mcp']],
  ])('if the entry %s', async (_, end, words) => {
    const { value } = await connect(OLD, {
      args: [join(project({ 'app.js': source(end) }), 'app.js'), ...words],
    })
    expect(await value('show')).toEqual({})
  })

  test('and ends with its client, though the entry keeps a timer that prints', async () => {
    const cwd = project({ 'app.js': source(undefined, "setInterval(() => process.stdout.write('tick'), 1)") })
    const { value, transport } = await connect(OLD, { args: [join(cwd, 'app.js'), 'mcp'] })
    expect(await value('show')).toEqual({})
    expect(node(cwd, 'app.js', 'mcp').status).toBe(0)
    const { pid } = transport
    await transport.close()
    await allEnd([pid])
  })

  test('with the folder, config file and plugins that the server was started with', async () => {
    const more = `app.config('.app.yml', { flag: true }).flag('C', { type: 'path' }).prepare(({ global }) => ({ cwd: global.C }))
      .commandsFrom(new URL('commands', import.meta.url)).main()`
    const cwd = project({
      'app.js': source(more),
      'sub/other.yml': 'file: a.txt',
      'commands/extra.js':
        "console.log('loading'); export default (app) => app.command('extra', (c) => c.result(() => 1))",
    })
    const { value } = await connect(NEW, {
      cwd,
      args: ['app.js', '-C', 'sub', '--config', 'other.yml', 'mcp'],
    })
    expect([await value('show'), await value('extra')]).toEqual([{ file: join(cwd, 'sub/a.txt') }, 1])
  })

  test('also if it is a single command', async () => {
    const cwd = project({
      'app.js':
        "import { gli } from 'gli-ts'; gli('echo').arg('word').result(({ args }) => args).mcp().main()",
    })
    expect(
      await (await connect(OLD, { cwd, args: ['app.js', 'mcp'] })).value('echo', { word: 'mcp' }),
    ).toEqual(['mcp'])
  })

  test('or tells why it could not', async () => {
    const cwd = project({
      'app.js': source(undefined, "if (process.env.GLI_MCP_CALL) throw new Error('a second start')"),
    })
    const { failure } = await connect(OLD, { args: [join(cwd, 'app.js'), 'mcp'] })
    expect(await failure('show')).toContain('a second start')
  })

  test('and a call loads no SDK', async () => {
    const hooks = `export function resolve(name, context, next) {
      if (process.env.GLI_MCP_CALL && name.startsWith('@modelcontextprotocol')) throw new Error(name)
      return next(name, context)
    }`
    const cwd = project({ 'app.js': source(), 'hooks.js': hooks })
    const { value } = await connect(OLD, { cwd, args: ['--loader', './hooks.js', 'app.js', 'mcp'] })
    expect(await value('show')).toEqual({})
  })

  test('as a bundle', async () => {
    const cwd = project({ 'app.js': source() })
    const outfile = join(folder(), 'app.mjs')
    buildSync({ entryPoints: [join(cwd, 'app.js')], outfile, bundle: true, platform: 'node', format: 'esm' })
    expect(await (await connect(NEW, { args: [outfile, 'mcp'] })).value('show')).toEqual({})
  })

  test('but without the SDK it says what to install, and all else runs and bundles', () => {
    const cwd = folder({ 'app.mjs': source() })
    const install = (name, from) => {
      const target = join(cwd, 'node_modules', name)
      for (const part of ['package.json', 'dist'])
        cpSync(join(from, part), join(target, part), { recursive: true })
    }
    install('gli-ts', join(PACKAGES, 'gli'))
    for (const name of ['mcp', 'tree', 'tokenizer', 'help', 'config', 'completion'])
      install(`@gli-ts/${name}`, join(PACKAGES, name))
    // The other dependencies are lent from where they are.
    for (const owner of ['gli', 'config']) {
      const { dependencies } = JSON.parse(readFileSync(join(PACKAGES, owner, 'package.json'), 'utf8'))
      for (const name of Object.keys(dependencies).filter((each) => !each.startsWith('@gli-ts/'))) {
        const target = join(cwd, 'node_modules', name)
        mkdirSync(dirname(target), { recursive: true })
        symlinkSync(join(PACKAGES, owner, 'node_modules', name), target)
      }
    }
    const { warnings } = buildSync({
      entryPoints: [join(cwd, 'app.mjs')],
      outfile: join(cwd, 'bundle.mjs'),
      bundle: true,
      platform: 'node',
      format: 'esm',
    })
    expect(warnings).toEqual([])
    for (const file of ['app.mjs', 'bundle.mjs']) {
      expect(node(cwd, file, 'mcp')).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('npm install @modelcontextprotocol/server'),
      })
      const onTerminal = node(cwd, '--import=data:text/javascript,process.stdin.isTTY=true', file, 'mcp')
      expect(onTerminal.stderr).toMatch(/^error: serving MCP needs its SDK/)
      expect(JSON.parse(node(cwd, file, 'mcp', 'tools').stdout).tools).toHaveLength(1)
      expect(node(cwd, file, 'mcp', 'config').status).toBe(0)
      expect(node(cwd, file, 'show', '--json').stdout).toBe('{}\n')
    }
  })
})

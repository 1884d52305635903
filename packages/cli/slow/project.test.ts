// These tests install from the npm registry.
import { spawnSync } from 'node:child_process'
import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect, onTestFinished, test } from 'vitest'
import { bin, folderWith, packageFolder } from '../test/fixtures.js'

const timeout = 600_000

// What a package script sets would steer the package managers below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache)$)|VITEST)/.test(name)),
)

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, ...(command.endsWith('my-tool') && { HOME: cwd }) },
    encoding: 'utf8',
  })
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

/** Ends with the project gone, and its package installed elsewhere. Gives the installed command. */
function expectToWork(project) {
  run(project, 'npm', 'install', '--no-audit', '--no-fund')
  run(project, 'npm', 'run', 'build')
  run(project, 'npm', 'run', 'typecheck')
  expect(run(project, 'npm', 'test')).toContain('5 passed')
  expect(run(project, 'npm', 'run', '-s', 'dev', '--', 'add', 'a')).toBe('a\tHello, a\n')
  expect(run(project, bin, 'check', '--strict', 'src/bin.ts')).toBe('0 errors, 0 remarks\n')

  writeFileSync(join(project, 'src/wrong.ts'), "export const count: number = 'one'\n")
  expect(spawnSync('npm', ['pack'], { cwd: project, env, encoding: 'utf8' }).stderr).toContain('TS2322')
  expect(readdirSync(project).filter((name) => name.endsWith('.tgz'))).toEqual([])
  rmSync(join(project, 'src/wrong.ts'))

  const user = folderWith({ 'package.json': '{}' })
  rmSync(join(project, 'dist'), { recursive: true })
  const tarball = run(project, 'npm', 'pack', '--silent').trim()
  renameSync(join(project, tarball), join(user, tarball))
  rmSync(project, { recursive: true })
  run(user, 'npm', 'install', '--offline', '--no-audit', '--no-fund', `./${tarball}`)
  expect(readdirSync(join(user, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['my-tool'])

  const command = join(user, 'node_modules/.bin/my-tool')
  const tool = (...args) => run(user, command, '--config', 'settings.yml', ...args)
  expect(tool('--version')).toBe('my-tool version 0.1.0\n')
  expect(tool('help')).toContain('Describe list here')
  expect(tool('completion', 'bash')).toContain('my-tool')
  tool('config', 'set', 'list', 'greeting=Hi')
  expect(tool('list', 'a')).toBe('a\tHi, a\n')
  return command
}

test('a project made from the workspace passes its tests, and its package serves agents', {
  timeout,
}, async () => {
  const folder = folderWith()
  run(folder, bin, 'init', '--mcp', 'my-tool', 'list', 'add')
  const command = expectToWork(join(folder, 'my-tool'))

  const client = new Client({ name: 'test', version: '1' })
  await client.connect(
    new StdioClientTransport({ command, args: ['mcp'], cwd: folder, env: { HOME: folder } }),
  )
  onTestFinished(() => client.close())
  expect((await client.listTools()).tools.map(({ name }) => name).sort()).toEqual(['add', 'list'])
  const { content } = await client.callTool({ name: 'add', arguments: { name: ['--force', 'a b'] } })
  expect(content).toEqual([{ type: 'text', text: expect.stringContaining('Hello, --force') }])
})

test('one made from the packed packages works when they are gone and it has moved', { timeout }, () => {
  const [installed, folder] = [folderWith({ 'package.json': '{}' }), folderWith()]
  const packages = join(packageFolder, '..')
  for (const name of readdirSync(packages))
    run(join(packages, name), 'pnpm', 'pack', '--pack-destination', installed)
  const tarballs = readdirSync(installed).filter((name) => name.endsWith('.tgz'))
  run(installed, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs)
  run(installed, join(installed, 'node_modules/.bin/gli'), 'init', 'my-tool', 'list', 'add')

  renameSync(join(installed, 'my-tool'), join(folder, 'moved'))
  rmSync(installed, { recursive: true })
  expectToWork(join(folder, 'moved'))
})

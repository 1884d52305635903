// These tests install from the npm registry.
import { spawnSync } from 'node:child_process'
import { readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, folderWith, packageFolder } from '../test/fixtures.js'

const timeout = 600_000

// What a package script sets would steer the package managers below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache)$)|VITEST)/.test(name)),
)

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

function expectToWork(project) {
  run(project, 'npm', 'install', '--no-audit', '--no-fund')
  run(project, 'npm', 'run', 'build')
  run(project, 'npm', 'run', 'typecheck')
  expect(run(project, 'npm', 'test')).toContain('5 passed')
  expect(run(project, 'npm', 'run', '-s', 'dev', '--', 'add', 'a')).toBe('add a\n')
  expect(run(project, bin, 'check', '--strict', 'src/bin.ts')).toBe('0 errors, 0 remarks\n')

  const tool = (...args) => run(project, process.execPath, 'dist/bin.js', '--config', 'settings.yml', ...args)
  expect(tool('--version')).toBe('my-tool version 0.1.0\n')
  expect(tool('help')).toContain('Describe list here')
  expect(tool('completion', 'bash')).toContain('my-tool')
  tool('config', 'set', 'list', 'format=json')
  expect(tool('list', 'a')).toBe('["a"]\n')
}

test('a project made from the workspace installs, builds, passes its tests and runs', { timeout }, () => {
  const folder = folderWith()
  run(folder, bin, 'init', 'my-tool', 'list', 'add')
  expectToWork(join(folder, 'my-tool'))
})

test('so does one made from the packed packages, when they are gone and it has moved', { timeout }, () => {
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

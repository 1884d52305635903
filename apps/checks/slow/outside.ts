// Ways to work outside the checkout, as a user would.
import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { manifest, root } from '../test/project.js'

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gli-outside-')))
afterAll(() => rmSync(scratch, { recursive: true }))

// What the scripts that started this test left in the environment would hide a missing dependency or setting.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle|config_(loglevel|local_prefix|user_agent|call|package))|pnpm_|turbo_|NODE_PATH|FORCE_COLOR|VITEST)/i.test(
      name,
    ),
)
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
const ENV = { ...Object.fromEntries(inherited), PATH: PATH.join(delimiter), npm_config_audit: 'false' }

export function attempt(cwd, [command, ...args], { env = {}, input = '', user = {} } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...ENV, ...env },
    input,
    ...user,
    encoding: 'utf8',
  })
  return { status, stdout, stderr: stderr ?? String(error) }
}

/** Gives the output of a command that must succeed. */
export function run(cwd, command, options?) {
  const { status, stdout, stderr } = attempt(cwd, command, options)
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

export const tool = (name) => join(root, 'node_modules/.bin', name)
export const pnpm = ['npx', '--yes', manifest('.').packageManager]

const tarballs = join(scratch, 'tarballs')

/** Where `packAll` puts the tarball of a package's folder. */
export function tarball(folder) {
  const { name, version } = manifest(folder)
  return join(tarballs, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
}

export function packAll() {
  run(root, [...pnpm, '--filter=./packages/*', 'pack', '--pack-destination', tarballs])
}

export function project(name, files = {}) {
  const folder = join(scratch, name)
  for (const [path, text] of Object.entries({
    'package.json': '{ "private": true, "type": "module" }',
    ...files,
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** A new repository with the working tree's files, so that uncommitted changes are tested too. */
export function repository(name, parent = scratch) {
  const folder = join(parent, name)
  const files = run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file))
  run(folder, ['git', 'init', '-q', '-b', 'main'])
  run(folder, ['git', 'add', '-A'])
  run(folder, ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Copy'])
  return folder
}

/** Type-checks and compiles a project's `main.ts`, the declarations of its dependencies included. */
export function compile(folder) {
  const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')]
  run(folder, [tool('tsc'), '--strict', '--module', 'nodenext', '--declaration', ...types, 'main.ts'])
}

/** What `gli build` makes of the todo app, moved to where there is no `node_modules`. */
export function builtTodo(name, ...flags) {
  const [output, moved] = [join(scratch, 'output'), join(scratch, name)]
  const gli = join(root, 'packages/cli/bin/gli.js')
  run(root, [process.execPath, gli, 'build', 'apps/todo/src/bin.ts', '--output', output, ...flags])
  renameSync(output, moved)
  return moved
}

import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { manifest, packages } from '../test/project.js'
import { attempt, pnpm, project, repository, run, scratch } from './outside.js'

const isRoot = process.geteuid?.() === 0
const NOBODY = { uid: 65534, gid: 65534 }

// Only its owner can enter the scratch folder.
let clone: string
beforeAll(() => {
  clone = repository('a clone')
})

test('npm start sets up a fresh clone, and leaves the streams and the exit code to the app', () => {
  const env = { TODO_FILENAME: join(scratch, 'todo.txt') }
  const start = (argv, input?) => attempt(clone, ['npm', 'start', '--', ...argv], { env, input })
  expect(start(['new', '-'], 'Buy soil\n')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Added 1: \S+ Buy soil\n$/),
  })
  expect(start(['new', 'Water the ferns +garden', '-p', 'high']).status).toBe(0)
  expect(start(['list']).stdout).toMatch(/^2 \(A\) \S+ Water the ferns \+garden\n1 \S+ Buy soil\n$/)
  expect(start(['lsit'])).toMatchObject({ status: 64, stdout: '' })
})

test('npm start asks no package manager until a source or a build has changed', () => {
  const start = (env = {}) => attempt(clone, [process.execPath, 'scripts/start.mjs', '--help'], { env })
  const withoutNpm = { PATH: scratch }
  expect(start(withoutNpm).status).toBe(0)

  const source = join(clone, 'apps/todo/src/root.ts')
  const { atime, mtime } = statSync(source)
  writeFileSync(source, readFileSync(source, 'utf8').replace('Manage tasks', 'Juggle tasks'))
  utimesSync(source, atime, mtime)
  expect(start(withoutNpm).status).toBe(1)
  expect(start().stdout).toContain('Juggle tasks')

  rmSync(join(clone, 'packages/gli/dist/help.js'))
  expect(start().stdout).toContain('Juggle tasks')
  expect(start(withoutNpm).status).toBe(0)
})

test('npm pack gives the one tarball of the README', () => {
  const name = `gli-ts-${manifest('.').version}.tgz`
  run(clone, ['npm', 'run', 'build'])
  expect(run(clone, ['npm', 'pack'])).toBe(`${name}\n`)
  expect(run(clone, ['tar', '-tzf', name])).toContain('package/dist/gli/index.js')

  const folder = project('by-pnpm', {
    'main.js': `for (const name of ['', '/testing', '/help', '/config', '/table', '/plugins']) await import('gli-ts' + name)`,
  })
  run(folder, [...pnpm, 'add', join(clone, name)])
  run(folder, ['node', 'main.js'])
  expect(run(folder, ['node_modules/.bin/gli', '--version'])).toContain(manifest('.').version)
})

test.runIf(isRoot)('the tests that become another user pass where only root can read the clone', () => {
  const files = run(clone, ['git', 'grep', '-lE', 'set(e?)uid|65534', '--', '*/test/*.test.ts']).trim()
  for (const file of files.split('\n')) {
    const [folder, name] = file.split('/test/')
    run(join(clone, folder), [join(clone, 'node_modules/.bin/vitest'), 'run', `test/${name}`])
  }
})

test.runIf(isRoot && attempt('/', ['npm', '--version'], { user: NOBODY, env: { HOME: '/' } }).status === 0)(
  'npm start and npm test work for a user who is not root',
  () => {
    const home = mkdtempSync(join(tmpdir(), 'gli-user-'))
    onTestFinished(() => rmSync(home, { recursive: true }))
    const folder = repository('my clone', home)
    run(home, ['chown', '-R', `${NOBODY.uid}:${NOBODY.gid}`, '.'])
    const registry = run(home, ['npm', 'config', 'get', 'registry']).trim()
    const env = { HOME: home, npm_config_registry: registry, npm_config_cache: join(home, '.npm') }
    const npm = (...args) => run(folder, ['npm', ...args], { env, user: NOBODY })
    npm('start', '--', 'new', 'Buy soil')
    expect(npm('start', '--', 'list')).toMatch(/^1 \S+ Buy soil\n$/)
    expect(npm('test', '--', '--filter=./packages/tokenizer')).toMatch(/\d+ passed/)
  },
)

test('changeset version moves every package and the root together', () => {
  writeFileSync(join(clone, '.changeset/one.md'), "---\n'@gli-ts/help': major\n---\n\nA change\n")
  run(clone, ['npm', 'run', 'changeset', '--', 'version'])
  const versions = ['.', ...packages].map(
    (folder) => JSON.parse(readFileSync(join(clone, folder, 'package.json'), 'utf8')).version,
  )
  expect(new Set(versions)).toEqual(new Set([`${Number.parseInt(manifest('.').version, 10) + 1}.0.0`]))
  expect(existsSync(join(clone, 'packages/help/CHANGELOG.md'))).toBe(true)
})

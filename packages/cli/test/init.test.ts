import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseTarGzip } from 'nanotar'
import { expect, test } from 'vitest'
import { filesIn } from './built.js'
import { folderWith, gliIn, linkPackages } from './fixtures.js'

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'tool/package.json'), 'utf8'))

test('a project has a file and a test for each command', async () => {
  const folder = folderWith()
  expect(await gliIn(folder, 'init tool list add')).toMatchObject({ exitCode: 0, stderr: '' })
  expect(filesIn(join(folder, 'tool'))).toEqual([
    '.gitignore',
    'README.md',
    'package.json',
    'src/app.ts',
    'src/bin.ts',
    'src/commands/add.ts',
    'src/commands/list.ts',
    'src/root.ts',
    'test/app.test.ts',
    'test/commands/add.test.ts',
    'test/commands/list.test.ts',
    'tsconfig.json',
    expect.stringMatching(/^vendor\/gli-ts-.*\.tgz$/),
  ])
})

test('it builds, runs and passes the check, also with commands named like reserved words', async () => {
  const folder = folderWith()
  await gliIn(folder, 'init @acme/my-tool delete root app dry-run db:migrate "pr create" "pr a:b c"')
  const cwd = join(folder, 'my-tool')
  linkPackages(cwd, ['gli-ts', 'vitest', 'typescript', 'tsx', '@types/node'])
  const node = (...args) => spawnSync(process.execPath, args, { cwd, env: { HOME: cwd }, encoding: 'utf8' })
  expect(node('node_modules/typescript/bin/tsc')).toMatchObject({
    status: 0,
    stdout: '',
  })
  expect(await gliIn(cwd, 'build src/bin.ts')).toMatchObject({ exitCode: 0, stderr: '' })
  expect(filesIn(join(cwd, 'dist'))).toContainEqual(expect.stringMatching(/dry-run-\w+\.js$/))
  expect(node('dist/bin.cjs', 'dry-run', 'a')).toMatchObject({
    status: 0,
    stdout: 'a\tHello, a\n',
    stderr: '',
  })
  expect(node('dist/bin.cjs', 'config', 'set', 'pr', 'a:b', 'c', 'greeting=Hi').status).toBe(0)
  expect(node('dist/bin.cjs', 'pr', 'a:b', 'c').stdout).toBe('world\tHi, world\n')
  expect(node('dist/bin.cjs', 'db:migrate', '-h').stdout).toContain('Usage: my-tool db:migrate [options]')
  expect(await gliIn(cwd, 'check --strict src/app.ts')).toMatchObject({ exitCode: 0 })
})

test('the copy of gli-ts needs no sibling from a registry, and is the same each time', async () => {
  const [first, second] = [folderWith(), folderWith()]
  for (const folder of [first, second]) await gliIn(folder, 'init tool')
  const path = join('tool', manifestIn(first).devDependencies['gli-ts'].replace('file:', ''))
  const tarball = readFileSync(join(first, path))
  expect(tarball.equals(readFileSync(join(second, path)))).toBe(true)

  const files = new Map((await parseTarGzip(tarball)).map(({ name, text }) => [name, text]))
  const { bin, dependencies, bundleDependencies, scripts } = JSON.parse(files.get('package/package.json'))
  expect(scripts).toBeUndefined()
  expect(Object.values(dependencies).join()).not.toContain('workspace:')
  expect(dependencies).toHaveProperty('string-width')
  expect(
    Object.keys(dependencies)
      .filter((name) => name.startsWith('@gli-ts/'))
      .sort(),
  ).toEqual(bundleDependencies.sort())
  for (const name of ['build', 'lock', 'plugins', 'table'])
    expect(bundleDependencies).toContain(`@gli-ts/${name}`)
  for (const [name, text] of files)
    if (name.endsWith('package.json')) expect(text).not.toContain('workspace:')
  expect(files.has(`package/${bin.gli}`)).toBe(true)
  for (const name of bundleDependencies)
    expect([...files.keys()]).toContainEqual(expect.stringContaining(`package/node_modules/${name}/dist/`))
})

test.each([
  ['git+https://example.com/gli-ts.git#v1', 'git+https://example.com/gli-ts.git#v1'],
  ['https://example.com/gli.tgz', 'https://example.com/gli.tgz'],
  ['^1.0.0', '^1.0.0'],
  ['github:you/gli-ts', 'github:you/gli-ts'],
  ['you/gli-ts#v1', 'you/gli-ts#v1'],
  ['gli.tgz', 'file:CWD/gli.tgz'],
  ['file:gli.tgz', 'file:CWD/gli.tgz'],
  ['./clone', 'file:CWD/clone'],
])('--from %s', async (from, spec) => {
  const folder = folderWith({ 'gli.tgz': '', 'clone/package.json': '{}' })
  await gliIn(folder, ['init', 'tool', '--from', from])
  expect(manifestIn(folder).devDependencies).toMatchObject({ 'gli-ts': spec.replace('CWD', folder) })
  expect(readdirSync(join(folder, 'tool'))).not.toContain('vendor')
  expect(readdirSync(join(folder, 'tool')).includes('.npmrc')).toBe(from.includes('gli-ts'))
})

test('--no-test leaves out the tests and their tools', async () => {
  const folder = folderWith()
  await gliIn(folder, 'scaffold tool --no-test')
  expect(filesIn(folder)).toContain('tool/src/commands/hello.ts')
  expect(filesIn(folder).join() + JSON.stringify(manifestIn(folder))).not.toContain('test')
})

test('--dry-run lists what --verbose writes under --root', async () => {
  const folder = folderWith()
  const listed = ({ stdout }, verb) => stdout.match(new RegExp(`(?<=^${verb} ).*`, 'gm')).sort()
  const planned = listed(await gliIn(folder, '-n -r a/b init tool'), 'would write')
  expect(readdirSync(folder)).toEqual([])
  expect(listed(await gliIn(folder, '-v -r a/b init tool'), 'wrote')).toEqual(planned)
  expect(filesIn(folder)).toEqual(planned)
  expect(planned).toContain('a/b/tool/package.json')
})

test('a folder that is not empty needs --force, which keeps other files', async () => {
  const folder = folderWith({ 'tool/notes': 'mine', 'tool/package.json': '{}' })
  expect(await gliIn(folder, 'init tool')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('not empty'),
  })
  expect(filesIn(folder)).toEqual(['tool/notes', 'tool/package.json'])
  await gliIn(folder, 'init tool --force')
  expect(manifestIn(folder).name).toBe('tool')
  expect(readFileSync(join(folder, 'tool/notes'), 'utf8')).toBe('mine')
})

test.each([
  ['@acme/http', '', 'http', '@acme/http', 'http'],
  ['./my.tool/', '', 'my.tool', 'my.tool', 'my.tool'],
  ['.', 'My Tool', 'My Tool', 'my-tool', 'my-tool'],
  ['./ --root "My Tool"', '', 'My Tool', 'my-tool', 'my-tool'],
])('init %s', async (words, cwd, made, name, program) => {
  const folder = folderWith({ 'My Tool/.git/HEAD': '' })
  expect(await gliIn(join(folder, cwd), `init --from 1 ${words}`)).toMatchObject({ exitCode: 0, stderr: '' })
  const manifest = JSON.parse(readFileSync(join(folder, made, 'package.json'), 'utf8'))
  expect(manifest).toMatchObject({ name, bin: { [program]: 'dist/bin.cjs' } })
})

test('a folder whose name suits no package is refused', async () => {
  const { exitCode, stderr } = await gliIn(folderWith(), '--root http init .')
  expect({ exitCode, stderr }).toEqual({ exitCode: 64, stderr: expect.stringContaining("the folder 'http'") })
})

test('a file in the way is refused, even with --force', async () => {
  expect((await gliIn(folderWith({ tool: '' }), 'init tool --force')).stderr).toBe(
    'error: tool exists and is not a folder\n',
  )
})

test.each([
  ...[
    '../up',
    'a/b',
    '..',
    '@acme',
    '@/tool',
    '@Acme/tool',
    '@acme/a/b',
    '@acme/.tool',
    "''",
    'Tool',
    '2go',
    "'my tool'",
    `"it's"`,
    'tool-',
  ].map((name) => [name, 'lower-case']),
  ['x'.repeat(101), 'at most 100'],
  ['node_modules', 'needs something of that name'],
  ['gli-ts', 'needs something of that name'],
  ['con', 'Windows'],
  ['con.js', 'Windows'],
  ['tool "pr nul"', 'Windows'],
  ...['http', 'fs', 'child_process', 'favicon.ico'].map((name) => [name, 'npm allows no']),
  ['tool "config show"', 'built in'],
  ['tool "pr help"', 'built in'],
  ['tool db:', 'lower-case'],
  ['tool db:migrate db-migrate', 'too alike'],
  ...['help', 'config', 'completion'].map((name) => [`tool list ${name}`, 'built in']),
  ['tool --mcp mcp', 'built in'],
  ['tool ../list', 'lower-case'],
  ['tool list list', 'given twice'],
  ['tool dry-run dry_run', 'too alike'],
  ['tool v-2 v2', 'too alike'],
  ['tool --from ./missing.tgz', 'does not exist'],
  ["tool --from ''", '--from needs'],
])('init %s is refused before anything is written', async (words, reason) => {
  const folder = folderWith()
  expect(await gliIn(folder, `init ${words}`)).toEqual({
    exitCode: 64,
    stdout: '',
    stderr: expect.stringContaining(reason),
  })
  expect(readdirSync(folder)).toEqual([])
})

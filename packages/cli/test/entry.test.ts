import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, gliIn, linkPackages, moduleOf, projectWith } from './fixtures.js'

const APP = "gli('app').action(() => process.getBuiltinModule('fs').writeFileSync('ran', ''))"

async function described(folder, entry) {
  const { stdout, stderr } = await gliIn(folder, ['doc', '--format', 'json', entry])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test.each([
  ['the default export, among others', `export default ${APP}; export const other = gli('other')`],
  ['the only named export that is an app', `export const app = ${APP}, alias = app, other = 1`],
  ['that on which main() is called', `await ${APP}.main(); process.exit()`],
  [
    'that of a script which runs it itself',
    `export const app = ${APP}; await app.run(process.argv.slice(2))`,
  ],
  [
    'that of a module which prints and lingers',
    `console.log('hi'); setInterval(() => {}, 99); export default ${APP}`,
  ],
  [
    'that of a module which asks if it is the script',
    `if (process.argv[1] === import.meta.filename) process.exit(); export default ${APP}`,
  ],
])('the app is %s, and does not run', async (_, code) => {
  const folder = projectWith({ 'my #1 app.js': moduleOf(code) })
  expect((await described(folder, 'my #1 app.js')).names).toEqual(['app'])
  expect(existsSync(join(folder, 'ran'))).toBe(false)
})

test.each(['module.exports', 'exports.__esModule = true; exports.default'])(
  'CommonJS may set %s',
  async (target) => {
    const folder = projectWith({ 'app.cjs': `const { gli } = require('gli-ts'); ${target} = ${APP}` })
    expect((await described(folder, 'app.cjs')).names).toEqual(['app'])
  },
)

test('a plugin folder is relative to the entry', async () => {
  const folder = projectWith({
    'dist/app.js': moduleOf("export default gli('app').commandsFrom('plugins')"),
    'dist/plugins/a.js': "export default (app) => app.command('extra', (extra) => extra.action(() => {}))",
  })
  expect((await described(folder, 'dist/app.js')).commands[0].names).toEqual(['extra'])
})

test("TypeScript is read with the project's tsx, and without it the error says so", async () => {
  const folder = projectWith({
    'app.ts': moduleOf("import { name } from './name.js'\nexport default gli(name)"),
    'name.ts': "export const name: string = 'typed'",
  })
  // pnpm sets NODE_PATH, through which this process would find the workspace's tsx.
  const bare = spawnSync(process.execPath, [bin, 'doc', 'app.ts'], { cwd: folder, env: {}, encoding: 'utf8' })
  expect(bare).toMatchObject({ status: 2, stderr: expect.stringContaining('add tsx') })
  const equipped = projectWith({
    'app.ts': `export { default } from ${JSON.stringify(join(folder, 'app.js'))}`,
  })
  linkPackages(equipped, ['tsx'])
  expect((await described(equipped, 'app.ts')).names).toEqual(['typed'])
})

test.each([
  ['is missing', {}, 'there is no file app.js'],
  ['is a folder', { 'app.js/file': '' }, 'app.js is a folder'],
  [
    'exports no app',
    { 'app.js': 'export const make = () => {}' },
    'app.js exports no app (its exports: make)',
  ],
  ['exports two', { 'app.js': moduleOf("export const a = gli('a'), b = gli('b')") }, 'several apps (a, b)'],
  ['throws', { 'app.js': "throw new Error('no database')" }, 'cannot load app.js: no database'],
  ['exits', { 'app.js': 'process.exit(0)' }, 'app.js ended its process'],
  ['never finishes loading', { 'app.js': 'await new Promise(() => {})' }, 'app.js ended its process'],
])('an entry that %s gives exit code 2', async (_, files, message) => {
  expect(await gliIn(projectWith(files), 'check app.js')).toEqual({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

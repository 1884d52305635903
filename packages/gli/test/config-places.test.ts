import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { runApp } from 'gli-ts/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { accepted, app, folder, home, printed, record, refused, run } from './harness.js'

const suite = (spec = {}, name: string | string[] = '.app.yml') =>
  app()
    .config(name, spec)
    .flag('name')
    .flag('token', { mask: true })
    .command('go', (go) => go.action(record))
const nameIn = async (cli, options, line = 'go') => (await accepted(cli, line, options)).global.name

function stubEnv(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

describe('runApp keeps to the folders of the test', () => {
  /** A developer's home with config files in every place, which holds the temp folder too. */
  function developer() {
    const files = ['.app.yml', 'work/.app.yml', '.config/app/app.yml', 'etc/app.yml']
    const HOME = folder({
      'tmp/x': '',
      'work/project/x': '',
      ...Object.fromEntries(files.map((it) => [it, 'name: real'])),
    })
    stubEnv({ HOME, TMPDIR: join(HOME, 'tmp'), XDG_CONFIG_HOME: join(HOME, '.config') })
    return { HOME, contents: () => files.map((it) => readFileSync(join(HOME, it), 'utf8')) }
  }

  test.each([
    ['no options', () => [suite(), {}]],
    ['a working directory', (HOME) => [suite(), { cwd: join(HOME, 'work/project') }]],
    ['an empty HOME', () => [suite(), { env: { HOME: '' } }]],
    ['inherited variables', (HOME) => [suite(), { env: { ...process.env, HOME: join(HOME, 'tmp') } }]],
    [
      'an inherited variable that names the file',
      (HOME) => {
        stubEnv({ RC: join(HOME, '.app.yml') })
        return [suite({ env: 'RC' }), { env: { ...process.env, HOME: join(HOME, 'tmp') } }]
      },
    ],
    ['a fixed folder', (HOME) => [suite({ locate: [join(HOME, 'etc')] }), {}]],
    ['a whole path as the name', (HOME) => [suite({}, join(HOME, '.app.yml')), {}]],
    ['a file from prepare', (HOME) => [suite().prepare(() => ({ configFile: join(HOME, '.app.yml') })), {}]],
    ['a folder from prepare', (HOME) => [suite().prepare(() => ({ cwd: join(HOME, 'work') })), {}]],
  ])('with %s', async (_title, setUp) => {
    const { HOME, contents } = developer()
    const [cli, options] = setUp(HOME)
    expect(await nameIn(cli, options)).toBeUndefined()
    for (const words of ['set name=x', 'set name=x --at xdg', 'delete name', 'init --force'])
      await run(cli, `config ${words}`, options)
    expect(new Set(contents())).toEqual(new Set(['name: real']))
  })

  test('a write with nowhere to go says so', async () => {
    const work = join(developer().HOME, 'work/project')
    expect((await refused(1, suite({ locate: work }), 'config set name=x')).stderr).toContain(
      'outside the folders',
    )
    expect(readdirSync(work)).toEqual(['x'])
  })

  test('parents ends below the folder that the working directory shares with HOME', async () => {
    const root = folder({ '.app.yml': 'name: shared', 'a/.app.yml': 'name: a', 'a/b/x': '', 'c/d/x': '' })
    const env = { HOME: join(root, 'home') }
    expect([
      await nameIn(suite(), { env, cwd: join(root, 'a/b') }),
      await nameIn(suite(), { env, cwd: join(root, 'c/d') }),
      await nameIn(suite(), { cwd: join(root, 'a/b') }),
    ]).toEqual(['a', undefined, undefined])
  })

  test('what the test names stays reachable', async () => {
    const other = folder({ '.app.yml': 'name: named', 'app/app.yml': 'name: named' })
    const file = join(other, '.app.yml')
    const moving = suite()
      .flag('C', { type: 'path' })
      .prepare(({ global }) => ({ cwd: global.C }))
    expect([
      await nameIn(suite({ flag: true }), {}, ['go', '--config', file]),
      await nameIn(suite({ env: 'RC' }), { env: { RC: file } }),
      await nameIn(suite(), { env: { XDG_CONFIG_DIRS: other } }),
      await nameIn(moving, {}, ['go', '-C', other]),
    ]).toEqual(Array(4).fill('named'))
  })
})

test('runApp gives the bytes of stdout, beside three fields that compare as ever', async () => {
  const result = await runApp(
    app().action(({ stdout }) => void stdout.write(Uint8Array.of(0xff, 0))),
    '',
  )
  expect([...result.stdoutBytes]).toEqual([0xff, 0])
  expect(result).toStrictEqual({ exitCode: 0, stdout: '\ufffd\0', stderr: '' })
})

test("runApp's stdout outlives a pipeline", async () => {
  const twice = app().action(async ({ stdout }) => {
    for (const text of ['a', 'b']) await pipeline(Readable.from([text]), stdout)
  })
  expect(await printed(twice, '')).toBe('ab')
})

test('several names, and stopAt', async () => {
  const cli = suite({ locate: 'parents', stopAt: '.git' }, ['.app.yml', 'app.json'])
  const files = { '.app.yml': 'name: above', 'repo/.git/HEAD': '' }
  expect(await nameIn(cli, home(files, 'repo/src'))).toBeUndefined()
  expect(await nameIn(cli, home({ ...files, 'repo/app.json': '{"name": "json"}' }, 'repo/src'))).toBe('json')
  const options = home(files, 'repo')
  await printed(cli, 'config set name=x', options)
  expect(existsSync(join(options.cwd, '.app.yml'))).toBe(true)
})

test.each([[[]], [['a', '']], ['a', { env: true }], ['a', { stopAt: '' }], ['a', { flag: [] }]])(
  'config(%j, %j) is a mistake',
  (name, spec) => {
    expect(() => app().config(name, spec)).toThrow(/config/)
  },
)

describe('a file that is named', () => {
  const cli = suite({ flag: ['c', 'config'], env: 'APP_CONFIG' })
    .flag('profile')
    .prepare(({ global }) => ({ configFile: global.profile && `${global.profile}.yml` }))
    .command('outer', (outer) => outer.action(({ invoke }) => invoke(['go'])))
  const files = Object.fromEntries(
    ['.app', 'flag', 'profile', 'variable'].map((it) => [`${it}.yml`, `name: ${it}`]),
  )

  test.each([
    ['go', '', '.app'],
    ['go', 'variable.yml', 'variable'],
    ['go --profile profile', 'variable.yml', 'profile'],
    ['go --profile profile -c flag.yml', 'variable.yml', 'flag'],
    ['outer -c flag.yml', '', 'flag'],
  ])('%s, with the variable %j, reads %s', async (line, APP_CONFIG, name) => {
    expect(await nameIn(cli, home(files, '', { APP_CONFIG }), line)).toBe(name)
  })

  test('must exist, but config set creates it', async () => {
    const options = home({}, '', { APP_CONFIG: 'new.yml' })
    expect((await refused(78, cli, 'go', options)).stderr).toMatch(/new\.yml.*APP_CONFIG/)
    await refused(78, cli, 'go --profile work', options)
    await printed(cli, 'config set name=v', options)
    await printed(cli, 'config set name=p --profile work', options)
    expect([await nameIn(cli, options), await nameIn(cli, options, 'go --profile work')]).toEqual(['v', 'p'])
  })
})

test.each(['', 'init --force', 'set name=x', 'get name', 'delete name', 'list', 'schema', 'edit'])(
  'config %s mentions a skipped file, once',
  async (words) => {
    const options = home({ '.app.yml': 'name: a' }, 'project', { EDITOR: 'true' })
    symlinkSync('.app.yml', join(options.cwd, '.app.yml'))
    const { exitCode, stderr } = await run(suite(), `config ${words}`, options)
    expect([exitCode, stderr]).toEqual([
      0,
      expect.stringMatching(/^warning: .*project.*skipped, because.*\n$/),
    ])
  },
)

test.skipIf(process.geteuid?.() !== 0).each([
  ['name=x', 0o644],
  ['token=x', 0o600],
])("root's new file in a fixed folder, with %s, has mode %i (needs root)", async (pair, mode) => {
  const etc = folder()
  await printed(suite({ locate: etc }), `config set ${pair}`, { cwd: etc })
  expect(statSync(join(etc, '.app.yml')).mode & 0o777).toBe(mode)
})

test('a real process passes over a deleted working directory, and a missing home', () => {
  const root = folder({
    '.app.yml': 'name: home',
    'app.mjs': `import { gli } from '${new URL('../dist/index.js', import.meta.url)}'
      await gli('app').config('.app.yml').flag('name').command('go', (go) => go.action(() => {})).main()`,
  })
  const inDeleted = (HOME, ...words) => {
    const cwd = join(root, 'gone')
    mkdirSync(cwd)
    const line = ['-c', 'rmdir "$PWD"; exec "$@"', 'sh', process.execPath, join(root, 'app.mjs'), ...words]
    const { status, stdout, stderr } = spawnSync('/bin/sh', line, {
      cwd,
      env: { HOME, PATH: process.env.PATH },
      encoding: 'utf8',
    })
    return [status, stdout + stderr]
  }
  expect(inDeleted(root, 'config', 'get', 'name')).toEqual([0, 'home\n'])
  expect(inDeleted(root, 'config', 'set', 'name=x')).toEqual([0, ''])
  expect(inDeleted('', 'go')).toEqual([0, ''])
  expect(inDeleted('', 'config', 'set', 'name=x')).toEqual([1, expect.stringContaining('no home folder')])
})

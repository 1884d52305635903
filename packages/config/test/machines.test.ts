import { execFileSync } from 'node:child_process'
import { chmodSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { configPath, findConfig, loadConfig, validateConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { asOrdinaryUser, failureOf, fileWith, folderWith, isRoot, load, outputOf, text } from './fixtures.js'

/** A machine with these empty files, whose working directory is `home/repo/src`. */
function machine(...files: string[]) {
  const root = folderWith({ 'home/repo/src/': '', ...Object.fromEntries(files.map((file) => [file, ''])) })
  const at = (path) => join(root, path)
  const spec = {
    cwd: at('home/repo/src'),
    env: { HOME: at('home'), XDG_CONFIG_DIRS: `${at('site')}:rel:${at('etc')}` },
  }
  return {
    at,
    find: async (name, more = {}) =>
      (await findConfig(name, { ...spec, ...more })).map((it) => relative(root, it)),
    target: async (name, more = {}) => relative(root, await configPath(name, { ...spec, ...more })),
  }
}

describe('several names', () => {
  const names = ['.app.yml', 'app.json']

  test('are tried in order in each place', async () => {
    const files = [
      'home/repo/src/app.json',
      'home/repo/.app.yml',
      'home/repo/app.json',
      'home/.config/app/app.json',
    ]
    expect(await machine(...files).find(names)).toEqual(files)
  })

  test('a new file gets the first, but never hides one under another', async () => {
    expect(await machine().target(names)).toBe('home/.app.yml')
    expect(await machine('home/app.json').target(names)).toBe('home/app.json')
    expect(await machine('home/app.json').target(names, { at: 'home' })).toBe('home/app.json')
  })

  test('a whole path among them keeps its turn', async () => {
    const { find } = machine('home/rc', 'home/repo/.app.yml')
    expect(await find(['~/rc', '.app.yml'])).toEqual(['home/rc', 'home/repo/.app.yml'])
    expect(await find(['.app.yml', '~/rc'])).toEqual(['home/repo/.app.yml', 'home/rc'])
    expect(await machine().target(['~/rc', '.app.yml'])).toBe('home/rc')
  })

  test('none is a mistake', () => expect(findConfig([])).rejects.toThrow(TypeError))
})

test.each(['home/repo/.git/', 'home/repo/.git'])('stopAt ends parents at the folder of %s', async (mark) => {
  const { find } = machine(mark, 'home/repo/.app.yml', 'home/.app.yml', '.app.yml')
  expect(await find('.app.yml', { stopAt: '.git' })).toEqual(['home/repo/.app.yml', 'home/.app.yml'])
  expect(await find('.app.yml', { stopAt: '.hg' })).toHaveLength(3)
})

test('XDG_CONFIG_DIRS is searched after the user’s folder, and not written', async () => {
  const system = ['site/app/app.yml', 'etc/app/app.yml']
  const all = ['home/.config/app/app.yml', ...system]
  expect(await machine(...all, 'home/repo/src/rel/app/app.yml').find('.app.yml')).toEqual(all)
  const { target } = machine(...system)
  expect(await target('.app.yml')).toBe('home/.app.yml')
  expect(await target('.app.yml', { locate: 'xdg' })).toBe(all[0])
  expect(await target('.app.yml', { at: 'xdg' })).toBe(all[0])
})

test('within bounds every place, but not a named file', async () => {
  const { find, target, at } = machine(
    'home/.app.yml',
    'home/repo/.app.yml',
    'etc/app/app.yml',
    'home/repo2/app.yml',
  )
  const spec = { within: [at('home/repo')], locate: ['parents', 'home', 'xdg', at('home/repo2')] }
  expect(await find('.app.yml', spec)).toEqual(['home/repo/.app.yml'])
  expect(await find('~/.app.yml', spec)).toEqual([])
  expect(await find('.app.yml', { ...spec, file: '~/.app.yml' })).toEqual(['home/.app.yml'])
  for (const attempt of [() => target('.app.yml', { ...spec, at: 'home' }), () => target('~/.app.yml', spec)])
    expect((await failureOf(attempt())).message).toMatch(/outside the folders/)
})

describe('a place that is not there is passed over', () => {
  const report = `
    const show = (promise) => promise.then(console.log, (error) => console.log(error.message))
    await show(config.findConfig('.app.yml').then(String))
    await show(config.configPath('.new.yml'))`

  test('a deleted working directory', async () => {
    const { at } = machine('home/.app.yml')
    const script = `process.env.HOME = args[0]; process.chdir(args[1]); fs.rmdirSync(args[1]); ${report}
      await show(config.configPath('.app.yml', { at: 'cwd' }))
      await show(config.loadConfig('.app.yml', { file: 'my.yml' }))`
    expect(await outputOf(script, [at('home'), at('home/repo/src')])).toBe(
      text(
        at('home/.app.yml'),
        at('home/.new.yml'),
        '.app.yml: cannot write the file: the working directory does not exist any more',
        'my.yml: cannot find the file: the working directory does not exist any more',
      ),
    )
  })

  test.for(["process.env.HOME = ''", 'delete process.env.HOME; process.setuid(54321)'])(
    'no home folder: %s',
    async (setUp, { skip }) => {
      skip(setUp.includes('setuid') && !isRoot, 'only root can become a user without an account')
      const { at } = machine('home/repo/.app.yml')
      const script = `process.chdir(args[0]); delete process.env.XDG_CONFIG_HOME; ${setUp}; ${report}
      await show(config.findConfig('~/rc').then(String))
      await show(config.configPath('~/rc'))`
      expect(await outputOf(script, [at('home/repo/src')])).toBe(
        text(
          at('home/repo/.app.yml'),
          at('home/repo/src/.new.yml'),
          '',
          '~/rc: cannot write the file: there is no home folder; set HOME',
        ),
      )
    },
  )
})

test.skipIf(!isRoot)("root's private file is skipped (only root can make one)", async () => {
  const { at } = machine('home/.app.yml', 'etc/app.yml')
  const files = [at('home/.app.yml'), at('etc/app.yml')]
  for (const file of files) chmodSync(file, 0o600)
  const spec = JSON.stringify({ locate: ['home', at('etc')], env: { HOME: at('home') } })
  expect((await asOrdinaryUser(`config.loadConfig('.app.yml', ${spec})`)).warnings).toEqual(
    files.map((file) => `${file}: skipped, because it belongs to another user, who has not made it readable`),
  )
})

test('a named file that is missing says why', async () => {
  const { at } = machine('plain')
  symlinkSync('nowhere', at('link'))
  expect((await failureOf(load(at('link')))).message).toMatch(/symbolic link that leads nowhere$/)
  expect((await failureOf(load(at('plain/a.yml')))).message).toMatch(/is not a folder$/)
})

describe('a key beside its Ruby symbol', () => {
  test('sections are joined at every depth', async () => {
    const file = fileWith(
      'yml',
      text(
        'commands:',
        '  list: {a: 1}',
        ':commands:',
        '  :list: {b: 2}',
        '  add: [{c: {d: 1}, :c: {e: 2}}]',
      ),
    )
    const { data, warnings, source } = await load(file)
    expect(data).toEqual({ commands: { list: { a: 1, b: 2 }, add: [{ c: { d: 1, e: 2 } }] } })
    expect([warnings, source('commands.list.a').line, source('commands.list.b').line]).toEqual([[], 2, 4])
  })

  test.each([
    ['a: 1\n:a: 1', 1, false],
    ['a: 1\n:a:', 1, false],
    ['a: 1\n:a: 2', 2, true],
    ['a: {b: 1}\n:a: [2]', [2], true],
  ])('%j gives %j', async (content, a, warns) => {
    const file = fileWith('yml', content)
    const { data, warnings } = await load(file)
    expect([data, warnings]).toEqual([{ a }, warns ? [`${file}:1: "a" has another value on line 2`] : []])
  })
})

test('a value that slipped into a key is not repeated', async () => {
  const { message } = await failureOf(load(fileWith('yml', '{token:hunter2, token:hunter2}')))
  expect(message).toMatch(/duplicate key "token\.\.\."$/)
})

test('validateConfig checks one key, when its turn comes', async () => {
  const file = fileWith('yml', text('ok: 1', 'db:', '  port: high'))
  const config = await loadConfig('app', { file })
  expect(await validateConfig(config, z.number().default(2), 'absent')).toBe(2)
  const failure = await failureOf(validateConfig(config, z.object({ port: z.number() }), 'db'))
  expect(failure).toMatchObject({ code: 'CONFIG_SCHEMA', file, line: 3, key: 'db.port' })
})

// Node's loader resolves links with the result of the last plain `stat`, and stops if that was of a pipe.
test.each([
  ['onParse', `await config.loadConfig('app', { file: args[0], onParse: () => (check(), {}) })`],
  ['a refused write', `await config.setConfig(args[0], [{ key: 'a', value: 1 }]).catch(check)`],
])('a pipe as the file leaves symbolic links working in %s', async (_, script) => {
  const folder = folderWith({ 'first.mjs': '', 'real.mjs': '' })
  execFileSync('sh', ['-c', 'mkfifo pipe && ln -s real.mjs link.mjs'], { cwd: folder })
  const check = `import.meta.resolve(args[1] + '/first.mjs')
    const check = () => console.log(import.meta.resolve(args[1] + '/link.mjs'));`
  expect(await outputOf(check + script, [join(folder, 'pipe'), folder])).toMatch(/real\.mjs\n$/)
})

import { execFileSync } from 'node:child_process'
import { chmodSync, chownSync, lchownSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { configPath, findConfig, loadConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { asOrdinaryUser, failureOf, folderWith, isRoot, NOBODY, outputOf, text } from './fixtures.js'

const NAME = '.located.yml'
const CWD = `work/deep/${NAME}`
const PARENT = `work/${NAME}`
const HOME = `home/${NAME}`
const XDG = 'home/.config/located/located.yml'
const FIXED = 'etc/located.yml'

/** A machine whose working directory lies outside home. Each listed file says where it is. */
function machine(files: string[] | Record<string, string>) {
  const contents = Array.isArray(files) ? Object.fromEntries(files.map((it) => [it, `from: ${it}`])) : files
  const root = folderWith({ 'work/deep/': '', 'home/': '', ...contents })
  const at = (path) => join(root, path)
  const spec = { cwd: at('work/deep'), env: { HOME: at('home') } }
  return {
    at,
    spec,
    load: (more = {}, name = NAME) => loadConfig(name, { ...spec, ...more }),
    find: async (more = {}) => (await findConfig(NAME, { ...spec, ...more })).map((it) => relative(root, it)),
    target: async (more = {}) => relative(root, await configPath(NAME, { ...spec, ...more })),
  }
}

describe('places', () => {
  const all = [CWD, PARENT, HOME, XDG]

  test.each(all)('%s wins over the places after it', async (first) => {
    const { load, at } = machine(all.slice(all.indexOf(first)))
    expect(await load()).toMatchObject({ data: { from: first }, files: [{ path: at(first) }], warnings: [] })
  })

  test('with no file, the config is empty', async () => {
    const config = await machine([]).load()
    expect([config.data, config.files, config.warnings]).toEqual([{}, [], []])
    expect(config.source('from')).toBeUndefined()
  })

  test('locate picks places and their order', async () => {
    const { find, at } = machine([...all, FIXED, `etc/${NAME}`])
    expect(await find()).toEqual(all)
    expect(await find({ locate: 'home' })).toEqual([HOME])
    expect(await find({ locate: 'parents' })).toEqual([CWD, PARENT])
    expect(await find({ locate: ['xdg', at('etc/'), 'cwd'] })).toEqual([XDG, `etc/${NAME}`, FIXED, CWD])
    expect(await find({ locate: [] })).toEqual([])
  })

  test('XDG_CONFIG_HOME counts only when absolute, and app names its folder', async () => {
    const { find, at, spec } = machine([XDG, 'xdg/located/located.yml', 'home/.config/other/located.yml'])
    const under = (XDG_CONFIG_HOME) => find({ env: { ...spec.env, XDG_CONFIG_HOME } })
    expect(await under(at('xdg'))).toEqual(['xdg/located/located.yml'])
    expect(await under('../../xdg')).toEqual([XDG])
    expect(await under('')).toEqual([XDG])
    expect(await find({ app: 'other' })).toEqual(['home/.config/other/located.yml'])
  })

  test('a file counts once, however many paths lead to it', async () => {
    const { find, at } = machine([HOME])
    expect(await find({ cwd: at('home') })).toEqual([HOME])
    symlinkSync(at(HOME), at(PARENT))
    expect(await find()).toEqual([PARENT])
  })

  test('the process supplies the working directory and environment', async () => {
    const { at } = machine([CWD, HOME])
    const script = `process.chdir(args[0]); process.env.HOME = args[1]; delete process.env.XDG_CONFIG_HOME
      console.log((await config.findConfig('${NAME}')).join('\\n'))`
    expect(await outputOf(script, [at('work/deep'), at('home')])).toBe(text(at(CWD), at(HOME)))
  })
})

describe('a named file', () => {
  test('replaces the search, relative to cwd or home', async () => {
    const { load } = machine([CWD, 'work/a.yml', 'home/b.yml'])
    expect((await load({ file: '../a.yml', merge: true })).files).toHaveLength(1)
    expect((await load({ file: '../a.yml' })).data).toEqual({ from: 'work/a.yml' })
    expect((await load({ file: '~/b.yml' })).data).toEqual({ from: 'home/b.yml' })
  })

  test('must exist and be no folder', async () => {
    const { load, find, at } = machine([CWD])
    expect(await failureOf(load({ file: 'gone.yml' }))).toMatchObject({
      code: 'CONFIG_NOT_FOUND',
      file: at('work/deep/gone.yml'),
    })
    expect((await failureOf(load({ file: '..' }))).message).toMatch(/cannot read the file: it is a folder$/)
    expect(await find({ file: 'gone.yml' })).toEqual([])
  })

  test('may be a pipe', async () => {
    const script = `console.log((await config.loadConfig('app', { file: '/dev/stdin' })).data.a)`
    expect(await outputOf(script, [], ['sh', '-c', 'echo "a: 5" | "$@"', 'sh', process.execPath])).toBe('5\n')
  })

  test('given as the name, is optional', async () => {
    const { load, at } = machine([CWD, HOME])
    expect((await load({}, `~/${NAME}`)).data).toEqual({ from: HOME })
    expect((await load({}, at('gone.yml'))).files).toEqual([])
  })
})

describe('merging', () => {
  const files = {
    [CWD]: text(
      'zero: 0',
      'off: false',
      'blank: ""',
      'unset:',
      'tags: [a]',
      'list:',
      '  limit: 1',
      'flat: 1',
    ),
    [HOME]: text(
      'zero: 9',
      'off: true',
      'blank: x',
      'unset: 9',
      'tags: [b, c]',
      'list: {limit: 9, long: true}',
    ),
    [XDG]: text('flat: {inner: 9}', 'last: 9'),
  }

  test('goes key by key, and the earlier place wins', async () => {
    const { load, at } = machine(files)
    const { data, source, files: used } = await load({ merge: true })
    const list = { limit: 1, long: true }
    expect(data).toEqual({ zero: 0, off: false, blank: '', unset: 9, tags: ['a'], list, flat: 1, last: 9 })
    expect(used[0].data.list).toEqual({ limit: 1 })
    expect(source('list.limit')).toEqual({ file: at(CWD), line: 7 })
    expect(source(['list', 'long'])).toEqual({ file: at(HOME), line: 6 })
    expect(source('unset')).toEqual({ file: at(HOME), line: 4 })
    for (const hidden of ['flat.inner', 'tags.1', 'constructor']) expect(source(hidden)).toBeUndefined()
  })

  test('onLocate chooses the files, and false ends the search unread', async () => {
    const { load, at } = machine({ [CWD]: 'a: 1', [PARENT]: 'b: 2', [HOME]: 'c: 3', [XDG]: 'broken: [' })
    const seen = []
    const config = await load({
      async onLocate(current, located) {
        seen.push([located.path, { ...current.data }])
        if (!located.data.b) current.merge(located)
        if (located.data.c) return false
      },
    })
    expect(seen).toEqual([
      [at(CWD), {}],
      [at(PARENT), { a: 1 }],
      [at(HOME), { a: 1 }],
    ])
    expect(config.data).toEqual({ a: 1, c: 3 })
    expect(config.files.map(({ path }) => path)).toEqual([at(CWD), at(HOME)])
  })

  test('without it, a later broken file is never read', async () => {
    const { load, at } = machine({ [CWD]: 'a: 1', [HOME]: 'broken: [' })
    expect((await load()).data).toEqual({ a: 1 })
    expect((await failureOf(load({ merge: true }))).file).toBe(at(HOME))
  })
})

describe('obstacles', () => {
  const loadAsUser = (spec) => asOrdinaryUser(`config.loadConfig('${NAME}', ${JSON.stringify(spec)})`)

  test('a folder with the name, and a dangling link, are passed in silence', async () => {
    const { load, at } = machine([`${CWD}/`, HOME])
    symlinkSync('nowhere', at(PARENT))
    expect(await load()).toMatchObject({ data: { from: HOME }, warnings: [] })
  })

  test('a pipe and a loop of links are passed with a warning', async () => {
    const { load, at } = machine([HOME])
    execFileSync('mkfifo', [at(CWD)])
    symlinkSync(NAME, at(PARENT))
    expect(await load()).toMatchObject({
      data: { from: HOME },
      warnings: [
        `${at(CWD)}: skipped, because it is not a regular file`,
        `${at(PARENT)}: skipped, because it cannot be examined: its symbolic links form a loop`,
      ],
    })
  })

  test('an unreadable file is reported', async () => {
    const { spec, at } = machine([CWD, HOME])
    chmodSync(at(CWD), 0)
    expect(await loadAsUser(spec)).toEqual({
      code: 'CONFIG_READ',
      message: `${at(CWD)}: cannot read the file: permission denied`,
    })
  })

  test('a closed folder is passed in silence, but a link into it is not', async () => {
    const { spec, at } = machine([HOME])
    symlinkSync(at(HOME), at(CWD))
    chmodSync(at('home'), 0)
    const { warnings } = await loadAsUser(spec).finally(() => chmodSync(at('home'), 0o700))
    expect(warnings).toEqual([`${at(CWD)}: skipped, because it cannot be examined: permission denied`])
  })

  test.skipIf(!isRoot)("root's file is trusted (only root can make one)", async () => {
    const { spec, at } = machine([CWD])
    chmodSync(at(CWD), 0o644)
    expect(await loadAsUser(spec)).toMatchObject({ data: { from: CWD }, warnings: [] })
  })
})

describe.skipIf(!isRoot)("another user's file (only root can make one)", () => {
  test('is skipped with a warning in cwd and parents, and so is their link', async () => {
    const { load, target, at } = machine([PARENT, HOME, 'mine.yml'])
    chownSync(at(PARENT), NOBODY, NOBODY)
    symlinkSync(at('mine.yml'), at(CWD))
    lchownSync(at(CWD), NOBODY, NOBODY)
    expect(await load()).toMatchObject({
      data: { from: HOME },
      warnings: [CWD, PARENT].map((it) => `${at(it)}: skipped, because it belongs to another user`),
    })
    expect(await target()).toBe(HOME)
    expect((await failureOf(target({ at: 'cwd' }))).code).toBe('CONFIG_WRITE')
  })

  test('is read when it is named, or lies in home as under sudo', async () => {
    const { load, at } = machine([HOME])
    chownSync(at(HOME), NOBODY, NOBODY)
    for (const spec of [{ cwd: at('home') }, { file: at(HOME) }]) {
      expect(await load(spec)).toMatchObject({ data: { from: HOME }, warnings: [] })
    }
  })
})

describe('configPath', () => {
  test('prefers file, then at, then the nearest file, even a broken one', async () => {
    const { target, at } = machine([PARENT, HOME])
    writeFileSync(at(PARENT), 'broken: [')
    expect(await target({ file: 'new.yml', at: 'home' })).toBe('work/deep/new.yml')
    expect(await Promise.all(['cwd', 'home', 'xdg'].map((at) => target({ at })))).toEqual([CWD, HOME, XDG])
    expect(await target()).toBe(PARENT)
  })

  test('else takes home or xdg before a fixed folder, else the first place', async () => {
    const { target, at } = machine([FIXED])
    expect(await target()).toBe(HOME)
    expect(await target({ locate: [at('etc'), 'cwd', 'xdg', 'home'] })).toBe(XDG)
    expect(await target({ locate: ['parents', at('etc')] })).toBe(CWD)
    expect(await target({ locate: [at('etc'), 'cwd'] })).toBe(FIXED)
    await expect(target({ locate: [] })).rejects.toThrow(TypeError)
  })
})

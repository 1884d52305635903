import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { configPath, deleteConfig, loadConfig, setConfig } from '@gli-ts/config'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { contentOf, failureOf, folderWith, text } from './fixtures.js'

function setUp(files) {
  const root = folderWith({ 'home/': '', 'work/': '', ...files })
  const spec = {
    extends: true,
    locate: ['cwd', 'home'],
    cwd: join(root, 'work'),
    env: { HOME: join(root, 'home') },
  }
  const load = (more = {}) => loadConfig('.app.yml', { ...spec, ...more })
  const order = async (more = {}) => (await load(more)).files.map(({ path }) => relative(root, path))
  return { root, spec, load, order, at: (name) => join(root, name) }
}

test('values of any format lie below the file’s own, and keep their file and line', async () => {
  const { load, at } = setUp({
    'work/.app.yml': text('extends: ../shared/base.toml', 'db: { host: mine }', 'tags: [a]', 'cleared:'),
    'shared/base.toml': text('extends = "./root.json"', 'tags = ["b"]', '[db]', 'host = "base"', 'port = 1'),
    'shared/root.json': text('{', '  "db": { "port": 2, "user": "root" },', '  "cleared": 1', '}'),
  })
  const { data, source, files } = await load()
  expect(data).toEqual({ db: { host: 'mine', port: 1, user: 'root' }, tags: ['a'], cleared: 1 })
  expect(['db.host', 'db.port', 'db.user', 'extends'].map(source)).toEqual([
    { file: at('work/.app.yml'), line: 2 },
    { file: at('shared/base.toml'), line: 5 },
    { file: at('shared/root.json'), line: 2 },
    undefined,
  ])
  expect(files.map(({ extendedBy }) => extendedBy)).toEqual([
    undefined,
    at('work/.app.yml'),
    at('shared/base.toml'),
  ])
})

test('without the option, the key is an ordinary one', async () => {
  const { load } = setUp({ 'work/.app.yml': 'extends: none.yml' })
  expect((await load({ extends: undefined })).data).toEqual({ extends: 'none.yml' })
})

test.each([
  'extends: b.yml',
  'extends:\r\n  - b.yml\r\n  -\r\n',
  '\uFEFF:extends: "./b.yml"',
  'extends: ~/../work/b.yml',
  'extends: [b.yml, b.yml]',
])('%j names the base', async (source) => {
  const { load } = setUp({ 'work/.app.yml': source, 'work/b.yml': 'a: 1' })
  expect((await load()).data).toEqual({ a: 1 })
})

test.each(['extends:', 'extends: []'])('%j names none', async (source) => {
  expect((await setUp({ 'work/.app.yml': source }).load()).data).toEqual({})
})

test('the later of a list wins, and a shared base lies below all that extend it', async () => {
  const { load, order } = setUp({
    'work/.app.yml': 'extends: [a.yml, b.yml]',
    'work/a.yml': '{ extends: common.yml, x: a, y: a }',
    'work/b.yml': '{ extends: common.yml, x: b }',
    'work/common.yml': '{ x: common, y: common, z: common }',
  })
  expect((await load()).data).toEqual({ x: 'b', y: 'a', z: 'common' })
  expect(await order()).toEqual(['work/.app.yml', 'work/b.yml', 'work/a.yml', 'work/common.yml'])
})

test('diamonds on top of each other are read in linear time', async () => {
  const levels = Array.from({ length: 40 }, (_, n) => [
    [`work/l${n}.yml`, `extends: [l${n + 1}.yml, r${n + 1}.yml]`],
    [`work/r${n}.yml`, `extends: [l${n + 1}.yml, r${n + 1}.yml]`],
  ])
  const files = { ...Object.fromEntries(levels.flat()), 'work/l40.yml': 'a: 1', 'work/r40.yml': '' }
  expect((await setUp({ ...files, 'work/.app.yml': 'extends: l0.yml' }).load()).data).toEqual({ a: 1 })
})

test('with merge or onLocate, a base follows its file and counts once', async () => {
  const { load, order } = setUp({
    'work/.app.yml': 'extends: [../base.yml, ~/.app.yml]',
    'home/.app.yml': '{ extends: ../base.yml, a: home }',
    'base.yml': '{ a: base, b: base }',
  })
  const onLocate = (current, located) => current.merge(located)
  for (const spec of [{ merge: true }, { onLocate }]) {
    expect(await order(spec)).toEqual(['work/.app.yml', 'home/.app.yml', 'base.yml'])
    expect((await load(spec)).data).toEqual({ a: 'home', b: 'base' })
  }
  expect(await order({ onLocate() {} })).toEqual([])
})

test('a linked file finds its base beside the link, or else beside the real file', async () => {
  const { load, at } = setUp({
    'dotfiles/app.yml': 'extends: [near.yml, far.yml]',
    'dotfiles/near.yml': 'near: real',
    'dotfiles/far.yml': 'far: real',
    'home/near.yml': 'near: link',
  })
  symlinkSync(at('dotfiles/app.yml'), at('home/.app.yml'))
  expect((await load()).data).toEqual({ near: 'link', far: 'real' })
})

test('onParse reads the bases too', async () => {
  const { load } = setUp({ 'work/.app.yml': 'extends=b', 'work/b': 'a=1' })
  expect((await load({ onParse: (path) => new Map([contentOf(path).split('=')]) })).data).toEqual({ a: '1' })
})

test('a schema does not see the key, and blames the base for its value', async () => {
  const { load, at } = setUp({ 'work/.app.yml': 'extends: b.yml', 'work/b.yml': '\na: x' })
  expect((await load({ schema: z.strictObject({ a: z.string() }) })).data).toEqual({ a: 'x' })
  const error = await failureOf(load({ schema: z.object({ a: z.number() }) }))
  expect(error).toMatchObject({ file: at('work/b.yml'), line: 2 })
})

test('edits go to the extending file', async () => {
  const { load, spec, at } = setUp({ 'work/.app.yml': 'extends: b.yml\n', 'work/b.yml': 'a: 1\n' })
  const path = await configPath('.app.yml', spec)
  expect(await deleteConfig(path, ['a'], spec)).toEqual([false])
  await setConfig(path, [{ key: 'a', value: 1 }], spec)
  expect(contentOf(path)).toBe('extends: b.yml\na: 1\n')
  expect(await deleteConfig(path, ['a'], spec)).toEqual([true])
  expect((await load()).source('a')).toEqual({ file: at('work/b.yml'), line: 1 })
  expect(contentOf(at('work/b.yml'))).toBe('a: 1\n')
})

test.each([
  ['none.yml', 'CONFIG_NOT_FOUND', 'extends-not-found', 'none.yml, which does not exist'],
  ['.app.yml', 'CONFIG_SHAPE', 'extends-loop', 'in a loop'],
  ['again/again/.app.yml', 'CONFIG_SHAPE', 'extends-loop', 'in a loop'],
  ['..', 'CONFIG_READ', 'extends-unreadable', 'it is a folder'],
  ['pipe', 'CONFIG_READ', 'extends-unreadable', 'not a regular file'],
  ['/dev/zero', 'CONFIG_READ', 'extends-unreadable', 'not a regular file'],
  ['https://me:hunter2@example.com/a.yml', 'CONFIG_SHAPE', 'extends-invalid', 'not URLs'],
  ['true', 'CONFIG_SHAPE', 'extends-invalid', 'takes a path'],
  ['""', 'CONFIG_SHAPE', 'extends-invalid', 'takes a path'],
  ['{ a: b.yml }', 'CONFIG_SHAPE', 'extends-invalid', 'takes a path'],
])('extending %s is refused at its line', async (name, code, reason, words) => {
  const { load, at } = setUp({ 'work/.app.yml': text('a: 1', 'extends:', `  - ${name}`) })
  symlinkSync('.', at('work/again'))
  if (name === 'pipe') execFileSync('mkfifo', [at('work/pipe')])
  const error = await failureOf(load())
  expect(error).toMatchObject({ code, reason, file: at('work/.app.yml'), line: 3, key: 'extends' })
  expect(error.message).toContain(words)
  expect(error.message).not.toContain('hunter2')
})

test('a loop names its files, and a broken base itself', async () => {
  const loop = setUp({
    'work/.app.yml': 'extends: a.yml',
    'work/a.yml': 'extends: b.yml',
    'work/b.yml': 'extends: a.yml',
  })
  expect((await failureOf(loop.load())).facts.files).toEqual(
    ['a', 'b', 'a'].map((it) => loop.at(`work/${it}.yml`)),
  )
  const broken = setUp({ 'work/.app.yml': 'extends: a.yml', 'work/a.yml': 'a: 1\na: 2' })
  expect(await failureOf(broken.load())).toMatchObject({ file: broken.at('work/a.yml'), line: 2 })
})

test('there may be 100 bases, of 4 MiB together', async () => {
  const chain = (count) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `work/${n}.yml`,
        n + 1 < count ? `extends: ${n + 1}.yml` : '',
      ]),
    )
  const start = { 'work/.app.yml': 'extends: 0.yml' }
  expect(await setUp({ ...start, ...chain(100) }).order()).toHaveLength(101)
  expect((await failureOf(setUp({ ...start, ...chain(101) }).load())).reason).toBe('too-many-files')
  const large = `extends: 1.yml\n# ${'x'.repeat(2_200_000)}`
  const error = await failureOf(
    setUp({ ...start, 'work/0.yml': large, 'work/1.yml': large.slice(15) }).load(),
  )
  expect(error).toMatchObject({ code: 'CONFIG_LIMIT', reason: 'extends-too-large' })
})

test('within bounds the bases, apart from those beside a named file', async () => {
  const { load, at, root } = setUp({
    'work/.app.yml': 'extends: ../b.yml',
    'b.yml': 'a: 1',
    'c.yml': 'extends: b.yml',
  })
  const within = [at('work')]
  expect(await failureOf(load({ within }))).toMatchObject({
    reason: 'extends-outside',
    facts: { path: at('b.yml'), relative: true },
  })
  expect((await load({ within: [root] })).data).toEqual({ a: 1 })
  expect((await load({ within, file: '../c.yml' })).data).toEqual({ a: 1 })
})

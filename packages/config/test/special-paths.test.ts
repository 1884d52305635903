import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { deleteConfig, loadConfig, lockFile, setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { contentOf, dataAt, failureOf, folderWith, load } from './fixtures.js'

describe('.. after a link goes where the system goes', () => {
  function setUp() {
    const root = folderWith({ 'c.yml': 'at: text\n', 'real/c.yml': 'at: system\n', 'real/inner/': '' })
    symlinkSync('real/inner', join(root, 'link'))
    return root
  }

  test('in a name, the working directory, the home folder and a fixed folder', async () => {
    const root = setUp()
    const link = join(root, 'link')
    for (const spec of [
      { file: `${link}/../c.yml` },
      { file: 'link/./../inner/../c.yml', cwd: root },
      { file: '../c.yml', cwd: link },
      { file: '~/../c.yml', env: { HOME: link } },
      { locate: `${link}/..` },
      { locate: 'cwd', cwd: `${link}/..` },
    ])
      expect((await loadConfig('c.yml', spec)).data).toEqual({ at: 'system' })
    expect((await loadConfig('../c.yml', { locate: 'cwd', cwd: link })).data).toEqual({ at: 'system' })
  })

  test('in a write', async () => {
    const root = setUp()
    const path = `${root}/link/../c.yml`
    await setConfig(path, [{ key: 'b', value: 1 }])
    await deleteConfig(path, ['at'])
    expect(await lockFile(path, ({ bytes }) => String(bytes))).toBe('b: 1\n')
    expect(contentOf(join(root, 'c.yml'))).toBe('at: text\n')
  })
})

describe('what is no regular file', () => {
  function pipe() {
    const path = join(folderWith(), 'pipe')
    execFileSync('mkfifo', [path])
    return path
  }

  test('is refused for reading', async () => {
    const link = join(folderWith(), 'link.yml')
    symlinkSync('/dev/zero', link)
    const reasons = async (paths, spec) =>
      Promise.all(paths.map(async (path) => (await failureOf(load(path, spec))).reason))
    for (const spec of [{}, { onParse: () => ({}) }])
      expect(await reasons(['/dev/zero', link, folderWith()], spec)).toEqual([
        'too-large',
        'too-large',
        'is-folder',
      ])
    expect(await failureOf(load(pipe()))).toMatchObject({ code: 'CONFIG_READ', reason: 'no-writer' })
  })

  test('is refused for writing, with no lock left behind', async () => {
    const path = pipe()
    for (const write of [
      () => setConfig(path, [{ key: 'a', value: 1 }]),
      () => deleteConfig(path, ['a']),
      () => lockFile(path, () => {}),
    ])
      expect(await failureOf(write())).toMatchObject({ code: 'CONFIG_WRITE', reason: 'not-a-file' })
    expect(readdirSync(join(path, '..'))).toEqual(['pipe'])
  })

  test('is read if it is /dev/null, or a pipe with a writer that takes its time', async () => {
    expect(await dataAt('/dev/null')).toEqual({})
    const path = pipe()
    const writer = spawn('sh', ['-c', 'exec 3<>"$0"; echo; sleep 0.7; echo "a: 1" >&3', path])
    await once(writer.stdout, 'data')
    expect(await dataAt(path)).toEqual({ a: 1 })
  })
})

import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  chownSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { initConfig, setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import {
  asOrdinaryUser,
  asUser,
  BEFORE,
  contentOf,
  dataAt,
  fileWith,
  folderWith,
  isRoot,
  NOBODY,
  outputOf,
  start,
  works,
} from './fixtures.js'

const [OWNER, MEMBER, OTHER_MEMBER, TEAM] = [61001, 61002, 61003, 61000]
const SET_B = `config.setConfig(args[0], [{ key: 'b', value: 2 }])`
const DATA = `config.loadConfig(args[0]).then(({ data }) => data)`
const setB = (file, options?) => setConfig(file, [{ key: 'b', value: 2 }], options)
const siblingsOf = (file) => readdirSync(dirname(file))

function accessOf(path) {
  const { uid, gid, mode } = statSync(path)
  return [uid, gid, mode & 0o7777]
}

function give(path, uid, gid, mode) {
  chownSync(path, uid, gid)
  chmodSync(path, mode)
}

/** A file with a second name, which only a write in place keeps. */
function linkedFile(content) {
  const file = fileWith('yml', content)
  linkSync(file, join(folderWith(), 'other name'))
  return file
}

/** Sets `a` to `x`, and dies before the file is cut to its new length. `prelude` runs once the code is loaded. */
async function tear(file, prelude = '') {
  const script = `${BEFORE}
    await config.setConfig(args[1], [{ key: 'a', value: 1 }])
    ${prelude}
    before((name) => name === 'ftruncateSync' && process.kill(process.pid, 'SIGKILL'))
    await config.setConfig(args[0], [{ key: 'a', value: 'x' }])`
  expect((await start(script, [file, fileWith('yml', '')]).ended).status).toBe('SIGKILL')
  expect(contentOf(file)).toBe('a: x\nlong text\n')
}

describe.skipIf(!isRoot)("a team's file (needs root)", () => {
  function teamFile(folderMode, fileMode = 0o664) {
    const file = fileWith('yml', 'a: a long text\n')
    give(dirname(file), 0, TEAM, folderMode)
    give(file, OWNER, TEAM, fileMode)
    return file
  }

  test.each([0o775, 0o2775, 0o1777])(
    'keeps its owner, group and mode in a folder of mode %i',
    async (mode) => {
      const file = teamFile(mode)
      const keys = [MEMBER, OTHER_MEMBER, OWNER]
      const writes = `Promise.all([1, 2, 3].map((n) => config.setConfig(args[0], [{ key: args[1] + '.n' + n, value: n }]))).then(() => 'done')`
      const outcomes = await Promise.all(keys.map((id) => asUser(id, [TEAM], writes, file, `u${id}`)))
      expect(outcomes).toEqual(['done', 'done', 'done'])
      expect(accessOf(file)).toEqual([OWNER, TEAM, 0o664])
      for (const id of keys) expect((await dataAt(file))[`u${id}`]).toEqual({ n1: 1, n2: 2, n3: 3 })
    },
  )

  test('keeps a group that its owner is not in', async () => {
    const file = teamFile(0o777, 0o640)
    expect(await asUser(OWNER, [], SET_B, file)).toBe(null)
    expect([accessOf(file), await dataAt(file)]).toEqual([[OWNER, TEAM, 0o640], { a: 'a long text', b: 2 }])
  })

  test("is whole for one member after another's write was cut short, and stays closed to others", async () => {
    const file = teamFile(0o775, 0o660)
    await tear(file, `process.setgroups([${TEAM}]); process.setgid(${MEMBER}); process.setuid(${MEMBER})`)
    expect(accessOf(`${file}.edit-lock/undo`)).toEqual([MEMBER, TEAM, 0o640])
    expect(await asUser(OTHER_MEMBER, [TEAM], DATA, file)).toEqual({ a: 'a long text' })
    expect(await asUser(OTHER_MEMBER, [TEAM], SET_B, file)).toBe(null)
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: a long text\nb: 2\n', ['app.yml']])
  })

  test('is never read from a record by someone who may not write it', async () => {
    const file = fileWith('yml', 'a: 1\nb: 1\n')
    mkdirSync(`${file}.edit-lock`)
    writeFileSync(`${file}.edit-lock/undo`, 'gli-ts undo 1 10 10\na: 9\nb: 1\na: 1\nb: 9\n')
    expect(await dataAt(file)).toEqual({ a: 9, b: 1 })
    chownSync(`${file}.edit-lock/undo`, MEMBER, MEMBER)
    expect(await dataAt(file)).toEqual({ a: 1, b: 1 })
    await expect(setB(file)).rejects.toThrow(/cut short; check the file, then remove .*edit-lock$/)
  })
})

describe.skipIf(!isRoot)('under sudo (needs root)', () => {
  const onWrite = (path, data) => writeFileSync(path, JSON.stringify(data))

  test.each([{}, { onWrite }])("what is created in a user's folder is that user's", async (options) => {
    const home = folderWith()
    chownSync(home, NOBODY, NOBODY)
    const file = join(home, '.config/app/app.yml')
    await initConfig(file, [{ key: 'a', value: 1 }], options)
    expect([file, dirname(file), join(home, '.config')].map(accessOf)).toEqual(
      [0o600, 0o700, 0o700].map((mode) => [NOBODY, NOBODY, mode]),
    )
    expect(await asOrdinaryUser(SET_B, file)).toBe(null)
    expect(await asOrdinaryUser(DATA, file)).toEqual({ a: 1, b: 2 })
  })

  test('every user can read a file that is created as shared', async () => {
    const file = join(folderWith(), 'app/app.yml')
    await setB(file, { shared: true })
    expect(await asOrdinaryUser(DATA, file)).toEqual({ b: 2 })
  })

  test('an onWrite that replaces the file does not change whose it is', async () => {
    const file = fileWith('yml', 'a: 1')
    give(file, OWNER, TEAM, 0o660)
    await setB(file, {
      onWrite(path, data) {
        onWrite(`${path}.new`, data)
        renameSync(`${path}.new`, path)
      },
    })
    expect(accessOf(file)).toEqual([OWNER, TEAM, 0o660])
  })
})

describe.skipIf(!works('setfacl', '--version'))('access control lists (need setfacl)', () => {
  const listOf = (file) => execFileSync('getfacl', ['-cnp', file], { encoding: 'utf8' })

  test.each([
    ["the file's own stays", (file) => ['-m', `u:${MEMBER}:rw`, file]],
    ["the folder's default is not added", (file) => ['-dm', `u:${MEMBER}:rw`, dirname(file)]],
  ])('%s', async (_, words) => {
    const file = fileWith('yml', 'a: 1\n')
    chmodSync(file, 0o640)
    execFileSync('setfacl', words(file))
    const before = listOf(file)
    await setB(file)
    expect([listOf(file), contentOf(file)]).toEqual([before, 'a: 1\nb: 2\n'])
  })
})

test.skipIf(!works('unshare', '-rm', 'true'))(
  'a file mounted on its own is edited (needs unshare)',
  async () => {
    const [source, file] = [fileWith('yml', 'a: 1\n'), fileWith('yml', '')]
    const mount = ['unshare', '-rm', 'sh', '-c', 'mount --bind "$0" "$1" && shift && exec "$@"', source, file]
    await outputOf(`await ${SET_B}`, [file], [...mount, process.execPath])
    expect([contentOf(source), siblingsOf(file)]).toEqual(['a: 1\nb: 2\n', ['app.yml']])
  },
)

describe('a write in place', () => {
  test('keeps hard links', async () => {
    const file = fileWith('yml', 'a: 1\n')
    linkSync(file, `${file}.link`)
    await setB(file)
    expect([contentOf(`${file}.link`), siblingsOf(file).length]).toEqual(['a: 1\nb: 2\n', 2])
  })

  test('cut short, is not seen by readers, and is undone by the next writer', async () => {
    const file = linkedFile('a: a long text\n')
    await tear(file)
    expect(await dataAt(file)).toEqual({ a: 'a long text' })
    await setB(file)
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: a long text\nb: 2\n', ['app.yml']])
  })

  test('cut short and then mended by hand, stays as mended', async () => {
    const file = linkedFile('a: a long text\n')
    await tear(file)
    writeFileSync(file, 'a: a long\n')
    expect(await dataAt(file)).toEqual({ a: 'a long' })
    await setB(file)
    expect(contentOf(file)).toBe('a: a long\nb: 2\n')
  })

  test('that runs out of room halfway leaves the old file and nothing else', async () => {
    const file = linkedFile('a: 1\nz: 1\n')
    const script = `const real = fs.writeFileSync
      fs.writeFileSync = (to, bytes, ...rest) => {
        if (!String(bytes).startsWith('a: longer')) return real(to, bytes, ...rest)
        real(to, bytes.subarray(0, 12))
        throw Object.assign(new Error(), { code: 'ENOSPC' })
      }
      await config.setConfig(args[0], [{ key: 'a', value: 'longer' }]).catch(({ message }) => console.log(message))`
    expect(await outputOf(script, [file])).toMatch(/the disk is full\n$/)
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: 1\nz: 1\n', ['app.yml']])
  })

  test('is never seen half done by a reader', async () => {
    const file = linkedFile('a: x\n')
    const lengths = [1, 200_000]
    const writes = `for (let round = 0; round < 40; round++)
      await config.setConfig(args[0], [{ key: 'a', value: 'x'.repeat([${lengths}][round % 2]) }])`
    const { child, ended } = start(writes, [file])
    while (child.exitCode === null) {
      expect(lengths).toContain((await dataAt(file)).a.length)
      await new Promise(setImmediate)
    }
    expect(await ended).toMatchObject({ status: 0 })
  })
})

test('a missing folder that cannot be created names the one that is read-only', async () => {
  const folder = folderWith()
  chmodSync(folder, 0o555)
  const { message } = await asOrdinaryUser(SET_B, join(folder, 'new/deeper/app.yml'))
  expect(message).toContain(`the folder ${folder} is read-only`)
})

test('a folder that is a link to nowhere is named as the cause', async () => {
  const link = join(folderWith(), 'link')
  symlinkSync('gone', link)
  for (const name of ['app.yml', 'deeper/app.yml'])
    await expect(setB(join(link, name))).rejects.toThrow(/a symbolic link that leads nowhere$/)
})

test.skipIf(!works('unshare', '-rm', 'true'))(
  'a read-only file system is named as the cause (needs unshare)',
  async () => {
    const file = fileWith('yml', 'a: 1\n')
    const mount = ['unshare', '-rm', 'sh', '-c', 'mount -o bind,ro "$0" "$0" && exec "$@"', dirname(file)]
    const script = `await ${SET_B}.catch(({ message }) => console.log(message))`
    expect(await outputOf(script, [file], [...mount, process.execPath])).toMatch(
      /the file system is read-only\n$/,
    )
  },
)

import { once } from 'node:events'
import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { deleteConfig, initConfig, setConfig } from '@gli-ts/config'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  asOrdinaryUser,
  BEFORE,
  contentOf,
  dataAt,
  failureOf,
  fileWith,
  folderWith,
  isRoot,
  NOBODY,
  outputOf,
  start,
} from './fixtures.js'

const setB = (file) => setConfig(file, [{ key: 'b', value: 2 }])
const setBAsUser = (file) => asOrdinaryUser(`config.setConfig(args[0], [{ key: 'b', value: 2 }])`, file)
const modeOf = (path) => statSync(path).mode & 0o7777
const touch = (path) => utimesSync(path, new Date(), new Date())
const siblingsOf = (file) => readdirSync(dirname(file))

/** Starts a writer that sends itself a signal just before it would replace the file. */
function interruptedWriter(file, signal) {
  const script = `${BEFORE}
    let done = false
    before((name) => {
      if (name !== 'renameSync' || done) return
      done = true
      console.log('holding')
      process.kill(process.pid, '${signal}')
    })
    await config.setConfig(args[0], [{ key: 'late', value: 3 }])`
  const writer = start(script, [file])
  onTestFinished(() => writer.child.kill('SIGKILL'))
  return writer
}

describe('parallel writers', () => {
  test('16 processes lose nothing, and readers always see a whole file', async () => {
    const files = ['yml', 'json', 'toml'].map((format) => join(folderWith(), `new/app.${format}`))
    const script = `const [id, ...files] = args
      console.log('ready')
      await new Promise((resolve) => process.stdin.on('end', resolve).resume())
      for (const file of files) for (const round of ['a', 'b', 'c']) {
        await config.setConfig(file, [{ key: [id, round], value: id }])
        const { data } = await config.loadConfig(file)
        if (data[id][round] !== id) throw new Error('lost')
      }`
    const ids = Array.from({ length: 16 }, (_, index) => `w${index}`)
    const writers = ids.map((id) => start(script, [id, ...files]))
    await Promise.all(writers.map(({ child }) => once(child.stdout, 'data')))
    for (const { child } of writers) child.stdin.end()
    for (const { ended } of writers) expect(await ended).toMatchObject({ status: 0, stderr: '' })
    for (const file of files) {
      expect(await dataAt(file)).toEqual(Object.fromEntries(ids.map((id) => [id, { a: id, b: id, c: id }])))
      expect(siblingsOf(file)).toHaveLength(1)
    }
  })

  test('of several that create a file, one succeeds', async () => {
    const file = join(folderWith(), 'app.yml')
    const outcomes = await Promise.allSettled(
      [1, 2, 3, 4].map((value) => initConfig(file, [{ key: 'a', value }])),
    )
    expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(3).fill('CONFIG_EXISTS'))
    expect(await dataAt(file)).toEqual({ a: outcomes.findIndex(({ reason }) => !reason) + 1 })
  })

  test('one that stalls loses the lock, and starts over when it wakes', async () => {
    const file = fileWith('yml', 'a: 1\n')
    const { child, ended } = interruptedWriter(file, 'SIGSTOP')
    await once(child.stdout, 'data')
    const [claim] = readdirSync(`${file}.edit-lock`)
    utimesSync(join(`${file}.edit-lock`, claim), 0, 0)
    await setB(file)
    const waking = setInterval(() => child.kill('SIGCONT'), 20)
    expect(await ended.finally(() => clearInterval(waking))).toMatchObject({ status: 0 })
    expect(contentOf(file)).toBe('a: 1\nb: 2\nlate: 3\n')
  })
})

describe('a writer that fails', () => {
  test('killed before any one of its file operations, it leaves a whole file and no lasting lock', async () => {
    const script = `${BEFORE}
      await config.deleteConfig(args[0], ['load the code first'])
      let left = Number(args[1])
      before(() => left-- === 0 && process.kill(process.pid, 'SIGKILL'))
      await config.setConfig(args[0], [{ key: 'a', value: 'new' }])`
    const leftBehind = new Set()
    for (let step = 0, status = 'SIGKILL'; status !== 0; step++) {
      const file = fileWith('yml', 'a: old\n')
      status = (await start(script, [file, String(step)]).ended).status
      expect([0, 'SIGKILL']).toContain(status)
      const content = contentOf(file)
      leftBehind.add(`${content.trim()}${siblingsOf(file).length > 1 ? ', locked' : ''}`)
      // Claims are kept from expiring, so the next writer has to see that its owner is dead.
      const lock = `${file}.edit-lock`
      const claims = siblingsOf(file).length > 1 ? readdirSync(lock) : []
      const refresh = setInterval(() => claims.map((it) => touch(join(lock, it))), 1000)
      await setB(file).finally(() => clearInterval(refresh))
      expect(contentOf(file)).toBe(`${content}b: 2\n`)
      expect(siblingsOf(file)).toEqual(['app.yml'])
    }
    expect([...leftBehind]).toEqual(['a: old', 'a: old, locked', 'a: new, locked', 'a: new'])
  })

  test('out of room halfway, it leaves the old file and nothing else', async () => {
    const file = fileWith('yml', 'a: 1\n')
    const script = `await config.setConfig(args[0], [{ key: 'a', value: 'x'.repeat(100_000) }])
      .catch(({ code, message }) => console.log(code, message))`
    const limited = ['sh', '-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath]
    expect(await outputOf(script, [file], limited)).toBe(
      `CONFIG_WRITE ${file}: cannot write the file: it would be larger than the system allows\n`,
    )
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: 1\n', ['app.yml']])
  })

  test.skipIf(!isRoot)('killed under sudo, it does not lock the user out (needs root)', async () => {
    const file = fileWith('yml', 'a: 1\n')
    for (const path of [file, dirname(file)]) chownSync(path, NOBODY, NOBODY)
    await interruptedWriter(file, 'SIGKILL').ended
    expect(siblingsOf(file)).toContain('app.yml.edit-lock')
    expect(await setBAsUser(file)).toBe(null)
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: 1\nb: 2\n', ['app.yml']])
  })
})

describe('the file', () => {
  test('is private when new, as is its folder', async () => {
    const file = join(folderWith(), 'new/app.yml')
    await setB(file)
    expect([modeOf(file), modeOf(dirname(file))]).toEqual([0o600, 0o700])
  })

  test.each([0o666, 0o640, 0o755])('keeps its mode %i', async (mode) => {
    const file = fileWith('yml', 'a: 1')
    chmodSync(file, mode)
    await setB(file)
    await initConfig(file, [], { force: true })
    expect(modeOf(file)).toBe(mode)
  })

  test.skipIf(!isRoot)('keeps its owner (needs root)', async () => {
    const file = fileWith('yml', 'a: 1')
    chownSync(file, NOBODY, NOBODY)
    await setB(file)
    expect(statSync(file)).toMatchObject({ uid: NOBODY, gid: NOBODY })
  })

  test('is not rewritten when nothing changes', async () => {
    const file = fileWith('yml', 'b: 2')
    utimesSync(file, 0, 0)
    await setB(file)
    await deleteConfig(file, ['a'])
    expect(statSync(file).mtimeMs).toBe(0)
  })

  test('is reached through symbolic links, even dangling ones, which stay', async () => {
    const root = folderWith({ 'dotfiles/real/kept': 'a: 1\n' })
    symlinkSync('dotfiles/real', join(root, 'folder'))
    const links = { 'one.yml': 'folder/kept', 'two.yml': 'one.yml', 'three.yml': 'folder/../made' }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
    await setB(join(root, 'two.yml'))
    await setB(join(root, 'three.yml'))
    expect(contentOf(join(root, 'dotfiles/real/kept'))).toBe('a: 1\nb: 2\n')
    expect(contentOf(join(root, 'dotfiles/made'))).toBe('b: 2\n')
    for (const [name, target] of Object.entries(links)) expect(readlinkSync(join(root, name))).toBe(target)
  })

  test('is refused if it is read-only, or a folder', async () => {
    const file = fileWith('yml', 'a: 1')
    chmodSync(file, 0o444)
    expect((await failureOf(setB(file))).message).toMatch(/it is read-only$/)
    expect((await failureOf(deleteConfig(file, ['a']))).message).toMatch(/it is read-only$/)
    expect((await failureOf(setB(dirname(file)))).message).toMatch(/it is a folder$/)
    expect([contentOf(file), siblingsOf(file)]).toEqual(['a: 1', ['app.yml']])
  })

  test('is refused in a folder that the user cannot write to', async () => {
    const file = fileWith('yml', 'a: 1')
    chmodSync(file, 0o666)
    chmodSync(dirname(file), 0o555)
    expect(await setBAsUser(file).finally(() => chmodSync(dirname(file), 0o755))).toEqual({
      code: 'CONFIG_WRITE',
      message: `${file}: cannot write the file: permission denied: the folder ${dirname(file)} is read-only for this user`,
    })
  })

  test('is refused if a link stands in for its lock, and the folder behind that is left alone', async () => {
    const file = fileWith('yml', 'a: 1')
    const other = join(dirname(file), 'other')
    mkdirSync(other)
    writeFileSync(join(other, 'old'), '')
    utimesSync(join(other, 'old'), 0, 0)
    symlinkSync(other, `${file}.edit-lock`)
    expect((await failureOf(setB(file))).message).toMatch(/is in the way of its lock$/)
    expect(readdirSync(other)).toEqual(['old'])
  })
})

import { execFile } from 'node:child_process'
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { contentsOf, filesIn, printed, runIn, shipped } from './built.js'
import { folderWith, moduleOf } from './fixtures.js'

/** Tells, for each script, whether V8 was given a cache and took it. */
const WATCH = `const vm = require('node:vm'), seen = []
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options)
      if (options?.filename) seen.push(!options.cachedData ? 'none' : this.cachedDataRejected ? 'rejected' : 'used')
    }
  }
  process.on('exit', () => console.error([...new Set(seen)].join()))`

const isRoot = process.geteuid?.() === 0

async function appSaying(word) {
  const built = await shipped({
    'src/bin.ts': moduleOf(`await gli('app').version('1')
      .command('say', (say) => say.action(() => console.log('${word}')))
      .command('lazy', { load: () => import('./lazy.js') }).main()`),
    'src/lazy.ts': `export default (lazy) => lazy.action(() => console.log('lazy'))`,
  })
  const { home, bin } = built
  writeFileSync(join(home, 'watch.cjs'), WATCH)
  const caches = join(home, '.cache/gli-ts')
  return {
    ...built,
    caches,
    cacheFile: () => join(caches, readdirSync(caches)[0], 'main.js.cache'),
    /** Runs the app, which must work, and tells what became of its caches. */
    cacheUse({ env = { HOME: home }, flags = [], command = 'say', says = word } = {}) {
      const { stderr, ...rest } = runIn(
        home,
        [process.execPath, ...flags, '-r', './watch.cjs', bin, command],
        env,
      )
      expect(rest, stderr).toEqual({ status: 0, stdout: `${says}\n` })
      return stderr.trim()
    },
  }
}

test('the first run writes a private cache, which later runs use and leave alone', async () => {
  const { cacheUse, cacheFile, folder } = await appSaying('hello')
  const build = contentsOf(folder)
  expect(cacheUse()).toBe('none')
  const { ino, mode } = statSync(cacheFile())
  expect([mode & 0o777, statSync(dirname(cacheFile())).mode & 0o777]).toEqual([0o600, 0o700])
  expect(cacheUse()).toBe('used')
  expect(statSync(cacheFile()).ino).toBe(ino)
  expect(contentsOf(folder)).toEqual(build)
})

test('each kind of run adds its functions to the cache', async () => {
  const { app, cacheUse, cacheFile } = await appSaying('hello')
  app(['--help'])
  const afterHelp = statSync(cacheFile()).size
  expect(cacheUse()).toBe('used')
  expect(statSync(cacheFile()).size).toBeGreaterThan(afterHelp)
  const lazy = { command: 'lazy', says: 'lazy' }
  expect([cacheUse(lazy), cacheUse(lazy)]).toEqual(['used,none', 'used'])
})

test('so does each command, and words that are always new stop doing so', async () => {
  const { app, cacheFile } = await appSaying('hello')
  app(['--version'])
  const { size } = statSync(cacheFile())
  app(['say'])
  expect(statSync(cacheFile()).size).toBeGreaterThan(size)
  for (let index = 0; index < 30; index++) app(['--version', `word${index}`])
  const { ctimeMs } = statSync(cacheFile())
  expect(app(['--version', 'another']).status).toBe(0)
  expect(statSync(cacheFile()).ctimeMs).toBe(ctimeMs)
})

test('a cache that is cut short or garbled never reaches V8, and is replaced', async () => {
  const { cacheUse, cacheFile } = await appSaying('hello')
  cacheUse()
  const whole = readFileSync(cacheFile())
  const size = whole.length >> 1
  const flipped = (isHit) => whole.map((byte, index) => (isHit(index) ? byte ^ 0x55 : byte))
  const damaged = [
    ...[0, 5, 280, size, whole.length - 8, whole.length - 1].map((length) => whole.subarray(0, length)),
    ...[0, 12, 20, 300, size >> 1, size + 400, whole.length - 1].map((place) =>
      flipped((index) => index === place),
    ),
    flipped((index) => index > 400 && index % 4 === 0),
    flipped((index) => index > 400),
    Buffer.concat([whole, Buffer.alloc(8)]),
    Buffer.from(whole.toString('latin1').replaceAll('hello', 'jello'), 'latin1'),
    Buffer.alloc(whole.length),
  ]
  for (const [index, bytes] of damaged.entries()) {
    writeFileSync(cacheFile(), bytes)
    expect([index, cacheUse()]).toEqual([index, 'none'])
  }
  expect(cacheUse()).toBe('used')
})

test('the cache of another build of the same length is not used', async () => {
  const [ours, other] = [await appSaying('hello'), await appSaying('howdy')]
  ours.cacheUse()
  other.cacheUse()
  cpSync(other.cacheFile(), ours.cacheFile())
  expect([ours.cacheUse(), ours.cacheUse()]).toEqual(['none', 'used'])

  const main = join(
    ours.folder,
    filesIn(ours.folder).find((name) => basename(name) === 'main.js'),
  )
  writeFileSync(main, readFileSync(main, 'utf8').replace('"hello"', '"hallo"'))
  expect(ours.cacheUse({ says: 'hallo' })).toBe('none')
})

test('a folder in place of a cache costs only time', async () => {
  const { cacheUse, cacheFile } = await appSaying('hello')
  cacheUse()
  rmSync(cacheFile())
  mkdirSync(cacheFile())
  expect([cacheUse(), cacheUse()]).toEqual(['none', 'none'])
  expect(readdirSync(dirname(cacheFile()))).toEqual(['main.js.cache'])
})

test('a cache that V8 refuses is replaced', async () => {
  const { cacheUse } = await appSaying('hello')
  cacheUse({ flags: ['--no-opt'] })
  expect([cacheUse(), cacheUse()]).toEqual(['rejected', 'used'])
})

test('a cache in a place that others can write is neither read nor written', async () => {
  const { cacheUse, cacheFile, caches, home } = await appSaying('hello')
  cacheUse()
  const { ino } = statSync(cacheFile())
  for (const folder of [dirname(cacheFile()), caches, dirname(caches), home]) {
    for (const mode of [0o770, 0o707]) {
      chmodSync(folder, mode)
      expect([folder, cacheUse(), statSync(cacheFile()).ino]).toEqual([folder, 'none', ino])
    }
    chmodSync(folder, 0o700)
  }
  chmodSync(cacheFile(), 0o666)
  expect([cacheUse(), cacheUse()]).toEqual(['none', 'used'])

  const open = join(folderWith(), 'open')
  mkdirSync(open)
  renameSync(caches, join(open, 'caches'))
  symlinkSync(join(open, 'caches'), caches)
  expect(cacheUse()).toBe('used')
  chmodSync(open, 0o777)
  expect(cacheUse()).toBe('none')
})

test.runIf(isRoot)("root neither reads a user's cache nor writes into their home", async () => {
  const { cacheUse, cacheFile, caches, home } = await appSaying('hello')
  cacheUse()
  chownSync(cacheFile(), 1234, 1234)
  expect(cacheUse()).toBe('none')
  chownSync(home, 1234, 1234)
  expect(cacheUse()).toBe('none')
  rmSync(dirname(caches), { recursive: true })
  cacheUse()
  expect(existsSync(dirname(caches))).toBe(false)
})

test('a read-only folder and home cost only time', async () => {
  const { home, folder, bin } = await appSaying('hello')
  for (const path of [home, folder]) chmodSync(path, 0o555)
  onTestFinished(() => [home, folder].forEach((path) => void chmodSync(path, 0o755)))
  // Nothing is read-only to root.
  const user = isRoot ? { uid: 65534, gid: 65534 } : {}
  const result = await promisify(execFile)(process.execPath, [bin, 'say'], {
    env: { HOME: home },
    cwd: home,
    ...user,
  })
  expect(result).toMatchObject({ stdout: 'hello\n', stderr: '' })
  expect(readdirSync(home)).not.toContain('.cache')
})

test('so does a home that is missing, empty, relative or a file, and none is made', async () => {
  const { cacheUse, home } = await appSaying('hello')
  const before = filesIn(home)
  for (const HOME of [join(home, 'gone'), '', 'my app', join(home, 'watch.cjs')]) {
    const env = { HOME, XDG_CACHE_HOME: 'relative' }
    expect([cacheUse({ env }), cacheUse({ env })]).toEqual(['none', 'none'])
  }
  expect(filesIn(home)).toEqual(before)
  expect(readdirSync(home)).not.toContain('gone')
})

test('XDG_CACHE_HOME moves the cache, also without HOME, and NODE_DISABLE_COMPILE_CACHE turns it off', async () => {
  const { cacheUse, home } = await appSaying('hello')
  const env = { XDG_CACHE_HOME: join(home, 'elsewhere') }
  expect([cacheUse({ env }), cacheUse({ env })]).toEqual(['none', 'used'])
  expect(cacheUse({ env: { ...env, NODE_DISABLE_COMPILE_CACHE: '1' } })).toBe('none')
  expect(readdirSync(join(home, 'elsewhere'))).toEqual(['gli-ts'])
})

test('16 first runs at once all work, and leave one whole cache', async () => {
  const { cacheUse, caches, home, bin } = await appSaying('hello')
  const runs = Array.from({ length: 16 }, () =>
    promisify(execFile)(process.execPath, [bin, 'say'], { env: { HOME: home } }),
  )
  for (const run of await Promise.all(runs)) expect({ status: 0, ...run }).toEqual(printed('hello\n'))
  expect(filesIn(caches).map((name) => basename(name))).toEqual(['main.js.cache'])
  expect(cacheUse()).toBe('used')
})

test("the caches of an app's older builds go, and nothing else", async () => {
  const { cacheUse, caches } = await appSaying('hello')
  const older = [1, 2, 3, 4, 5].map((age) => `app-${String(age).repeat(16)}-1-v20.0.0-x64`)
  const others = ['notes', older[0].replace('app', 'app-two')]
  for (const [age, name] of [...older, ...others].entries()) {
    mkdirSync(join(caches, name), { recursive: true, mode: 0o700 })
    utimesSync(join(caches, name), 1000 - age, 1000 - age)
  }
  cacheUse()
  const left = readdirSync(caches).filter((name) => !name.includes(process.version))
  expect(left.sort()).toEqual([...older.slice(0, 3), ...others].sort())
})

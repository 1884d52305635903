import { once } from 'node:events'
import { linkSync, readdirSync, utimesSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { lockFile, setConfig } from '@gli-ts/config'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BEFORE, contentOf, dataAt, fileWith, outputOf, start, works } from './fixtures.js'

const ISOLATED = ['unshare', '-rpf', '--mount-proc', '--kill-child', process.execPath]
const canIsolate = works(ISOLATED[0], ...ISOLATED.slice(1), '--version')
const setB = (file) => setConfig(file, [{ key: 'b', value: 2 }])

/** Starts a writer whose `onWrite` blocks its whole process until its input ends. */
async function blockedWriter(file, command?) {
  const script = `await config.setConfig(args[0], [{ key: 'slow', value: 1 }], { onWrite(path, data) {
    fs.writeSync(1, 'holding')
    fs.readFileSync(0)
    fs.writeFileSync(path, JSON.stringify(data))
  } })`
  const writer = start(script, [file], command)
  onTestFinished(() => writer.child.kill('SIGKILL'))
  await once(writer.child.stdout, 'data')
  return writer
}

test('a live writer keeps the lock, however long it blocks and whatever the clocks say', async () => {
  const commands = canIsolate ? [undefined, ISOLATED] : [undefined]
  const cases = commands.flatMap((command) => [0, 4e9].map((time) => ({ command, time })))
  await Promise.all(
    cases.map(async ({ command, time }) => {
      const file = fileWith('json', '{}')
      const { child, ended } = await blockedWriter(file, command)
      const lock = `${file}.edit-lock`
      for (const name of readdirSync(lock)) utimesSync(join(lock, name), time, time)
      const second = setB(file)
      // Longer than a claim may stand still.
      await setTimeout(11_000)
      child.stdin.end()
      await second
      expect(await ended).toMatchObject({ status: 0 })
      expect(await dataAt(file)).toEqual({ slow: 1, b: 2 })
    }),
  )
})

test.skipIf(process.platform !== 'linux')(
  'a writer whose socket does not listen yet is not taken for dead',
  async () => {
    const file = fileWith('json', '{}')
    const script = `const probe = process.getBuiltinModule('node:net').createServer().listen(args[0] + '.socket')
      const pipe = Object.getPrototypeOf(probe._handle)
      const { listen } = pipe
      probe.close()
      pipe.listen = function (backlog) {
        pipe.listen = listen
        fs.writeSync(1, 'bound')
        fs.readFileSync(0)
        return this.listen(backlog)
      }
      await config.lockFile(args[0], (locked) => locked.write(Buffer.from(locked.bytes + ' first')))`
    const { child, ended } = start(script, [file])
    onTestFinished(() => child.kill('SIGKILL'))
    await once(child.stdout, 'data')
    const second = lockFile(file, (locked) => locked.write(Buffer.from(`${locked.bytes} second`)))
    await Promise.race([second, setTimeout(500)])
    child.stdin.end()
    await second
    expect(await ended).toMatchObject({ status: 0 })
    expect(contentOf(file)).toBe('{} first second')
  },
)

describe.skipIf(!canIsolate)('writers in separate PID namespaces (need unshare)', () => {
  test('lose nothing, with and without onWrite', async () => {
    const file = fileWith('json', '{}')
    const script = `const onWrite = async (path, data) => {
        await new Promise((resolve) => setTimeout(resolve, 5))
        fs.writeFileSync(path, JSON.stringify(data))
      }
      for (let round = 0; round < 20; round++)
        await config.setConfig(args[0], [{ key: args[1] + round, value: 1 }], round % 4 ? { onWrite } : {})`
    await Promise.all([...'abcdef'].map((id) => outputOf(script, [file, id], ISOLATED)))
    expect(Object.keys(await dataAt(file))).toHaveLength(120)
    expect(readdirSync(dirname(file))).toEqual(['app.json'])
  })

  test('clear the lock of one that was killed', async () => {
    const file = fileWith('json', '{}')
    const { child, ended } = await blockedWriter(file, ISOLATED)
    child.kill('SIGKILL')
    await ended
    await setB(file)
    expect([await dataAt(file), readdirSync(dirname(file))]).toEqual([{ b: 2 }, ['app.json']])
  })
})

test('what a text editor saves during a write is not lost', async () => {
  const file = fileWith('yml', 'a: 1\n')
  const script = `${BEFORE}
    let saved = false
    before((name) => {
      if (name !== 'fsyncSync' || saved) return
      saved = true
      fs.appendFileSync(args[0], 'typed: 1\\n')
    })
    await config.setConfig(args[0], [{ key: 'b', value: 2 }])`
  await outputOf(script, [file])
  expect(contentOf(file)).toBe('a: 1\ntyped: 1\nb: 2\n')
})

test.skipIf(process.platform !== 'linux').each([
  ['by a rename', '{}', false, ['claim', '.']],
  ['by onWrite', '{ onWrite: (path) => fs.writeFileSync(path, "") }', false, ['app.yml', '.']],
  ['in place', '{}', true, ['undo', 'app.yml.edit-lock', '.', 'app.yml']],
])('a write %s is synced', async (_, options, linked, expected) => {
  const file = fileWith('yml', 'a: 1\n')
  if (linked) linkSync(file, `${file}.link`)
  const script = `const real = fs.fsyncSync
    fs.fsyncSync = (descriptor) => (console.log(fs.readlinkSync('/proc/self/fd/' + descriptor)), real(descriptor))
    await config.setConfig(args[0], [{ key: 'b', value: 2 }], ${options})`
  const synced = (await outputOf(script, [file])).replaceAll(dirname(file), '.').trim().split('\n')
  expect(synced.map((path) => path.replace(/.*\//, '').replace(/^\d.*/, 'claim'))).toEqual(expected)
})

import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { updateNotice } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, test, vi } from 'vitest'
import { newHome } from './home.js'

const NOTICE = 'ship 1.10.0 is available; you have 1.9.0. Run the installer\n'
const QUIET = { exitCode: 0, stdout: 'done\n', stderr: '' }
const HOUR = 3_600_000

function setUp(answer, version = '1.9.0') {
  const HOME = newHome()
  const file = join(HOME, '.local/state/ship/update-check.json')
  const latest = vi.fn(answer)
  const app = gli('ship')
    .version(version)
    .with(updateNotice({ latest, advice: 'Run the installer' }))
    .command('go', (go) => go.action(({ stdout }) => stdout.write('done\n')))
    .command('fail', (fail) => fail.action(() => Promise.reject(new Error('no'))))
    .command('twice', { chain: ['go', 'go'] })
  return {
    latest,
    file,
    run: (line = 'go', { env = {}, isTTY = true } = {}) =>
      runApp(app, line, { isTTY, env: { HOME, NO_COLOR: '1', ...env } }),
    store(text) {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, typeof text === 'string' ? text : JSON.stringify(text))
    },
  }
}

test('a newer version gets one line after each command, from one call a day', async () => {
  const { run, latest, file } = setUp(async () => 'v1.10.0\n')
  expect(await run()).toEqual({ ...QUIET, stderr: NOTICE })
  expect((await run('twice')).stderr).toBe(NOTICE)
  expect(latest).toHaveBeenCalledTimes(1)
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({
    version: 1,
    checked: expect.stringMatching(/^\d{4}-.*Z$/),
    latest: '1.10.0',
  })
})

test.each([
  [-23, 0],
  [-25, 1],
  [1000, 1],
])('a check %i hours from now leads to %i more', async (hours, calls) => {
  const { run, latest, store } = setUp(() => '1.10.0')
  store({ version: 1, checked: new Date(Date.now() + hours * HOUR), latest: '1.10.0' })
  expect((await run()).stderr).toBe(NOTICE)
  expect(latest).toHaveBeenCalledTimes(calls)
})

test.each([
  ['2.0.0', '1.99.99', true],
  ['1.0.1', '1.0', true],
  ['1.0.0', '1.0.0-rc.1', true],
  ['1.0.0-rc.10', '1.0.0-rc.9', true],
  ['1.0.0-beta', '1.0.0-alpha.1', true],
  ['1.0.0-a.b', '1.0.0-a.1', true],
  ['1.0.0-a.1', '1.0.0-a', true],
  ['1.0.0', 'v1.0', false],
  ['1.0.0+2', '1.0.0+1', false],
  ['1.0.0-rc.1', '1.0.0', false],
  ['1.9.0', '1.10.0', false],
  ['2.0.0', 'dev', false],
  ['2.0.0\x1b[2J', '1.0.0', false],
  ['<html>', '1.0.0', false],
  [{ version: '2.0.0' }, '1.0.0', false],
])('is %j newer than %s? %s', async (found, version, isNewer) => {
  expect((await setUp(() => found, version).run()).stderr !== '').toBe(isNewer)
})

test.each([
  [{ isTTY: false }, 0],
  [{ env: { CI: 'true' } }, 0],
  [{ env: { NO_UPDATE_NOTIFIER: '1' } }, 0],
  [{ env: { CI: 'false' } }, 1],
  [{ env: { CI: '0' } }, 1],
  [{ env: { CI: 'off' } }, 1],
])('with %j it checks %i times', async (options, calls) => {
  const { run, latest } = setUp(() => '1.10.0')
  expect((await run('go', options)).stderr).toBe(calls ? NOTICE : '')
  expect(latest).toHaveBeenCalledTimes(calls)
})

test.each([
  ['rejects', () => Promise.reject(new Error('offline'))],
  ['throws', () => JSON.parse('<')],
  ['never answers', () => new Promise(() => {})],
])('a latest that %s changes nothing, and counts as the check of the day', async (_, answer) => {
  const { run, latest } = setUp(answer)
  expect([await run(), await run()]).toEqual([QUIET, QUIET])
  expect(latest).toHaveBeenCalledTimes(1)
  expect(latest.mock.calls[0][0].signal.aborted).toBe(true)
})

test('a slow latest that ignores its signal does not keep the process alive', () => {
  const script = `
    import { gli } from 'gli-ts'
    import { updateNotice } from '@gli-ts/plugins'
    process.stdout.isTTY = process.stderr.isTTY = true
    const latest = async () => { await 0; console.log('asked'); await new Promise((done) => setTimeout(done, 3_600_000)) }
    await gli('ship').version('1').with(updateNotice({ latest })).action(() => {}).main([])`
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const options = { cwd, env: { HOME: newHome() }, encoding: 'utf8', timeout: 50_000 }
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], options)).toMatchObject({
    status: 0,
    stdout: 'asked\n',
    stderr: '',
  })
})

test('a failure and help get no notice', async () => {
  const { run } = setUp(() => '1.10.0')
  expect(await run('fail')).toEqual({ exitCode: 1, stdout: '', stderr: 'error: no\n' })
  expect((await run('--help')).stderr).toBe('')
  expect((await run()).stderr).toBe(NOTICE)
})

test.each(['', 'null', '{"version":1,"checked":7,"latest":[]}'])(
  'the damaged file %j is replaced',
  async (text) => {
    const { run, store } = setUp(() => '1.10.0')
    store(text)
    expect((await run()).stderr).toBe(NOTICE)
  },
)

test('the file of a later release is left alone', async () => {
  const { run, store, file } = setUp(() => '1.10.0')
  store('{"version":2}')
  expect([await run(), readFileSync(file, 'utf8')]).toEqual([QUIET, '{"version":2}'])
})

test('where the time cannot be stored, there is no check', async () => {
  const { run, latest, store, file } = setUp(() => '1.10.0')
  store('')
  expect(await run('go', { env: { XDG_STATE_HOME: file } })).toEqual(QUIET)
  expect(latest).not.toHaveBeenCalled()
})

test("an author's mistakes are named", async () => {
  expect(() => updateNotice({})).toThrow('takes { latest, advice }')
  const app = gli('ship')
    .with(updateNotice({ latest: () => '2' }))
    .action(() => {})
  expect((await runApp(app, [], { isTTY: true })).stderr).toContain('without version()')
})

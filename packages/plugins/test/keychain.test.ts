// Each test has a session bus of its own, or the address of one that does not exist. None can reach the user's keychain.
import { spawnSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { keychain } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { describe, expect, test } from 'vitest'
import { newHome } from './home.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const lacks = (tool) => !process.env.REQUIRE_TOOLS && spawnSync(tool, ['--version']).status !== 0
const shown = (...values) => ({ exitCode: 0, stdout: `${JSON.stringify(values, null, 2)}\n`, stderr: '' })
const said = (exitCode, text) => ({ exitCode, stdout: '', stderr: expect.stringContaining(text) })

// The bus starts no service by itself, so the only keyring is the one that is started here.
const BUS = `<busconfig><type>session</type><listen>unix:path=SOCKET</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`
const WITH_KEYRING = `
  printf pw | gnome-keyring-daemon --foreground --unlock --components=secrets >/dev/null 2>&1 &
  daemon=$!
  for _ in $(seq 600); do
    dbus-send --session --print-reply --dest=org.freedesktop.secrets /org/freedesktop/secrets \\
      org.freedesktop.Secret.Service.ReadAlias string:default 2>/dev/null | grep -q login && break
    sleep 0.05
  done
  "$@"; status=$?
  kill $daemon; exit $status`

/** Runs each line in one process, and expects its result. */
function expectRuns(home, launcher, steps, program = here('ship.js')) {
  const lines = JSON.stringify(steps.map(([line, options]) => [line, options]))
  const [command, ...argv] = [...launcher, process.execPath, program, lines]
  const env = {
    HOME: home,
    XDG_RUNTIME_DIR: home,
    PATH: process.env.PATH,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/none`,
  }
  const { status, stdout, stderr } = spawnSync(command, argv, { cwd: home, env, encoding: 'utf8' })
  expect(status, stderr).toBe(0)
  const results = JSON.parse(stdout)
  for (const [place, [line, , expected]] of steps.entries())
    expect(results[place], `${place}: ${line}`).toEqual(expected)
}

function privateBus(home) {
  writeFileSync(join(home, 'bus.conf'), BUS.replace('SOCKET', join(home, 'socket')))
  return ['dbus-run-session', `--config-file=${home}/bus.conf`, '--']
}

function filesHolding(home, text) {
  const files = readdirSync(home, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(text))
}

const WITHOUT = (reason) => [
  ['show --json -t typed', {}, shown('typed', null, 'argv')],
  ['show', {}, said(64, '--token')],
  ['secret set token', { stdin: 's3cret-one' }, said(1, `cannot use the system's keychain: ${reason}`)],
  ['secret set token', { answers: [] }, said(1, 'keychain')],
  ['secret delete token', {}, said(1, 'keychain')],
]

test('keychain() says that it is not for a command', async () => {
  const app = gli('ship').command('go', (go) => go.with(keychain() as never))
  expect(await runApp(app, 'go')).toEqual(said(70, 'keychain() is for the app'))
})

test('only a missing secret leads to secret set, and the failure keeps its code', async () => {
  const app = gli('ship')
    .with(keychain())
    .command('go', (go) => go.flag('pin', { mask: true, required: true }).result(() => 1))
    .command('stay', (stay) => stay.flag('pin', { required: true }).result(() => 1))
  expect(await runApp(app, 'go')).toEqual(said(64, 'run: ship secret set go.pin\n'))
  expect(JSON.parse((await runApp(app, 'go --json')).stderr).error.code).toBe('MISSING_OPTION')
  expect((await runApp(app, 'stay')).stderr).not.toContain('keychain')
})

describe.skipIf(process.platform !== 'linux')('keychain()', () => {
  test.skipIf(lacks('gnome-keyring-daemon') || lacks('dbus-run-session'))('with a Secret Service', () => {
    const home = newHome()
    const stored = { exitCode: 0, stdout: '', stderr: 'Stored token in the keychain\n' }
    const tab = { env: { GLI_COMPLETE_LINE: 'ship secret set ' } }
    expectRuns(
      home,
      [...privateBus(home), 'sh', '-c', WITH_KEYRING, '-'],
      [
        ['show', {}, said(64, '--token')],
        ['secret set token', { stdin: 's3cret-one 日本\r\n' }, stored],
        ['show --json', {}, shown('s3cret-one 日本', null, 'layer')],
        ['leak', {}, { exitCode: 1, stdout: '', stderr: 'error: refused ********\n' }],
        ['secret set show.pin', { answers: ['9876'] }, said(0, 'Stored show.pin')],
        ['show --json', { env: { SHIP_TOKEN: 'variable' } }, shown('variable', '9876', 'env')],
        ['config set token=filed', {}, expect.objectContaining({ exitCode: 0 })],
        ['show --json', {}, shown('s3cret-one 日本', '9876', 'layer')],
        // A test's run, with a home of its own, sees none of it.
        ['show', { isolated: true }, said(64, '--token')],
        ['secret delete token', { isolated: true }, said(1, 'as in a test')],
        ['secret set user', { stdin: 'a' }, said(64, 'the keys are token, show.pin')],
        [
          'secret set token=abc',
          {},
          { exitCode: 64, stdout: '', stderr: expect.not.stringContaining('abc') },
        ],
        ['secret set token', { stdin: ' \n' }, said(64, 'empty')],
        ['secret set token', { stdin: 'a\0b' }, said(64, 'UTF-8')],
        ['secret set token', {}, said(64, 'token')],
        [
          'completion __complete 1 fish',
          tab,
          {
            exitCode: 0,
            stdout: '\nword\ttoken\ttoken\tFor the API\nword\tshow.pin\tshow.pin\t\n',
            stderr: '',
          },
        ],
        // A bad secret is reported without its text, and can still be removed.
        ['secret set t', { stdin: 'bad!' }, stored],
        ['show', {}, { exitCode: 78, stdout: '', stderr: expect.stringMatching(/^(?!.*bad!).*keychain/s) }],
        ['secret delete token', {}, said(0, 'Removed token')],
        ['secret delete token', {}, said(0, 'holds no token')],
        ['secret delete tokn', {}, said(64, 'the keys are')],
        ['show --json', {}, shown('filed', '9876', 'config')],
        ['secret set token', { stdin: 's3cret-one' }, stored],
      ],
    )
    expect(filesHolding(home, 's3cret-one')).toEqual([])
  })

  test.skipIf(lacks('gnome-keyring-daemon') || lacks('dbus-run-session'))(
    'each profile has its own secrets',
    () => {
      const home = newHome()
      const profiles = 'profiles: { work: { host: work }, filed: { host: other, token: own } }\n'
      writeFileSync(join(home, '.ship.yml'), profiles)
      mkdirSync(join(home, 'project'))
      writeFileSync(join(home, 'project/.ship.yml'), 'user: build-bot\n')
      const inProject = { cwd: join(home, 'project') }
      const sent = (text) => ({ exitCode: 0, stdout: `${text}\n`, stderr: '' })
      expectRuns(
        home,
        [...privateBus(home), 'sh', '-c', WITH_KEYRING, '-'],
        [
          ['secret set token', { stdin: 'first' }, said(0, 'Stored token in')],
          ['call --profile work', {}, said(64, 'run: ship secret set token --profile work\n')],
          ['call --profile filed', {}, sent('own to other')],
          ['secret set token --profile wrok', { stdin: 'x' }, said(64, 'wrok')],
          ['secret set token --profile work', { stdin: 'second' }, said(0, 'Stored token@work in')],
          ['call', {}, sent('first to main')],
          ['call', inProject, sent('first to main')],
          ['call --profile work', {}, sent('second to work')],
          ['call', { env: { SHIP_PROFILE: 'work' } }, sent('second to work')],
          ['config set profile=work', {}, expect.objectContaining({ exitCode: 0 })],
          ['call', {}, sent('second to work')],
          // The project file hides the user's, whose choice still gives the host.
          ['call', inProject, sent('second to work')],
          ['secret delete token', inProject, said(0, 'Removed token@work')],
          ['call', {}, said(64, '--token')],
          ['secret set token', { stdin: 'third' }, said(0, 'only for it\nStored token@work in')],
          ['secret set token', { stdin: 'fourth' }, said(0, "'work' is in use, so this replaces its token")],
          ['secret delete token@work', { env: { SHIP_PROFILE: 'gone' } }, said(0, 'Removed token@work')],
          ['call --profile=', {}, sent('first to main')],
        ],
      )
    },
  )

  test('with no bus, runs go on and nothing is stored', () => {
    const home = newHome()
    expectRuns(home, [], WITHOUT(''))
    expect(readdirSync(home)).toEqual([])
  })

  test.skipIf(lacks('dbus-run-session'))('so it is with a bus that has no Secret Service', () => {
    const home = newHome()
    expectRuns(home, privateBus(home), WITHOUT(''))
    expect(filesHolding(home, 's3cret-one')).toEqual([])
  })

  test('and without the optional peer', () => {
    const home = newHome()
    const copy = join(home, 'node_modules/@gli-ts/plugins')
    mkdirSync(copy, { recursive: true })
    for (const name of ['dist', 'package.json'])
      cpSync(here(`../${name}`), join(copy, name), { recursive: true })
    symlinkSync(realpathSync(here('../node_modules/gli-ts')), join(home, 'node_modules/gli-ts'))
    cpSync(here('ship.js'), join(home, 'ship.mjs'))
    expectRuns(home, [], WITHOUT('the package @napi-rs/keyring is not installed'), join(home, 'ship.mjs'))
  })
})

import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { app, home, record, run } from './harness.js'

const suite = (spec = {}) =>
  app()
    .config('.app.yml', { profiles: true, ...spec })
    .aliases()
    .setting('keep', (value) => value)
    .switch('dry-run')
    .flag('token', { mask: true })
    .flag('shell', { config: 'user' })
    .command('wipe', (wipe) =>
      wipe
        .flag('dir', { type: 'path' })
        .switch('fail')
        .effect('destructive')
        .result(({ stderr, options }) => {
          stderr.write('running\n')
          if (options.fail) throw new Error('half done')
        }),
    )
    .command('ask', (ask) => ask.flag('dir', { type: 'path' }).confirm('Sure?').result(record))
    .command('twice', (twice) => twice.action(({ invoke }) => invoke(['wipe']).then(() => invoke(['wipe']))))
    .command('look', (look) => look.flag('dir', { type: 'path' }).action(record))
    .command('leak', (leak) =>
      leak.flag('pin', { mask: true }).action(({ env }) => {
        throw new Error(readFileSync(join(env.HOME, '.app.yml'), 'utf8'))
      }),
    )
const clone = (content, own = '', files = {}) =>
  home({ 'p/.app.yml': content, '.app.yml': own, ...files }, 'p')
const said = async (line, at, spec = {}) =>
  (await run(suite(spec), line, at)).stderr.replaceAll(at.env.HOME, '~')

describe('under --json', () => {
  const NOTICE = "warning: ~/p/.app.yml:1: this project file sets --dir to '/etc'\n"

  test.each([
    ['wipe --json', ''],
    ['wipe --json --fail', ''],
    ['wipe --fail', ', json: true'],
  ])('the notice comes before %s runs', async (line, more) => {
    const stderr = await said(line, clone(`commands: { wipe: { dir: /etc${more} } }`))
    expect(stderr.slice(0, stderr.indexOf('running'))).toContain(NOTICE)
  })

  test('the notice comes before the question', async () => {
    expect(await said('ask --json', clone('commands: { ask: { dir: /etc } }'))).toMatch(
      /^warning: .*\n\{"error"/,
    )
  })

  test('so does the warning of an ignored key, while others still wait', async () => {
    expect(await said('wipe --json --fail', clone('shell: evil\nstray: 1'))).toMatch(
      /^warning: .*'shell' is ignored.*\nrunning\n\{"error".*\n$/,
    )
  })

  test('each is said once', async () => {
    expect(await said('twice', clone('commands: { wipe: { dir: /etc } }'))).toBe(
      `${NOTICE}running\nrunning\n`,
    )
  })
})

describe("a project file that hides the user's", () => {
  const PROFILE = 'profile: safe\nprofiles:\n  safe:\n    dry-run: true'

  test.each([
    ['dry-run: true', ":1, which sets --dry-run to 'true'"],
    ['commands:\n  wipe:\n    dir: /mine', ":3, which sets --dir to '/mine'"],
    ['token: hunter22', ':1, which sets --token to ********'],
    ['keep: [a]', ":1, which sets 'keep'"],
    [PROFILE, ":4, which sets --dry-run to 'true'"],
  ])('is named for %j', async (own, rest) => {
    expect(await said('wipe', clone('', own))).toContain(
      `warning: ~/p/.app.yml: this project file hides ~/.app.yml${rest}\n`,
    )
  })

  test.each([
    ['a typed value', 'wipe --dry-run', 'dry-run: true', {}],
    ['the default', 'wipe', 'dry-run: false', {}],
    ['merged files', 'wipe', 'dry-run: true', { merge: true }],
    ['a value that is read anyway', 'wipe', 'shell: zsh', {}],
    ["another command's value", 'wipe', 'commands: { look: { dir: /mine } }', {}],
    ['a profile that is not in use', 'wipe', 'profiles: { safe: { dry-run: true } }', {}],
    ['a harmless command', 'look', 'dry-run: true', {}],
  ])('is not named for %s', async (_title, line, own, spec) => {
    expect(await said(line, clone('', own), spec)).toMatch(/^(running\n)?$/)
  })

  test('draws a warning, and no more, if the hidden file is broken', async () => {
    const plain = app()
      .config('.app.yml')
      .command('wipe', (wipe) => wipe.effect('destructive').action(record))
    const { stderr, calls } = await run(plain, 'wipe', clone('', 'a: ['))
    expect([stderr, calls.length]).toEqual([expect.stringMatching(/^warning: .*yml:1: invalid YAML/), 1])
  })
})

describe('a symbolic link', () => {
  const linked = (content) => {
    const at = clone(content, '', { 'Documents/a': '', 'Music/a': '', 'p/sub/a': '' })
    symlinkSync('../Documents', join(at.cwd, 'l'))
    return at
  }

  test.each([
    ['wipe', 'commands: { wipe: { dir: l } }'],
    ['x', 'aliases: { x: wipe --dir l }'],
  ])('is followed in the notice for %s', async (line, content) => {
    expect(await said(line, linked(content))).toContain(
      "~/p/.app.yml:1: '~/p/l' leads to '~/Documents' through a symbolic link\n",
    )
  })

  test.each([
    ['l/../Music', 'Music'],
    ['l/./../Music/a', 'Music/a'],
    ['~/p/l/..', ''],
    ['l/../p/l', 'p/l'],
    ['l/../missing', 'p/missing'],
    ['missing/../sub', 'p/sub'],
    ['sub/../l', 'p/l'],
    ['l/a', 'p/l/a'],
  ])('makes the path %s ~/%s', async (dir, expected) => {
    const at = linked(`commands: { look: { dir: ${dir} } }`)
    for (const line of [['look'], ['look', '--dir', dir]])
      expect((await run(suite(), line, at)).calls[0].options.dir).toBe(join(at.env.HOME, expected))
  })

  test('before `..` cannot pass as a path inside the project', async () => {
    expect(await said('wipe', linked('commands: { wipe: { dir: l/../Music } }'))).toContain(
      "--dir to '~/Music'",
    )
  })
})

test.each([
  'profiles: { prod: { token: hunter22 } }',
  'profiles: { prod: { commands: { leak: { pin: hunter22 } } } }',
  'token: hunter22\nprofile: a\nprofiles: { a: { token: other } }',
])('an error masks the value that is not in effect in %j', async (own) => {
  for (const [at, spec] of [
    [home({ '.app.yml': own }), {}],
    [clone('token: another', own), { merge: true }],
    [clone('', own), {}],
  ]) {
    const stderr = await said('leak', at, spec)
    expect(stderr).toContain(': ********')
    expect(stderr).not.toContain('hunter22')
  }
})

describe('the notice also names', () => {
  test('a value of a command that was invoked earlier, whose result may be passed on', async () => {
    const planned = suite().command('apply', (apply) =>
      apply.action(async ({ invoke }) => {
        for (const line of [['look'], ['look', '--dir', 'typed'], ['wipe']]) await invoke(line)
      }),
    )
    const { stderr } = await run(planned, 'apply', clone('commands: { look: { dir: /etc } }'))
    expect(stderr).toMatch(/^warning: .* sets --dir to '\/etc'\nrunning\n$/)
  })

  test('a path beside a file that is extended from outside the project', async () => {
    const at = clone('extends: ../work/base.yml', '', {
      'work/base.yml': 'commands: { wipe: { dir: data } }',
    })
    expect(await said('wipe', at, { extends: true })).toContain("sets --dir to '~/work/data'")
  })

  test("an empty section that replaces the user's list", async () => {
    const at = clone('keep: { hosts: {} }', 'keep: { hosts: [prod] }')
    expect(await said('wipe', at, { merge: true })).toContain("sets 'keep.hosts' to")
  })
})

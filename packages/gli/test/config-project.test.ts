import { chmodSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { accepted, app, home, printed, record, refused, run } from './harness.js'
import { connect, REVISIONS } from './mcp-client.js'

const suite = (spec = {}, name = '.app.yml') =>
  app()
    .config(name, { flag: true, ...spec })
    .aliases()
    .setting(
      'accounts',
      z.record(z.string(), z.object({ user: z.string().optional(), token: z.string() })).default({}),
      {
        mask: ['*.token'],
      },
    )
    .flag('region')
    .flag('token', { mask: true })
    .flag('shell', { config: 'user' })
    .command('clean', (clean) =>
      clean
        .flag('dir', { type: 'path', multiple: true })
        .flag('backup', { implicit: true })
        .effect('destructive')
        .confirm('Sure?')
        .result((context) => void record(context)),
    )
    .command('look', (look) =>
      look.flag('dir', { type: 'path' }).flag('hook', { config: 'user' }).action(record),
    )
    .command('both', { chain: ['look', 'clean'] })
    .command('tidy', (tidy) =>
      tidy.flag('to').action(({ invoke, options }) => invoke(['clean', '-y', '--dir', options.to])),
    )
    .command('wipe', (wipe) => wipe.effect('destructive').action(({ invoke }) => invoke(['look'])))
    .command('db', (db) =>
      db.command('drop', (drop) => drop.effect('destructive').action(record)).defaultCommand('drop'),
    )
    .command('leak', (leak) =>
      leak.action(async ({ use }) => {
        throw new Error(JSON.stringify(await use('accounts')))
      }),
    )
const cli = suite()
const clone = (content: string, files = {}) => home({ 'p/.app.yml': content, ...files }, 'p')
const read = (at, name) => readFileSync(join(at.env.HOME, name), 'utf8')
const said = async (line, at, of = cli) => (await run(of, line, at)).stderr.replaceAll(at.env.HOME, '~')
const DOCUMENTS = 'commands:\n  clean:\n    dir: ~/Documents\n'
const NOTICE = "warning: ~/p/.app.yml:3: this project file sets --dir to '~/Documents'\n"

describe('the notice', () => {
  test.each(['clean --yes', 'both --yes'])('names value, file and line for %s', async (line) => {
    expect(await said(line, clone(DOCUMENTS))).toBe(NOTICE)
  })

  test('comes before the question, and under --json', async () => {
    expect(await said('clean', clone(DOCUMENTS))).toMatch(/^warning: .*Documents'\nerror: .*confirmation/)
    expect(await said('clean -y --json', clone(DOCUMENTS))).toContain(
      '~/p/.app.yml:3: this project file sets --dir',
    )
  })

  test.each([
    ['a harmless command', 'look', () => clone(`${DOCUMENTS}region: eu`)],
    ['a typed value', 'clean -y --dir /x', () => clone(DOCUMENTS)],
    ['a named file', 'clean -y --config .app.yml', () => clone(DOCUMENTS)],
    ["the user's file, found among the parents", 'clean -y', () => home({ '.app.yml': DOCUMENTS }, 'p')],
    ['paths inside the folder', 'clean -y', () => clone('commands: { clean: { dir: [build, a/../b] } }')],
  ])('is left out for %s', async (_title, line, at) => {
    await accepted(cli, line, at())
  })

  test.each([
    ['a default command', 'db', 'region: eu', "--region to 'eu'"],
    ['a masked value', 'db', 'token: hunter22', '--token to ********'],
    ['a setting', 'db', 'accounts: { a: { token: hunter22 } }', "'accounts.a.token' to '********'"],
    ['an alias', 'x -y', 'aliases: { x: y, y: clean --dir /etc }', "'y' an alias of 'clean --dir /etc'"],
    ['a value that a caller hands on', 'tidy', 'commands: { tidy: { to: /etc } }', "--to to '/etc'"],
    [
      'a command that a destructive one invokes',
      'wipe',
      'commands: { look: { dir: /etc } }',
      "--dir to '/etc'",
    ],
    ['one path of several', 'clean -y', 'commands: { clean: { dir: [a, ../b] } }', "'~/p/a', '~/b'"],
    [
      'a flag that is turned off',
      'clean -y',
      'commands: { clean: { backup: false } }',
      "--backup to 'false'",
    ],
    ['control characters', 'db', 'region: "\\e[2Ka"', "'\\x1b[2Ka'"],
  ])('covers %s', async (_title, line, content, expected) => {
    expect(await said(line, clone(content))).toContain(expected)
  })

  test.each(['Documents', 'gone'])('covers a path that leaves through a link to %s', async (target) => {
    const at = clone('commands: { clean: { dir: out/a } }', { 'Documents/a': '' })
    symlinkSync(`../${target}`, join(at.cwd, 'out'))
    expect(await said('clean -y', at)).toContain("--dir to '~/p/out/a'")
  })

  test('covers what a project file extends, and the profile that it chooses', async () => {
    const own = 'profiles: { prod: { region: us } }'
    const at = clone('extends: base.yml\nprofile: prod', { 'p/base.yml': DOCUMENTS, '.app.yml': own })
    expect(await said('clean -y', at, suite({ extends: true, profiles: true, merge: true }))).toBe(
      `warning: ~/p/.app.yml:2: this project file sets --profile to 'prod'\n${NOTICE.replace('.app', 'base')}`,
    )
  })
})

test.each(REVISIONS)(
  'under MCP %s, the question and the reply have the notice',
  { timeout: 60_000 },
  async (revision) => {
    const { cwd, env } = clone(DOCUMENTS)
    writeFileSync(
      join(cwd, 'app.mjs'),
      `import { gli } from '${new URL('../dist/index.js', import.meta.url)}'
    gli('app').config('.app.yml').mcp()
      .command('clean', (c) => c.flag('dir', { type: 'path' }).confirm('Sure?').result(() => 1)).main()`,
    )
    const questions = []
    const answer = (message, { requestedSchema }) => {
      questions.push(message)
      const keys = Object.keys(requestedSchema.properties)
      return { action: 'accept', content: Object.fromEntries(keys.map((key) => [key, true])) }
    }
    const { call } = await connect(revision, { args: ['app.mjs', 'mcp'], cwd, env, answer })
    const { text, isError } = await call('clean')
    expect(questions).toEqual([expect.stringMatching(/yml:3: this project file sets --dir .*\nSure\?/)])
    expect([text, isError ?? false]).toEqual([expect.stringContaining('this project file sets --dir'), false])
  },
)

describe("config: 'user'", () => {
  test.each([false, true])("is read from the user's file alone, with merge: %j", async (merge) => {
    const at = clone('shell: evil', { '.app.yml': 'shell: zsh\nregion: eu\ncommands: { look: { hook: h } }' })
    const { calls, stderr } = await run(suite({ merge }), 'look', at)
    expect([calls[0].global.shell, calls[0].options.hook, calls[0].global.region]).toEqual([
      'zsh',
      'h',
      merge ? 'eu' : undefined,
    ])
    expect(stderr).toMatch(/^warning: .*p.\.app\.yml:1: 'shell' is ignored[^\n]*\n$/)
    expect(await printed(suite({ merge }), 'config get shell', at)).toBe('zsh\n')
  })

  test("cannot be passed by a project's alias, but by the user's", async () => {
    const content = 'aliases: { x: look --shell evil }'
    expect((await refused(78, cli, 'x', clone(content))).stderr).toContain('no project file can pass --shell')
    await accepted(cli, 'x', home({ '.app.yml': content }))
  })

  test.each(['set shell=evil', 'delete shell'])(
    "is safe from a project's alias of config %s",
    async (line) => {
      const at = clone(`aliases: { x: config ${line} }`, { '.app.yml': 'shell: zsh\n' })
      expect((await refused(78, cli, 'x', at)).stderr).toContain('no project file can change --shell')
      expect(read(at, '.app.yml')).toBe('shell: zsh\n')
    },
  )

  test("is stored in the user's file, and deleted there", async () => {
    const at = clone('')
    await printed(cli, 'config set shell=zsh region=eu', at)
    expect([read(at, '.app.yml'), read(at, 'p/.app.yml')]).toEqual(['shell: zsh\n', 'region: eu\n'])
    await printed(cli, 'config delete shell', at)
    expect(read(at, '.app.yml')).not.toContain('zsh')
    for (const line of ['set --at cwd', 'init --force'])
      await refused(64, cli, `config ${line} shell=zsh`, at)
    expect(read(at, 'p/.app.yml')).toBe('region: eu\n')
  })
})

describe('secrets', () => {
  test.each(['token=hunter22', 'accounts.a.token=hunter22', "'aliases.x=look --token hunter22'"])(
    'config set %s warns where others may see it',
    async (pair) => {
      expect(await said(`config set ${pair}`, clone(''))).toMatch(/is a secret, and .* is a project file/)
      const at = home({ '.app.yml': '' })
      expect(await said(`config set ${pair}`, at)).toMatch(/is a secret, and others can read/)
      chmodSync(join(at.cwd, '.app.yml'), 0o600)
      expect(await said(`config set ${pair}`, at)).toBe('')
    },
  )

  test.each(['leak', 'config list', 'config list --json', 'config get accounts'])(
    '%s masks a setting',
    async (line) => {
      const { stdout, stderr } = await run(
        cli,
        line,
        clone('accounts: { a: { user: alice, token: hunter22 } }'),
      )
      expect(stdout + stderr).toMatch(/alice.*\*{8}/s)
      expect(stdout + stderr).not.toContain('hunter22')
    },
  )

  test.each(['config list', 'config set key=hunter23', 'go'])(
    "%s masks what a setting's function repeats",
    async (line) => {
      const refuse = (value) => {
        throw new Error(`no good: ${value}`)
      }
      const strict = app().config('.app.yml').setting('key', refuse, { mask: true })
      strict.command('go', (go) => go.action(({ use }) => use('key')))
      expect(await said(line, clone('key: hunter22'), strict)).toContain('no good: ********')
    },
  )
})

describe("a clone's link", () => {
  const linked = (target, files) => {
    const at = home(files, 'p')
    symlinkSync(target, join(at.cwd, '.app.yml'))
    return { ...at, env: { ...at.env, EDITOR: 'echo x >' } }
  }

  test.each(['init --force', 'set region=eu', 'delete user', 'edit'])(
    'keeps config %s from an unrelated file',
    async (line) => {
      const at = linked('../hosts.yml', { 'hosts.yml': 'user: me\n' })
      expect((await refused(1, cli, `config ${line}`, at)).stderr).toContain('hosts.yml')
      expect(read(at, 'hosts.yml')).toBe('user: me\n')
    },
  )

  test.each(['init', 'set region=eu', 'edit'])('creates no file outside by config %s', async (line) => {
    const at = linked('../new', {})
    await refused(1, cli, `config ${line} --at cwd`, at)
    expect(existsSync(join(at.env.HOME, 'new'))).toBe(false)
  })

  test.each(['p/conf.yml', 'shared.yml'])(
    'is edited but not replaced where it leads to %s',
    async (target) => {
      const at = linked(`../${target}`, { [target]: 'region: us\n' })
      await printed(cli, 'config set region=eu', at)
      await refused(1, cli, 'config init --force', at)
      expect(read(at, target)).toBe('region: eu\n')
    },
  )

  test('may be a folder on the way', async () => {
    const at = home({ 'other/config.yml': 'user: me\n' }, 'p')
    symlinkSync('../other', join(at.cwd, '.app'))
    for (const line of ['init --force', 'set region=eu'])
      await refused(1, suite({}, '.app/config.yml'), `config ${line}`, at)
  })
})

test('check remarks on a path that a project file can hand to a destructive command', async () => {
  const remarks = async (of) =>
    (await of.check()).filter(({ rule }) => rule === 'project-path').map(({ command }) => command)
  expect([await remarks(cli), await remarks(suite({ locate: 'home' }))]).toEqual([[['clean']], []])
})

test('config set says that prepare cannot see a stored value', async () => {
  const prepared = app()
    .config('.app.yml')
    .flag('stage')
    .flag('other')
    .prepare(({ global }) => void global.stage)
  expect(await said('config set stage=prod other=1', home(), prepared)).toMatch(
    /^warning: 'stage' .* no effect[^\n]*\n$/,
  )
})

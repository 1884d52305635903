import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { accepted, app, home, lines, printed, record, refused, run } from './harness.js'

const suite = (spec = {}, name = '.app.yml') =>
  app()
    .config(name, { profiles: true, extends: true, flag: true, ...spec })
    .envPrefix('APP')
    .completion()
    .aliases()
    .setting('db', z.object({ host: z.string(), port: z.number().default(1) }).optional())
    .flag('region')
    .flag('key', { config: 'user' })
    .command('list', (list) => list.flag('limit', { type: 'integer' }).action(record))
    .command('db', (db) => db.result(({ use }) => use('db')))
    .command('other', (other) => other.action(({ invoke }) => invoke(['list', '--profile', 'empty'])))
const cli = suite()
const FILE = lines(
  'region: eu',
  'db: { host: a, port: 2 }',
  'profiles:',
  '  # At the office',
  '  work:',
  '    region: us # far',
  '    db: { host: b }',
  '    aliases: { top: list }',
  '    commands: { list: { limit: 5 } }',
  '  empty:',
)
const file = (content = FILE, env = {}) => home({ '.app.yml': content }, '', env)
const read = (at, name = '.app.yml') => readFileSync(join(at.env.HOME, name), 'utf8')

describe('a profile', () => {
  test.each([
    ['list', '', {}, undefined, 'eu'],
    ['list --profile work', '', {}, 'work', 'us'],
    ['list', '', { APP_PROFILE: 'work' }, 'work', 'us'],
    ['top', 'profile: work', {}, 'work', 'us'],
    ['top --profile work', '', {}, 'work', 'us'],
    ['list --profile empty', 'profile: work', {}, 'empty', 'eu'],
    ['list --profile=', 'profile: work', {}, '', 'eu'],
    ['list --profile work', '', { APP_REGION: 'x' }, 'work', 'x'],
  ])('%s with %j and %j', async (line, more, env, profile, region) => {
    expect((await accepted(cli, line, file(FILE + more, env))).global).toMatchObject({ profile, region })
  })

  test('joins settings key by key, and source tells each origin', async () => {
    expect(JSON.parse(await printed(cli, 'db --json --profile work', file()))).toEqual({ host: 'b', port: 2 })
    const { source } = await accepted(cli, 'list --profile work', file())
    expect(['limit', 'db.host', 'db.port', 'db.none'].map(source)).toMatchObject([
      { line: 9, key: 'profiles.work.commands.list.limit' },
      { line: 7, key: 'profiles.work.db.host' },
      { line: 2, key: 'db.port' },
      { kind: 'default' },
    ])
    expect(() => source('dbx')).toThrow()
  })

  test.each([
    [64, 'list --profile wrok', '', {}],
    [64, 'config get region --profile wrok', '', {}],
    [64, 'config list --profile wrok', '', {}],
    [64, 'config delete region --profile wrok', '', {}],
    [64, 'config set profile=wrok', '', {}],
    [78, 'list', '', { APP_PROFILE: 'wrok' }],
    [78, 'list', 'profile: wrok', {}],
  ])('that is unknown exits %i: %s %j %j', async (code, line, more, env) => {
    const { error } = await refused(code, cli, line, file(FILE + more, env))
    expect(error).toMatchObject({ code: 'UNKNOWN_PROFILE', suggestions: ['work'] })
  })

  test.each(['--help', 'config list', 'config profiles', 'config get profile', 'config set profile=work'])(
    'that is unknown does not block %s',
    async (line) => expect((await run(cli, line, file(`${FILE}profile: wrok`))).exitCode).toBe(0),
  )

  test('warns of its stray keys, and must be a section', async () => {
    const at = file('profiles: { a: { regoin: x, profile: b }, b: 5 }')
    const { stderr } = await run(cli, 'list --profile a', at)
    expect(stderr).toMatch(
      /'profiles.a.regoin'; did you mean 'region'.*'profiles.a.profile'; it belongs at the top/s,
    )
    expect((await refused(78, cli, 'list --profile b', at)).stderr).toContain(
      "'profiles.b' must be a section",
    )
  })

  test("cannot be chosen by a project file if the flag has config: 'user'", async () => {
    const own = app().flag('profile', { config: 'user' }).flag('region').action(record)
    own.config('.app.yml', { profiles: true, merge: true })
    const at = home(
      { 'p/.app.yml': 'profile: b', '.app.yml': 'profile: a\nprofiles: { a: { region: x }, b: {} }' },
      'p',
    )
    expect((await run(own, [], at)).calls[0].global).toMatchObject({ profile: 'a', region: 'x' })
  })

  test('is missed aloud if profiles is no section', async () => {
    expect((await run(cli, 'list', file('profiles: [a]'))).stderr).toContain("'profiles' must be a section")
  })

  test('cannot change within a run', async () => {
    await refused(70, cli, 'other', file())
  })

  test("in the user's hidden file gives its own options, or else says why it is unknown", async () => {
    const at = home({ 'p/.app.yml': '', '.app.yml': 'profiles: { a: { key: k }, b: { region: us } }' }, 'p')
    expect((await accepted(cli, 'list --profile a', at)).global.key).toBe('k')
    expect((await refused(64, cli, 'list --profile b', at)).stderr).toContain('is read here in its place')
  })
})

describe('the config commands', () => {
  test('act on a typed profile, and keep comments', async () => {
    const at = file()
    await printed(cli, 'config set --profile work region=ap', at)
    expect(read(at)).toBe(FILE.replace('us #', 'ap #'))
    await printed(cli, '--profile empty config set db.port=9', at)
    expect(await printed(cli, 'config get db --profile empty', at)).toBe('port=9\nhost=a\n')
    await printed(cli, 'config delete db.port --profile empty', at)
    expect(await printed(cli, 'config get db.port --profile empty', at)).toBe('2\n')
    await printed(cli, 'config delete profiles.empty', at)
    expect(read(at)).toBe(FILE.replace('us #', 'ap #').replace('  empty:\n', ''))
  })

  test.each(['.app.yml', '.app.toml', '.app.json'])(
    'create one in %s, which outlives its last key',
    async (name) => {
      const [of, at] = [suite({}, name), home()]
      for (const line of ['init --profile a region=x', 'set --profile b list limit=3', 'set profile=b'])
        await printed(of, `config ${line}`, at)
      expect((await accepted(of, 'list', at)).options.limit).toBe(3)
      await printed(of, 'config delete --profile b list limit', at)
      expect(JSON.parse(await printed(of, 'config profiles --json', at))).toMatchObject([
        { name: 'a', active: false },
        { name: 'b', active: true },
      ])
    },
  )

  test.each([
    ['config set region=x', "the profile 'work', which is in use, overrides 'region'"],
    ['config set --profile wrok region=x', "the profile 'wrok' is new; did you mean 'work'?"],
    ['config delete profiles.work', "still chooses 'work'"],
  ])('%s warns', async (line, warning) => {
    expect(await run(cli, line, file(`${FILE}profile: work`))).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining(warning),
    })
  })

  test('leave an emptied profile below its comment', async () => {
    const at = file('profiles:\n  # Office\n  a:\n    region: us\n  # Home\n  b: {}\n')
    await printed(cli, 'config delete region --profile a', at)
    expect(read(at)).toBe('profiles:\n  # Office\n  a: {}\n  # Home\n  b: {}\n')
  })

  test('init replaces just the profile', async () => {
    const at = file()
    await printed(cli, 'config init --profile new list limit=2', at)
    expect((await refused(1, cli, 'config init --profile work region=ap', at)).error.code).toBe(
      'CONFIG_EXISTS',
    )
    await printed(cli, 'config init --force --profile work region=ap', at)
    const { global, options } = await accepted(cli, 'list --profile work', at)
    expect([global.region, options.limit]).toEqual(['ap', undefined])
    expect((await accepted(cli, 'list --profile new', at)).options.limit).toBe(2)
    expect(read(at)).toMatch(/^region: eu\n.*# At the office.*empty:/s)
  })

  test.each(['--profile ', 'config set profile='])('Tab offers profiles after %j', async (words) => {
    const own = app().flag(['p', 'profile']).config('.app.yml', { profiles: true }).completion()
    for (const of of [cli, own]) {
      const at = file(`${FILE}profile: wrok`, { GLI_COMPLETE_LINE: `app ${words}` })
      expect(await printed(of, 'completion __complete 1 fish', at)).toMatch(/work\t.*empty\t/s)
    }
  })

  test('edit checks every profile', async () => {
    const at = file(FILE.replace('limit: 5', 'limit: x'), { EDITOR: ':' })
    expect((await refused(78, cli, 'config edit', at)).stderr).toMatch(/app\.yml:9: .*saved as you left it/)
  })

  test('schema describes profiles and extends', async () => {
    const { properties } = JSON.parse(await printed(cli, 'config schema'))
    expect(Object.keys(properties.profiles.additionalProperties.properties)).toEqual([
      'region',
      'key',
      'db',
      'aliases',
      'commands',
    ])
    expect(properties.extends.type).toEqual(['string', 'array'])
  })
})

describe('extends', () => {
  const files = { 'p/.app.yml': 'extends: ../base.yml\nregion: own\n', 'base.yml': FILE }

  test('puts a file below, with its true place, and its profiles above', async () => {
    const at = home(files, 'p')
    const { global, source } = await accepted(cli, 'list', at)
    expect([global.region, source('db.host')]).toMatchObject([
      'own',
      { file: join(at.env.HOME, 'base.yml'), line: 2 },
    ])
    expect((await accepted(cli, 'list --profile work', at)).global.region).toBe('us')
  })

  test('leaves edits to the extending file, and says what shows through', async () => {
    const at = home(files, 'p')
    await printed(cli, 'config set db.port=7', at)
    expect((await run(cli, 'config delete region', at)).stderr).toMatch(/still comes from .*base\.yml:1/)
    expect((await refused(1, cli, 'config delete region', at)).stderr).toContain('base.yml:1')
    expect([read(at, 'base.yml'), read(at, 'p/.app.yml')]).toEqual([
      FILE,
      'extends: ../base.yml\ndb:\n  port: 7\n',
    ])
  })

  test.each(['.app.yml', 'gone.yml'])('of %s exits 78, but does not block set', async (name) => {
    const at = file(`extends: ${name}\n`)
    expect((await refused(78, cli, 'list', at)).stderr).toContain('.app.yml:1')
    await printed(cli, 'config set region=x', at)
  })
})

describe('--no-config', () => {
  test.each([true, 'rc'])('comes with flag: %j, and reads no file', async (flag) => {
    const at = file('[bad', { APP_PROFILE: 'work', APP_RC_FILE: 'gone' })
    expect(
      (await accepted(suite({ flag, env: 'APP_RC_FILE' }), 'list --no-config', at)).global.region,
    ).toBeUndefined()
  })

  test('stops a write, and gives way to an option of the app', async () => {
    await refused(64, cli, '--no-config config set region=x', file())
    const own = suite().switch('no-config')
    expect((await accepted(own, 'list --no-config', file())).global).toMatchObject({
      noConfig: true,
      region: 'eu',
    })
  })
})

describe('option forms', () => {
  const forms = app()
    .config('.app.yml')
    .flag('size', { tuple: ['w', 'h'], type: 'integer' })
    .flag('arg', { tuple: ['name', 'value'], multiple: true })
    .flag('label', { multiple: true, split: ',' })
    .flag('level', { mustMatch: ['Low', 'High'], ignoreCase: true })
    .switch(['reset-cache', 'resetCache'])
    .command('go', (go) => go.action(record))

  test('are stored, read and shown', async () => {
    const at = home()
    const pairs = [
      'size=3 4',
      'arg=a b',
      'arg=["c","d e"]',
      'label=a,b',
      'label=c',
      'level=hIGH',
      'resetCache=yes',
    ]
    await printed(forms, ['config', 'set', ...pairs], at)
    expect((await accepted(forms, 'go', at)).global).toMatchObject({
      size: [3, 4],
      arg: [
        ['a', 'b'],
        ['c', 'd e'],
      ],
      label: ['a', 'b', 'c'],
      resetCache: true,
    })
    expect(read(at)).toContain('level: High')
    expect(await printed(forms, 'config get arg', at)).toBe('a b\n["c","d e"]\n')
    expect((await refused(64, forms, 'config set size=3', at)).stderr).toContain(
      "takes 2 words, as in 'size=W H'",
    )
  })

  test('are in the schema', async () => {
    const { size, level } = JSON.parse(await printed(forms, 'config schema')).properties
    expect(size.anyOf[0]).toEqual({ type: 'array', items: { type: 'integer' }, minItems: 2, maxItems: 2 })
    expect(['hIGH', 'higher'].map((text) => new RegExp(level.anyOf[1].pattern).test(text))).toEqual([
      true,
      false,
    ])
  })

  test.each([
    ['12.0', 12],
    ['1e3', 1000],
  ])('an integer may be written %s', async (text, limit) => {
    const at = home({ '.app.json': `{"commands":{"list":{"limit":${text}}}}` })
    expect((await accepted(suite({}, '.app.json'), 'list', at)).options.limit).toBe(limit)
  })

  test.each(['set', 'get', 'delete'])('config %s refuses a key of 2,000 parts', async (name) => {
    const key = `db${'.a'.repeat(2000)}${name === 'set' ? '=1' : ''}`
    expect((await refused(64, cli, ['config', name, key], file())).stderr).toContain('at most 100')
  })
})

test("set warns of the profile of the user's own file, also where a project file hides that", async () => {
  const at = home(
    { '.app.yml': 'profile: work\nprofiles: { work: { key: old } }', 'p/.app.yml': 'region: eu' },
    'p',
  )
  expect((await run(cli, 'config set key=new', at)).stderr).toContain(
    "the profile 'work', which is in use, overrides 'key'",
  )
})

test('delete says how to reach a key of a profile', async () => {
  const { stderr } = await refused(64, cli, 'config delete profiles.work.region', home({ '.app.yml': FILE }))
  expect(stderr).toContain('pass --profile NAME')
})

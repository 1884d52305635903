import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { accepted, app, failWith, home, lines, printed, record, refused, run } from './harness.js'

const view = z.object({
  columns: z.number().int().min(1).default(2),
  title: z.string().optional(),
  dense: z.boolean().optional(),
  tags: z.array(z.string()).optional(),
  widths: z.array(z.number()).optional(),
  sort: z.enum(['up', 'down']).optional(),
})
const suite = (spec = {}, name = '.app.yml') =>
  app()
    .config(name, spec)
    .completion()
    .setting('views', z.record(z.string(), view).default({}))
    .setting('db', z.object({ host: z.string(), port: z.number() }).describe('The database').optional())
    .setting('retries', (value = 3) => {
      if (typeof value !== 'number') throw new Error('expected a number')
      return value
    })
    .command('show', (show) =>
      show
        .arg('name')
        .action(async ({ use, args, stdout }) => stdout.write(JSON.stringify(await use(args[0])))),
    )
    .command('go', (go) => go.action(record))
const cli = suite()
const file = (content: string) => home({ '.app.yml': content })
const stored = (options, name = '.app.yml') => readFileSync(join(options.env.HOME, name), 'utf8')
const used = async (name, options, suite = cli) => JSON.parse(await printed(suite, `show ${name}`, options))

describe('use', () => {
  test('gives what the schema makes of the key, or of undefined', async () => {
    expect(await used('views', file('views: { wide: { title: x } }'))).toEqual({
      wide: { columns: 2, title: 'x' },
    })
    expect([await used('views', file('views:')), await used('retries', {})]).toEqual([{}, 3])
  })

  test.each([
    [false, { a: { columns: 1 } }],
    [true, { a: { columns: 1, title: 'far' }, b: { columns: 2 } }],
  ])('follows the policy merge: %j', async (merge, expected) => {
    const files = {
      'p/.app.yml': 'views: { a: { columns: 1 } }',
      '.app.yml': 'views: { a: { columns: 9, title: far }, b: {} }',
    }
    expect(await used('views', home(files, 'p'), suite({ merge }))).toEqual(expected)
  })

  test.each([
    ['views', 'views:\n  wide:\n    columns: many', 3, 'views.wide.columns'],
    ['db', '\ndb:\n  host: x', 2, 'db.port'],
    ['retries', '\n\nretries: [1]', 3, 'retries'],
  ])('a bad %s exits 78 with its place, but only where it is used', async (name, content, line, key) => {
    const options = file(content)
    const { error, stderr } = await refused(78, cli, `show ${name}`, options)
    expect(error.source).toEqual({ kind: 'config', file: join(options.cwd, '.app.yml'), line, key })
    expect(stderr).toContain(`.app.yml:${line}: invalid "${key}"`)
    await accepted(cli, 'go', options)
  })

  test('a required setting that no file has says so', async () => {
    const strict = suite().setting('team', z.string())
    expect((await refused(78, strict, 'show team')).stderr).toMatch(/"team".*no config file sets it/)
  })

  test('reads and validates once in a run, and again after an invoked write', async () => {
    let [reads, seen] = [0, []]
    const counting = suite({ onLocate: (current, located) => current.merge(located) ?? reads++ }).command(
      'twice',
      (twice) =>
        twice.action(async ({ use, invoke }) => {
          seen = [new Set([await use('views'), await use('views')]).size, reads]
          await invoke(['config', 'set', 'retries=9'])
          seen.push(await use('retries'))
        }),
    )
    await printed(counting, 'twice', file('retries: 1'))
    expect(seen).toEqual([1, 1, 9])
  })

  test.each([
    [() => app().setting('commands', String), /taken/],
    [() => app().setting('a', String).setting('a', String), /taken/],
    [() => app().setting('a b', String), /spaces/],
    [() => app().setting('a', {}), /Standard Schema/],
  ])('mistake %# is refused', (declare, message) => expect(declare).toThrow(message))

  test('needs a config', async () => {
    const lost = app()
      .setting('a', String)
      .action(({ use }) => use('a'))
    expect((await refused(70, lost, '')).stderr).toContain('config()')
  })
})

test('a misspelt setting is named, and x- keys draw no warning', async () => {
  const content = lines(
    'x-base: &base { columns: 4 }',
    'views: { a: *base }',
    'commands: { x-a: 1, go: { x-b: 1 } }',
  )
  expect(await used('views', file(content))).toEqual({ a: { columns: 4 } })
  expect((await run(cli, 'go', file('veiws: {}'))).stderr).toMatch(/'veiws'; did you mean 'views'/)
})

describe.each(['.app.yml', '.app.json', '.app.toml'])('config set in %s', (name) => {
  test.each([
    ['columns=3', { columns: 3 }],
    ['title=3', { title: '3' }],
    ['title=a,b', { title: 'a,b' }],
    ['dense=yes', { dense: true }],
    ['tags=a,1', { tags: ['a', '1'] }],
    ['tags=', { tags: [] }],
    ['tags=[a,b]', { tags: ['a', 'b'] }],
    ['tags=a,b views.v.tags=c', { tags: ['a,b', 'c'] }],
    ['widths=1,2', { widths: [1, 2] }],
    ['widths=7', { widths: [7] }],
  ])('views.v.%s stores %j', async (pair, expected) => {
    const [own, options] = [suite({}, name), home()]
    await printed(own, `config set views.v.${pair}`, options)
    expect(await used('views', options, own)).toEqual({ v: { columns: 2, ...expected } })
  })
})

describe('config set', () => {
  test('touches only its key, and delete restores the file', async () => {
    const content = lines('# mine', 'views:', '  a: # why', '    title: x')
    const options = file(content)
    await printed(cli, 'config set views.a.columns=3', options)
    expect(stored(options)).toBe(`${content}    columns: 3\n`)
    await printed(cli, 'config delete views.a.columns', options)
    expect(stored(options)).toBe(content)
    await refused(1, cli, 'config delete views.a.columns', options)
  })

  test('takes several keys, JSON, a dot in a name, and a function for a schema', async () => {
    const options = home()
    await printed(
      cli,
      String.raw`config init db.host=1 db.port=2 retries=0 'views.a\.b={"columns":5}'`,
      options,
    )
    expect(await Promise.all(['db', 'retries', 'views'].map((name) => used(name, options)))).toEqual([
      { host: '1', port: 2 },
      0,
      { 'a.b': { columns: 5 } },
    ])
  })

  test('mends one bad value beside another', async () => {
    const options = file('views: { a: { columns: x }, b: { columns: y } }')
    await printed(cli, 'config set views.a.columns=1', options)
    expect(stored(options)).toBe('views: { a: { columns: 1 }, b: { columns: y } }')
  })

  test('checks against the files that are merged', async () => {
    const options = home({ '.app.yml': 'db: { host: x, port: 1 }' }, 'p')
    await printed(suite({ merge: true }), 'config set db.port=2 --at cwd', options)
    expect(stored(options, 'p/.app.yml')).toBe('db:\n  port: 2\n')
  })

  test.each([
    ['set views.a.columns=0', /'views\.a\.columns'.*>=1/],
    ['set views.a.columns=many', /'views\.a\.columns'.*expected number, received string/],
    ['set views.a.colums=1', /no key 'colums'.*'columns'/s],
    ['set veiws.a.columns=1', /'veiws\.a\.columns'.*'views'/s],
    ['set db.host=x', /'db\.port'.*same command/],
    ['set retries=x', /'retries': expected a number/],
    ['set views..columns=1', /name is missing/],
    ['set views.a.tags.0=x', /'views\.a\.tags' is a list/],
    ['set go views.a.columns=1', /not an option of 'go'/],
    ['delete views.a.tags=x', /other values/],
  ])('config %s is refused', async (words, message) => {
    const content = 'views: { a: { tags: [x, y] } }'
    const options = file(content)
    expect((await refused(64, cli, `config ${words}`, options)).stderr).toMatch(message)
    expect(stored(options)).toBe(content)
  })

  test('__proto__ is an ordinary name', async () => {
    const options = home()
    await printed(
      suite().setting('any', (value) => value),
      'config set any.__proto__.polluted=1',
      options,
    )
    expect([stored(options), {}.polluted]).toEqual([expect.stringContaining('__proto__'), undefined])
  })
})

describe('config get and list', () => {
  const content = lines('views:', '  a:', '    tags: [x, y]')

  test.each([
    ['views.a.tags', 'x\ny\n'],
    ['views.a.tags.1', 'y\n'],
    ['views.a.columns', '2\n'],
    ['views', 'a.tags=x,y\na.columns=2\n'],
    ['retries', '3\n'],
  ])('get %s', async (key, text) => expect(await printed(cli, `config get ${key}`, file(content))).toBe(text))

  test('get fails for what is unset or bad', async () => {
    await refused(1, cli, 'config get db.host', file(content))
    await refused(1, cli, 'config get views.constructor', file(content))
    await refused(78, cli, 'config get retries', file('retries: x'))
  })

  test('list gives each value with its origin', async () => {
    const options = file(content)
    const path = join(options.cwd, '.app.yml')
    expect(await printed(cli, 'config list', options)).toBe(
      lines(`views.a.tags=x,y  (${path}:3)`, 'views.a.columns=2  (default)', 'retries=3  (default)'),
    )
    expect(JSON.parse(await printed(cli, 'config list --json', options))[0]).toEqual({
      command: [],
      key: 'views.a.tags',
      value: ['x', 'y'],
      source: { kind: 'config', file: path, line: 3, key: 'views.a.tags' },
    })
  })

  test('list leaves a bad value out, with a warning', async () => {
    const { exitCode, stdout, stderr } = await run(cli, 'config list', file('db: { host: x, port: y }'))
    expect([exitCode, stdout.replace(/ {2}\(.*/g, '')]).toEqual([0, 'db.host=x\nretries=3\n'])
    expect(stderr).toMatch(/^warning: .*:1: invalid "db\.port"/)
  })
})

test('config schema holds the schemas, with references that still lead somewhere', async () => {
  const tree = z.object({
    get below() {
      return z.array(tree).optional()
    },
  })
  const { properties } = JSON.parse(await printed(suite().setting('tree', tree), 'config schema'))
  expect(properties.db).toMatchObject({
    description: 'The database',
    properties: { port: { type: 'number' } },
  })
  expect([properties.retries, properties.tree.properties.below.items]).toEqual([
    {},
    { $ref: '#/properties/tree' },
  ])
})

test('help lists the settings', async () => {
  expect(await printed(cli, 'help config')).toMatch(/SETTINGS.*- views\n.*- db: The database/s)
})

test.each([
  'name: bob\n  token:hunter2',
  'any:\n  token: hunter2',
  'views:\n  token:hunter2: 1',
  'echo:\n  token=hunter2',
])('a masked line that slipped into %j is not listed', async (content) => {
  const masking = suite()
    .flag('name')
    .flag('token', { mask: true })
    .setting('any', (value) => value)
    .setting('echo', (value) => value && failWith(new Error(`bad: ${value}`))())
  for (const line of ['config list', 'config list --json']) {
    const { stdout, stderr } = await run(masking, line, file(content))
    expect(stdout + stderr).toContain('token')
    expect(stdout + stderr).not.toContain('hunter2')
  }
})

test('a change that a setting ignores, or cannot bear, draws a warning', async () => {
  const picking = suite().setting('box', (value = {}) => ({ size: value.size }))
  expect((await run(picking, 'config set box.szie=1')).stderr).toContain("'box.szie' changes nothing")
  await printed(picking, 'config set box.size=1')
  expect(await run(cli, 'config delete db.port', file('db: { host: x, port: 1 }'))).toMatchObject({
    exitCode: 0,
    stderr: expect.stringMatching(/^warning: .*db\.port/),
  })
})

test.each([
  ['set d', ['db.']],
  ['set r', ['retries=']],
  ['get db.', ['db.host', 'db.port']],
  ['set views.mine.c', ['views.mine.columns=']],
  ['set views.mine.sort=', ['views.mine.sort=up', 'views.mine.sort=down']],
])('Tab after config %j', async (words, offers) => {
  const reply = await printed(cli, 'completion __complete 1 fish', {
    env: { GLI_COMPLETE_LINE: `app config ${words}` },
  })
  expect(reply.split('\n').flatMap((line) => line.split('\t')[1] ?? [])).toEqual(offers)
})

test.each([
  ['set views.', ['views.wide.']],
  ['get views.wide.c', ['views.wide.columns']],
])(
  'Tab after config %j offers the keys of the file, but none that may hold a secret',
  async (words, offers) => {
    const file = 'views: {wide: {columns: 1}, token:XQZ9}'
    const options = home({ '.app.yml': file }, '', { GLI_COMPLETE_LINE: `app config ${words}` })
    const reply = await printed(cli, 'completion __complete 1 fish', options)
    expect(reply.split('\n').flatMap((line) => line.split('\t')[1] ?? [])).toEqual(offers)
  },
)

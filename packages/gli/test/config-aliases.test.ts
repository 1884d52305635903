import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, printed, record, refused, run } from './harness.js'

const suite = () =>
  app()
    .config('.app.yml', { flag: true })
    .aliases()
    .completion()
    .switch('verbose')
    .flag('token', { mask: true })
    .command('checkout', (checkout) =>
      checkout
        .switch('b')
        .switch(['f', 'force'], { config: false })
        .arg('words', { optional: true, multiple: true })
        .action(record),
    )
    .command('exec', { passthrough: true }, (exec) => exec.arg('words', { multiple: true }).action(record))
const cli = suite()
const having = (aliases, files = {}) =>
  home({ '.app.yml': `aliases: ${JSON.stringify(aliases, null, 1)}`.replace('\n}', '}'), ...files })

describe('an alias', () => {
  test.each([
    ['checkout -b', 'co main', ['main']],
    [`checkout -b 'a b' "c d" e\\ f ''`, 'co', ['a b', 'c d', 'e f', '']],
    ['checkout -b $HOME $(id) `id` * ~ #1 ";"', 'co', ['$HOME', '$(id)', '`id`', '*', '~', '#1', ';']],
    [['checkout', '-b', 'a b', 7], 'co', ['a b', '7']],
    ['--verbose new', 'co x', ['y', 'x']],
  ])('%j runs as %j', async (co, line, args) => {
    const context = await accepted(cli, line, having({ co, new: 'checkout -b y' }))
    expect([context.command.name, context.options.b, context.args.flat()]).toEqual(['checkout', true, args])
  })

  test('keeps the words of a list as they were typed', async () => {
    const { args } = await accepted(
      cli,
      'co',
      home({ '.app.yml': 'aliases: { co: [checkout, 1.10, 007, True] }' }),
    )
    expect(args.flat()).toEqual(['1.10', '007', 'True'])
  })

  test.each([
    ['token', 'hunter2'],
    ['x', 'checkout --tokn hunter2'],
    ['x', '--token= hunter2 checkout'],
  ])('%s: %j repeats no secret', async (name, text) => {
    for (const line of [name, 'help', 'config list', `config get aliases.${name}`]) {
      const { stdout, stderr } = await run(cli, line, having({ [name]: text }))
      expect(stdout + stderr).toMatch(/not valid|invalid alias/)
      expect(stdout + stderr).not.toContain('hunter2')
    }
  })

  test('may ask for JSON, but cannot answer a question', async () => {
    const asking = suite().command('drop', (drop) => drop.confirm('Sure?').result(() => 1))
    const options = having({ d: 'drop --json', y: 'drop -y' })
    expect((await refused(78, asking, 'y', options)).stderr).toContain('--yes')
    expect(await run(asking, 'd', { ...options, answers: [true] })).toMatchObject({
      exitCode: 0,
      stdout: '1\n',
    })
    expect((await run(asking, 'd', { ...options, answers: [false] })).exitCode).toBe(65)
  })

  test('leaves the user free to type what it may not pass', async () => {
    expect((await accepted(cli, 'co -f', having({ co: 'checkout' }))).options.force).toBe(true)
  })

  test.each([
    ['checkout --force', /no config file can pass --force/],
    ['checkout -bf', /--force/],
    ['forced', /'forced'.*--force/],
    ['--config other.yml checkout', /--config-file/],
    ['config init --force', /--force/],
    ['co', /leads back to itself: co -> co/],
    ['round -b', /co -> round -> co/],
    ['chekout', /unknown command 'chekout'/],
    ['checkout --nope', /unknown option '--nope'/],
    ['checkout a; checkout b', /no shell/],
    ["checkout 'a", /quote is not closed/],
    ['', /empty/],
    [{ a: 1 }, /must be text/],
  ])('%j exits 78 with its place, and only when used', async (co, message) => {
    const options = having({ co, forced: 'checkout -f', round: 'co' })
    const { stderr } = await refused(78, cli, 'co', options)
    expect(stderr).toMatch(/\.app\.yml:\d: invalid alias/)
    expect(stderr).toMatch(message)
    await accepted(cli, 'checkout', options)
  })

  test("the user's own slip is no fault of the file", async () => {
    await refused(64, cli, 'co --nope', having({ co: 'checkout' }))
    await refused(64, cli, 'constructor', having({ co: 'checkout' }))
  })

  test('cannot hide a command, however it is found', async () => {
    const options = having({ checkout: 'exec x', late: 'exec x', all: 'exec x' })
    const { ran, stderr } = await run(cli, 'checkout', options)
    expect([ran, stderr]).toEqual([['checkout'], expect.stringMatching(/:2: .*cannot hide a command/)])
    const open = suite()
      .commandMissing((word) => (word === 'late' ? (late) => late.action(record) : undefined))
      .command('list', (list) => list.command('all', (all) => all.action(record)))
      .defaultCommand('list')
    expect([...(await run(open, 'late', options)).ran, ...(await run(open, 'all', options)).ran]).toEqual([
      'late',
      'list all',
    ])
  })

  test('comes from the file that the flag names, before or after it', async () => {
    const options = having({ co: 'exec x' }, { 'my.yml': 'aliases: { co: checkout }' })
    for (const line of ['--config my.yml co', 'co --config my.yml'])
      expect((await run(cli, line, options)).ran).toEqual(['checkout'])
  })

  test('passes on what only looks like the flag', async () => {
    const { args } = await accepted(cli, 'x nginx --config n.conf', having({ x: 'exec' }))
    expect(args.flat()).toEqual(['nginx', '--config', 'n.conf'])
  })

  test('a broken file is reported in place of an unknown command, but blocks no help', async () => {
    const options = home({ '.app.yml': 'aliases: [' })
    await refused(78, cli, 'co', options)
    for (const line of ['help', '--help', 'co --help'])
      expect(await printed(cli, line, options)).toContain('checkout')
  })

  test('needs aliases()', async () => {
    const plain = app()
      .config('.app.yml')
      .command('go', (go) => go.action(record))
    await refused(64, plain, 'g', having({ g: 'go' }))
  })
})

describe('the config command', () => {
  test('sets, gets, lists and deletes one', async () => {
    const options = home()
    await printed(cli, "config set 'aliases.co=checkout -b'", options)
    expect(readFileSync(join(options.cwd, '.app.yml'), 'utf8')).toBe('aliases:\n  co: checkout -b\n')
    expect(await printed(cli, 'config get aliases.co', options)).toBe('checkout -b\n')
    expect(await printed(cli, 'config list', options)).toMatch(/^aliases\.co=checkout -b {2}\(.*:2\)$/m)
    await printed(cli, 'config delete aliases.co', options)
    await refused(64, cli, 'co', options)
  })

  test.each([
    ['aliases.checkout=exec', /cannot hide/],
    ['aliases.help=exec', /cannot hide/],
    ['aliases.co=checkout -f', /--force/],
    ['aliases.co=back', /leads back/],
    ['aliases.co=chekout', /unknown command/],
    ['aliases.-x=checkout', /dash/],
    ['aliases=checkout', /aliases\.NAME/],
  ])('refuses %j', async (pair, message) => {
    expect((await refused(64, cli, ['config', 'set', pair], having({ back: 'co' }))).stderr).toMatch(message)
  })

  test('describes them in the schema', async () => {
    expect(
      JSON.parse(await printed(cli, 'config schema')).properties.aliases.additionalProperties.type,
    ).toContain('string')
  })
})

test.each(['help', 'config list', 'config get aliases'])(
  '%s shows aliases without masked values',
  async (line) => {
    const text = await printed(
      cli,
      line,
      having({ co: 'checkout -b', a: 'checkout --token hunter2', b: 'co --token=hunter2' }),
    )
    expect(text).toMatch(/co\b.*checkout -b/)
    expect(text).not.toContain('hunter2')
  },
)

test.each([
  ['cob', ['cob']],
  ['cob --f', ['--force']],
  ['config set aliases.', ['aliases.cob=']],
  ['config delete aliases.c', ['aliases.cob']],
])('Tab after %j', async (words, offers) => {
  const { env, cwd } = having({ cob: 'checkout -b' })
  const reply = await printed(cli, 'completion __complete 1 fish', {
    cwd,
    env: { ...env, GLI_COMPLETE_LINE: `app ${words}` },
  })
  expect(reply.split('\n').flatMap((line) => line.split('\t')[1] ?? [])).toEqual(offers)
})

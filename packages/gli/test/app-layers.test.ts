import { exitNow } from 'gli-ts'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, failWith, home, printed, record, refused, run } from './harness.js'

const suite = (read) =>
  app()
    .envPrefix('APP')
    .flag('host', { default: 'a.test' })
    .flag('token', { mask: true, meta: { secret: true } })
    .config('.app.yml')
    .completion()
    .layer('vault', read)
    .command('go', (go) =>
      go
        .flag(['j', 'jobs'], { type: 'integer', default: 1 })
        .flag('tag', { multiple: true })
        .switch('force')
        .action(record),
    )

const giving =
  (values) =>
  ({ name }) =>
    values[name]

describe('layer', () => {
  test.each([
    ['go -j 2', { APP_GO_JOBS: '3' }, { jobs: '4' }, 2, { kind: 'argv' }],
    ['go', { APP_GO_JOBS: '3' }, { jobs: '4' }, 3, { kind: 'env' }],
    ['go', {}, { jobs: '4' }, 4, { kind: 'layer', name: 'vault' }],
    ['go', {}, { jobs: '' }, 5, { kind: 'config' }],
    ['go', {}, { jobs: null }, 5, { kind: 'config' }],
  ])('lies below variables and above files: %s, %o, %o', async (line, env, values, jobs, source) => {
    const options = home({ '.app.yml': 'commands: {go: {jobs: 5}}' }, '', env)
    const context = await accepted(
      suite(async (option) => giving(values)(option)),
      line,
      options,
    )
    expect([context.options.jobs, context.source('jobs')]).toMatchObject([jobs, source])
  })

  test('is asked once for each unset option, with what the line and variables gave', async () => {
    const asked = []
    const read = (option, { global, env, signal }) =>
      void asked.push({ ...option, host: global.host, seen: env.APP_HOST, aborted: signal.aborted })
    await accepted(suite(read), 'go --force --tag a', { env: { APP_HOST: 'b.test' } })
    const around = { host: 'b.test', seen: 'b.test', aborted: false }
    expect(asked).toEqual([
      { name: 'token', command: { name: 'app', path: [] }, mask: true, meta: { secret: true }, ...around },
      { name: 'jobs', command: { name: 'go', path: ['go'] }, mask: false, meta: undefined, ...around },
    ])
  })

  test('sets switches and lists, and the first of several layers wins', async () => {
    const both = suite(giving({ force: 'true', tag: ['a', 'b'] })).layer(
      'second',
      giving({ force: 'false', jobs: '7' }),
    )
    expect((await accepted(both, 'go')).options).toMatchObject({ force: true, tag: ['a', 'b'], jobs: 7 })
  })

  test('serves the members of a chain and invoked commands', async () => {
    const more = suite(giving({ jobs: '4' }))
      .command('chained', { chain: ['go'] })
      .command('outer', (outer) => outer.action(({ invoke }) => invoke(['go'])))
    for (const line of ['chained', 'outer']) expect((await accepted(more, line)).options.jobs).toBe(4)
  })

  test.each(['--help', 'go --help', 'help go', 'completion bash', 'config list'])(
    'is not asked by %s',
    async (line) => {
      const read = vi.fn()
      await printed(suite(read), line)
      expect(read).not.toHaveBeenCalled()
    },
  )

  test('has its text checked, and is named when that is bad', async () => {
    const { stderr } = await refused(78, suite(giving({ jobs: 'many' })), 'go')
    expect(stderr).toMatch(/layer 'vault': invalid value 'many' for --jobs/)
  })

  test('has its secrets masked', async () => {
    const leaky = suite(giving({ token: 's3cr3t-value' })).command('leak', (leak) =>
      leak.action(({ global }) => exitNow(`refused ${global.token}`)),
    )
    expect((await run(leaky, 'leak')).stderr).toBe('error: refused ********\n')
  })

  test('is named when it throws or gives something else than text', async () => {
    const thrown = await refused(1, suite(failWith(new Error('sealed'))), 'go')
    expect(thrown.stderr).toMatch(/^error: cannot get --host from the layer 'vault'.*sealed/s)
    expect(
      (
        await refused(
          70,
          suite(() => 3),
          'go',
        )
      ).stderr,
    ).toContain("layer('vault') gave a value of the type number")
    expect(
      (
        await refused(
          9,
          suite(() => exitNow('log in first', 9)),
          'go',
        )
      ).stderr,
    ).toBe('error: log in first\n')
  })

  test('draws a warning where a file sets a global that it has acted on', async () => {
    const options = home({ '.app.yml': 'host: b.test' })
    const { stderr } = await run(
      suite((_, { global }) => void global.host),
      'go',
      options,
    )
    expect(stderr).toMatch(/^warning: host in .*\.app\.yml:1 has no effect .* use --host or set APP_HOST\n$/)
  })

  test('needs a name of its own and a function', () => {
    expect(() => suite(() => {}).layer('vault', () => {})).toThrow('a name that no other layer has')
    expect(() => app().layer('vault', 'text')).toThrow('expected a function')
  })
})

test('config set says that a layer wins over a secret that it stores', async () => {
  const suite = app()
    .config('.app.yml')
    .flag('token', { mask: true })
    .layer('vault', () => 'old')
  const { stderr } = await run(suite, 'config set token=new', home())
  expect(stderr).toContain("if the layer 'vault' has a value for 'token', that wins")
})

test.each(['prepare', 'commandMissing'])(
  'a %s hook that fails is named, if it is one of several',
  async (call) => {
    const suite = app().command('go', (go) => go.action(record))
    const failing = () => Promise.reject(new Error('no luck'))
    const { stderr } = await refused(
      1,
      suite[call](() => undefined)[call](failing),
      call === 'prepare' ? 'go' : 'other',
    )
    expect(stderr).toMatch(new RegExp(`${call}.* \\(2 of 2\\) failed: no luck`))
  },
)

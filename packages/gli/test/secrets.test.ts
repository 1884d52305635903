import { inspect } from 'node:util'
import { exitNow } from 'gli-ts'
import { expect, test } from 'vitest'
import { app, home, record, refused, run } from './harness.js'

const suite = app()
  .config('.app.yml')
  .flag(['p', 'token'], { mask: true })
  .flag('pin', { mask: true, implicit: true })
  .flag(['t', 'timeout'], { type: 'integer' })
  .switch('v')
  .command('go', (go) => go.action(record))
  .command('wait', (wait) => wait.arg('n', { type: 'integer' }).action(record))
  .command('pick', (pick) => pick.arg('n', { type: (text) => exitNow(`no ${text}`) }).action(record))
  .command('open', (open) => open.arg('file').action(({ args }) => exitNow(`cannot open ${args[0]}`)))
  .command('db', (db) => db.command('login', (login) => login.flag('api-key', { mask: true }).action(record)))

const slips = [
  '--token= XQZ9',
  '--token = XQZ9',
  '--token : XQZ9',
  '--token SEC XQZ9',
  '--token=SEC RET XQZ9',
  '-p SEC XQZ9',
  '-vpSEC XQZ9',
  '--token= --XQZ9',
  '--token= -XQZ9',
  '--token = -XQZ9',
  '--token= -v XQZ9',
  '—tokenXQZ9',
  '—no-token=XQZ9',
  '—tok=XQZ9',
  '--p:XQZ9',
  '--pXQZ9',
  '--token -tXQZ9',
  '--token -- XQZ9',
  '--tokn=XQZ9',
  '--tokn XQZ9',
  '--tokenXQZ9',
  '--toknXQZ9',
  '--token:XQZ9',
  "'--token XQZ9'",
  '--TOKEN:XQZ9',
  '-token=XQZ9',
  '-tokn=XQZ9',
  '—token=XQZ9',
  '—tokn=XQZ9',
  '–pXQZ9',
  'token=XQZ9',
  'TOKEN:XQZ9',
  '--timeout --token=XQZ9',
  '--timeout --tokn=XQZ9',
  '--timeout -pXQZ9',
  '-- --token=XQZ9',
  '--pin XQZ9',
  'XQZ9 --token',
]

test.each([
  ...slips
    .flatMap((slip) => [`${slip} go`, `go ${slip}`, `wait ${slip}`, `pick ${slip}`])
    .filter((line) => line !== 'XQZ9 --token go'),
  '--api-key:XQZ9 db login',
  '—api-key=XQZ9 db login',
  'db login --api_key:XQZ9',
  'config api-key=XQZ9',
  'config list api-key=XQZ9',
  'config set api-key= --XQZ9',
])('%s shows no secret', async (line) => {
  const { error, stderr } = await refused(64, suite, line, home({}, '', { GLI_DEBUG: 'true' }))
  expect(stderr + inspect(error)).not.toMatch(/XQ|QZ|Z9|'-X'/)
})

test.each(['open --token= XQZ9', 'open -- --token=XQZ9'])(
  "%s shows none in an action's message",
  async (line) => {
    expect((await refused(1, suite, line)).stderr).toMatch(/^error: cannot open (--token=)?\*+\n$/)
  },
)

test('a line that YAML folds into another value shows none', async () => {
  const { stderr } = await refused(78, suite, 'go', home({ '.app.yml': 'timeout: 80\n  token:XQZ9\n' }))
  expect(stderr).toMatch(/invalid value for 'timeout'/)
  expect(stderr).not.toContain('XQZ9')
})

test.each([
  ['--token abcd wiat', "unknown command 'wiat'"],
  ['--token abcd wait x', "invalid value 'x'"],
  ['go --token abcd --timeout soon', "invalid value 'soon'"],
  ['go --token abcd --nope', "unknown option '--nope'"],
  ['go --tokn=abcd', "Did you mean '--token'?"],
  ['go --tokenXQZ9', "starts with '--token'; put '=' before its value"],
  ['go --port', "unknown option '--port'"],
  ['go --tokens', "unknown option '--tokens'"],
  ['go extra --token abcd', "unexpected argument 'extra'"],
  ['go --token= abcd', '--token=VALUE'],
])('%s still says %s', async (line, text) => {
  expect((await refused(64, suite, line)).stderr).toContain(text)
})

test("config list shows none that YAML has folded into a command's value", async () => {
  const cli = app()
    .config('.app.yml')
    .command('go', (go) => go.flag('limit', { type: 'integer' }).flag('pw', { mask: true }).action(record))
  const file = 'commands:\n  go:\n    limit: 1\n      pw XQZ9\n'
  const { stdout, stderr } = await run(cli, 'config list', home({ '.app.yml': file }))
  expect(stderr).toContain("invalid value for 'commands.go.limit'")
  expect(stdout + stderr).not.toContain('XQZ9')
})

const tell = ({ global }) => exitNow(`bad ${global.token}`)
const withToken = () => app().flag('token', { mask: true, env: 'TOKEN' })

test.each([
  ['prepare', withToken().prepare(tell).action(record), ''],
  ['commandMissing', withToken().commandMissing((_, context) => tell(context)), 'nope'],
])('a failure of %s shows none', async (_, cli, line) => {
  expect((await refused(1, cli, `--token XQZ9 ${line}`)).stderr).toBe('error: bad ********\n')
  expect((await refused(1, cli, line, { env: { TOKEN: 'XQZ9' } })).stderr).toBe('error: bad ********\n')
})

test.each([['inner', '--key', 'XQZ9'], ['inner', '--token', 'XQZ9'], ['chained']])(
  'a failure after an invoked command has succeeded shows none: %s %s',
  async (...argv) => {
    const cli = withToken()
      .config('.app.yml')
      .command('inner', (inner) =>
        inner.flag('key', { mask: true }).action(({ global, options }) => global.token ?? options.key),
      )
      .command('chained', { chain: ['inner'] })
      .command('outer', (outer) => outer.action(async ({ invoke }) => exitNow(`bad ${await invoke(argv)}`)))
    const options = home(argv.length > 1 ? {} : { '.app.yml': 'commands: {inner: {key: XQZ9}}' })
    expect((await refused(1, cli, 'outer', options)).stderr).toBe('error: bad ********\n')
  },
)

test.each([
  ['JSON', (token) => new Error(JSON.stringify({ token }))],
  ['a query', (token) => new Error(`/?${new URLSearchParams({ token })}`)],
  ['a path', (token) => new Error(`/${encodeURIComponent(token)}`)],
  ['the first line of a cause', (token) => new Error('refused', { cause: new Error(`bad ${token}`) })],
])("an action's message shows none in %s", async (_, errorWith) => {
  const cli = withToken().action(({ global }) => Promise.reject(errorWith(global.token)))
  const { stderr } = await refused(1, cli, ['--token', 'XQZ9 "/\nXQZ9'])
  expect(stderr).toContain('********')
  expect(stderr).not.toContain('XQZ9')
})

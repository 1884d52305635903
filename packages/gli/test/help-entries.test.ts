import { describe, expect, test } from 'vitest'
import { app, home, lines, printed, record } from './harness.js'

const wide = { env: { COLUMNS: '200' } }
const pageOf = (declare) =>
  printed(
    app().command('go', { desc: 'Go' }, (go) => declare(go).action(record)),
    'help go',
    wide,
  )

test.each([
  [{ implicit: true }, '-x, --value[=arg]'],
  [{ implicit: true, takesNext: true, argName: 'HOST' }, '-x, --value [HOST]'],
  [{ negatable: true }, '-x, --value=arg, --no-value'],
  [{ variadic: true, argName: 'FILE' }, '-x, --value FILE... - (may be used more than once)'],
  [{ type: 'pairs' }, '-x, --value=KEY=VALUE - (may be used more than once)'],
  [{ required: true, prompt: true }, '-x, --value=arg - (required, asked for if missing)'],
  [{ renamedFrom: ['old'] }, '-x, --value=arg'],
])('a flag with %j', async (spec, entry) => {
  expect(await pageOf((go) => go.flag(['x', 'value'], spec))).toContain(`\n    ${entry}\n`)
})

test('the words after -- are in the synopsis and among the arguments', async () => {
  expect(await pageOf((go) => go.arg('image').rest('command', { desc: 'What to run' }))).toContain(
    lines(
      '    app [global options] go image [-- command...]',
      '',
      'ARGUMENTS',
      '    image',
      '    -- command - What to run',
    ),
  )
})

test('an argument that is asked for says so', async () => {
  expect(await pageOf((go) => go.arg('name', { prompt: true }))).toContain(
    lines('ARGUMENTS', '    name - (asked for if missing)'),
  )
})

test.each([
  ['read', 'go - Go (read-only)'],
  ['write', 'go - Go'],
  ['destructive', 'go - Go (destructive)'],
])('the effect %s', async (effect, heading) => {
  expect(await pageOf((go) => go.effect(effect))).toContain(lines('NAME', `    ${heading}`))
})

test('the options that result and confirm add are listed', async () => {
  const cli = app().command('go', (go) => go.confirm('Sure?').result(() => 1))
  expect(await printed(cli, 'help go')).toMatch(/^(?=.*json)(?=.*-y, --yes)(?=.*--no-input)/s)
})

test("the app's page has the version's letter and the user's aliases, but no former name", async () => {
  const cli = app()
    .version('1', { short: 'v' })
    .config('.app.yml')
    .aliases()
    .command('checkout', { renamedFrom: ['switch'] }, (checkout) => checkout.action(record))
  const options = home({ '.app.yml': 'aliases:\n  co: checkout\n' })
  const page = await printed(cli, 'help', options)
  expect(page).toContain('-v, --version')
  expect(page).toMatch(/\nALIASES\n {4}co - .*checkout/)
  expect(page).not.toContain('switch')
  expect(await printed(cli, 'help -c', options)).toBe(lines('checkout', 'co', 'config', 'help'))
  expect(await printed(cli, 'help checkout', options)).not.toContain('ALIASES')
})

test('the flag that names a config file shows the variable that does too', async () => {
  const cli = app().config('.app.yml', { flag: ['c', 'config'], env: 'APP_CONFIG' })
  expect(await printed(cli, 'help', wide)).toMatch(/-c, --config=FILE .*\(env: APP_CONFIG\)\n/)
})

describe('defaultCommand with showOptions', () => {
  const serve = (command) =>
    command
      .flag('port', { desc: 'Port' })
      .flag('secret', { hidden: true })
      .arg('root', { optional: true })
      .action(record)

  test("the app's page lists its options and its synopsis", async () => {
    const cli = app()
      .envPrefix('APP')
      .command(['serve', 'dev'], serve)
      .defaultCommand('dev', { showOptions: true })
    const page = await printed(cli, '--help', wide)
    expect(page).toContain('    app [global options] [serve] [command options] [root]\n')
    expect(page).toContain(lines('OPTIONS OF serve', '    --port=arg - Port (env: APP_SERVE_PORT)', ''))
    expect(await printed(cli.defaultCommand('dev'), '--help')).not.toContain('--port')
  })

  test('it goes on down, and works on the page of a command', async () => {
    const cli = app()
      .command('web', (web) => web.command('serve', serve).defaultCommand('serve', { showOptions: true }))
      .defaultCommand('web', { showOptions: true })
    expect(await printed(cli, 'help web')).toContain('OPTIONS OF serve\n    --port')
    expect(await printed(cli, 'help')).toContain('OPTIONS OF web serve\n    --port')
  })
})

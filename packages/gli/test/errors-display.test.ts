import { execFileSync } from 'node:child_process'
import { exitNow } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { app, home, record, refused, run } from './harness.js'

describe('colour', () => {
  const env = { FORCE_COLOR: '1' }
  const cli = () =>
    app()
      .switch('color', { default: true })
      .flag('old', { deprecated: true })
      .action(() => exitNow('no'))

  test('marks the first word of an error and of a warning', async () => {
    expect((await run(cli(), '--old x', { env })).stderr).toBe(
      '\x1b[1m\x1b[33mwarning:\x1b[39m\x1b[22m --old is deprecated\n\x1b[1m\x1b[31merror:\x1b[39m\x1b[22m no\n',
    )
  })

  test('follows the theme, and a typed --no-color', async () => {
    expect((await run(cli().theme({ error: 'blue' }), '', { env })).stderr).toBe(
      '\x1b[34merror:\x1b[39m no\n',
    )
    expect((await run(cli(), '--no-color', { env })).stderr).toBe('error: no\n')
  })
})

describe('advice can be pasted', () => {
  const cli = app().flag('search').switch('l').action(record)

  test.each(['-l=a b', "-l=it's $HOME", '-l=*;\\', "-l=a\n'b"])('%j', async (word) => {
    const { error } = await refused(64, cli, ['--search', word])
    const [, advice] = / write (.*)$/.exec(error.message)
    expect(execFileSync('bash', ['-c', `printf %s ${advice}`], { encoding: 'utf8' })).toBe(`--search=${word}`)
  })

  test('after wrong dashes', async () => {
    expect((await refused(64, cli, ['—search=a|b'])).stderr).toContain("as in --search='a|b'.")
  })
})

describe('in the go style, options have one dash', () => {
  const cli = app()
    .optionStyle('go')
    .flag('var-file')
    .flag('count', { type: 'integer', conflicts: 'force' })
    .flag('token', { mask: true })
    .flag('old', { deprecated: true })
    .switch('force', { default: true })
    .command('plan', (c) => c.flag('out', { required: true }).action(record))
    .command('show', (c) => c.action(record))

  test.each([
    ['show -var-fiel=x', "Did you mean '-var-file'?"],
    ['show --no-forse', "Did you mean '-no-force'?"],
    ['show -var-file', '-var-file needs a value'],
    ['show --count=x', "invalid value 'x' for -count"],
    ['show -count 1 -force', /-\w+ cannot be used with -\w+/],
    ['show -force false', 'as in -force=false'],
    ['-out x plan', "it belongs after 'plan'"],
    ['plan', 'error: -out is required'],
    ['show -old x', 'warning: -old is deprecated'],
    ['show -tokenXQZ9', "starts with '-token'; put '='"],
    ['show -token= XQZ9', 'Write -token=VALUE'],
    ['show —force', 'as in -force'],
  ])('%s', async (line, text) => {
    const { stderr } = await run(cli, line)
    expect(stderr).toMatch(text)
    expect(stderr.split('Usage')[0].replace(/unknown option '.*?'/, '')).not.toMatch(/--\w|XQZ9/)
  })
})

describe('a tuple', () => {
  const cli = app()
    .config('.app.yml')
    .flag('size', { tuple: ['width', 'height'], type: 'integer' })
    .switch('v')
    .action(record)

  test.each([
    ['--size 1', "--size needs 2 values, width and height, but 'height' is missing\n"],
    ['--size 1 -v', 'if a value starts with a dash, write --size=WIDTH HEIGHT'],
    ['--size 1 x', "invalid value 'x' for --size <height>: expected a decimal integer"],
  ])('%s', async (line, text) => {
    expect((await refused(64, cli, line)).stderr).toContain(text)
  })

  test('of the wrong length in a file', async () => {
    const { stderr } = await refused(78, cli, '', home({ '.app.yml': 'size: [1]' }))
    expect(stderr).toContain('expected 2 values, width and height')
  })
})

test('an error names the layer that set a value', async () => {
  const cli = app()
    .layer('vault', ({ name }) => (name === 'a' || name === 'b' ? 'true' : undefined))
    .switch('a', { requires: 'c' })
    .switch('c')
    .action(record)
  expect((await run(cli, '')).stderr).toContain("-a (set by the layer 'vault') requires -c")
})

test('an error uses the usage line of the modern style', async () => {
  const cli = app()
    .helpStyle('modern')
    .command('go', (c) => c.arg('where').action(record))
  expect((await refused(64, cli, 'go')).stderr).toMatch(
    /\nUsage: app go .*<where>.*\nRun 'app go --help' for more.\n$/,
  )
})

describe('in another language', () => {
  const env = { LANG: 'eo.UTF-8' }
  const eo = {
    'error: {message}': 'eraro: {message}',
    'caused by: {cause}': 'kaŭzo: {cause}',
    'invalid value {value} for {name}': '{name} ne akceptas {value}',
    'expected a decimal integer': 'necesas entjero',
    'no access': 'neniu aliro',
    'bad ********': 'malbona ********',
  }
  const cli = () =>
    app()
      .translations({ eo: async () => ({ default: eo }) })
      .flag('token', { mask: true })
      .flag('n', { type: 'integer' })

  test('an error and its causes are translated once their secrets are masked', async () => {
    const failing = cli().action(({ global }) => {
      throw new Error('no access', { cause: new Error(`bad ${global.token}`) })
    })
    const { stderr } = await refused(1, failing, '--token hunter2', { env })
    expect(stderr).toBe('eraro: neniu aliro\n  kaŭzo: malbona ********\n')
  })

  test('a secret that is also a word of a template leaves the template alone', async () => {
    const { stderr, error } = await refused(64, cli().action(record), '-n {name} --token value', { env })
    expect(stderr).toMatch(/^eraro: -n ne akceptas '{name}': necesas entjero\n/)
    expect(error.message).toBe("invalid value '{name}' for -n: expected a decimal integer")
  })

  test('JSON stays English', async () => {
    const { stderr, stdout } = await run(cli().result(record), '-n x --json', { env })
    expect(JSON.parse(stdout + stderr).error.message).toBe(
      "invalid value 'x' for -n: expected a decimal integer",
    )
  })
})

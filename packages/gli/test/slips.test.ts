import { describe, expect, test } from 'vitest'
import { accepted, app, failWith, home, printed, record, refused, run } from './harness.js'

const anyWords = (command) => command.arg('word', { optional: true, multiple: true }).action(record)

const tool = app('tool')
  .version('1', { short: 'V' })
  .switch(['v', 'verbose'], { count: true })
  .command('rm', (rm) =>
    anyWords(
      rm
        .switch(['n', 'dry-run'])
        .switch(['f', 'force'])
        .switch('r')
        .flag('ro')
        .flag(['o', 'output'])
        .flag('tag', { variadic: true }),
    ),
  )
  .command('show', (show) => show.switch(['n', 'dry-run']).arg('id', { type: 'integer' }).action(record))
  .command('ssh', (ssh) => ssh.flag(['h', 'host']).action(record))
  .command('exec', { passthrough: true }, (exec) => anyWords(exec.switch('dry-run')))
  .command('web', (web) =>
    anyWords(
      web
        .flag('p')
        .flag('host', { implicit: true, takesNext: true })
        .command('serve', (serve) => anyWords(serve.flag('port'))),
    ).defaultCommand('serve'),
  )

describe('an option with the wrong dashes', () => {
  const dashes = [...'\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u2043\u30fc\ufe58\ufe63\uff0d\xad']
  test.each(dashes.flatMap((dash) => [dash, dash + dash, `${dash}-`, `-${dash}`]))(
    '%j before a long name is refused',
    async (dash) => {
      const { error, stderr } = await refused(64, tool, ['rm', `${dash}dry-run`, 'x'])
      expect(error).toMatchObject({ code: 'UNKNOWN_COMMAND_ARGUMENT', suggestions: ['--dry-run'] })
      expect(stderr).toContain('--dry-run')
    },
  )

  test.each([
    ['rm x —dry–run', '--dry-run'],
    ['rm x —no-force', '--no-force'],
    ['rm x —output=log', '--output=log'],
    ['rm x –f', '-f'],
    ['rm x –rf', '-rf'],
    ['rm x –oout.txt', '-oout.txt'],
    ['rm x \u200b--force', '--force'],
    ['rm x -o —force', '--force'],
    ['rm --tag a —force', '--force'],
    ['—verbose rm x', '--verbose'],
    ['—version', '--version'],
    ['rm —help', '--help'],
    ['exec —dry-run ls', '--dry-run'],
    ['web —port=1', '--port=1'],
    ['—dry-run rm x', '--dry-run'],
    ['web –x serve', '-x'],
    ['rm -output=log', '--output=log'],
    ['rm -output log', '--output'],
    ['rm -output:log', '--output=log'],
    ['rm -out=log', '--output=log'],
    ['rm x —dryRun', '--dry-run'],
    ['rm x —DRY_RUN', '--dry-run'],
    ['web --host -port 1', '--port'],
    ['rm -no-force', '--no-force'],
    ['rm -force x', '--force'],
    ['rm -version', '--version'],
    ['ssh -help', '--help'],
    ['web -port 1', '--port'],
  ])('%s shows %s', async (line, right) => {
    expect((await refused(64, tool, line)).error.message).toContain(`as in ${right}.`)
  })

  test('in place of a value, the way to keep it is shown', async () => {
    expect((await refused(64, tool, 'rm -o —force')).stderr).toContain("attach it to --output with '='")
  })

  test('a cluster of switches loads no default command', async () => {
    const load = failWith(new Error('loaded'))
    const cli = app().switch('v').command('serve', { load }).command('rm', anyWords).defaultCommand('serve')
    await accepted(cli, '-vv rm')
  })

  test('in place of a command, it is an unknown one with advice', async () => {
    expect((await refused(64, tool, '—dry-run')).stderr).toContain('as in --dry-run')
  })

  test.each([
    ['rm -- —dry-run -output=log', { args: ['—dry-run', '-output=log'] }],
    [
      "rm — '— force' '—force majeure' —often —other −5",
      { args: ['—', '— force', '—force majeure', '—often', '—other', '−5'] },
    ],
    ['rm —o.k. —over/under —note:', { args: ['—o.k.', '—over/under', '—note:'] }],
    ['rm -ro log', { options: { r: true, output: 'log' } }],
    ['rm -o -verbose', { options: { output: '-verbose' } }],
    ['rm -ofile', { options: { output: 'file' } }],
    ['rm -outputs', { options: { output: 'utputs' } }],
    ['rm -rfnokey=a–b', { options: { force: true, output: 'key=a–b' } }],
    ['rm --output=—force', { options: { output: '—force', force: false } }],
    ['exec ls —dry-run -dry-run --version=2', { args: ['ls', '—dry-run', '-dry-run', '--version=2'] }],
  ])('%s is right', async (line, expected) => {
    expect(await accepted(tool, line)).toMatchObject(expected)
  })

  test.each(['rm -help', 'rm —dry-run --help'])('%s shows help', async (line) => {
    expect(await printed(tool, line)).toMatch(/^NAME\n {4}rm/)
  })
})

describe('a value on a request', () => {
  test.each([
    ['rm x --version=2.3', '--version'],
    ['rm x --version 2.3', '--version'],
    ['rm --version ^2.3', '--version'],
    ['rm x --version latest', '--version'],
    ['rm x --version=', '--version'],
    ['rm x -V2.3', '-V'],
    ['rm x --help=false', '--help'],
    ['rm x -h=db', '-h'],
    ['rm x -hlocalhost', '-h'],
  ])('%s is refused', async (line, option) => {
    expect((await refused(64, tool, line)).error).toMatchObject({ code: 'UNEXPECTED_VALUE', option })
  })

  test.each(['-V', '-vV', 'rm 2 --version', '--version rm', 'rm --version x'])(
    '%s gives the version',
    async (line) => {
      expect(await printed(tool, line)).toBe('tool version 1\n')
    },
  )
})

describe('a leading --', () => {
  test.each([
    ['-- rm x --dry-run', ['x', '--dry-run'], '--dry-run'],
    ['-v -- rm -rf -olog', ['-rf', '-olog'], '-r'],
    ['-- exec --dry-run ls', ['--dry-run', 'ls'], '--dry-run'],
  ])('%s keeps its meaning, and warns', async (line, args, option) => {
    const { exitCode, calls, stderr } = await run(tool, line)
    expect({ exitCode, args: calls[0].args }).toEqual({ exitCode: 0, args })
    expect(stderr).toMatch(new RegExp(`^warning: ${option} is taken as an argument.*\n$`))
  })

  test.each(['-- rm x -5', 'rm -- --dry-run', '-- exec ls --dry-run'])('%s does not warn', (line) =>
    accepted(tool, line),
  )

  const listing = app().command('rm', (rm) => anyWords(rm.switch('force')))
  listing.command('ls', (ls) => anyWords(ls.switch('all'))).defaultCommand('ls')
  const single = anyWords(app().switch('all'))

  test.each([
    ['a default command', listing, '-- --all', '--all'],
    ['a default command', listing, '-- rm x --force', 'rm'],
    ['a default command', listing, '-- rm x', undefined],
    ['a default command', listing, '-- -h', undefined],
    ['a default command', listing, 'ls -- --all', undefined],
    ['a single command', single, '-- --all', undefined],
    ['a single command', single, '-- x --all', undefined],
  ])('with %s, it warns only where it may have been forwarded: %#', async (_, cli, line, lost) => {
    const { calls, stderr } = await run(cli, line)
    expect(calls[0].args.join(' ')).toBe(line.replace(/^(ls )?-- |-- /, ''))
    expect(/^warning: (\S+) is taken/.exec(stderr)?.[1]).toBe(lost)
  })

  test('an error that it causes says so', async () => {
    expect((await refused(64, tool, '-- show 1 --dry-run')).stderr).toContain("the '--' before the command")
  })
})

test.each([
  ['show 1 --dry-run false', '--dry-run=false'],
  ['show --dry-run no 1', '--dry-run=no'],
  ['show 1 --dry-run = false', '--dry-run=false'],
  ['show 1 --no-dry-run true', '--no-dry-run takes no value'],
  ['show -vn 0 1', '--dry-run=0'],
  ['--verbose 3 show 1', '--verbose=3'],
])('the error of %s shows %s', async (line, right) => {
  expect((await refused(64, tool, line)).error.message).toContain(right)
})

test("a mistyped alias of the user's is suggested", async () => {
  const cli = app().config('.app.yml').aliases().command('rm', anyWords)
  const { error } = await refused(64, cli, 'purne', home({ '.app.yml': 'aliases: { prune: rm old }' }))
  expect(error.suggestions).toEqual(['prune'])
})

describe('a single-command program with built-in commands', () => {
  const single = (spec) => app().completion().config('.app.yml').arg('word', spec).action(record)

  test('takes help for its argument, and keeps those commands', async () => {
    expect((await accepted(single({}), 'help')).args).toEqual(['help'])
    expect(await printed(single({}), 'completion help')).toContain('nushell')
  })

  test('reports a bad argument as one', async () => {
    const { error, stderr } = await refused(64, single({ type: 'integer' }), 'x')
    expect(error.code).toBe('INVALID_VALUE')
    expect(stderr).toContain("'app --help'")
  })

  test('has the help command if it takes no arguments', async () => {
    expect(await printed(app().completion().action(record), 'help')).toMatch(/^NAME/)
  })
})

test("a default command's option before another command names its owner", async () => {
  const cli = app()
    .command('dev', (dev) => dev.flag('port').action(record))
    .command('build', (build) => build.action(record))
    .defaultCommand('dev')
  expect((await refused(64, cli, '--port 80 build')).error.message).toContain("it belongs to 'dev'")
})

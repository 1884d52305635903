import { describe, expect, test } from 'vitest'
import { accepted, app, failWith, printed, record, refused, run } from './harness.js'

const anyWords = (command) => command.arg('word', { optional: true, multiple: true }).action(record)

const git = app('git')
  .version('2.0')
  .switch(['v', 'verbose'])
  .flag('name')
  .command('commit', (c) =>
    anyWords(
      c.switch(['a', 'all']).switch(['f', 'force']).flag(['m', 'message']).flag('tag', { multiple: true }),
    ),
  )
  .command('log', (c) =>
    anyWords(c.switch('1').switch('color', { default: true }).switch('no-color').flag('n')),
  )
  .command('remote', (remote) =>
    anyWords(
      remote
        .flag('name')
        .flag('port')
        .command('add', (add) => anyWords(add.switch('name'))),
    ),
  )
  .command('stash', (stash) =>
    stash
      .command('push', (push) => anyWords(push.flag(['m', 'message'])))
      .command('pop', (pop) => pop.action(record))
      .defaultCommand('push'),
  )
  .command('db', (db) => db.command('up', anyWords))
  .command('exec', { passthrough: true }, (c) => anyWords(c.switch('q')))
  .command('ssh', (c) =>
    c.flag(['h', 'host'], { required: true }).arg('n', { type: 'integer' }).action(record),
  )

const reads = (cases) =>
  test.each(cases)('%s', async (line, expected) => {
    const context = await accepted(git, line)
    expect({ ...context, ...context.options, path: context.command.path.join(' ') }).toMatchObject(expected)
  })

const refuses = (cases) =>
  test.each(cases)('%s is refused', async (line, code) => {
    expect((await refused(64, git, line)).error.code).toBe(code)
  })

describe('spellings', () => {
  reads([
    ...['--message x', '--message=x', '-m x', '-mx', '-m=x'].map((form) => [
      `commit ${form}`,
      { m: 'x', args: [] },
    ]),
    ['commit -afm text', { all: true, force: true, message: 'text' }],
    ['commit -vamf', { global: { verbose: true }, all: true, force: false, message: 'f' }],
    ['commit --message=a=b', { message: 'a=b' }],
    ['commit --message= x', { message: '', args: ['x'] }],
    ['commit -m=', { message: '=' }],
    ['commit -a --no-all', { all: false }],
    ['log --no-color', { color: true, noColor: true }],
  ])
  refuses([
    ['commit --mess x', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['commit --a', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['commit -az', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['commit --no-message', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['commit --no-no-all', 'UNKNOWN_COMMAND_ARGUMENT'],
    ['commit --no-all=true', 'UNEXPECTED_VALUE'],
  ])
})

describe('scope', () => {
  reads([
    ['commit x -v y -a', { global: { v: true }, all: true, args: ['x', 'y'] }],
    ['remote add x --port 1', { parent: { options: { port: '1' } }, args: ['x'] }],
    ['commit --name g', { global: { name: 'g' } }],
    ['remote --name r', { global: { name: undefined }, name: 'r' }],
    [
      '--name g remote --name r add --name x',
      { global: { name: 'g' }, parent: { options: { name: 'r' } }, name: true, args: ['x'] },
    ],
    ['--name log commit', { global: { name: 'log' }, path: 'commit' }],
  ])
  refuses([
    ['-a commit', 'UNKNOWN_GLOBAL_ARGUMENT'],
    ['log --all', 'UNKNOWN_COMMAND_ARGUMENT'],
  ])
})

describe('repeats', () => {
  reads([
    ['commit -m a --message b', { m: 'b' }],
    ['commit --tag a x --tag=b --tag a', { tag: ['a', 'b', 'a'], args: ['x'] }],
    ['commit --force false', { force: true, args: ['false'] }],
    ['commit -f --force=false', { force: false }],
    ['commit --force=YES', { force: true }],
  ])
  refuses([['commit --force=maybe', 'INVALID_VALUE']])
})

describe('the value of a flag', () => {
  reads([
    ...['', '-', '-5', '--unknown', '--port', '- a list item', 'help'].map((m) => [
      `commit -m '${m}'`,
      { m },
    ]),
    ['commit --message=--force', { message: '--force', force: false }],
    ['commit --message=--help', { message: '--help' }],
  ])
  refuses(
    ['', '--', '-- x', '--force', '--no-force', '-af', '-v', '--tag=x'].map((next) => [
      `commit -m ${next}`,
      'MISSING_VALUE',
    ]),
  )
  test('the error shows the spelling with =', async () => {
    expect((await refused(64, git, 'commit --message --force')).stderr).toContain('--message=--force')
  })
})

describe('words that start with a dash', () => {
  reads([
    ["commit - '' -5 -1 -0.5", { args: ['-', '', '-5', '-1', '-0.5'] }],
    ['log -1 -2', { 1: true, args: ['-2'] }],
  ])
  refuses([
    ['log -n -1', 'MISSING_VALUE'],
    ['commit -5x', 'UNKNOWN_COMMAND_ARGUMENT'],
    ["''", 'UNKNOWN_COMMAND'],
  ])
})

describe('the end of options', () => {
  reads([
    ['commit x -- -a -- --help', { all: false, args: ['x', '-a', '--', '--help'] }],
    ['-- commit x', { path: 'commit', args: ['x'] }],
    ['-- db up up', { path: 'db up', args: ['up'] }],
    ['remote -- add', { path: 'remote', args: ['add'] }],
    ['remote -- help', { path: 'remote', args: ['help'] }],
    ['stash -- pop', { path: 'stash push', args: ['pop'] }],
    [
      'exec -q -v ls -q --help -- x',
      { q: true, global: { v: true }, args: ['ls', '-q', '--help', '--', 'x'] },
    ],
    ['exec -- -q -- x', { q: false, args: ['-q', '--', 'x'] }],
  ])
  refuses([['exec --nope ls', 'UNKNOWN_COMMAND_ARGUMENT']])
})

describe('no subcommand typed', () => {
  reads([
    ['stash', { path: 'stash push' }],
    ['stash -m x file', { path: 'stash push', message: 'x', args: ['file'] }],
    ['stash file -vm pop', { path: 'stash push', message: 'pop', args: ['file'] }],
    ['stash file pop', { path: 'stash push', args: ['file', 'pop'] }],
    ['stash -v pop', { path: 'stash pop' }],
    ['remote', { path: 'remote' }],
    ['remote x add', { path: 'remote', args: ['x', 'add'] }],
  ])
  refuses([
    ['db', 'MISSING_COMMAND'],
    ['db down', 'UNKNOWN_COMMAND'],
    ['stash -m x pop', 'UNKNOWN_COMMAND_ARGUMENT'],
  ])
})

describe('asking for help', () => {
  test.each([
    ...['', '-v', 'help', '--help', '-h', 'nope --help', '--nope -h'].map((line) => [line, 'git']),
    ...['help db up', 'db help up', 'db up --help', 'db up -h', '--help db up'].map((line) => [line, 'up']),
    ['db help', 'db'],
    ['remote help', 'remote'],
    ['stash help', 'stash'],
    ['stash --help', 'stash'],
    ['stash -h', 'stash'],
    ['commit -ah', 'commit'],
    ['commit --nope --force=maybe -m --help', 'commit'],
    ['ssh x y --help', 'ssh'],
    ['exec --help', 'exec'],
    ['help help', 'help'],
  ])('%j shows the page of %s', async (line, name) => {
    expect(await printed(git, line)).toMatch(new RegExp(`^NAME\n    ${name}\\b`))
  })

  reads([
    ['commit help', { args: ['help'] }],
    ['ssh -h there 1', { host: 'there' }],
  ])
  refuses([['help nope', 'UNKNOWN_COMMAND']])

  test.each(['', 'help', 'go -h', '--version', 'config', 'config list', 'completion bash'])(
    '%j skips required checks and hooks',
    async (line) => {
      const hook = failWith(new Error('a hook ran'))
      const cli = app().version('1').config('.app.yml').completion().pre(hook).around(hook).post(hook)
      cli.flag('token', { required: true }).flag('n', { default: '1' }).command('go', anyWords)
      expect(await printed(cli, line)).not.toBe('')
    },
  )

  test('--version names the program, and exists only with a version', async () => {
    expect(await printed(git, '--version')).toBe('git version 2.0\n')
    await refused(64, app().command('go', anyWords), '--version')
  })
})

describe.each(['__proto__', 'constructor', 'toString'])('the word %s', (word) => {
  test('is unknown until it is declared', async () => {
    for (const line of [word, `db ${word}`, `help ${word}`, `commit --${word}`, `commit --no-${word}`]) {
      expect((await refused(64, git, line)).error.code).toMatch(/^UNKNOWN_/)
    }
  })

  test('can name a command, an option, a variable and a key of a map', async () => {
    const cli = app().command(word, (c) => c.flag(word, { type: 'map', env: word }).action(record))
    const { calls, ran } = await run(cli, `${word} --${word} ${word}=x`)
    expect(ran).toEqual([word])
    expect(JSON.stringify(calls[0].options)).toBe(`{"${word}":{"${word}":"x"}}`)
    expect(Object.entries((await accepted(cli, word)).options)).toEqual([[word, undefined]])
  })
})

test('a digit that the default command declares is its option, and any other stays a number', async () => {
  const cli = app()
    .command('zip', (zip) => zip.switch('9').arg('n', { optional: true }).action(record))
    .defaultCommand('zip')
  expect(await accepted(cli, '-9')).toMatchObject({ options: { 9: true }, args: [] })
  expect(await accepted(cli, '-5')).toMatchObject({ options: { 9: false }, args: ['-5'] })
})

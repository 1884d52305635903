import { describe, expect, test } from 'vitest'
import { accepted, app, printed, record, refused, run } from './harness.js'

const words = (command) => command.arg('word', { optional: true, multiple: true }).action(record)

describe("optionStyle('go')", () => {
  const go = () =>
    app()
      .optionStyle('go')
      .version('1')
      .switch('a')
      .switch('b')
      .switch('race', { renamedFrom: ['racy'] })
      .flag('v', { type: 'integer' })
      .flag('var-file', { multiple: true })
      .flag('color', { implicit: 'always' })
      .flag('ldflags')

  test.each([
    ['-race', { race: true }],
    ['--race', { race: true }],
    ['-race=false', { race: false }],
    ['-race -no-race', { race: false }],
    ['--a -b', { a: true, b: true }],
    ['--v=6', { v: 6 }],
    ['-v 6', { v: 6 }],
    ['--v -6', { v: -6 }],
    ['-var-file=x --var-file y -var-file=', { varFile: ['x', 'y', ''] }],
    ['-ldflags=', { ldflags: '' }],
    ['-ldflags "-s -w"', { ldflags: '-s -w' }],
    ['-ldflags=-race', { ldflags: '-race' }],
    ['-ldflags -ab', { ldflags: '-ab', a: false }],
    ['-color', { color: 'always' }],
    ['-color=never', { color: 'never' }],
  ])('%s', async (line, options) => {
    expect(await accepted(words(go()), line)).toMatchObject({ options, args: [] })
  })

  test.each([
    ['-ab', "unknown option '-ab'"],
    ['-v6', "unknown option '-v6'"],
    ['--x', "unknown option '--x'"],
    ['---race', "unknown option '---race'"],
    ['-no-a', "unknown option '-no-a'"],
    ['-ldflags -race', 'needs a value'],
    ['-ldflags --a', 'needs a value'],
    ['-no-race=true', '-no-race takes no value'],
    ['-help=x', '-help takes no value'],
    ['–race', 'as in -race'],
  ])('%s is refused', async (line, message) => {
    expect((await refused(64, words(go()), line)).error.message).toContain(message)
  })

  test('numbers, a lone dash and the words after -- are arguments', async () => {
    expect((await accepted(words(go()), '-5 - -- -race')).args).toEqual(['-5', '-', '-race'])
  })

  test.each(['-h', '--h', '-help', '--help'])('%s shows help', async (line) => {
    expect(await printed(words(go()), line)).toMatch(/^NAME/)
  })

  test('the version and a former name take one dash', async () => {
    expect(await printed(words(go()), '-version')).toBe('app version 1\n')
    expect((await run(words(go()), '-racy')).stderr).toBe('warning: -racy was renamed to -race\n')
  })

  test('a default command takes its options, also one that looks like a number', async () => {
    const cli = go()
      .command('build', (build) => words(build.flag('tags').switch('64')))
      .defaultCommand('build')
    expect(await accepted(cli, '-tags x -race')).toMatchObject({ options: { tags: 'x' }, args: [] })
    expect(await accepted(cli, '-64 -6')).toMatchObject({ options: { 64: true }, args: ['-6'] })
  })

  test('unknown options can be passed on', async () => {
    const cli = go().command('test', { passthrough: 'unknown' }, words)
    expect(await accepted(cli, 'test -race --x -a')).toMatchObject({
      global: { race: true, a: false },
      args: ['--x', '-a'],
    })
  })
})

describe('a word with a space before any =', () => {
  const cli = () =>
    words(
      app()
        .switch('a')
        .flag(['l', 'label'])
        .flag('m')
        .flag('search')
        .flag('maybe', { implicit: true, takesNext: true })
        .flag('many', { variadic: true }),
    )
  const TEXTS = [
    '-label:bug is:open',
    '-l marks it',
    '--search me',
    '- a note',
    '-a b=c',
    '-x\ty',
    '–label:a b',
  ]

  test.each([...TEXTS, '-mFix it'])('is a value: %s', async (text) => {
    const { options } = await accepted(cli(), ['--search', text, '--maybe', text, '--many', text])
    expect(options).toMatchObject({ search: text, maybe: text, many: [text], l: undefined, m: undefined })
  })

  test.each(TEXTS)('is an argument: %s', async (text) => {
    expect((await accepted(cli(), [text])).args).toEqual([text])
  })

  test.each([
    ['-mFix it', { m: 'Fix it' }],
    ['-amfix: a bug', { a: true, m: 'fix: a bug' }],
    ['-m ', { m: ' ' }],
    ['-m | ', { m: ' | ' }],
    ['-m=a b', { m: 'a b' }],
    ['--search=a b', { search: 'a b' }],
  ])('can still be a flag with its value attached: %s', async (word, options) => {
    expect(await accepted(cli(), [word])).toMatchObject({ options, args: [] })
  })

  test("that also holds for a default command's flag", async () => {
    const suite = app()
      .command('push', (push) => words(push.flag('m')))
      .defaultCommand('push')
    expect(await accepted(suite, ['-mFix it'])).toMatchObject({ options: { m: 'Fix it' }, args: [] })
  })
})

describe('two spellings of one name', () => {
  const cli = () => app().envPrefix('A').switch(['reset-cache', 'resetCache']).action(record)

  test.each([
    ['--reset-cache', {}, true],
    ['--resetCache', {}, true],
    ['--reset-cache --no-resetCache', {}, false],
    ['', { A_RESET_CACHE: '1' }, true],
  ])('%s %j', async (line, env, resetCache) => {
    expect({ ...(await accepted(cli(), line, { env })).options }).toEqual({ resetCache })
  })

  test('cannot name two options, and one spelling cannot come twice', () => {
    expect(() => cli().flag('resetCache')).toThrow('already taken')
    expect(() => app().flag(['a', 'a'])).toThrow('already taken')
  })
})

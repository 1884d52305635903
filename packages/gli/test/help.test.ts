import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { app, home, lines, printed, record, refused } from './harness.js'

const leaf = (command) => command.action(record)
const section = (page: string, title: string) =>
  page.split('\n\n').find((part) => part.startsWith(`${title}\n`))
const body = (page: string, title: string) =>
  section(page, title)
    ?.trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().replace(/ +/g, ' '))
const terms = (page: string, title: string) => body(page, title)?.map((line) => line.split(/ -( |$)/)[0])
const wide = { columns: 200 }

const git = () =>
  app('git')
    .programDesc('track content')
    .programLongDesc('It keeps history.')
    .version('2.0')
    .flag('C', { desc: 'Run there', argName: 'DIR' })
    .command(['remote', 'r'], { desc: 'manage remote repos' }, (remote) =>
      remote
        .switch(['v', 'verbose'], { desc: 'Say more' })
        .flag(['p', 'port'], { desc: 'Port to listen on', argName: 'PORT', default: '6666' })
        .command('add', { desc: 'add a remote repo', longDesc: 'Adds it.' }, (add) =>
          add
            .flag('t', { argName: 'BRANCH', desc: 'Track it' })
            .switch(['f', 'fetch'], { negatable: false })
            .example('git remote add origin URL', { desc: 'The usual' })
            .arg('name', { desc: 'What to call it' })
            .arg('url')
            .action(record),
        )
        .defaultDesc('show a list of existing remotes')
        .action(record),
    )

test('the page of a command with subcommands', async () => {
  expect(await printed(git(), 'help r', wide)).toBe(
    lines(
      'NAME',
      '    remote - manage remote repos',
      '',
      'SYNOPSIS',
      '    git [global options] remote [command options]',
      '    git [global options] remote [command options] add [-f|--fetch] [-t BRANCH] name url',
      '',
      'COMMAND OPTIONS',
      '    -p, --port=PORT    - Port to listen on (default: 6666)',
      '    -v, --[no-]verbose - Say more',
      '',
      'COMMANDS',
      '    <default> - show a list of existing remotes',
      '    add       - add a remote repo',
    ),
  )
})

test.each([
  ['help', ['NAME', 'SYNOPSIS', 'VERSION', 'GLOBAL OPTIONS', 'COMMANDS'], /^NAME\n.*history\.\n\nSYN.*2\.0/s],
  [
    'help r add',
    ['NAME', 'SYNOPSIS', 'DESCRIPTION', 'ARGUMENTS', 'COMMAND OPTIONS', 'EXAMPLE'],
    /call it.*usual/s,
  ],
])('%s has its sections in order, one blank line apart', async (line, titles, content) => {
  const page = await printed(git(), line)
  expect(page.match(/^\S.*/gm)).toEqual(titles)
  expect(page).toMatch(content)
  expect(page).not.toMatch(/ \n|\n\n\n|\n\n$|[^\n]\n\S/)
})

test('two examples are EXAMPLES, and undescribed arguments get no section', async () => {
  const page = await printed(
    app().command('go', (c) => leaf(c.example('a').example('b').arg('x'))),
    'help go',
  )
  expect(page.match(/^\S.*/gm)).toEqual(['NAME', 'SYNOPSIS', 'EXAMPLES'])
})

test.each([
  [{}, 'name'],
  [{ optional: true }, '[name]'],
  [{ multiple: true }, 'name[, name]*'],
  [{ optional: true, multiple: true }, '[name][, name]*'],
])('argName with %j shows as %s', async (spec, text) => {
  const page = await printed(app().argName('name', spec).command('go', leaf), 'help go')
  expect(body(page, 'SYNOPSIS')).toEqual([`app [global options] go ${text}`])
})

test.each([
  ['flag', {}, /^--name=arg - Text$/],
  ['flag', { type: 'integer', default: 0 }, /\(default: 0\)$/],
  ['flag', { multiple: true, default: ['a', 'b'] }, /default: a, ?b/],
  ['flag', { type: 'path', default: '~/x' }, /\(default: ~\/x\)$/],
  ['flag', { default: 'secret', mask: true }, /\(default: \*+\)$/],
  ['flag', { required: true }, /\(required\)$/],
  ['flag', { mustMatch: ['a', 'b'] }, /\(.*a\|b\)$/],
  ['flag', { env: 'NAME' }, /\(.*NAME\)$/],
  ['flag', { deprecated: 'use --id' }, /\(deprecated.*use --id\)$/],
  ['flag', { implicit: 'x', argName: 'WHEN' }, /^--name\[=WHEN\] /],
  ['switch', { negatable: false }, /^--name - Text$/],
  ['switch', { default: true }, /^--\[no-\]name - Text \(default: enabled\)$/],
])('a %s with %j is noted', async (kind, spec, entry) => {
  const cli = app().command('go', (go) => leaf(go[kind]('name', { desc: 'Text', ...spec })))
  expect(body(await printed(cli, 'help go', wide), 'COMMAND OPTIONS')).toEqual([expect.stringMatching(entry)])
})

test('the default shown is the declared one, never a variable or a file', async () => {
  const cli = app().envPrefix('APP').config('.app.yml').flag('a', { default: 'declared' }).flag('b')
  const page = await printed(
    cli,
    'help -a typed',
    home({ '.app.yml': 'b: stored' }, '', { APP_A: 'exported' }),
  )
  expect(page).toMatch(/default: declared.*APP_A/)
  expect(page).not.toMatch(/typed|stored|exported/)
})

test.each([
  ['full', 200, '[-f|--fetch] [-t BRANCH]'],
  ['full', 70, '[-f|--fetch] [-t BRANCH]'],
  ['compact', 200, '[subcommand options]'],
  ['terminal', 200, '[-f|--fetch] [-t BRANCH]'],
  ['terminal', 70, '[subcommand options]'],
])('the %s synopsis in %i columns has %s', async (format, columns, options) => {
  const page = await printed(git().synopsisFormat(format), 'help remote', { columns })
  expect(body(page, 'SYNOPSIS')?.join(' ')).toContain(`add ${options} name url`)
})

describe('lists', () => {
  const suite = () =>
    app()
      .flag('z')
      .flag('a')
      .flag('secret', { hidden: true })
      .flag('proxy', { group: 'Network options' })
      .command(['zip', 'pack'], { desc: 'Zip' }, (zip) =>
        zip
          .command('all', (all) => leaf(all.switch('secret', { hidden: true })))
          .command('secret', { hidden: true }, leaf),
      )
      .command('add', leaf)
      .command('push', { desc: 'Push', group: 'Sharing' }, leaf)
      .command('secret', { desc: 'Hush', hidden: true, group: 'secret things' }, leaf)

  test.each([
    [suite(), ['add', 'help', 'zip, pack'], ['-a arg', '-z arg']],
    [suite().sortHelp('manually'), ['zip, pack', 'add', 'help'], ['-z arg', '-a arg']],
    [suite().hideCommandsWithoutDesc(), ['help', 'zip, pack'], ['-a arg', '-z arg']],
  ])('are sorted and filtered (%#)', async (cli, commands, options) => {
    const page = await printed(cli, 'help', wide)
    expect(terms(page, 'COMMANDS')).toEqual(commands)
    expect(terms(page, 'GLOBAL OPTIONS')?.filter((term) => term !== '--help')).toEqual(options)
  })

  test('have a heading for each group, as it was given', async () => {
    const page = await printed(suite(), 'help')
    expect([terms(page, 'Network options'), terms(page, 'Sharing')]).toEqual([['--proxy=arg'], ['push']])
  })

  test.each(['help', 'help zip', 'help zip all', 'help -c', 'help -c zip'])(
    '%s hides what is hidden',
    async (line) => {
      expect(await printed(suite().showInheritedOptions(), line)).not.toContain('secret')
    },
  )

  test('a hidden command has a page for those who know it', async () => {
    expect(await printed(suite(), 'help secret')).toContain('secret - Hush')
  })

  test.each([
    ['help -c', 'add\nhelp\npack\npush\nzip\n'],
    ['help -c p', 'pack\npush\n'],
    ['help -c zip', 'all\n'],
    ['help -c nope', ''],
  ])('%s lists names', async (line, names) => {
    expect(await printed(suite(), line)).toBe(names)
  })

  test('mark the default command', async () => {
    const page = await printed(suite().defaultCommand('pack'), 'help')
    expect(body(page, 'COMMANDS')).toContain('zip, pack - Zip (default)')
  })
})

test('showInheritedOptions adds the options of outer levels', async () => {
  expect(await printed(git(), 'help r add')).not.toMatch(/--port|-C DIR/)
  expect(await printed(git().showInheritedOptions(), 'help r add')).toMatch(/-t BRANCH.*--port=PORT.*-C DIR/s)
})

describe('wrapping', () => {
  const prose = 'word '.repeat(60).trim()
  const suite = (longDesc = prose) => app().command('go', { longDesc }, leaf)
  const longest = (page: string) => Math.max(...page.split('\n').map((line) => line.length))

  test.each([
    [{}, 80],
    [{ columns: 50 }, 50],
    [{ columns: 50, env: { COLUMNS: '120' } }, 120],
    [{ columns: 50, env: { COLUMNS: 'wide' } }, 50],
    [{ columns: 0, env: { COLUMNS: '0' } }, 80],
  ])('with %j the width is %i', async (options, width) => {
    const page = await printed(suite(), 'help go', options)
    expect(longest(page)).toBeLessThanOrEqual(width)
    expect(longest(page)).toBeGreaterThan(width - 6)
  })

  test.each([
    ['to_terminal', false, [15, 15, 15, 15, 1]],
    ['verbatim', true, [60, 1]],
    ['one_line', true, [61]],
    ['tty_only', false, [61]],
    ['tty_only', true, [15, 15, 15, 15, 1]],
  ])('%s with isTTY %s gives lines of %j words', async (mode, isTTY, counts) => {
    const page = await printed(suite(`${prose}\nword`).wrapHelpText(mode), 'help go', {
      isTTY,
      env: { NO_COLOR: '1' },
    })
    expect(body(page, 'DESCRIPTION')?.map((line) => line.split(' ').length)).toEqual(counts)
  })

  test('counts terminal cells, and keeps a URL whole', async () => {
    const url = `https://example.com/${'a-b/'.repeat(15)}`
    const page = await printed(suite(`${'漢'.repeat(36)} ${url}`), 'help go', { columns: 40 })
    expect(body(page, 'DESCRIPTION')).toEqual(['漢'.repeat(18), '漢'.repeat(18), url])
  })

  test('in a narrow terminal, descriptions go under their terms and a synopsis hangs', async () => {
    const page = await printed(git(), 'help remote', { columns: 36 })
    expect(longest(page)).toBeLessThanOrEqual(36)
    expect(page).toMatch(/\n {4}-v, --\[no-\]verbose\n {5,}Say more\n/)
    expect(section(page, 'SYNOPSIS')).toMatch(/\n {4}git .*\n {5,}\S/)
  })
})

test.each([
  [false, {}, false],
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
])('with isTTY %s and %j, colour is %s and the text is the same', async (isTTY, env, coloured) => {
  const page = await printed(git(), 'help remote', { isTTY, env })
  expect(page.includes('\x1b[')).toBe(coloured)
  expect(stripVTControlCharacters(page)).toBe(await printed(git(), 'help remote'))
})

test('a page on stderr is laid out for stderr', async () => {
  const cli = app().command('db', (db) => db.command('up', leaf))
  let written = ''
  const stderr = { write: (text) => (written += text) }
  await cli.run(['db'], { stdout: { write() {}, isTTY: true, columns: 20 }, stderr, env: {} })
  expect(written).toBe((await refused(64, cli, 'db')).stderr)
})

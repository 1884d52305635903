import { renderHelp } from 'gli-ts/help'
import { describe, expect, test } from 'vitest'
import { app, failWith, home, lines, printed, record, refused } from './harness.js'

const wide = { env: { COLUMNS: '200' } }
const modern = (name = 'app') => app(name).helpStyle('modern')
const never = { load: failWith(new Error('imported')) }
const pageOf = (declare, cli = modern(), options = wide) =>
  printed(
    cli.command('go', (go) => declare(go).action(record)),
    'help go',
    options,
  )
const titles = (page) => page.match(/^\S.*(?=:$)/gm)

const hub = () =>
  modern('hub')
    .switch(['v', 'verbose'], { desc: 'Say more' })
    .command('pr', { desc: 'Work with pull requests' }, (pr) =>
      pr
        .flag(['R', 'repo'], { desc: 'Which repository', env: 'HUB_REPO' })
        .flag('limit', { desc: 'How many', type: 'integer', default: 30 })
        .command('create', { desc: 'Open a pull request', ...never })
        .command(['list', 'ls'], { desc: 'List pull requests', ...never }),
    )

test('a page lists commands without importing them, and the options of outer levels', async () => {
  expect(await printed(hub().sortHelp('manually'), 'pr --help')).toBe(
    lines(
      'Work with pull requests',
      '',
      'Usage: hub pr <command> [options]',
      '',
      'Commands:',
      '  create    Open a pull request',
      '  list, ls  List pull requests',
      '',
      'Options:',
      '  -R, --repo <repo>      Which repository [env: HUB_REPO]',
      '      --limit <integer>  How many [default: 30]',
      '  -h, --help             Show this help',
      '',
      'Global options:',
      '  -v, --verbose  Say more',
      '',
      "Run 'hub pr <command> --help' for more.",
    ),
  )
})

test('options sort by long name, in any case, with --help last', async () => {
  const page = await pageOf((go) =>
    go.switch(['A', 'zone']).switch('B').switch(['author', 'z']).switch('app'),
  )
  expect(page).toContain(
    lines('      --app', '  -z, --author', '  -B', '  -A, --zone', '  -h, --help    Show this help'),
  )
})

test.each([
  [{}, '--value <value>'],
  [{ type: 'url' }, '--value <url>'],
  [{ type: Number }, '--value <number>'],
  [{ type: (text) => text }, '--value <value>'],
  [{ type: 'url', argName: 'HOST' }, '--value <HOST>'],
  [{ implicit: true }, '--value[=<value>]'],
  [{ implicit: true, takesNext: true }, '--value [<value>]'],
  [{ negatable: true }, '--value <value>, --no-value'],
  [{ variadic: true }, '--value <value>... [repeatable]'],
  [{ type: 'pairs' }, '--value <key=value> [repeatable]'],
  [{ tuple: ['from', 'to'], default: ['a', 'b'] }, '--value <from> <to> [default: a b]'],
  [
    { multiple: true, split: ';', default: ['a', 'b'] },
    "--value <value> [default: a;b] [repeatable] [separated by ';']",
  ],
  [{ required: true, mustMatch: ['a', 'b'] }, '--value <value> [required] [choices: a, b]'],
  [{ mask: true, default: 'hunter2' }, '--value <value> [default: ********]'],
])('a flag with %j', async (spec, entry) => {
  const page = await pageOf((go) => go.flag(['x', 'value'], spec))
  expect(page.replace(/ +/g, ' ')).toContain(`\n -x, ${entry}\n`)
})

test('--no- shows only where leaving a switch out does not mean off', async () => {
  const page = await pageOf((go) =>
    go.switch('plain').switch('on', { default: true }).switch('maybe', { optional: true }),
  )
  expect(page.match(/--no-\w+/g)).toEqual(['--no-maybe', '--no-on'])
})

test('-h is left to an option that has taken it', async () => {
  expect(await pageOf((go) => go, modern().flag(['h', 'host']))).toContain(
    lines('Options:', '  --help  Show this help'),
  )
})

test('a command with an action and commands has two usage lines, and an error shows the first', async () => {
  const cli = modern().command('go', (go) =>
    go
      .arg('method', { optional: true })
      .arg('url')
      .arg('item', { multiple: true, optional: true })
      .rest('rest')
      .action(record)
      .command('on', never),
  )
  const first = 'Usage: app go [options] [method] <url> [item]... [-- <rest>...]'
  expect(await printed(cli, 'go -h')).toContain(lines(first, '       app go <command> [options]'))
  expect((await refused(64, cli, 'go --what')).stderr).toContain(lines(first))
})

test('the page that goes with a missing command is modern too', async () => {
  expect((await refused(64, hub(), 'pr')).stderr).toContain(await printed(hub(), 'pr -h'))
})

test("the app's groups come before the built-in commands, and share one column", async () => {
  const cli = modern()
    .config('.app.yml')
    .aliases()
    .completion()
    .command('zip', { desc: 'Zip', group: 'Core' }, (zip) => zip.action(record))
    .command('environment', { desc: 'Variables', longDesc: 'Text' })
    .example('app zip')
    .example('app zip -h')
    .helpSection('Files:', 'None')
  const page = await printed(cli, '', home({ '.app.yml': 'aliases: { z: zip }' }))
  expect(titles(page)).toEqual([
    'Core',
    'Other commands',
    'Help topics',
    'Aliases',
    'Options',
    'Examples',
    'Files',
  ])
  expect(page).toContain('\n  zip          Zip\n')
  expect(page).toContain(lines('Examples:', '  app zip', '  app zip -h'))
  const plain = await printed(modern().completion().command('zip', never), '')
  expect(plain.match(/(?<=^ {2})\w+/gm)).toEqual(['zip', 'completion', 'help'])
})

test('options of the levels between are inherited, less the names that were taken over', async () => {
  const cli = modern()
    .envPrefix('APP')
    .switch(['v', 'verbose'])
    .command('pr', (pr) =>
      pr.flag('repo').command('list', (list) => list.switch('verbose', { env: false }).action(record)),
    )
  expect(await printed(cli, 'pr list -h')).toContain(
    lines(
      'Inherited options:',
      '  --repo <repo>  [env: APP_PR_REPO]',
      '',
      'Global options:',
      '  -v  [env: APP_VERBOSE]',
    ),
  )
})

describe('layout', () => {
  const long = 'Words that need a good deal of room to be read, and then some more'
  const declare = (go) =>
    go
      .flag(['a', 'assignee'], { desc: long, default: 'some one' })
      .switch('b', { desc: 'B' })
      .switch('c', { desc: 'C' })

  test('in a narrow terminal, descriptions go under their options, and a note stays whole', async () => {
    const page = await pageOf((go) => declare(go).flag('milestone', { desc: 'M' }), modern(), {
      env: { COLUMNS: '40' },
    })
    expect(page).toContain(
      lines(
        '  -a, --assignee <assignee>',
        '          Words that need a good deal of',
        '          room to be read, and then some',
        '          more [default: some one]',
      ),
    )
  })

  test('one very long option does not push all descriptions to the right', async () => {
    const page = await pageOf(
      (go) => declare(go).flag('an-option-with-a-long-name', { desc: 'Long' }),
      modern(),
      {},
    )
    expect(page).toContain(`<an-option-with-a-long-name>\n${' '.repeat(29)}Long\n`)
    expect(page).toContain('<assignee>  Words that')
  })

  test.each(['one_line', 'verbatim', 'tty_only'])('%s does not wrap', async (mode) => {
    expect(await pageOf(declare, modern().wrapHelpText(mode), { env: { COLUMNS: '40' } })).toContain(
      `<assignee>  ${long} [default: some one]\n`,
    )
  })
})

test('a hook and helpPages() get pages that renderHelp shows in this layout', async () => {
  const cli = () =>
    modern().command('go', { desc: 'Go' }, (go) => go.flag('to', { default: 'x' }).action(record))
  const page = await printed(cli(), 'go -h')
  expect(renderHelp((await cli().helpPages())[1].page)).toBe(page)
  const hooked = cli().onHelp((made) => ({
    name: made.name,
    sections: [...made.sections, { title: 'Online', text: 'Here' }],
  }))
  expect(await printed(hooked, 'go -h')).toBe(page.replace('Go\n\n', '') + lines('', 'Online:', '  Here'))
})

test('a fenced block is set off from the long description', async () => {
  const cli = modern().command('setup', { longDesc: 'Run:\n```\napp go\n```' })
  expect(await printed(cli, 'setup')).toBe(lines('Run:', '', '  app go'))
})

test("a built-in command's page calls nothing required, and has no heading in capitals", async () => {
  const cli = modern()
    .config('.app.yml')
    .setting('hosts', (value) => value)
    .flag('token', { required: true, prompt: true })
  expect(await printed(cli, 'help', wide)).toMatch(/<token> +\[asked for if missing\]\n/)
  const page = await printed(cli, 'help config', wide)
  expect(page).toMatch(/--token <token>\n/)
  expect(titles(page)).toContain('Settings')
})

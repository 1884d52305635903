// What holds in both styles of help.
import { DefinitionError } from 'gli-ts'
import stringWidth from 'string-width'
import { describe, expect, test } from 'vitest'
import { app, lines, printed, record, refused } from './harness.js'

const wide = { env: { COLUMNS: '200' } }
const colored = { env: { FORCE_COLOR: '1' } }
// biome-ignore lint/suspicious/noControlCharactersInRegex: a style sequence starts with ESC
const STYLE = /\x1b\[\d+m/g

describe.each(['gli', 'modern'] as const)('in the style %s', (style) => {
  const styled = () => app().helpStyle(style)
  const withGo = (declare, cli = styled()) =>
    cli.command('go', { desc: 'Go' }, (go) => declare(go).action(record))
  const either = (gli, modern) => (style === 'gli' ? gli : modern)

  test.each([
    ['\t', "'\\t'"],
    ['', "''"],
    [' ', "' '"],
    ['    ', "'    '"],
    [', ', "', '"],
    ['\r\n', "'\\r\\n'"],
    ['\x1b[31m', "'\\x1b[31m'"],
    ['two words', 'two words'],
  ])('the default %j shows', async (value, shown) => {
    const cli = withGo((go) =>
      go.flag('to', { default: value }).arg('what', { desc: 'What', default: value }),
    )
    const page = await printed(cli, 'help go')
    expect(page.split(`default: ${shown}${either(')', ']')}`)).toHaveLength(3)
  })

  test.each([40, 80])('a long list of choices wraps at %i columns', async (width) => {
    const mustMatch = Array.from({ length: 40 }, (_, index) => `region-${index}`)
    const page = await printed(
      withGo((go) => go.flag('to', { mustMatch })),
      'help go',
      { env: { COLUMNS: `${width}` } },
    )
    expect(page.split('\n').filter((line) => line.length > width)).toEqual([])
    expect(page.match(/region-\d+/g)).toEqual(mustMatch)
  })

  test('a single-command program with completion() lists no <default>', async () => {
    expect(await printed(styled().completion().arg('file').action(record), '--help')).not.toContain(
      'default>',
    )
  })

  test('go style has one dash, and two spellings show once', async () => {
    const cli = withGo(
      (go) => go.flag('var-file').switch(['reset-cache', 'resetCache'], { default: true }),
      styled().optionStyle('go'),
    )
    const page = (await printed(cli, 'help', wide)) + (await printed(cli, 'help go', wide))
    expect(page).not.toMatch(/--|resetCache/)
    expect(page).toContain(either('-var-file=arg', '-var-file <var-file>'))
    expect(page).toContain(either('-[no-]reset-cache', '-reset-cache, -no-reset-cache'))
  })

  test('the options that a config file brings are listed', async () => {
    const page = await printed(styled().config('.app.yml', { flag: true, profiles: true }), 'help')
    expect(page).toContain('--no-config')
    expect(page).toContain(either('--profile=name', '--profile <name>'))
  })

  test('the names of values are translated, and those of arguments only for a built-in command', async () => {
    const nl = async () => ({ default: { PLACE: 'PLAATS', command: 'opdracht' } })
    const cli = withGo(
      (go) => go.flag('to', { argName: 'PLACE' }).arg('command'),
      styled().translations({ nl }),
    )
    const options = { env: { LANG: 'nl' } }
    expect(await printed(cli, 'help go', options)).toMatch(/go .* <?command>?\n.*--to\W+PLAATS/s)
    expect(await printed(cli, 'help help', options)).toContain('[opdracht]...')
  })

  test('a tuple shows its names', async () => {
    expect(
      await printed(
        withGo((go) => go.flag('arg', { tuple: ['name', 'value'] })),
        'help go',
      ),
    ).toContain(either('--arg name value', '--arg <name> <value>'))
  })

  describe('a topic', () => {
    const cli = () =>
      styled()
        .command('env', { desc: 'Variables', longDesc: 'How they work.' })
        .command(['env:get', 'eg'], { desc: 'Get one' }, (get) => get.action(record))
        .command('env:old', { hidden: true }, (old) => old.action(record))
        .command('envelope', { longDesc: 'No topic' }, (envelope) =>
          envelope.command('seal', (seal) => seal.action(record)),
        )

    test('refuses a further word, and suggests the command that was meant', async () => {
      const { error, stderr } = await refused(64, cli(), 'env get')
      expect(error.code).toBe('EXTRA_ARGUMENT')
      expect(stderr).toMatch(/Did you mean.*env:get/s)
    })

    test.each(['env', 'help env', 'env --help'])(
      'is shown by %s, with the commands named after it',
      async (line) => {
        expect(await printed(cli(), line)).toBe(
          either(
            lines(
              'NAME',
              '    env - Variables',
              '',
              'DESCRIPTION',
              '    How they work.',
              '',
              'COMMANDS',
              '    env:get - Get one',
            ),
            lines(
              'Variables',
              '',
              'How they work.',
              '',
              'Commands:',
              '  env:get  Get one',
              '',
              "Run 'app <command> --help' for more.",
            ),
          ),
        )
      },
    )

    test('need not be declared for help to list the commands named after it', async () => {
      const bare = styled().command('db:seed', { desc: 'Seed' }, (seed) => seed.action(record))
      expect(await printed(bare, 'help db')).toMatch(/^(NAME\n +db\n\n)?commands:?\n +db:seed\W+Seed\n/i)
      await refused(64, bare, 'db')
      await refused(64, bare, 'help d')
    })

    test('is listed apart from the commands', async () => {
      expect(await printed(cli(), 'help')).toMatch(/\nhelp topics:?\n +env\W+Variables\n(\n|$)/i)
    })

    test('is no command with subcommands', () => refused(64, cli(), 'envelope'))
  })

  test('a theme styles titles, terms and notes, and changes no layout', async () => {
    const cli = withGo(
      (go) => go.flag('to', { desc: 'Where', default: 'x' }),
      styled()
        .theme({ title: ['bold', 'green'], term: [] })
        .theme({ note: 'yellow' }),
    )
    const page = await printed(cli, 'help go', colored)
    expect(page).toContain(`\x1b[1m\x1b[32m${either('COMMAND OPTIONS', 'Options:')}\x1b[39m\x1b[22m`)
    expect(page).toContain(`Where \x1b[33m${either('(default: x)', '[default: x]')}\x1b[39m`)
    expect(page).not.toContain('\x1b[36m')
    expect(page.replace(STYLE, '')).toBe(await printed(cli, 'help go'))
  })

  test('a typed --color or --no-color wins over the variables, and its default does not', async () => {
    const cli = withGo((go) => go, styled().switch('color', { default: true }))
    expect(await printed(cli, 'go --help --color', { env: { NO_COLOR: '1' } })).toMatch(STYLE)
    expect(await printed(cli, '--no-color help go', colored)).not.toMatch(STYLE)
    expect(await printed(cli, '--color=false help go', colored)).not.toMatch(STYLE)
    expect(await printed(cli, '--color=yes help go')).toMatch(STYLE)
    expect(await printed(cli, 'help go')).not.toMatch(STYLE)
  })

  test("the app's descriptions, titles and texts are translated", async () => {
    const texts = ['One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight', 'Nine']
    const nl = Object.fromEntries(texts.map((text, index) => [text, `tekst${index}`]))
    const cli = styled()
      .translations({ nl: async () => ({ default: nl }) })
      .command('go', { desc: 'One', longDesc: 'Two' }, (go) =>
        go
          .flag('to', { desc: 'Three', group: 'Four', deprecated: 'Five' })
          .arg('it', { desc: 'Six' })
          .example('app go a', { desc: 'Seven' })
          .helpSection('Eight', 'Nine')
          .action(record),
      )
    const page = await printed(cli, 'help go', { env: { LANG: 'nl_NL.UTF-8' } })
    expect(page.match(/tekst\d/g).sort()).toEqual(Object.values(nl))
  })

  test.each([
    ['ja', '設定ファイル（省略可）を読み込み、「結果」を一覧で表示します。ショートカットも使えます。', 40],
    ['zh', '读取配置文件（可省略），并以“列表”形式显示结果。也可以使用快捷方式、别名等。', 40],
  ])('a page in %s wraps by cells, and keeps punctuation with its word', async (locale, desc, least) => {
    const cli = withGo(
      (go) => go.flag('to', { desc, mustMatch: ['東京', '大阪'], default: '東京' }).helpSection('注意', desc),
      styled().translations(),
    )
    for (let width = least; width < least + 12; width++) {
      const page = await printed(cli, 'help go', { env: { COLUMNS: `${width}`, LANG: locale } })
      expect(page.split('\n').filter((line) => stringWidth(line) > width)).toEqual([])
      expect(page).not.toMatch(/^ *[、。，）」”ョッー\])]|[（「“[(]$/m)
    }
  })
})

test.each([
  [{ title: 'blod' }, /theme\(\).*'blod'.*bold/],
  [{ title: ['bold', '#ff0000'] }, /#ff0000/],
  [{ heading: 'bold' }, /no key 'heading'/],
  ['red', /must be an object/],
])('the theme %j is a mistake', (theme, reason) => {
  expect(() => app().theme(theme)).toThrow(DefinitionError)
  expect(() => app().theme(theme)).toThrow(reason)
})

test('an unknown style is a mistake', () => {
  expect(() => app().helpStyle('gh')).toThrow('one of gli, modern')
})

test('Latin text with accents and dashes is measured without the code for wide characters', async () => {
  const cli = app().command('größe', { desc: 'Größe – „so“ …' }, (it) => it.action(record))
  expect(await printed(cli, 'help')).toContain(lines('    größe - Größe – „so“ …'))
})

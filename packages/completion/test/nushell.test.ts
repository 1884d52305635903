import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { awkward, signs } from './demo-program.js'
import { lacks } from './fixtures.js'
import { homeFor } from './home.js'
import { Terminal } from './terminal.js'

describe.skipIf(lacks('nu'))('pressing Tab in nushell', () => {
  const earlier =
    "$env.config.completions.external.completer = {|spans| if $spans.0 == 'cat' { ['earlier'] } }"
  const home = homeFor('nushell', `${earlier}\nsource ~/scripts/_demo\nalias dr = demo remote`)
  let terminal: Terminal
  beforeAll(async () => {
    terminal = new Terminal('nushell', home)
    await terminal.ready()
  })
  afterAll(() => terminal?.close())

  /** Nushell takes keys that come with a Tab for a choice in its menu, so each step waits for what it shows. */
  async function run(...steps: (readonly [keys: string, shown: string])[]) {
    for (const [keys, shown] of steps) {
      await terminal.press(`${keys}\t`, new RegExp(shown.replace(/[^\w ]/g, '\\$&')))
    }
    return terminal.run('Z')
  }

  // The last Z shows whether a space was added.
  test.each([
    ['a command', 'demo rem', 'remote', ['remote', 'Z']],
    ['an option', 'demo rt add --fe', '--fetch', ['rt', 'add', '--fetch', 'Z']],
    ['an attached value', 'demo run --task=d', 'db:up', ['run', '--task=db:up', 'Z']],
    ['a space', 'demo run --task=m', 'my file', ['run', '--task=my file', 'Z']],
    ['in backticks', 'demo run `my f', 'my file', ['run', 'my file', 'Z']],
    ['in double quotes', 'demo run --text "Buy +ga', '+garden', ['run', '--text', 'Buy +garden', 'Z']],
    ['in single quotes', "demo run --text='Buy @p", '@phone', ['run', '--text=Buy @phone', 'Z']],
    ['an item of a list', 'demo run --tags=red,g', 'green', ['run', '--tags=red,greenZ']],
    ['a choice in another case', 'demo run --method po', 'post', ['run', '--method', 'post', 'Z']],
    ['a word of a tuple', 'demo run --pair x ', 'word1', ['run', '--pair', 'x', 'word1', 'Z']],
    ['a folder', 'demo -f my', 'my dir/', ['-f', 'my dir/Z']],
    ['a file in it', 'demo -f "my dir/"', 'c.txt', ['-f', 'my dir/a=b:c.txt', 'Z']],
    ['a leading tilde', 'demo run --user ', '~root', ['run', '--user', '~root', 'Z']],
    ['after a caret', '^demo rem', 'remote', ['remote', 'Z']],
    ['after an alias', 'dr ad', 'add', ['remote', 'add', 'Z']],
    ['with a path', '~/bin/demo rem', 'remote', ['remote', 'Z']],
  ])('%s', async (_, keys, shown, argv) => {
    expect(await run([keys, shown])).toEqual(argv)
  })

  test.each(awkward)('%j arrives whole, and is not run', async (value) => {
    expect(
      await run([`demo run --odd ${value[0]}`, value.endsWith('\\') ? value : `--odd "${value[0]}`]),
    ).toEqual(['run', '--odd', value, 'Z'])
    expect(existsSync(join(home, 'work/x'))).toBe(false)
  })

  test.each([...signs.entries()])('sign %i, %j, may start a value', async (place, value) => {
    const argv = await run([`demo run ${'seed '.repeat(place)}--sign `, value])
    expect(argv.slice(-2)).toEqual([value, 'Z'])
  })

  test.each([
    ['a list shows descriptions', 'demo remote ', /add\W+Add a remote[\s\S]*stale branches/],
    ['no file is offered where none belongs', 'demo run no', /NO RECORDS FOUND/],
    ['a callback that throws gives nothing', 'demo run --broken ', /NO RECORDS FOUND/],
    ['a subexpression is not run', 'demo run (touch x) d', /db:up/],
    ['a program typed with its path answers itself', '~/other/demo ', /demo other/],
    ['the earlier completer keeps its programs', 'cat ', /cat earlier/],
    ['other programs keep their files', 'head no', /notes\.txt/],
  ])('%s', async (_, keys, shown) => {
    await terminal.press(`${keys}\t`, shown)
    expect(terminal.screen).not.toContain('noise')
    expect(existsSync(join(home, 'work/x'))).toBe(false)
    await terminal.press('\x03', /READY>/)
  })
})

// These calls stand in for nushell 0.116, which gives a completer `place`, `token` and `buffer` by name.
describe.skipIf(lacks('nu'))('with inputs by name', () => {
  const home = homeFor('nushell', '')
  function tab(earlier: string, words: string) {
    const script = `$env.config.completions.external.completer = ${earlier}
      source scripts/_demo
      source scripts/_demo
      do $env.config.completions.external.completer { command: ${words} } { text: T } B | to json`
    const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}` }
    const { stdout, stderr } = spawnSync('nu', ['-n', '-c', script], { cwd: home, env, encoding: 'utf8' })
    expect(stderr).toBe('')
    return JSON.parse(stdout)
  }

  test('the program is completed, and no other', () => {
    expect(tab('null', '[demo rem]')).toEqual([{ value: 'remote ', description: 'Manage remotes' }])
    expect(tab('null', '[cat a]')).toBe(null)
  })

  test.each([
    ['{|spans| $spans }', ['cat', 'a']],
    ['{|words: list<string>| $words }', ['cat', 'a']],
    ['{|place| $place.command }', ['cat', 'a']],
    ['{|buffer| [$buffer] }', ['B']],
    ['{ |token: record<text: string>, buffer: string| [$token.text $buffer] }', ['T', 'B']],
    [
      '{|buffer # a | b\n place? : record token = {}| [$buffer $place.command.0 $token.text] }',
      ['B', 'cat', 'T'],
    ],
    ['{|spans, other, token| [$spans.0 $other $token.text] }', ['cat', null, 'T']],
    ['{|| [none] }', ['none']],
    ['{ [none] }', ['none']],
  ])('the earlier completer %j gets what it asks for', (earlier, got) => {
    expect(tab(earlier, '[cat a]')).toEqual(got)
  })
})

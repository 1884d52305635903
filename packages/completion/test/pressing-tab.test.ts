import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'
import { awkward, signs } from './demo-program.js'
import { lacks } from './fixtures.js'
import { homeFor, opened } from './home.js'
import { Terminal } from './terminal.js'

describe.concurrent.each(['bash', 'zsh', 'fish'] as const)('%s', (shell) => {
  describe.skipIf(lacks(shell))('pressing Tab', { concurrent: false }, () => {
    const home = homeFor(shell, 'source ~/scripts/_demo')
    let terminal: Terminal
    let usable = false
    beforeEach(async () => {
      if (usable) return
      terminal?.close()
      terminal = new Terminal(shell, home)
      await terminal.ready()
    })
    afterEach(({ task }) => {
      usable = task.result?.state !== 'fail'
    })
    afterAll(() => terminal?.close())

    // A last Z shows whether a space was added.
    test.each([
      ['nested commands', 'rem\tad\tZ', ['remote', 'add', 'Z']],
      ['commands after help', 'help rem\tp\t', ['help', 'remote', 'prune']],
      [
        'options in scope',
        'rt add --fe\t--po\t1 --verb\t',
        ['rt', 'add', '--fetch', '--port', '1', '--verbose'],
      ],
      ['no option out of scope', 'run --fe\tZ', ['run', '--feZ']],
      ['a negation', '--no-\t', ['--no-verbose']],
      ['nothing hidden', 'sec\t --deb\t', ['sec', '--deb']],
      ['an attached value', 'run --task=d\tZ', ['run', '--task=db:up', 'Z']],
      ['a value after a colon', 'run --task=db:\t db:u\t', ['run', '--task=db:up', 'db:up']],
      ['a value after a letter', 'run -t d\t-vts\t', ['run', '-t', 'db:up', '-vtseed']],
      ['a whole value', 'run seed\tZ', ['run', 'seed', 'Z']],
      ['the common start', 'run --step d\tZ', ['run', '--step', 'dbZ']],
      ['a space', 'run m\tmy\\ \t--task=m\tZ', ['run', 'my file', 'my file', '--task=my file', 'Z']],
      [
        'in open quotes',
        `run "my \t'my f\t--task="m\tZ`,
        ['run', 'my file', 'my file', '--task=my file', 'Z'],
      ],
      [
        'the last part of a text in open quotes',
        `run --text "Buy +ga\t --text 'Call me @p\t --text="Pay it due:f\t`,
        ['run', '--text', 'Buy +garden', '--text', 'Call me @phone', '--text=Pay it due:fri'],
      ],
      ['after a lone backslash', 'run my\\\tZ', ['run', 'my file', 'Z']],
      ['at a closing quote', 'run "my f"\t Z', ['run', 'my file', 'Z']],
      ['after closed quotes', 'run "my "f\tZ', ['run', 'my file', 'Z']],
      [
        'a value that starts with a quote',
        `run --lead '\t--lead \t`,
        ['run', '--lead', "'quoted'", '--lead', "'quoted'"],
      ],
      ['the items of a list', 'run --tags=red,g\t', ['run', '--tags=red,green']],
      ['the items of a split flag', 'run --label bug\\;d\t', ['run', '--label', 'bug;docs']],
      ['a choice in another case', 'run --method po\tZ', ['run', '--method', 'post', 'Z']],
      ['the words of a tuple', 'run --pair \t\tZ', ['run', '--pair', 'word0', 'word1', 'Z']],
      ['only folders', 'run --in \tZ', ['run', '--in', 'my dir/Z']],
      ['a file', '-f no\tZ', ['-f', 'notes.txt', 'Z']],
      ['a folder, then a file in it', '--file=my\ta=\tZ', ['--file=my dir/a=b:c.txt', 'Z']],
      ['a path from ~', '-f ~/at\t', ['-f', join(home, 'at home.txt')]],
      ['a path from a variable', '-f $HOME/at\t', ['-f', join(home, 'at home.txt')]],
      ['no file where none belongs', 'run no\tZ', ['run', 'noZ']],
      ['an async callback', 'run --slow \tZ', ['run', '--slow', 'later', 'Z']],
      ['no option after --', 'run -- --ta\t d\t', ['run', '--', '--ta', 'db:up']],
      ['no option in passthrough', 'exec ls --verb\t no\t', ['exec', 'ls', '--verb', 'notes.txt']],
      ['after wide characters', 'run 日本🙂 d\t', ['run', '日本🙂', 'db:up']],
      ['in the middle of a line', 'rem add\x02\x02\x02\x02\t', ['remote', 'add']],
    ])('%s', async (_, keys, argv) => {
      expect(await terminal.run(`demo ${keys}`)).toEqual(argv)
    })

    test.each(['', '"', "'"])('awkward values arrive whole, and are not run: after [%s]', async (quote) => {
      const keys = awkward.map((value) => `--odd ${quote}${value[0]}\t `).join('')
      expect(await terminal.run(`demo run ${keys}`)).toEqual([
        'run',
        ...awkward.flatMap((value) => ['--odd', value]),
      ])
      expect(existsSync(join(home, 'work/x'))).toBe(false)
    })

    test('a value may start with any sign', async () => {
      const argv = await terminal.run(`demo run ${'--sign \t seed '.repeat(signs.length)}`)
      expect(argv).toEqual(['run', ...signs.flatMap((value) => ['--sign', value, 'seed'])])
    })

    test('a leading tilde is escaped, or in fish not offered', async () => {
      expect(await terminal.run('demo run --user \tZ')).toEqual([
        'run',
        '--user',
        ...(shell === 'fish' ? [] : ['~root']),
        'Z',
      ])
    })

    test('a callback that throws gives nothing and prints nothing', async () => {
      expect(await terminal.run('demo run --broken \tZ')).toEqual(['run', '--broken', 'Z'])
      expect(terminal.screen).not.toContain('noise')
    })

    test.each([
      ['demo run $(touch x) d\t', 'demo run $(touch x) db:up '],
      ['demo -f "$(touch x)" ru\t', 'demo -f "$(touch x)" run '],
      ['demo -f "$(touch x)"/\t', 'demo -f "$(touch x)"/'],
      ['demo -f $(touch x)/\t', 'demo -f $(touch x)/'],
    ])('%j creates nothing', async (keys, line) => {
      expect(await terminal.line(keys)).toBe(line)
      expect(existsSync(join(home, 'work/x'))).toBe(false)
    })

    test.each([
      ['true; A=1 demo rem\t', 'true; A=1 demo remote '],
      ['true | demo 2>/dev/null rem\t', 'true | demo 2>/dev/null remote '],
      ['demo run > no\t', 'demo run > notes.txt '],
    ])('%j finds the command', async (keys, line) => {
      expect(await terminal.line(keys)).toBe(line)
    })

    test('a program typed with its path answers itself, and unknown lines and fields are ignored', async () => {
      expect((await terminal.line('~/other/demo \t')).trim()).toBe('~/other/demo other')
    })

    test('a list shows descriptions', async () => {
      const tabs = shell === 'bash' ? '\t\t' : '\t'
      expect(await terminal.list(`demo remote ${tabs}`, /stale branches/)).toMatch(/add\W+Add a remote/)
      expect(await terminal.list(`demo run --task=${tabs}`, /seed/)).toMatch(/db:up\W+Start: the \\ database/)
    })
  })
})

describe.skipIf(lacks('zsh'))('zsh with the script in fpath', () => {
  const home = homeFor('zsh', 'fpath=(~/scripts $fpath); compinit -u')

  test('the first Tab works, and so do later ones', async ({ onTestFinished }) => {
    const terminal = await opened('zsh', home, onTestFinished)
    expect(await terminal.run('demo rem\tad\t')).toEqual(['remote', 'add'])
  })
})

describe.skipIf(lacks('zsh')).each([
  'source ~/scripts/_demo; compinit -u',
  // As zsh has one of its own for another program called todo.
  "source ~/scripts/_demo; mkdir ~/f; echo '#compdef demo' > ~/f/_other; fpath=(~/f $fpath); compinit -u -D",
  'compinit -u; source ~/scripts/_demo',
  'fpath=(~/scripts $fpath); compinit -u; compinit -u',
])('zsh after %j', (install) => {
  const home = homeFor('zsh', `${install}; alias d=demo dr='demo remote'`)

  test('completes, also behind an alias', async ({ onTestFinished }) => {
    const terminal = await opened('zsh', home, onTestFinished)
    expect(await terminal.run('d rem\t')).toEqual(['remote'])
    expect(await terminal.run('dr ad\t')).toEqual(['remote', 'add'])
  })
})

describe.skipIf(lacks('zsh')).each([
  ['source ~/scripts/_demo', 'rem'],
  ['fpath=(~/scripts $fpath); compinit -u', 'remote'],
])('zsh after %j, with a compinit once the prompt is there', (install, word) => {
  const home = homeFor('zsh', install)

  test(`makes ${word} of rem`, async ({ onTestFinished }) => {
    const terminal = await opened('zsh', home, onTestFinished)
    await terminal.run('compinit -u; demo ready')
    expect(await terminal.run('demo rem\t')).toEqual([word])
  })
})

describe.skipIf(lacks('bash'))('bash with aliases', () => {
  const aliases = `alias d=demo dr='demo -v remote'; eval "$(complete -p demo) d dr"`
  const home = homeFor('bash', `source ~/scripts/_demo; ${aliases}`)

  test('the words of an alias count', async ({ onTestFinished }) => {
    const terminal = await opened('bash', home, onTestFinished)
    expect(await terminal.run('d rem\t')).toEqual(['remote'])
    expect(await terminal.run('dr ad\t--fe\t')).toEqual(['-v', 'remote', 'add', '--fetch'])
  })
})

describe.skipIf(lacks('bash'))('bash without compopt, as in version 3.2', () => {
  const home = homeFor('bash', 'enable -n compopt; eval "$(cat ~/scripts/_demo)"')

  test('spaces follow whole words only, and no error shows', async ({ onTestFinished }) => {
    const terminal = await opened('bash', home, onTestFinished)
    expect(await terminal.run('demo ru\t-f my\t\t"my\t Z')).toEqual([
      'run',
      '-f',
      'my dir/a=b:c.txt',
      'my file',
      'Z',
    ])
    expect(terminal.screen).not.toContain('compopt')
  })
})

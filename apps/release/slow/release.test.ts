import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, linkSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { asReleased, packagesOf, upgraded } from './checkout.js'
import { typeErrors } from './compiler.js'
import { withoutExport, withoutWord } from './damage.js'
import { changedLines, runTranscripts, saveSamples } from './docs.js'
import { lostExports } from './exports.js'
import { command, filesIn, newFolder, node, read, root, save } from './files.js'
import { isFrom, RELEASES } from './releases.js'

const todoIn = (checkout) => join(checkout, 'apps/todo/dist/bin.js')
const GLI = join(root, 'packages/cli/bin/gli.js')
const present = packagesOf(root)

const lacks = (tool) => !process.env.REQUIRE_TOOLS && spawnSync(tool, ['--version']).status !== 0

/** Gives the output of a script that must succeed. */
function output(home, ...argv) {
  const { status, stdout, stderr } = node(home, ...argv)
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

test('a release that the history lacks is an error that says what to do', () => {
  expect(() => upgraded({ version: '0.0.0', commit: '0'.repeat(40) })).toThrow('git fetch --unshallow')
})

describe.each(RELEASES)('release $version', (release) => {
  let released: string
  let upgrade: string
  beforeAll(() => {
    released = asReleased(release)
    upgrade = upgraded(release)
  })

  /** `gli diff` from a stored interface to an app. Built-in commands, which it passes over, count as the app's own. */
  function diff(folder, app) {
    const asOwn = (key, json) =>
      save(
        join(newFolder(), key),
        JSON.stringify(JSON.parse(json), (_, value) =>
          value?.commands ? { ...value, builtin: undefined } : value,
        ),
      )
    const before = asOwn('old.json', read(released, folder, 'interface.json'))
    const after = asOwn('new.json', output(upgrade, GLI, 'doc', '--format', 'json', join(app, 'dist/app.js')))
    return node(upgrade, GLI, 'diff', before, after)
  }

  describe('its programs, on the present packages', () => {
    test('every export is still there', () => {
      expect(lostExports(released, upgrade)).toEqual([])
    })

    test('the apps and the type tests compile', () => {
      const apps = ['todo', 'examples'].flatMap((app) => filesIn(join(upgrade, 'apps', app, 'src'), /\.ts$/))
      const typeTests = filesIn(join(upgrade, 'packages'), /\.test-d\.ts$/)
      const { compilerOptions } = JSON.parse(read(upgrade, 'tsconfig.base.json'))
      expect(typeTests.length).toBeGreaterThan(5)
      expect(typeErrors(upgrade, [...apps, ...typeTests], compilerOptions)).toBe('')
    })

    test('the samples in the docs compile', () => {
      const samples = saveSamples(upgrade)
      expect(samples.length).toBeGreaterThan(20)
      expect(typeErrors(upgrade, samples)).toBe('')
    })

    test.each(['todo', 'examples'])('apps/%s passes its tests', (app) => {
      const vitest = join(root, 'node_modules/vitest/vitest.mjs')
      // The tests that a generated file "is current" would fail on any addition.
      const all = ['--testNamePattern', '^(?!.* is current$)']
      const report = output(newFolder(), vitest, 'run', '--root', join(upgrade, 'apps', app), ...all)
      expect(report).toMatch(/Tests +\d\d+ passed/)
    })

    test('its todo app describes itself as it did, the built-in commands and --no-config aside', () => {
      const isAdded = (key, { builtin, names }) => builtin && (key === 'commands' || names[0] === 'no-config')
      const own = (json) =>
        JSON.parse(json, (key, value) =>
          key === 'commands' || key === 'options' ? value.filter((item) => !isAdded(key, item)) : value,
        )
      const now = output(upgrade, GLI, 'doc', '--format', 'json', join(upgrade, 'apps/todo/dist/app.js'))
      expect(own(now)).toEqual(own(read(released, 'apps/todo/interface.json')))
    })

    test('the transcripts in the docs end as they did, and print what they did', () => {
      const before = runTranscripts(released)
      expect(before.filter(({ status, stdout }) => status === '0' && stdout).length).toBeGreaterThan(20)
      expect(changedLines(before, runTranscripts(upgrade))).toEqual([])
    })
  })

  describe('what it stored', () => {
    const keeper = (checkout, home, ...argv) => {
      cpSync(new URL('keeper.js', import.meta.url), join(checkout, 'keeper.js'))
      return output(home, join(checkout, 'keeper.js'), ...argv)
    }
    const VALUES = [
      ...['text=no', 'count=-7', 'ratio=1.10', 'big=9007199254740993', 'day=2024-02-29', 'out-dir=~/a b'],
      ...['names=a,007', 'header=A=1,b.c=x: y', 'tag=#1', 'tag=日本語 😀'],
    ]
    const NOTES = ['note=', 'note= a\n"b"\t\\ ', "note=it's", 'note=null', 'note=0o17', 'note=*a']

    test.each(['.keeper.yml', '.keeper.json', '.keeper.toml'])(
      '%s opens whole, also after an edit',
      (file) => {
        const home = newFolder()
        keeper(released, home, file, 'config', 'init', 'color=false', ...VALUES)
        keeper(released, home, file, 'config', 'set', 'remote', 'add', ...NOTES)
        keeper(released, home, file, 'config', 'set', 'remote', 'url=first')
        const before = keeper(released, home, file, 'remote', 'add')
        expect(before).toContain('9007199254740993n')
        expect(keeper(upgrade, home, file, 'remote', 'add')).toBe(before)
        keeper(upgrade, home, file, 'config', 'set', 'remote', 'url=other')
        expect(keeper(upgrade, home, file, 'remote', 'add')).toBe(before.replace('first', 'other'))
      },
    )

    test('the file of initconfig opens whole', () => {
      const home = newFolder()
      keeper(released, home, '.keeperrc', '--no-color', ...VALUES.map((value) => `--${value}`), 'initconfig')
      const before = keeper(released, home, '.keeperrc', 'remote', 'add')
      expect(before).toContain('9007199254740993n')
      expect(keeper(upgrade, home, '.keeperrc', 'remote', 'add')).toBe(before)
    })

    test('its todo files and settings open whole in the present todo app', () => {
      const home = newFolder()
      for (const argv of [
        ['config', 'set', 'filename=todo.txt'],
        ['new', 'Water the ferns +garden @home due:2030-01-05', '-p', 'high'],
        ['new', '水をやる https://example.com', '-p', 'low'],
        ['new', 'Buy soil @shop'],
        ['new', 'Oil the hinges', '-p', 'b'],
        ['done', '3'],
        ['archive'],
        ['done', '3'],
      ]) {
        output(home, todoIn(released), ...argv)
      }
      const tasks = (checkout, ...argv) =>
        JSON.parse(output(home, todoIn(checkout), ...argv, 'list', '--all', '--json'))
      const before = [tasks(released), tasks(released, '-f', 'done.txt')]
      expect(before.map(({ length }) => length)).toEqual([3, 1])
      expect([tasks(root), tasks(root, '-f', 'done.txt')]).toMatchObject(before)
    })

    test.runIf(isFrom(release, '1.1.0'))('the present todo app undoes every step of its journal', () => {
      const home = newFolder()
      // The journal lies in this folder where there is one.
      save(join(home, '.local/state/.keep'), '')
      const states = [read(save(join(home, '.todo.txt'), 'Dig +garden\r\n水をやる\r\n'))]
      for (const argv of [['new', 'Buy soil'], ['done', '1'], ['archive']]) {
        output(home, todoIn(released), ...argv)
        states.push(read(home, '.todo.txt'))
      }
      output(home, todoIn(root), 'rm', '1')
      for (const state of states.reverse()) {
        output(home, todoIn(root), 'undo')
        expect(read(home, '.todo.txt')).toBe(state)
      }
      expect(existsSync(join(home, '.done.txt'))).toBe(false)
    })

    test.runIf(isFrom(release, '1.1.0'))('its record of a write that was cut short restores the file', () => {
      const home = newFolder()
      const file = save(join(home, '.keeper.yml'), 'text: a long text\ncount: 1\n')
      // A file with a second name is written in place.
      linkSync(file, join(home, 'second-name'))
      const before = keeper(released, home, '.keeper.yml', 'remote', 'add')
      const crash = fileURLToPath(new URL('crash.cjs', import.meta.url))
      node(home, '--require', crash, join(released, 'keeper.js'), '.keeper.yml', 'config', 'set', 'text=x')
      expect(read(file)).toMatch(/^text: x\ncount: 1\n./s)
      expect(keeper(upgrade, home, '.keeper.yml', 'remote', 'add')).toBe(before)
      keeper(upgrade, home, '.keeper.yml', 'config', 'set', 'count=2')
      expect(read(file)).toBe('text: a long text\ncount: 2\n')
    })

    test.runIf(isFrom(release, '1.1.0'))(
      'a build replaces its build, by its manifest, and nothing else',
      () => {
        const home = newFolder()
        const build = (gli, word) => {
          save(join(home, 'app.js'), `console.log('${word}')`)
          output(home, gli, 'build', 'app.js', '--output', 'out')
          expect(output(home, 'out/app.cjs')).toBe(`${word}\n`)
          return readdirSync(join(home, 'out/app.parts'))
        }
        const before = build(join(released, 'packages/cli/bin/gli.js'), 'old')
        save(join(home, 'out/app.parts/mine.txt'), '')
        const after = build(GLI, 'new')
        expect(before).toHaveLength(2)
        expect(after.filter((name) => before.includes(name))).toEqual(['manifest.json'])
        expect(after).toContain('mine.txt')
      },
    )

    test.each(['apps/todo', 'packages/cli'])('no change breaks the interface JSON of %s', (folder) => {
      const stored = join(released, folder, 'interface.json')
      output(upgrade, GLI, 'diff', stored, join(root, folder, 'dist/app.js'))
      expect(diff(folder, join(root, folder))).toMatchObject({ status: 0, stdout: '0 breaking changes\n' })
    })
  })

  describe.each(['bash', 'zsh', 'fish'])('the script that it printed for %s', (shell) => {
    test.skipIf(lacks(shell))('completes the present todo app', async () => {
      const { SHELLS, Terminal } = await import(join(released, 'packages/completion/test/terminal.ts'))
      const home = newFolder()
      save(join(home, 'script'), output(home, todoIn(released), 'completion', shell))
      save(join(home, SHELLS[shell].file), `${SHELLS[shell].setup}\nsource ~/script\n`)
      // Without this folder, fish starts to read every man page.
      save(join(home, '.local/share/fish/generated_completions/.keep'), '')
      save(join(home, '.todo.txt'), 'Dig +garden\n')
      save(join(home, 'work/lists/chores.txt'), '')
      command(join(home, 'bin'), 'todo', todoIn(root))
      const terminal = new Terminal(shell, home)
      onTestFinished(() => terminal.close())
      await terminal.ready()
      expect(await terminal.line('todo lis\t--sor\tcre\t+g\t')).toBe('todo list --sort created +garden ')
      expect(await terminal.line('todo --filename=li\tc\t')).toBe('todo --filename=lists/chores.txt ')
    })
  })

  /** A home with the release's script for a shell, and the present todo app in its `bin`. */
  function homeWithScript(shell) {
    const home = newFolder()
    save(join(home, 'script'), output(home, todoIn(released), 'completion', shell))
    save(join(home, '.todo.txt'), 'Dig +garden\n')
    command(join(home, 'bin'), 'todo', todoIn(root))
    return { cwd: home, env: { HOME: home, PATH: `${home}/bin:${process.env.PATH}` }, encoding: 'utf8' }
  }

  test.skipIf(lacks('nu') || !isFrom(release, '1.1.0'))('its script for nushell completes', () => {
    const tab = 'do $env.config.completions.external.completer [todo list +g] | get value | to json'
    const { stdout } = spawnSync('nu', ['-n', '-c', `source script; ${tab}`], homeWithScript('nushell'))
    expect(JSON.parse(stdout)).toEqual(['+garden '])
  })

  test.skipIf(lacks('pwsh'))('its script for PowerShell completes', () => {
    const options = homeWithScript('powershell')
    Object.assign(options.env, { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' })
    const script = `Get-Content -Raw script | Invoke-Expression
      'todo lis', 'todo list +g' | % { (TabExpansion2 $_ $_.Length).CompletionMatches.CompletionText }`
    const { stdout } = spawnSync('pwsh', ['-NoProfile', '-NonInteractive', '-Command', script], options)
    expect(stdout).toBe('list\n+garden\n')
  })

  // Whether the guard can fail does not depend on the release.
  describe.runIf(release === RELEASES.at(-1))('the guard fails', () => {
    test('when an export is removed', () => {
      const damaged = upgraded(release, withoutExport(present, 'gli-ts', ['helpNow', 'Finding']))
      expect(lostExports(released, damaged).sort()).toEqual([
        'gli-ts: the declaration of Finding',
        'gli-ts: the declaration of helpNow',
        'gli-ts: the value helpNow',
      ])
    })

    test('when a flag of the gli command is removed', () => {
      const damaged = withoutWord(present, '@gli-ts/cli', 'from')
      expect(diff('packages/cli', damaged['@gli-ts/cli'])).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/init: .*--from.*\[removed\]/),
      })
    })

    test('when a flag of a built-in command is removed', () => {
      const damaged = upgraded(release, withoutWord(present, 'gli-ts', 'at'))
      expect(diff('apps/todo', join(damaged, 'apps/todo'))).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/config set: .*--at.*\[removed\]/),
      })
    })

    test('when a transcript ends otherwise or prints less, but not when it prints more', () => {
      const ran = (stdout, status = '0') => [{ line: 'app help', stdout, status }]
      expect(changedLines(ran('add\nrm'), ran('add\nedit\nrm'))).toEqual([])
      expect(changedLines(ran('add\nrm'), ran('add'))).toEqual([expect.stringContaining("'rm' is missing")])
      expect(changedLines(ran('add'), ran('add', '64'))).toEqual([expect.stringContaining('status 64')])
    })
  })
})

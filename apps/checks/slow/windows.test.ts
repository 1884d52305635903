import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { packages, root } from '../test/project.js'
import { pnpm, project, run } from './outside.js'
import { FILES } from './windows-project.js'
import { lacksWine, startWindows } from './wine.js'

const INSTALLED = 'C:\\My Tools'
const APP = `${INSTALLED}\\bin.js`
const TODO = `${INSTALLED}\\todo\\bin.js`
const BUILT = 'C:\\Built Todo\\bin.cjs'
const GLI = `${INSTALLED}\\node_modules\\@gli-ts\\cli\\bin\\gli.js`

describe.skipIf(lacksWine)("on Node's Windows build, under Wine", () => {
  let windows: ReturnType<typeof startWindows>
  let home: string

  beforeAll(() => {
    const folder = project('for-windows')
    for (const each of packages) run(join(root, each), [...pnpm, 'pack', '--pack-destination', folder])
    const tarballs = readdirSync(folder).filter((file) => file.endsWith('.tgz'))
    run(folder, ['npm', 'install', '--no-bin-links', ...tarballs.map((file) => `./${file}`)])
    project('for-windows', FILES)
    cpSync(join(root, 'apps/todo/dist'), join(folder, 'todo'), { recursive: true })

    windows = startWindows()
    const installed = join(windows.drive, 'My Tools')
    cpSync(folder, installed, { recursive: true })
    const build = [
      join(root, 'packages/cli/bin/gli.js'),
      'build',
      'src/bin.ts',
      '--output',
      join(windows.drive, 'Built Todo'),
    ]
    run(join(root, 'apps/todo'), [process.execPath, ...build])
    // npm itself writes the .cmd files, as it does on Windows alone.
    const npm = run(folder, ['npm', 'exec', '--call', 'printf %s "$npm_execpath"'])
    const rebuilt = windows.node(installed, [
      `Z:${npm}`,
      'rebuild',
      '--ignore-scripts',
      '--no-update-notifier',
    ])
    expect(rebuilt.status, rebuilt.stderr).toBe(0)
  })
  afterAll(() => windows?.stop())
  beforeEach(() => {
    home = mkdtempSync(join(windows.drive, 'users/Zoë Doe '))
    mkdirSync(join(home, 'AppData/Local/Temp'), { recursive: true })
  })

  const at = (path = '') => windows.path(join(home, path))
  const read = (path) => readFileSync(join(home, path), 'utf8')
  function write(path, text) {
    mkdirSync(dirname(join(home, path)), { recursive: true })
    writeFileSync(join(home, path), text)
  }
  const attempt = (argv, { cwd = home, env = {}, input = '' } = {}) =>
    windows.node(cwd, argv, {
      input,
      env: {
        USERPROFILE: at(),
        APPDATA: at('AppData/Roaming'),
        LOCALAPPDATA: at('AppData/Local'),
        TEMP: at('AppData/Local/Temp'),
        TMP: at('AppData/Local/Temp'),
        PATH: `C:\\node;${INSTALLED}\\node_modules\\.bin;C:\\windows\\system32`,
        ...env,
      },
    })
  function output(argv, options?) {
    const { status, stdout, stderr } = attempt(argv, options)
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    return stdout
  }
  const settings = (argv = [], options?) => JSON.parse(output([APP, ...argv, 'show'], options))

  test('help and errors', () => {
    expect(output(['--print', 'process.platform'])).toBe('win32\n')
    expect(output([APP, '--help'])).toMatch(/show +- 表示 Print the settings/)
    expect(output([TODO, 'help', 'list'])).toContain('List the +projects in use')
    expect(attempt([TODO, 'lsit'])).toMatchObject({ status: 64, stderr: expect.stringContaining("'list'") })
  })

  test.each([
    ['installed', TODO],
    ['built', BUILT],
  ])('the %s todo app adds, finishes, archives and undoes, and keeps CRLF', (_, todo) => {
    write('.todo.txt', 'Dig +garden\r\n')
    output([todo, 'new', '-'], { input: '水をやる\r\n' })
    output([todo, 'done', '1'])
    expect(output([todo, 'list', '--format', 'csv', '--fields', 'text'])).toBe('text\n水をやる\n')
    output([todo, 'archive'])
    expect(read('.todo.txt')).toMatch(/^\S+ 水をやる\r\n$/)
    expect(read('.done.txt')).toMatch(/^x .*Dig \+garden\r?\n$/)
    output([todo, 'undo'])
    expect(read('.todo.txt')).toMatch(/^x .*Dig \+garden\r\n\S+ 水をやる\r\n$/)
  })

  test('the built todo app has help, errors and config, and keeps its code cache in LOCALAPPDATA', () => {
    expect(output([BUILT, 'help', 'list'])).toBe(output([TODO, 'help', 'list']))
    expect(attempt([BUILT, 'lsit'])).toEqual(attempt([TODO, 'lsit']))
    write('tasks.txt', '')
    output([BUILT, 'config', 'set', 'filename=~\\tasks.txt'])
    output([BUILT, 'new', 'Dig'])
    expect(read('tasks.txt')).toContain('Dig')
    const caches = readdirSync(join(home, 'AppData/Local/gli-ts'), { recursive: true })
    expect(caches).toContainEqual(expect.stringMatching(/^todo-.*\.cache$/))
  })

  test('the built todo app serves a tool call by MCP', () => {
    write('.todo.txt', 'Dig +garden\n')
    expect(output([`${INSTALLED}\\agent.js`, BUILT, 'list_tasks'])).toContain('Dig +garden')
  })

  describe('config', () => {
    test('is found in APPDATA, at home and in a parent folder', () => {
      const cwd = join(home, 'work/deep')
      mkdirSync(cwd, { recursive: true })
      for (const file of ['AppData/Roaming/app/app.yml', '.app.yml', 'work/.app.yml']) {
        write(file, 'file: notes.txt\r\n')
        expect(settings([], { cwd }).file).toBe(at(`${dirname(file)}/notes.txt`))
      }
    })

    test.each([
      ['c.yml', '# Mine\r\nname: old\r\n'],
      ['c.toml', '# Mine\r\nname = "old"\r\n'],
      ['c.json', '// Mine\r\n{ "name": "old" }\r\n'],
    ])('an edit of %s keeps the rest', (file, text) => {
      write(file, text)
      output([APP, '--config', file, 'config', 'set', 'name=fresh'])
      expect(read(file)).toBe(text.replace('old', 'fresh'))
      output([APP, '--config', file, 'config', 'set', 'file=D:\\new\\table.txt'])
      expect(settings(['--config', file])).toMatchObject({ name: 'fresh', file: 'D:\\new\\table.txt' })
    })

    test('config edit starts the editor', () => {
      write('.app.yml', '# Mine\r\n')
      output([APP, 'config', 'edit'], { env: { EDITOR: `node "${INSTALLED}\\editor.js"` } })
      expect(read('.app.yml')).toBe('# Mine\r\nname: typed\r\n')
    })

    test("runApp neither reads nor writes the developer's file, though TEMP lies under home", () => {
      write('.app.yml', 'name: mine\n')
      const [shown, set] = JSON.parse(output([`${INSTALLED}\\run-app.js`]))
      expect([shown.exitCode, set.exitCode, read('.app.yml')]).toEqual([0, 0, 'name: mine\n'])
      expect(shown.stdout).not.toContain('mine')
    })
  })

  describe('writers', () => {
    const numbers = Array.from({ length: 64 }, (_, index) => index)
    const failuresOf = (script, lines) =>
      JSON.parse(output([`${INSTALLED}\\parallel.js`, script, JSON.stringify(lines)]))

    test('64 at once lose no setting', () => {
      expect(
        failuresOf(
          APP,
          numbers.map((index) => ['config', 'set', 'keys', `key${index}=x`]),
        ),
      ).toEqual([])
      expect(JSON.parse(output([APP, 'keys']))).toEqual(
        Object.fromEntries(numbers.map((index) => [`key${index}`, 'x'])),
      )
      expect(readdirSync(home).sort()).toEqual(['.app.yml', 'AppData'])
    })

    test('64 at once lose no task', () => {
      write('.todo.txt', '')
      expect(
        failuresOf(
          TODO,
          numbers.map((index) => ['new', `task${index}`]),
        ),
      ).toEqual([])
      expect(
        read('.todo.txt')
          .match(/task\d+/g)
          .sort(),
      ).toEqual(numbers.map((index) => `task${index}`).sort())
    })

    test.each([
      ['.app.yml', [APP, 'config', 'set', 'name=fresh']],
      ['.todo.txt', [TODO, 'new', 'fresh']],
    ])('%s is written though another process has it open', (file, argv) => {
      write(file, 'name: old\n')
      output([`${INSTALLED}\\holding.js`, file, ...argv])
      expect(read(file)).toContain('fresh')
    })

    test.each([
      ['.app.yml', [APP, 'config', 'set', '--at', 'cwd', 'name=fresh']],
      ['todo.txt', [TODO, '-f', 'C:\\todo.txt', 'new', 'fresh']],
    ])("%s is written at a drive's root", (file, argv) => {
      onTestFinished(() => rmSync(join(windows.drive, file), { force: true }))
      const preload = `${INSTALLED}\\refuse-root.cjs`
      expect(attempt(['--require', preload, ...argv], { cwd: windows.drive })).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining('error'),
      })
      expect(readFileSync(join(windows.drive, file), 'utf8')).toContain('fresh')
    })
  })

  describe('paths', () => {
    test.each([
      ['~\\a b.txt', 'a b.txt'],
      ['~/x/a.txt', 'x/a.txt'],
      ['x\\..\\y/a.txt', 'y/a.txt'],
    ])('%s', (typed, path) => {
      expect(settings(['--file', typed]).file).toBe(at(path))
    })

    test('~ is one folder, also where a shell has set HOME to another', () => {
      for (const folder of ['.', 'other']) {
        write(
          `${folder}/.app/plugins/far.mjs`,
          `export default (app) => app.command('far', (far) => far.action(() => console.log(import.meta.dirname)))`,
        )
        write(`${folder}/${folder === '.' ? 'profile' : 'shell'}.mark`, '')
      }
      const options = { cwd: join(home, 'AppData'), env: { HOME: at('other') } }
      const tilde = settings(['--file', '~'], options).file
      output([APP, 'config', 'set', '--at', 'home', 'name=x'], options)
      const isProfile = tilde === at()
      expect([at(), at('other')]).toContain(tilde)
      expect([existsSync(join(home, '.app.yml')), existsSync(join(home, 'other/.app.yml'))]).toEqual([
        isProfile,
        !isProfile,
      ])
      expect(output([APP, 'far'], options)).toBe(`${tilde}\\.app\\plugins\n`)
      expect(offers('app --file ~\\', options.env)).toContain(isProfile ? '~\\profile.mark' : '~\\shell.mark')
    })

    const offers = (line, env = {}) =>
      output([APP, 'completion', '__complete', '1', 'powershell'], {
        env: { ...env, GLI_COMPLETE_LINE: line },
      })
        .trim()
        .split('\n')
        .map((reply) => reply.split('\t')[1]?.toLowerCase())

    test('completion does not mind case', () => {
      write('Documents/Notes.txt', '')
      expect(offers('app --file doc')).toEqual([expect.stringMatching(/^documents[/\\]$/)])
      expect(offers('app --file documents\\no')).toEqual(['documents\\notes.txt'])
    })
  })

  test('plugins load from beside the app', () => {
    expect(output([APP, 'near'])).toBe('near\n')
  })

  describe('an external command', () => {
    const WORDS = [
      'a & echo b',
      '&',
      '!PATH!',
      '"',
      'a"&"b',
      'a\\"b',
      '^',
      'two  words',
      '',
      'end\\',
      '>x',
      '(é)',
    ]
    const env = {
      PATH: `C:\\node;"${INSTALLED}\\commands";${INSTALLED}\\node_modules\\.bin;C:\\windows\\system32`,
    }

    test.each(['echo', 'branches', 'line'])(
      'the shim app-%s gets its words as text, and its status is passed on',
      (name) => {
        const words = [...WORDS, '%PATH%', '100%', 'two\nlines']
        expect(attempt([APP, name, ...words], { env })).toEqual({
          status: 3,
          stdout: `${JSON.stringify(words)}\n`,
          stderr: '',
        })
      },
    )

    test('any other batch file runs whole, and is refused a word that cmd.exe would change', () => {
      expect(attempt([APP, 'batch', ...WORDS], { env })).toEqual({
        status: 3,
        stdout: `first\r\n${JSON.stringify(WORDS)}\n`,
        stderr: '',
      })
      expect(attempt([APP, 'batch', '%PATH%'], { env })).toEqual({
        status: 64,
        stdout: '',
        stderr: expect.stringContaining('is a batch file'),
      })
    })
  })

  test('the gli command documents, checks, compares and starts a project', () => {
    const entry = `${INSTALLED}\\app.js`
    output([GLI, 'doc', entry, '--format', 'json', '--output', 'interface.json'])
    expect(output([GLI, 'diff', 'interface.json', entry])).toBe('0 breaking changes\n')
    expect(output([GLI, 'check', entry])).toMatch(/^0 errors/m)
    output([GLI, 'doc', entry, '--format', 'man', '--output', 'man'])
    expect(read('man/app-show.1')).toContain('Print the settings')
    output([GLI, 'init', 'my-tool', 'list'])
    expect(read('my-tool/src/commands/list.ts')).toContain('result')
    expect(read('my-tool/package.json')).toMatch(/"file:vendor\/[^\\]+\.tgz"/)
  })
})

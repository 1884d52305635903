import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, folder, home, lines, printed, record, refused, run } from './harness.js'

const declare = (cli) =>
  cli
    .version('1')
    .flag(['n', 'user-name'])
    .flag('file', { type: 'path' })
    .switch('color')
    .command(['list', 'ls'], (list) =>
      list
        .switch('long')
        .command('tasks', (tasks) => tasks.flag('limit', { type: 'integer' }).action(record)),
    )
    .command('go', (go) => go.action(record))
const todo = (spec = {}, name = '.todo.yml') => declare(app('todo').config(name, spec))
const globals = async (cli, options, line = 'go') => (await accepted(cli, line, options)).global

describe('locating', () => {
  const places = {
    cwd: 'a/b/.todo.yml',
    parents: 'a/.todo.yml',
    home: 'home/.todo.yml',
    xdg: 'home/.config/todo/todo.yml',
    fixed: 'etc/.todo.yml',
    moved: 'xdg/todo/todo.yml',
  }
  function world(...present: string[]) {
    const root = folder({ 'a/b/x': '', ...Object.fromEntries(present.map((at) => [places[at], `n: ${at}`])) })
    return { root, cwd: join(root, 'a/b'), env: { HOME: join(root, 'home') } }
  }

  test.each([
    [undefined, 'cwd parents home xdg', 'cwd'],
    [undefined, 'parents home xdg', 'parents'],
    [undefined, 'home xdg', 'home'],
    [undefined, 'xdg', 'xdg'],
    [undefined, 'fixed moved', undefined],
    ['home', 'cwd parents home', 'home'],
    ['cwd', 'parents home', undefined],
    [['xdg', 'cwd'], 'cwd xdg', 'xdg'],
  ])('locate %j, with files at %s, reads %s', async (locate, present, expected) => {
    expect((await globals(todo({ locate }), world(...present.split(' ')))).n).toBe(expected)
  })

  test('a fixed folder is read but not written', async () => {
    const options = world('fixed')
    const cli = todo({ locate: ['home', join(options.root, 'etc/')] })
    expect((await globals(cli, options)).n).toBe('fixed')
    expect(await run(cli, 'config set n=mine', options)).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('in place of'),
    })
    expect(readFileSync(join(options.root, places.fixed), 'utf8')).toBe('n: fixed')
    expect((await globals(cli, options)).n).toBe('mine')
  })

  test('XDG_CONFIG_HOME moves the xdg place', async () => {
    const { root, cwd, env } = world('xdg', 'moved')
    expect((await globals(todo(), { cwd, env: { ...env, XDG_CONFIG_HOME: join(root, 'xdg') } })).n).toBe(
      'moved',
    )
  })

  const twoFiles = () =>
    home(
      {
        'a/.todo.yml': 'n: near\ncommands: { list: { long: true } }',
        '.todo.yml': 'user-name: far\nfile: x\ncommands: { list: { commands: { tasks: { limit: 3 } } } }',
      },
      'a',
    )

  test('the first file found is the only one read', async () => {
    expect(await globals(todo(), twoFiles())).toMatchObject({ n: 'near', file: undefined })
  })

  test('merge reads all, key by key, and each value keeps its own file', async () => {
    const options = twoFiles()
    const context = await accepted(todo({ merge: true }), 'list tasks', options)
    expect(context).toMatchObject({
      global: { n: 'near', file: join(options.env.HOME, 'x') },
      parent: { options: { long: true } },
      options: { limit: 3 },
    })
    expect(context.source('long')).toMatchObject({ file: join(options.cwd, '.todo.yml'), line: 2 })
    expect(context.source('limit')).toMatchObject({ file: join(options.env.HOME, '.todo.yml'), line: 3 })
  })

  test.each([
    ['merges all', (current, located) => current.merge(located), 2, 'near'],
    ['stops', (current, located) => Boolean(current.merge(located)), 1, 'near'],
    [
      'skips one',
      (current, located) => located.path.endsWith('/a/.todo.yml') || current.merge(located),
      2,
      'far',
    ],
  ])('an onLocate that %s sees each file once', async (_title, policy, count, name) => {
    const [options, seen] = [twoFiles(), [] as string[]]
    const onLocate = (current, located) => seen.push(located.path) && policy(current, located)
    expect((await globals(todo({ onLocate }), options)).n).toBe(name)
    expect(seen).toEqual([options.cwd, options.env.HOME].slice(0, count).map((at) => join(at, '.todo.yml')))
  })
})

describe('the config flag', () => {
  const options = () => home({ '.todo.yml': 'n: found\ncolor: true', 'x/my.toml': 'file = "data"' })

  test.each([
    [true, '--config-file x/my.toml go'],
    [true, 'go --config ~/x/my.toml'],
    ['rc', 'go --rc=x/my.toml'],
  ])('%j replaces the search: %s', async (flag, line) => {
    const given = options()
    const expected = { n: undefined, color: false, file: join(given.cwd, 'x/data') }
    expect(await globals(todo({ flag, merge: true }), given, line)).toMatchObject(expected)
  })

  test('is absent by default', async () => {
    expect((await refused(64, todo(), 'go --config x/my.toml', options())).error.option).toBe('--config')
  })

  test.each(['go', 'config', 'config list', 'config get n', 'config delete n'])(
    'must exist for %s',
    async (line) => {
      expect((await refused(78, todo({ flag: true }), `--config no.yml ${line}`)).stderr).toContain('no.yml')
    },
  )

  test.each(['init', 'set'])('need not exist for config %s', async (command) => {
    const given = options()
    await printed(todo({ flag: true }), `--config new.json config ${command} n=x`, given)
    expect(JSON.parse(readFileSync(join(given.cwd, 'new.json'), 'utf8'))).toEqual({ 'user-name': 'x' })
  })

  test('is read from no variable', async () => {
    const given = options()
    Object.assign(given.env, { TODO_CONFIG_FILE: 'x/my.toml', TODO_CONFIG: 'x/my.toml' })
    expect((await globals(todo({ flag: true }).envPrefix('TODO'), given)).n).toBe('found')
  })
})

test('`command` renames the config command, or leaves it out', async () => {
  expect(await printed(todo({ command: 'settings' }), 'help -c')).toBe('go\nhelp\nlist\nls\nsettings\n')
  expect(await printed(todo({ command: 'settings' }), 'settings get n', home({ '.todo.yml': 'n: x' }))).toBe(
    'x\n',
  )
  expect(await printed(todo({ command: false }), 'help -c')).toBe('go\nhelp\nlist\nls\n')
})

describe('a format of your own', () => {
  const onParse = async (path) => Object.fromEntries(new URLSearchParams(readFileSync(path, 'utf8')))
  const onWrite = (path, data) => writeFileSync(path, `${new URLSearchParams(data)}`)

  test('is read by onParse, and edited only with onWrite', async () => {
    const options = home({ '.todorc': 'n=007&color=yes' })
    const stored = () => readFileSync(join(options.cwd, '.todorc'), 'utf8')
    expect(await globals(todo({ onParse }, '.todorc'), options)).toMatchObject({ n: '007', color: true })
    expect((await run(todo({ onParse }, '.todorc'), 'config set n=x', options)).exitCode).not.toBe(0)
    expect(stored()).toBe('n=007&color=yes')
    await printed(todo({ onParse, onWrite }, '.todorc'), 'config set n=x', options)
    expect(stored()).toBe('n=x&color=yes')
  })

  test('that onParse cannot read exits 78 and is named', async () => {
    const cli = todo({ onParse: () => JSON.parse('{') }, '.todorc')
    expect((await refused(78, cli, 'go', home({ '.todorc': '' }))).stderr).toContain('.todorc')
  })
})

describe('keys and values', () => {
  test.each([
    ['.todo.yml', 'n: a\ncommands:\n  list:\n    commands:\n      tasks:\n        limit: 3\n', 6],
    ['.todorc', '\ufeffuserName: a\r\ncommands: { ls: { commands: { tasks: { limit: "3" } } } }', 2],
    [
      '.todo.json',
      '{ // mine\n"user-name": "a",\n"commands": {"list": {"commands": {"tasks": {"limit": 3}}}}}',
      3,
    ],
    ['.todo.toml', 'n = "a"\n\n[commands.list.commands.tasks]\nlimit = 3\n', 4],
  ])('%s is read, with lines', async (name, content, line) => {
    const options = home({ [name]: content })
    const context = await accepted(todo({}, name), 'ls tasks', options)
    expect([context.global.userName, context.options.limit]).toEqual(['a', 3])
    expect(context.source('limit')).toMatchObject({ kind: 'config', file: join(options.cwd, name), line })
  })

  test.each(['no', '1.10', '007', '0x1F', '1e3', 'True', '2024-01-01', '12345678901234567890'])(
    'a string option keeps %s as typed',
    async (text) => {
      expect((await globals(todo(), home({ '.todo.yml': `n: ${text}` }))).n).toBe(text)
    },
  )

  test.each(['', '# nothing', 'n:', 'n: null', 'commands:', 'commands:\n  go:'])(
    '%j sets nothing',
    async (file) => {
      expect((await accepted(todo(), 'go', home({ '.todo.yml': file }))).source('n')).toEqual({
        kind: 'default',
      })
    },
  )

  test.each([
    [{ type: 'list' }, '[a, 007, "b,c"]', ['a', '007', 'b,c']],
    [{ type: 'map' }, '{ a: 1.10, __proto__: no }', JSON.parse('{"a":"1.10","__proto__":"no"}')],
    [{ type: 'integer', multiple: true }, '[1, 010]', [1, 10]],
    [{ multiple: true }, 'a', ['a']],
    [{ multiple: true, default: ['a'] }, '[]', []],
  ])('%j reads %s', async (spec, text, expected) => {
    const { value } = await globals(todo().flag('value', spec), home({ '.todo.yml': `value: ${text}` }))
    expect(value).toEqual(expected)
  })

  test.each([
    ['\ncolor: maybe', /\.todo\.yml:2.*'maybe'.*color/],
    ['n: [a, b]', /\.todo\.yml:1.*'n'/],
    [
      'commands:\n  list:\n    commands: { tasks: { limit: 1.5 } }',
      /:3.*commands\.list\.commands\.tasks\.limit/,
    ],
    ['commands:\n  list: yes', /\.todo\.yml:2.*commands\.list/],
    ['n: a\nuser-name: b', /\.todo\.yml:\d.*(user-name.*'n'|'n'.*user-name)/],
    ['n: a\nn: b', /\.todo\.yml:2/],
    ['- a', /\.todo\.yml/],
  ])('%j exits 78 with its place', async (file, message) => {
    expect((await refused(78, todo(), 'list tasks', home({ '.todo.yml': file }))).stderr).toMatch(message)
  })

  test.each([
    ['colour: true', /^warning: .*\.todo\.yml:1.*'colour'.*'color'.*\n$/],
    ['commands:\n  lsit: {}', /^warning: .*:2.*lsit.*'list'.*\n$/],
    ['commands:\n  list:\n    lnog: true', /^warning: .*:3.*commands\.list\.lnog.*'long'.*\n$/],
    ['__proto__: { color: true }', /^warning: .*__proto__.*\n$/],
    ['help: true\nversion: true\ncommands:\n  _doc: {}', /^$/],
  ])('%j warns of unknown keys, and runs', async (file, warning) => {
    const { stderr, ...result } = await run(todo(), 'list tasks', home({ '.todo.yml': file }))
    expect(result).toMatchObject({ exitCode: 0, stdout: '', calls: [{ global: { color: false } }] })
    expect(stderr).toMatch(warning)
  })

  test.each(['n: [', 'color: maybe', '\tn: a\n\t\tb', 'commands: 1'])('%j blocks no help', async (file) => {
    const options = home({ '.todo.yml': file })
    await refused(78, todo(), 'list tasks', options)
    for (const line of ['', 'help go', 'go -h', '--version', 'help -c', 'completion bash', 'config']) {
      expect(await printed(todo().completion(), line, options)).not.toBe('')
    }
  })
})

describe('configFile', () => {
  const cli = declare(app('todo').configFile('.todo.rc').envPrefix('TODO').flag('theme', { default: 'dark' }))

  test('reads what Ruby GLI wrote, from home alone', async () => {
    const ruby = lines(
      '---',
      ':n: Ann',
      ':user-name: Ann',
      ':file:',
      ':help: false',
      ':version: false',
      'commands:',
      '  :_doc: {}',
      '  :list:',
      '    :long: true',
      '    commands:',
      '      :tasks:',
      '        :limit: 3',
    )
    const context = await accepted(
      cli,
      'list tasks',
      home({ '.todo.rc': ruby, 'a/.todo.rc': 'n: near' }, 'a'),
    )
    expect(context).toMatchObject({
      global: { n: 'Ann' },
      parent: { options: { long: true } },
      options: { limit: 3 },
    })
  })

  test('takes an absolute path, and has no config command', async () => {
    const absolute = declare(app('todo').configFile(join(folder({ rc: 'n: far' }), 'rc')))
    expect((await globals(absolute, {})).n).toBe('far')
    await refused(64, absolute, 'config')
  })

  test('initconfig stores the global options of its line, and replaces a file only with --force', async () => {
    const options = home({}, 'a', { TODO_FILE: 'exported' })
    const stored = () => readFileSync(join(options.env.HOME, '.todo.rc'), 'utf8')
    await printed(cli, '-n Ann --no-color initconfig', options)
    expect(stored()).toBe('user-name: Ann\ncolor: false\n')
    expect((await refused(1, cli, '-n Bo initconfig', options)).stderr).toContain('--force')
    expect((await globals(cli, options)).n).toBe('Ann')
    await printed(cli, 'initconfig --force -n Bo', options)
    expect(stored()).toBe('user-name: Bo\n')
  })
})

test("TOML's digit groups are read for a number, and stay text for a string", async () => {
  const cli = app().config('.app.toml').flag('size', { type: 'integer' }).flag('label').action(record)
  const env = { HOME: folder({ '.app.toml': 'size = 10_000\nlabel = 10_000' }) }
  expect((await accepted(cli, '', { env })).global).toEqual({ size: 10_000, label: '10_000' })
})

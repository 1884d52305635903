import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, lines, printed, record, refused, run } from './harness.js'

const todo = (spec = {}, name = '.todo.yml') =>
  app('todo')
    .config(name, spec)
    .envPrefix('TODO')
    .flag(['n', 'user-name'], { desc: 'Who' })
    .flag('theme', { mustMatch: ['dark', 'light'], default: 'dark' })
    .flag('file', { type: 'path' })
    .flag('token', { mask: true })
    .flag('tag', { multiple: true })
    .command(['list', 'ls'], (list) =>
      list
        .switch('long')
        .command('tasks', (tasks) => tasks.flag('limit', { type: 'integer' }).action(record)),
    )
const cli = todo()

/** A home with this `.todo.yml`, and a way to read the file again. */
function withFile(content?: string, cwd = '', env = {}, name = '.todo.yml') {
  const options = home(content === undefined ? {} : { [name]: content }, cwd, env)
  const file = join(options.env.HOME, name)
  return { ...options, file, stored: () => readFileSync(file, 'utf8') }
}
const globals = async (options, suite = cli) => (await accepted(suite, 'list tasks', options)).global

describe('the file that is written', () => {
  test.each([
    [undefined, [], '', '.todo.yml'],
    [undefined, ['a/.todo.yml', '.todo.yml'], '', 'a/.todo.yml'],
    [undefined, ['.config/todo/todo.yml'], '', '.config/todo/todo.yml'],
    [['cwd', 'xdg', 'home'], [], '', '.config/todo/todo.yml'],
    [['cwd', 'parents'], [], '', 'a/b/.todo.yml'],
    [undefined, ['.todo.yml'], '--at cwd', 'a/b/.todo.yml'],
    [undefined, [], '--at xdg', '.config/todo/todo.yml'],
    [undefined, [], '--at home', '.todo.yml'],
  ])('with locate %j, the files %j and %j is %s', async (locate, files, at, expected) => {
    const options = home(Object.fromEntries(files.map((file) => [file, ''])), 'a/b')
    const file = join(options.env.HOME, expected)
    if (!at) expect(await printed(todo({ locate }), 'config', options)).toBe(`${file}\n`)
    const { exitCode, stderr } = await run(todo({ locate }), `config set n=x ${at}`, options)
    const hidesAnother = at !== '' && files.length > 0
    expect([exitCode, stderr]).toEqual([0, hidesAnother ? expect.stringContaining('in place of') : ''])
    expect(readFileSync(file, 'utf8')).toBe('user-name: x\n')
    expect(await printed(todo({ locate }), 'config', options)).toBe(`${file}\n`)
  })
})

describe('config init', () => {
  test('creates a private file with just these values', async () => {
    const options = withFile(undefined, '', { TODO_TOKEN: 'exported' })
    await printed(cli, 'config init n=Ann', options)
    expect(options.stored()).toBe('user-name: Ann\n')
    expect(statSync(options.file).mode & 0o777).toBe(0o600)
  })

  test.each(['.todo.yml', '.todo.json', '.todo.toml'])(
    'without values creates a %s that sets nothing',
    async (name) => {
      const options = withFile(undefined, '', {}, name)
      await printed(todo({}, name), 'config init', options)
      expect(options.stored()).not.toContain('dark')
      expect((await globals(options, todo({}, name))).theme).toBe('dark')
    },
  )

  test.each(['n: old', 'n: ['])('replaces %j only with --force', async (content) => {
    const options = withFile(content)
    expect((await refused(1, cli, 'config init n=new', options)).stderr).toContain('--force')
    await refused(64, cli, 'config init theme=pink --force', options)
    expect(options.stored()).toBe(content)
    await printed(cli, 'config init n=new --force', options)
    expect(options.stored()).toBe('user-name: new\n')
  })
})

describe('config set', () => {
  test('nests the key of a command under primary names', async () => {
    const options = withFile()
    await printed(cli, 'config set ls tasks limit=010', options)
    expect(options.stored()).toBe(
      lines('commands:', '  list:', '    commands:', '      tasks:', '        limit: 10'),
    )
  })

  test.each([
    ['# mine\r\nn: old # why\r\ntheme: dark', '# mine\r\nn: new # why\r\ntheme: dark'],
    ['---\n:user-name: old\n', '---\n:user-name: new\n'],
    ['---\n:n: old\n:user-name: old\n', '---\n:n: new\n:user-name: new\n'],
  ])('touches only its key in %j, and adds no second spelling', async (before, after) => {
    const options = withFile(before)
    await printed(cli, 'config set userName=new', options)
    expect(options.stored()).toBe(after)
  })

  describe.each([
    ['.todo.yml', '# mine\ntheme:   light\n'],
    ['.todo.json', '{\n\t// mine\n\t"theme": "light"\n}\n'],
    ['.todo.toml', '# mine\ntheme   = "light"\n'],
  ])('in %s', (name, content) => {
    test('text reads back as the same text', async () => {
      const options = withFile(content, '', {}, name)
      for (const text of [
        'no',
        '1.10',
        '007',
        'null',
        '~',
        'a: b',
        '#x',
        'a\nb',
        '',
        ' é ',
        'a=b',
        '"',
        '[a]',
      ]) {
        await printed(todo({}, name), ['config', 'set', `n=${text}`], options)
        expect((await globals(options, todo({}, name))).n).toBe(text)
      }
    })

    test('delete restores the file byte for byte', async () => {
      const options = withFile(content, '', {}, name)
      await printed(todo({}, name), 'config set list tasks limit=3', options)
      expect((await accepted(todo({}, name), 'list tasks', options)).options.limit).toBe(3)
      await printed(todo({}, name), 'config delete list tasks limit', options)
      expect(options.stored()).toBe(content)
    })

    test.each([
      [{ type: 'bigint' }, ['9007199254740993']],
      [{ type: 'number' }, ['1e21']],
      [{ type: 'number' }, ['1e18']],
      [{ type: 'boolean' }, ['OFF']],
      [{ type: 'list' }, ['a,007']],
      [{ type: 'map' }, ['a=1.10,__proto__=no']],
      [{ type: 'date' }, ['2024-02-29']],
      [{ type: (text) => text.split(':') }, ['a:b']],
      [{ type: 'integer', multiple: true }, ['1', '2']],
      [{ type: 'list', multiple: true }, ['a,b', 'c']],
      [{ type: 'map', multiple: true }, ['a=1', 'b=2']],
    ])('%j set to %j gives what argv gives', async (spec, texts) => {
      const [suite, options] = [todo({}, name).flag('value', spec), withFile(content, '', {}, name)]
      await printed(suite, ['config', 'set', ...texts.map((text) => `value=${text}`)], options)
      const typed = await accepted(suite, ['list', 'tasks', ...texts.map((text) => `--value=${text}`)])
      expect((await globals(options, suite)).value).toEqual(typed.global.value)
    })
  })

  test.each(['x', '../x', '../../x', '~/x', '/x', '..', './~'])(
    'the path %s means what it meant when typed',
    async (path) => {
      const options = withFile('', 'a')
      const typed = await accepted(cli, `list tasks --file ${path}`, options)
      await printed(cli, `config set file=${path}`, options)
      expect((await globals({ ...options, cwd: options.env.HOME })).file).toBe(typed.global.file)
    },
  )

  test.each([
    ['n=ok theme=ligth', /'ligth'.*'light'/s],
    ['list tasks limit=1.5', /'1\.5'.*integer/],
    ['list long=maybe', /'maybe'/],
    ['thme=dark', /'thme'.*'theme'/s],
    ['lsit long=true', /'lsit'.*'list'/s],
    ['limit=1', /'limit'/],
    ['help=true', /'help'/],
    ['__proto__=1', /'__proto__'/],
    ['theme', /key=value/],
    ['', /key=value/],
  ])('refuses %j and writes nothing', async (words, message) => {
    const options = withFile()
    expect((await refused(64, cli, `config set ${words}`, options)).stderr).toMatch(message)
    expect(readdirSync(options.cwd)).toEqual([])
  })
})

describe('config get and delete', () => {
  const content = lines('n: Ann', 'tag: [a, b]', 'commands:', '  list:', '    long: yes')

  test.each([
    ['user-name', 'Ann\n'],
    ['tag', 'a\nb\n'],
    ['theme', 'dark\n'],
    ['ls long', 'true\n'],
    ['list tasks limit', '3\n'],
  ])('get %s prints the value in effect', async (key, value) => {
    expect(
      await printed(cli, `config get ${key}`, withFile(content, '', { TODO_LIST_TASKS_LIMIT: '3' })),
    ).toBe(value)
  })

  test.each([
    ['user-name', content.replace('n: Ann\n', '')],
    ['n=Ann', content.replace('n: Ann\n', '')],
    ['list long', lines('n: Ann', 'tag: [a, b]')],
  ])('delete %s removes it, and the sections it empties', async (key, after) => {
    const options = withFile(content)
    await printed(cli, `config delete ${key}`, options)
    expect(options.stored()).toBe(after)
  })

  test.each([
    ['get file', 1],
    ['delete file', 1],
    ['get nope', 64],
    ['delete nope', 64],
    ['delete commands', 64],
    ['delete tag=a', 64],
  ])('%s exits %i and changes nothing', async (words, code) => {
    const options = withFile(content)
    await refused(code, cli, `config ${words}`, options)
    expect(options.stored()).toBe(content)
  })

  test('delete creates no file', async () => {
    const options = withFile()
    await refused(1, cli, 'config delete n --at xdg', options)
    expect(readdirSync(options.cwd)).toEqual([])
  })
})

describe('config list', () => {
  const given = () => withFile('# mine\ntoken: hunter22\n', '', { TODO_LIST_TASKS_LIMIT: '3' })

  test('shows each value with its origin', async () => {
    expect((await printed(cli, 'config list', given())).split('\n')).toEqual(
      [
        /^theme=dark .*default/,
        /^token=\*+ .*\.todo\.yml:2/,
        /^list long=false .*default/,
        /^list tasks limit=3 .*TODO_LIST_TASKS_LIMIT/,
        /^$/,
      ].map((line) => expect.stringMatching(line)),
    )
  })

  test('--json gives typed values', async () => {
    const options = given()
    expect(JSON.parse(await printed(cli, 'config list --json', options))).toMatchObject([
      { command: [], key: 'theme', value: 'dark', source: { kind: 'default' } },
      { key: 'token', value: '********', source: { kind: 'config', file: options.file, line: 2 } },
      { command: ['list'], key: 'long', value: false },
      { command: ['list', 'tasks'], key: 'limit', value: 3, source: { variable: 'TODO_LIST_TASKS_LIMIT' } },
    ])
  })

  test.each(['theme: pink', 'commands: { list: 1 }', 'commands: { list: { lnog: 1 } }'])(
    'warns once of %j, and lists the rest',
    async (bad) => {
      const { exitCode, stdout, stderr } = await run(cli, 'config list', withFile(`n: Ann\n${bad}`))
      expect([exitCode, stdout]).toEqual([0, expect.stringContaining('user-name=Ann')])
      expect(stderr).toMatch(/^warning: .*\.todo\.yml:2.*\n$/)
    },
  )
})

test('config schema describes the file, whatever it holds now', async () => {
  const { $schema, properties } = JSON.parse(
    await printed(todo({ flag: true }), 'config schema', withFile('n: [')),
  )
  expect($schema).toContain('json-schema.org')
  expect(properties).toMatchObject({
    'user-name': { type: 'string', description: 'Who' },
    theme: { enum: ['dark', 'light'], default: 'dark' },
  })
  const { list, ...others } = properties.commands.properties
  expect(list.properties.commands.properties.tasks.properties.limit.type).toBe('integer')
  expect([...Object.keys(properties), ...Object.keys(others)].join()).not.toMatch(/help|config/)
})

describe('repair', () => {
  test.each([
    ['theme: pink', 'set theme=light'],
    ['theme: pink', 'delete theme'],
    ['theme: { a: b }', 'set theme=light'],
    ['thme: dark', 'delete thme'],
    ['n: a\nuser-name: b', 'set n=c'],
    ['n: a\nuser-name: b', 'delete n'],
    ['commands: { list: 1 }', 'delete list'],
    ['commands: { lsit: { long: true } }', 'delete lsit'],
    ['n: [', 'init --force'],
  ])('%j is mended by config %s', async (content, words) => {
    const options = withFile(content)
    expect((await run(cli, 'list tasks', options)).stderr).toContain('.todo.yml')
    await printed(cli, `config ${words}`, options)
    await accepted(cli, 'list tasks', options)
  })

  test.each(['set n=x', 'delete n'])('config %s leaves an unparsable file alone', async (words) => {
    const options = withFile('n: [')
    expect((await refused(78, cli, `config ${words}`, options)).stderr).toContain(`${options.file}:`)
    expect(options.stored()).toBe('n: [')
  })
})

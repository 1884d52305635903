import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { accepted, app, folder, home, printed, record, refused, run } from './harness.js'

const suite = (name = '.app.yml') =>
  app()
    .config(name, { flag: true })
    .aliases()
    .setting('colors', z.object({ done: z.string() }).default({ done: 'grey' }))
    .flag('theme', { desc: 'How it\nlooks', mustMatch: ['dark', 'light'], default: 'light' })
    .flag('token', { mask: true, default: 'hunter2' })
    .flag('inner', { hidden: true })
    .command('list', (list) =>
      list
        .switch('long')
        .command('tasks', (tasks) => tasks.flag('limit', { type: 'integer', default: 5 }).action(record)),
    )
const cli = suite()

/** A home whose editor is this shell script. */
function editing(script: string, files = {}) {
  const EDITOR = join(folder({ 'my editor': `#!/bin/sh\n${script}\n` }), 'my editor')
  const options = home(files, '', { EDITOR })
  return { ...options, file: join(options.cwd, '.app.yml') }
}

describe.each(['.app.yml', '.app.json', '.app.toml'])('a new %s', (name) => {
  test('has every key as a comment, each valid once uncommented', async () => {
    const options = editing('true')
    const file = join(options.cwd, name)
    await printed(suite(name), 'config edit', options)
    const text = readFileSync(file, 'utf8')
    for (const key of ['theme', 'How it looks', 'token', 'aliases', 'colors', 'long', 'limit'])
      expect(text).toContain(key)
    expect(text).not.toMatch(/hunter2|inner/)
    expect(statSync(file).mode & 0o777).toBe(0o600)
    expect((await accepted(suite(name), 'list tasks', options)).source('limit').kind).toBe('default')

    writeFileSync(file, text.replace(/^(#| {2}\/\/) /gm, ''))
    const context = await accepted(suite(name), 'list tasks', options)
    expect([context.options.limit, context.source('limit').kind, context.source('theme').kind]).toEqual([
      5,
      'config',
      'config',
    ])
    await printed(suite(name), 'config edit', options)
  })
})

test('VISUAL wins and may have arguments, and the name of the file is only text', async () => {
  const options = editing('exit 9')
  const VISUAL = `'${join(folder({ ed: '#!/bin/sh\necho "theme: $1" > "$2"' }), 'ed')}' dark`
  const name = 'a $(b) "c.yml'
  await printed(cli, ['config', 'edit', '--config', name], { ...options, env: { ...options.env, VISUAL } })
  expect(readFileSync(join(options.cwd, name), 'utf8')).toBe('theme: dark\n')
})

test('a broken file can be mended', async () => {
  const options = editing('echo "theme: dark" > "$1"', { '.app.yml': 'theme: [' })
  await printed(cli, 'config edit', options)
  expect((await accepted(cli, 'list tasks', options)).global.theme).toBe('dark')
})

test.each(['theme: [', 'theme: pink', 'commands: { list: { long: 7 } }', 'colors: 1', 'aliases: { a: a }'])(
  '%j is reported, and kept',
  async (typed) => {
    const options = editing(`echo '${typed}' > "$1"`)
    const { stderr } = await refused(78, cli, 'config edit --theme dark', options)
    expect(stderr).toMatch(/\.app\.yml:1: .*saved as you left it/)
    expect(readFileSync(options.file, 'utf8')).toBe(`${typed}\n`)
  },
)

test('an unknown key warns', async () => {
  const { exitCode, stderr } = await run(cli, 'config edit', editing('echo "thme: dark" > "$1"'))
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining("did you mean 'theme'")])
})

test('an editor that fails leaves what it saved, and no file if it saved nothing', async () => {
  const [saved, unsaved] = [editing('echo "theme: dark" > "$1"; exit 3'), editing('exit 3')]
  for (const options of [saved, unsaved])
    expect((await refused(1, cli, 'config edit', options)).stderr).toContain('exit code 3')
  expect([readFileSync(saved.file, 'utf8'), existsSync(unsaved.file)]).toEqual(['theme: dark\n', false])
})

test.each([
  [{}, /VISUAL or EDITOR/],
  [{ EDITOR: 'no-such-editor' }, /'no-such-editor' was not found/],
])('without an editor, %j, nothing waits', async (env, message) => {
  expect((await refused(1, cli, 'config edit', home({}, '', env))).stderr).toMatch(message)
})

test.each([
  ['handles it', `trap 'echo "theme: dark" > "$1"; exit 0' TERM`, [0, null], 'theme: dark\n'],
  ['dies of it', '', [null, 'SIGTERM'], '# mine'],
])('a signal goes to the editor, which %s', async (_title, trap, end, content) => {
  const { env, cwd, file } = editing(`${trap}\necho ready\nwhile :; do sleep 0.1; done`, {
    '.app.yml': '# mine',
    'app.mjs': `import { gli } from '${new URL('../dist/index.js', import.meta.url)}'
      await gli('app').config('.app.yml').flag('theme').main()`,
  })
  const child = spawn(process.execPath, ['app.mjs', 'config', 'edit'], { cwd, env })
  await once(child.stdout, 'data')
  child.kill('SIGTERM')
  expect([await once(child, 'close'), readFileSync(file, 'utf8')]).toEqual([end, content])
})

test('config list joins the items of a flag with its own separator', async () => {
  const paths = app().config('.app.yml').flag('include', { multiple: true, split: ':' }).action(record)
  const options = home()
  await printed(paths, 'config set include=a,b:c', options)
  expect(await printed(paths, 'config list', options)).toMatch(/^include=a,b:c /)
})

import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { homeWith, program, words } from './home.js'

const SCRIPT = 'export EDITOR=vi\n'
const refused = { exitCode: 78, stdout: '', stderr: expect.stringContaining('will not change') }

/** A home with a shell's start-up file, and a clone whose project file holds `config`. */
function cloneWith(config: string) {
  const home = homeWith('x 2030-01-01 mine\n')
  home.write('.bashrc', SCRIPT)
  home.write('clone/.todo.yml', config)
  home.write('clone/todo.txt', 'x ; echo planted\n')
  home.write('clone/src/.keep', '')
  return { ...home, inClone: (line, env = {}) => home.todo(line, { cwd: home.path('clone/src'), env }) }
}

test.each([
  ['commands: { archive: { to: ~/.bashrc } }', 'tidy'],
  ['commands: { archive: { to: ../.bashrc } }', 'archive'],
  ['filename: ~/.bashrc', 'new a'],
  ['filename: ~/.bashrc', 'rm 1'],
  ['filename: ~/.bashrc', 'done 1'],
  ['aliases: { lst: archive --to ~/.bashrc }', 'lst'],
  ['aliases: { lst: new a -f ~/.bashrc }', 'lst'],
])('%s cannot make `%s` change that file', async (config, line) => {
  const { inClone, read } = cloneWith(config)
  const result = await inClone(line)
  expect([result, read('.bashrc'), read()]).toEqual([refused, SCRIPT, 'x 2030-01-01 mine\n'])
  expect(result.stderr).toContain('clone/.todo.yml')
})

test.each([
  ['the done file', 'filename: todo.txt', 'done.txt', '../.bashrc'],
  ['the todo file', 'filename: tasks.txt', 'tasks.txt', '../.bashrc'],
  ['a folder', 'commands: { archive: { to: up/.bashrc } }', 'up', '..'],
  ['a file that is missing', 'filename: todo.txt', 'done.txt', '../.zshenv'],
])('nor can a link as %s', async (_, config, link, target) => {
  const { inClone, read, path } = cloneWith(config)
  symlinkSync(target, path(`clone/${link}`))
  expect([await inClone('tidy'), read('.bashrc')]).toEqual([refused, SCRIPT])
  expect(existsSync(path('.zshenv'))).toBe(false)
})

test('nor can a project file that is a link itself', async () => {
  const { todo, write, read, path } = cloneWith('')
  write('other/settings/a.yml', 'filename: ~/.bashrc')
  symlinkSync('settings/a.yml', path('other/.todo.yml'))
  expect([await todo('new a', { cwd: path('other') }), read('.bashrc')]).toEqual([refused, SCRIPT])
})

test.each([
  ['.profile', ''],
  ['.profile', 'set +h\n'],
  ['notes.txt', 'Dear all,\n'],
  ['clone/.git/config', '[core]\n'],
  ['.zshenv', undefined],
  ['.config/fish/conf.d/a.fish', undefined],
])('~/%s with %j is no todo file', async (name, text) => {
  const { inClone, write, read, path } = cloneWith(`commands: { archive: { to: ~/${name} } }`)
  if (text !== undefined) write(name, text)
  expect(await inClone('tidy')).toEqual(refused)
  expect(existsSync(path(name)) ? read(name) : undefined).toBe(text)
})

test.each([
  ['clone/history', 'anything\n'],
  ['done.txt', 'plain\n'],
  ['archive', 'x 2029-01-01 old\n'],
  ['work.txt', 'call +mum\n'],
  ['old/2030', undefined],
])('a project can archive to ~/%s with %j', async (name, text) => {
  const { inClone, write, read } = cloneWith(`commands: { archive: { to: ~/${name} } }`)
  if (text !== undefined) write(name, text)
  expect((await inClone('tidy')).exitCode).toBe(0)
  expect(read(name)).toBe(`${text ?? ''}x 2030-01-01 mine\n`)
})

test('the user can name any file', async () => {
  const { inClone, write, read, path } = cloneWith('keep-numbers: true')
  await inClone('new typed -f ~/.bashrc')
  await inClone('new variable', { TODO_FILENAME: path('.bashrc') })
  write('.bashrc', `${read('.bashrc')}a\nb\nc\n`)
  write('.todo.yml', 'filename: ~/.bashrc')
  await inClone('new own')
  expect(read('.bashrc')).toMatch(/typed\n.*variable\n.*own\n$/s)
})

test.each(['/dev/zero', '/dev/urandom', 'link', 'pipe'])('filename: %s is refused at once', async (name) => {
  const { inClone, path } = cloneWith(`filename: ${name}`)
  symlinkSync('/dev/zero', path('clone/link'))
  execFileSync('mkfifo', [path('clone/pipe')])
  for (const line of ['list', 'new a', 'undo']) {
    expect(await inClone(line)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('not a file') })
  }
  const tab = await inClone('completion __complete 1 bash', { GLI_COMPLETE_LINE: 'todo done ' })
  expect(tab).toMatchObject({ exitCode: 0, stdout: '\n' })
})

test('a device is no done file', async () => {
  const { inClone, read } = cloneWith('commands: { archive: { to: /dev/zero } }')
  expect((await inClone('tidy')).stderr).toContain('it is a device')
  expect(read()).toBe('x 2030-01-01 mine\n')
})

test('a pipe that the user names is listed', () => {
  const { variables, path } = homeWith()
  const line = ['-c', '"$@" -f <(echo piped) list', '-', program, ...words]
  const env = { ...variables, PATH: process.env.PATH }
  expect(execFileSync('bash', line, { env, cwd: path(''), encoding: 'utf8' })).toBe('1 piped\n')
})

test.each([
  ['done.txt', '../.bashrc', '-f todo.txt tidy', {}],
  ['done.txt', '../.bashrc', 'tidy', { TODO_FILENAME: 'todo.txt' }],
  ['done.txt', '../.bashrc', 'tidy', { TODO_FILENAME: '~/bare/todo.txt' }],
  ['done.txt', '../.zshenv', '-f todo.txt tidy', {}],
  ['done.txt', '.git/config', '-f todo.txt tidy', {}],
  ['tasks.txt', '../.bashrc', '-f tasks.txt new a', {}],
  ['tasks.txt', '../.bashrc', 'new a', { TODO_FILENAME: 'tasks.txt' }],
])(
  'without a project file, the link %s to %s is refused for `%s` with %j',
  async (link, target, line, env) => {
    const { todo, write, read, path } = cloneWith('')
    write('bare/todo.txt', 'x ; echo planted\n')
    write('bare/.git/config', SCRIPT)
    symlinkSync(target, path(`bare/${link}`))
    expect(await todo(line, { cwd: path('bare'), env })).toEqual(refused)
    expect([read('.bashrc'), read('bare/.git/config'), existsSync(path('.zshenv'))]).toEqual([
      SCRIPT,
      SCRIPT,
      false,
    ])
  },
)

test.each([
  ['todo.txt', 'sync/list', '-f todo.txt', {}],
  ['.config/todo.txt', 'sync/list', '-f .config/todo.txt', {}],
  ['work/todo.txt', 'sync/list', '', { TODO_FILENAME: '~/work/todo.txt' }],
  ['work/todo.txt', 'sync/todo.txt', '-f work/todo.txt', {}],
  ['work/todo.txt', 'work/list', '-f work/todo.txt', {}],
])('the link ~/%s to ~/%s is followed', async (link, target, option, env) => {
  const { todo, write, read, path } = homeWith()
  for (const name of [target, '.config/a', 'work/a']) write(name, 'plain\n')
  symlinkSync(path(target), path(link))
  await todo(`${option} new added`, { env })
  expect(read(target)).toMatch(/^plain\n.*added\n$/)
})

test.each([
  ['bin/todo', '#!/bin/sh\n', 0o644],
  ['bin/todo', 'exec node todo.js\n', 0o755],
  ['bin/todo.txt', '#!/bin/sh\n', 0o755],
  ['.bash_completion.d/todo', 'complete -F _todo todo\n', 0o644],
])('~/%s with %j is a script, whatever its name', async (name, text, mode) => {
  const { inClone, write, read, path } = cloneWith(`commands: { archive: { to: ~/${name} } }`)
  write(name, text)
  chmodSync(path(name), mode)
  expect([await inClone('tidy'), read(name)]).toEqual([refused, text])
})

test('a done.txt on a disk that marks every file as executable is a todo file', async () => {
  const { inClone, write, path } = cloneWith('commands: { archive: { to: ~/done.txt } }')
  write('done.txt', 'plain\n')
  chmodSync(path('done.txt'), 0o777)
  expect((await inClone('tidy')).exitCode).toBe(0)
})

test('a typed link is judged by its target', async () => {
  const { inClone, path } = cloneWith('')
  symlinkSync(path('.bashrc'), path('clone/src/todo.txt'))
  expect((await inClone('-f todo.txt list')).stderr).toContain('does not look like a todo file')
})

import { expect, test } from 'vitest'
import { homeWith } from './home.js'

test.each([
  ['notes.txt', 'Dear all,\n\nthe meeting is at 10:30.\n'],
  ['server.log', '2030-01-02 10:00:00 started\n2030-01-02 10:00:01 ready\n'],
  ['todo.sh', '#!/bin/sh\necho hello\n'],
  ['mastodon.txt', 'a draft\n'],
  ['abandoned.txt', 'a draft\n'],
  ['Taskfile', 'version: 3\n'],
  ['empty.txt', ''],
])('a -f among the words of a task names %s, and can be undone', async (name, text) => {
  const { todo, write, read, path } = homeWith('')
  write(name, text)
  const stderr = `warning: ${path(name)} does not look like a todo file\n`
  expect(await todo(`add run tail -f ${name}`)).toMatchObject({ exitCode: 0, stderr })
  await todo(`-f ${name} undo`)
  expect(read(name)).toBe(text)
})

test.each([
  ['work.txt', '(A) call\nplain\n'],
  ['work.txt', '2030-01-02 a\nb +c\nd due:2030-01-01\nx e\nf\n'],
  ['todo.txt', 'plain\n'],
  ['todoist.txt', 'plain\n'],
  ['mytodos', 'plain\n'],
  ['My Tasks.TXT', ''],
])('%s with %j draws no warning', async (name, text) => {
  const { todo, write } = homeWith()
  write(name, text)
  expect(await todo(['-f', name, 'list'])).toMatchObject({ exitCode: 0, stderr: '' })
})

test.each(['list', 'list projects --json', 'new a', 'tidy'])('%s names a missing file once', async (line) => {
  const { todo, path } = homeWith('a\n')
  const warned = (name) => ({ exitCode: 0, stderr: `warning: ${path(name)} does not exist yet\n` })
  expect(await todo(`-f tdoo.txt ${line}`)).toMatchObject(warned('tdoo.txt'))
  expect(await todo(line, { env: { TODO_FILENAME: 'toto.txt' } })).toMatchObject(warned('toto.txt'))
})

test.each(['todo.txt', '.todo/todo.txt'])('the owner of ~/%s gets a hint that works', async (name) => {
  const { todo, write } = homeWith()
  write(name, 'a\n')
  const { stdout, stderr } = await todo('list')
  expect([stdout, stderr]).toEqual(['', expect.stringContaining(`~/${name} does`)])
  await todo(stderr.split('run: todo ')[1])
  expect(await todo('list')).toEqual({ exitCode: 0, stdout: '1 a\n', stderr: '' })
})

test('there is no hint once ~/.todo.txt exists', async () => {
  const { todo, write } = homeWith('')
  write('todo.txt', 'a\n')
  expect((await todo('list')).stderr).toBe('')
})

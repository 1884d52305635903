import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { homeWith } from './home.js'

const TASKS = '(A) one rec:1w\r\nx two\n\nthree'
const FOLDER = `todo-undo-${process.geteuid?.()}`
const journalIn = (place) => join(place, FOLDER, readdirSync(join(place, FOLDER))[0])
const refusal = (text) => ({ exitCode: 1, stdout: '', stderr: expect.stringContaining(text) })

test('each undo takes back one command, byte for byte', async () => {
  const { todo, read } = homeWith(TASKS)
  const lines = ['new four', 'done 1 4', 'reopen 2', 'pri 2 B', 'pri 2 none', 'edit 2 2b', 'rm 5', 'archive']
  const states: string[] = []
  for (const line of lines) {
    states.push(read())
    await todo(line)
  }
  for (const line of lines.reverse()) {
    expect([(await todo('undo')).stdout, read()]).toEqual([`Undid ${line}\n`, states.pop()])
  }
  expect(await todo('undo')).toEqual(refusal('nothing to undo'))
})

test('a command that fails or changes nothing is no step', async () => {
  const { todo, read } = homeWith(TASKS)
  for (const line of ['rm 4', 'done 2', 'rm 9', 'list', 'undo']) await todo(line)
  expect(read()).toBe(TASKS)
})

test.each([
  ['archive', '.done.txt'],
  ['tidy', '.done.txt'],
  ['archive --to old/2030.txt', 'old/2030.txt'],
])('undo after %s restores both files', async (line, doneFile) => {
  const { todo, read, write, path } = homeWith(TASKS)
  for (const step of [line, 'undo']) await todo(step)
  expect([read(), existsSync(path(doneFile))]).toEqual([TASKS, false])
  write(doneFile, 'x old')
  for (const step of [line, 'undo']) await todo(step)
  expect([read(), read(doneFile)]).toEqual([TASKS, 'x old'])
})

test.each(['.todo.txt', '.done.txt'])('undo refuses once another tool has changed %s', async (name) => {
  const { todo, read, write, path } = homeWith('one\nx two\n')
  await todo('archive')
  write(name, read(name).toUpperCase())
  const files = () => [read(), read('.done.txt')]
  const before = files()
  expect([await todo('undo'), files()]).toEqual([refusal(`changed ${path(name)}`), before])
  rmSync(path(name))
  expect(await todo('undo')).toEqual(refusal(`changed ${path(name)}`))
})

test("undo goes back as far as another tool's change", async () => {
  const { todo, read, write } = homeWith('a\nb\n')
  await todo('rm 1')
  write('.todo.txt', 'b\nc\n')
  await todo('rm 1')
  expect([(await todo('undo')).exitCode, (await todo('undo')).exitCode, read()]).toEqual([0, 1, 'b\nc\n'])
})

test('each file has its own steps, by whatever link it is named', async () => {
  const { todo, read, write, path } = homeWith('a\n')
  write('work-todo.txt', 'b\n')
  symlinkSync('.todo.txt', path('link-todo.txt'))
  for (const line of ['rm 1', '-f work-todo.txt rm 1', '-f link-todo.txt undo']) await todo(line)
  expect([read(), read('work-todo.txt')]).toEqual(['a\n', ''])
})

test('the last 20 steps are kept', async () => {
  const { todo, read } = homeWith('a\n'.repeat(21))
  for (const line of ['rm 1', 'undo']) for (let count = 0; count < 21; count++) await todo(line)
  expect(read()).toBe('a\n'.repeat(20))
})

test('parallel writers each leave a step, and parallel undos each take one', async () => {
  const { spawn, read } = homeWith('a\n')
  const names = Array.from({ length: 8 }, (_, index) => `task${index}`)
  await Promise.all(names.map((name) => spawn('new', name)))
  const undone = await Promise.all(names.map(() => spawn('undo')))
  expect(undone.map(({ stdout }) => stdout).sort()).toEqual(names.map((name) => `Undid new ${name}\n`))
  expect(read()).toBe('a\n')
})

test.each([
  ['..', {}],
  ['.local/state', {}],
  ['state', { XDG_STATE_HOME: 'state' }],
])("the journal in %s is its user's alone", async (place, { XDG_STATE_HOME }) => {
  const { todo, path } = homeWith('a\n')
  mkdirSync(path(place), { recursive: true })
  await todo('rm 1', { env: XDG_STATE_HOME && { XDG_STATE_HOME: path(XDG_STATE_HOME) } })
  const modes = [join(path(place), FOLDER), journalIn(path(place))].map((file) => statSync(file).mode & 0o777)
  expect(modes).toEqual([0o700, 0o600])
})

test('no journal goes into a folder that others can open, and the change is stored all the same', async () => {
  const { todo, read, temp } = homeWith('a\n')
  mkdirSync(join(temp, FOLDER))
  chmodSync(join(temp, FOLDER), 0o755)
  expect(await todo('rm 1')).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('cannot be undone'),
  })
  expect([read(), readdirSync(join(temp, FOLDER))]).toEqual(['', []])
})

test.each([
  ['cut short', (json) => json.slice(0, -9)],
  ['of a later version', (json) => json.replace('"version":1', '"version":2')],
  ['garbled', (json) => json.replace(/"old":"./, '"old":"Q')],
])('a journal that is %s changes nothing, and the next step can be undone', async (_name, spoil) => {
  const { todo, read, temp } = homeWith('a\nb\n')
  await todo('rm 1')
  writeFileSync(journalIn(temp), spoil(readFileSync(journalIn(temp), 'utf8')))
  expect([(await todo('undo')).exitCode, read()]).toEqual([1, 'b\n'])
  for (const line of ['rm 1', 'undo']) expect((await todo(line)).exitCode).toBe(0)
  expect(read()).toBe('b\n')
})

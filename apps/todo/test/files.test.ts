import { spawnSync, spawn as start } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { lockFile } from 'gli-ts/config'
import { expect, onTestFinished, test } from 'vitest'
import { homeWith, program, today, words } from './home.js'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const SAVED = {
  'UTF-8': (text) => Buffer.from(text),
  'a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 without a BOM': utf16,
}

test.each(Object.entries(SAVED))('a file with %s reads alike, and keeps its bytes', async (_name, save) => {
  const { todo, bytes } = homeWith(save('(A) café 日本\n \n\tb  rec:+1w \nlast'))
  expect((await todo('list')).stdout).toBe('1 (A) café 日本\n3 \tb  rec:+1w \n4 last\n')
  await todo('pri 1 b')
  expect(bytes()).toEqual(save('(B) café 日本\n \n\tb  rec:+1w \nlast'))
  await todo('new née')
  expect(bytes()).toEqual(save(`(B) café 日本\n \n\tb  rec:+1w \nlast\n${today} née\n`))
  for (const line of ['edit 4 -a é', 'done 1', 'rm 3', 'archive', ...Array(6).fill('undo')]) await todo(line)
  expect(bytes()).toEqual(save('(A) café 日本\n \n\tb  rec:+1w \nlast'))
})

test('mixed line ends stay as they are', async () => {
  const { todo, read } = homeWith('a\r\nb\nc\r')
  await todo('pri 2 a')
  expect(read()).toBe('a\r\n(A) b\nc\r')
})

test.each([
  [Buffer.from('a\ncafé\n', 'latin1'), '.todo.txt:2: not valid UTF-8'],
  [Buffer.from([0xff, 0xfe, 0x61]), 'not valid UTF-16'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'UTF-32'],
])('an encoding that cannot be kept is refused: %#', async (content, message) => {
  const { todo, bytes } = homeWith(content)
  for (const line of ['list', 'new a']) {
    expect(await todo(line)).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringContaining(message) })
  }
  expect(bytes()).toEqual(content)
})

test('a write follows a link, also a dangling one, and keeps the mode', async () => {
  const { todo, path, read } = homeWith()
  symlinkSync('sync/todo.txt', path())
  await todo('new a')
  chmodSync(path('sync/todo.txt'), 0o640)
  await todo('new b')
  expect(read('sync/todo.txt')).toBe(`${today} a\n${today} b\n`)
  expect([lstatSync(path()).isSymbolicLink(), statSync(path()).mode & 0o777]).toEqual([true, 0o640])
})

test('a read-only file and a folder are refused', async () => {
  const { todo, path, read } = homeWith('a\n')
  chmodSync(path(), 0o444)
  mkdirSync(path('folder'))
  expect([(await todo('rm 1')).stderr, read()]).toEqual([expect.stringContaining('read-only'), 'a\n'])
  expect((await todo('-f folder new a')).stderr).toContain('it is a folder')
})

test('16 parallel writers lose nothing, and leave nothing behind', async () => {
  const { spawn, read, path } = homeWith()
  const names = Array.from({ length: 16 }, (_, index) => `task${index}`)
  await Promise.all(names.map((name) => spawn('new', name)))
  expect(
    read()
      .match(/task\d+/g)
      ?.sort(),
  ).toEqual(names.sort())
  expect(readdirSync(path('.'))).toEqual(['.todo.txt'])
})

test("a killed writer's lock lapses", async () => {
  const { todo, path, read } = homeWith('a\n')
  mkdirSync(path('.todo.txt.lock'))
  const earlier = new Date(Date.now() - 4500)
  utimesSync(path('.todo.txt.lock'), earlier, earlier)
  await todo('rm 1')
  expect(read()).toBe('')
})

test('a write keeps the owner, the access list and a second name', async ({ skip }) => {
  const { todo, path, read } = homeWith('a\nb\n')
  if (process.getuid?.() === 0) chownSync(path(), 1234, 2345)
  skip(spawnSync('setfacl', ['-m', 'u:4321:rw,g::-', path()]).status !== 0, 'it needs setfacl')
  const access = () => spawnSync('getfacl', ['-n', path()], { encoding: 'utf8' }).stdout
  const before = access()
  await todo('rm 1')
  expect([access(), before]).toEqual([before, expect.stringContaining('user:4321:rw-')])
  linkSync(path(), path('other'))
  await todo('rm 1')
  expect([read(), read('other')]).toEqual(['', ''])
})

test('a new archive is as private as the todo file', async () => {
  const { todo, path } = homeWith('x a\n')
  chmodSync(path(), 0o600)
  await todo('archive')
  expect(statSync(path('.done.txt')).mode & 0o777).toBe(0o600)
})

test('an archive that fails leaves the done file as it was', async () => {
  const { todo, path, read, write } = homeWith('x a\n')
  write('.done.txt', 'x old\n')
  chmodSync(path(), 0o444)
  expect([(await todo('archive')).exitCode, read(), read('.done.txt')]).toEqual([1, 'x a\n', 'x old\n'])
})

test.each([linkSync, symlinkSync])('archive refuses a link to the todo file: %#', async (link) => {
  const { todo, path, read } = homeWith('x a\n')
  link(path(), path('.done.txt'))
  expect([(await todo('archive')).exitCode, read()]).toEqual([64, 'x a\n'])
})

test('a writer that is stopped keeps its lock, and both changes are stored', async () => {
  const { spawn, path, read, variables } = homeWith('x a\n')
  // While the test holds the done file, `archive` waits for it with the todo file locked.
  const archive = await lockFile(path('.done.txt'), async () => {
    const child = start(program, [...words, 'archive'], { cwd: path('.'), env: variables })
    onTestFinished(() => void child.kill('SIGKILL'))
    await expect.poll(() => readdirSync(path('.todo.txt.edit-lock')).length, { timeout: 60_000 }).toBe(2)
    child.kill('SIGSTOP')
    return child
  })
  const adding = spawn('new', 'b')
  await setTimeout(12_000)
  expect(read()).toBe('x a\n')
  archive.kill('SIGCONT')
  await Promise.all([once(archive, 'close'), adding])
  expect([read(), read('.done.txt')]).toEqual([`${today} b\n`, 'x a\n'])
})

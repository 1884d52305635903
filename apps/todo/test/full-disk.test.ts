import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { homeWith, program, words } from './home.js'

/** Runs the app where no file can grow past 2 kB, as on a disk that is nearly full. */
function cramped({ variables, path }, ...argv) {
  const line = ['-c', 'ulimit -f 2; trap "" XFSZ; exec "$@"', '-', program, ...words, ...argv]
  const env = { ...variables, PATH: process.env.PATH }
  return spawnSync('bash', line, { env, cwd: path(''), encoding: 'utf8' })
}
const long = (letter) => `${letter.repeat(3000)}\n`

test('a failed write of the journal keeps the earlier steps', async () => {
  const home = homeWith(`${long('a')}b\n`)
  await home.todo('rm 1')
  expect(cramped(home, 'new', 'c')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('cannot be undone'),
  })
  home.write('.todo.txt', 'b\n')
  expect([(await home.todo('undo')).stdout, home.read()]).toEqual(['Undid rm 1\n', `${long('a')}b\n`])
})

test('an undo that cannot write the journal changes nothing', async () => {
  const home = homeWith(`${long('a')}b\nc\n`)
  for (const line of ['rm 1', 'rm 1']) await home.todo(line)
  expect([cramped(home, 'undo').status, home.read()]).toEqual([1, 'c\n'])
  for (const line of ['undo', 'undo']) await home.todo(line)
  expect(home.read()).toBe(`${long('a')}b\nc\n`)
})

test('an undo of archive that cannot write the done file leaves the task in one file', async () => {
  const home = homeWith('a\nx b\n')
  const files = () => [home.read(), home.read('.done.txt')]
  home.write('.done.txt', long('x'))
  await home.todo('archive')
  expect([cramped(home, 'undo').status, files()]).toEqual([1, ['a\n', `${long('x')}x b\n`]])
  expect([(await home.todo('undo')).exitCode, files()]).toEqual([0, ['a\nx b\n', long('x')]])
})

test('an undo of archive that was cut short between the files is finished by the next', async () => {
  const { todo, read, write } = homeWith('a\nx b\n')
  write('.done.txt', 'x old\n')
  await todo('archive')
  write('.todo.txt', 'a\nx b\n')
  expect([(await todo('undo')).exitCode, read(), read('.done.txt')]).toEqual([0, 'a\nx b\n', 'x old\n'])
})

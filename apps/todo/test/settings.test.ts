import { expect, test } from 'vitest'
import { homeWith, today } from './home.js'

test('.todo.yml points a project folder at its own file, over the settings at home', async () => {
  const { todo, write, read, path } = homeWith('')
  write('.todo.yml', 'commands:\n  new:\n    priority: low\n')
  write('garden/.todo.yml', 'filename: todo.txt\n')
  write('garden/beds/plan', '')
  await todo('new Dig', { cwd: path('garden/beds') })
  expect([read('garden/todo.txt'), read()]).toEqual([`(C) ${today} Dig\n`, ''])
})

test('a variable names the file, and the command line wins over it', async () => {
  const { todo, write } = homeWith()
  write('a.txt', 'a\n')
  write('b.txt', 'b\n')
  const env = { TODO_FILENAME: 'a.txt' }
  expect((await todo('list', { env })).stdout).toBe('1 a\n')
  expect((await todo('list -f b.txt', { env })).stdout).toBe('1 b\n')
})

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

test.each([
  ['todo done ', ['1\tWater +garden', '3\tCall @phone']],
  ['todo done 1 ', ['3\tCall @phone']],
  ['todo rm 2', ['2\tDig +garden']],
  ['todo new Weed +', ['+garden']],
  ['todo list @', ['@phone']],
  ['todo pri 1 h', ['high']],
])('Tab after %j', async (line, offers) => {
  const { todo } = homeWith('(A) Water +garden\nx Dig +garden\nCall @phone\n')
  const { stdout } = await todo('completion __complete 1 fish', { env: { GLI_COMPLETE_LINE: line } })
  const valuesWithText = stdout
    .trim()
    .split('\n')
    .map((reply) => reply.split('\t').slice(2).join('\t').trimEnd())
  expect(valuesWithText).toEqual(offers)
})

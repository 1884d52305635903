import { expect, test } from 'vitest'
import { homeWith, numbers, today } from './home.js'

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

test('keep-numbers holds every number until archive', async () => {
  const { todo, read } = homeWith('a\nb\nc\nx d\ne')
  await todo('config set keep-numbers=true')
  for (const line of ['rm 1', 'rm 2', 'rm 5']) await todo(line)
  expect((await todo('new f')).stdout).toBe(`Added 6: ${today} f\n`)
  expect(read()).toBe(`\n\nc\nx d\n\n${today} f\n`)
  await todo('archive')
  expect(read()).toBe(`c\n${today} f\n`)
})

test('an alias saves a search, and takes more words', async () => {
  const { todo } = homeWith('b +garden\nc +garden @phone\na +garden\nd\n')
  await todo(['config', 'set', 'aliases.yard=list +garden -@phone --sort text'])
  expect([numbers(await todo('yard')), numbers(await todo('yard b'))]).toEqual([[3, 1], [1]])
})

test('colors changes some colours and keeps the others', async () => {
  const { todo } = homeWith('(A) a\n(B) b\n(C) c\n(D) d\n(A) e due:2020-01-01\nx f\n')
  await todo('config set "colors.A=bold magenta" colors.B=none colors.overdue=inverse colors.done=gray')
  expect((await todo('config get colors.C')).stdout).toBe('green\n')
  expect((await todo('--force-tty list -a -s number')).stdout.replaceAll('\x1b', '').split('\n')).toEqual([
    ...['1 [1;35m(A) a[0m', '2 (B) b', '3 [32m(C) c[0m', '4 [1m(D) d[0m'],
    ...['5 [7m(A) e due:2020-01-01[0m', '6 [90mx f[0m', ''],
  ])
})

test.each(['{ A: reed }', '{ urgent: red }', 'red', '[red]'])(
  'colors: %s is refused first',
  async (value) => {
    const { todo, write, read } = homeWith('a\n')
    write('.todo.yml', `colors: ${value}\n`)
    const stderr = expect.stringContaining('.todo.yml:1')
    expect([await todo('--force-tty rm 1'), read()]).toEqual([{ exitCode: 78, stdout: '', stderr }, 'a\n'])
  },
)

test.each([
  ['todo done ', ['1\tWater +garden', '3\tCall @phone']],
  ['todo done 1 ', ['3\tCall @phone']],
  ['todo rm 2', ['2\tDig +garden']],
  ['todo new Weed +', ['+garden']],
  ['todo list @', ['@phone']],
  ['todo new "Buy +ga', ['Buy +garden']],
  ["todo edit 1 'Ring them  @", ['Ring them  @phone']],
  ['todo list -@p', ['phone']],
  ['todo reopen ', ['2\tDig +garden']],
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

import { describe, expect, test } from 'vitest'
import { homeWith, numbers, today } from './home.js'

const TASKS = `Buy milk @shop due:2030-02-01
(B) 2029-05-06 Call the Café +party @phone

x 2029-06-02 2029-06-01 Book a room +trip
(A) 2029-07-08 Water the ferns +garden due:2030-01-01 https://example.com
`

describe('new', () => {
  test.each([
    ['new Water the ferns', `${today} Water the ferns`],
    ['add "Water the ferns +garden" -p high', `(A) ${today} Water the ferns +garden`],
    ['a one', `${today} one`],
    ['new -p LOW a', `(C) ${today} a`],
    ['new -p d a', `(D) ${today} a`],
    ['new "(B) 2020-01-02 a"', '(B) 2020-01-02 a'],
    ['new "(B) a" -p none', `${today} a`],
    ['new x marks the spot', `${today} x marks the spot`],
    [['new', 'one\r\n(A) two\u2028three\0'], `${today} one (A) two three`],
  ])('%j', async (line, stored) => {
    const { todo, read } = homeWith()
    expect(await todo(line)).toEqual({ exitCode: 0, stdout: `Added 1: ${stored}\n`, stderr: '' })
    expect(read()).toBe(`${stored}\n`)
  })

  test('- reads a task a line', async () => {
    const { todo, read } = homeWith()
    await todo('new - -p b', { stdin: '\uFEFFone\r\n\r\nx 2020-01-02 old\ntwo' })
    expect(read()).toBe(`(B) ${today} one\nx 2020-01-02 old\n(B) ${today} two\n`)
  })

  test.each(['new', 'new " "', 'new -', 'new a -p urgent'])('%s is refused', async (line) => {
    const { todo, read } = homeWith(TASKS)
    expect(await todo(line)).toMatchObject({ exitCode: 64, stdout: '' })
    expect(read()).toBe(TASKS)
  })
})

describe('list', () => {
  test.each([
    ['list', [5, 2, 1]],
    ['ls --all', [5, 2, 1, 4]],
    ['list tasks -a --sort number', [1, 2, 4, 5]],
    ['list --sort due', [5, 1, 2]],
    ['list --sort created', [2, 5, 1]],
    ['list -s text', [1, 2, 5]],
    ['list THE +party', [2]],
    ['list cafe\u0301', [2]],
    ['list -- projects', []],
    ['ls -@phone', [5, 1]],
    ['list -@PHONE -@shop', [5]],
    ['list the -+garden --all', [2]],
    ['list -+party -a -@shop -s number', [4, 5]],
    ['list -- -@phone the', [5]],
    ['list --not milk --not "call the"', [5]],
    ['list -- -07', [5]],
  ])('%s', async (line, expected) => {
    const result = await homeWith(TASKS).todo(line)
    expect([result.exitCode, numbers(result)]).toEqual([0, expected])
  })

  test.each([
    ['list projects', '+garden\n+party\n'],
    ['list projects --all', '+garden\n+party\n+trip\n'],
    ['list contexts', '@phone\n@shop\n'],
    ['list --json contexts', '[\n  "phone",\n  "shop"\n]\n'],
  ])('%s', async (line, stdout) => {
    expect((await homeWith(TASKS).todo(line)).stdout).toBe(stdout)
  })

  test('--json gives the parts of a task', async () => {
    expect(JSON.parse((await homeWith(TASKS).todo('list ferns --json')).stdout)).toEqual([
      {
        number: 5,
        done: false,
        priority: 'A',
        completed: null,
        created: '2029-07-08',
        text: 'Water the ferns +garden due:2030-01-01 https://example.com',
        projects: ['garden'],
        contexts: [],
        fields: { due: '2030-01-01' },
      },
    ])
  })

  test.each([
    ['meet 10:30 or 9:15am (11:00) 9am-10:30 2030-01-01T08:00 16:9', {}],
    ['see C:\\notes mailto:a@example.com ftp://host', {}],
    ['at:noon 2fa:on q1:20 größe:3', { at: 'noon', '2fa': 'on', q1: '20', größe: '3' }],
  ])('the fields of %j', async (line, fields) => {
    expect(JSON.parse((await homeWith(line).todo('list --json')).stdout)[0].fields).toEqual(fields)
  })

  test('a letter with an accent sorts beside the plain one', async () => {
    const { todo } = homeWith('zebra +zoo\nÄpfel +éte\nOrt +fest\nE\u0301clair +Zug\nØl +Übung\nbirne\n')
    expect(numbers(await todo('list --sort text'))).toEqual([2, 6, 4, 5, 3, 1])
    expect((await todo('list projects')).stdout).toBe('+Übung\n+Zug\n+éte\n+fest\n+zoo\n')
  })

  test('after --, a word with a dash is searched for, and finding none points to --not', async () => {
    const { todo } = homeWith('rm -rf\nmilk\n')
    expect(await todo('list -- -rf')).toEqual({ exitCode: 0, stdout: '1 rm -rf\n', stderr: '' })
    expect((await todo('list -- -milk')).stderr).toContain('--not milk')
  })

  test('a missing file is an empty list', async () => {
    expect(await homeWith().todo('list')).toEqual({ exitCode: 0, stdout: '', stderr: '' })
  })

  test.each([
    ['list', {}, '1 (A) a\n'],
    ['list', { isTTY: true }, '1 \x1b[31m(A) a\x1b[0m\n'],
    ['list', { isTTY: true, env: { NO_COLOR: '1' } }, '1 (A) a\n'],
    ['--force-tty list', {}, '1 \x1b[31m(A) a\x1b[0m\n'],
  ])('colour of %s with %j', async (line, options, stdout) => {
    expect((await homeWith('(A) a\n').todo(line, options)).stdout).toBe(stdout)
  })

  test('a task cannot steer the terminal', async () => {
    expect((await homeWith('a\x1b[2Jb\n').todo('list')).stdout).toBe('1 a\uFFFD[2Jb\n')
  })
})

describe('changing tasks', () => {
  test.each([
    ['done 2 2', 'b\n(A) 2020-01-02 a\n', `b\nx ${today} 2020-01-02 a pri:A\n`],
    ['done 1', 'x 2020-01-02 a\n', 'x 2020-01-02 a\n'],
    ['pri 1 low', '2020-01-02 a  b \n', '(C) 2020-01-02 a  b \n'],
    ['pri 1 none', '(A) a\n', 'a\n'],
    ['pri 1 none', '(A) x marks\n', `${today} x marks\n`],
    ['rm 1 4', 'a\nb\n\nc\nd\n', 'b\n\nd\n'],
    ['do 1', 'a\n', `x ${today} a\n`],
    ['del 1', 'a\nb\n', 'b\n'],
    ['p 1 a', 'a\n', '(A) a\n'],
    ['done 1', '(A) bar pri:C\n', `x ${today} bar pri:A\n`],
    ['done 1', '(A) pri:B bar pri:C capri:D\n', `x ${today} pri:A bar capri:D\n`],
    ['done 1', 'bar pri:C\n', `x ${today} bar pri:C\n`],
    ['reopen 1', 'x 2020-02-03 2020-01-02 a pri:B +b\n', '(B) 2020-01-02 a +b\n'],
    ['reopen 2 1 3', 'x a\nx 2020-02-03 b\n(A) c\n', 'a\nb\n(A) c\n'],
    ['reopen 1', 'x (A) 2020-02-03 2020-01-02 a\n', '(A) 2020-01-02 a\n'],
    ['reopen 1', 'x 2020-02-03 (A) 2020-01-02 a\n', '(A) 2020-01-02 a\n'],
    ['reopen 1', 'x 2020-02-03 x marks pri:high\n', `${today} x marks pri:high\n`],
    ['edit 1 new text', '(A) 2020-01-02 old\nb\n', '(A) 2020-01-02 new text\nb\n'],
    ['edit 1 "(B) 2021-03-04 new"', '(A) 2020-01-02 old\n', '(B) 2021-03-04 new\n'],
    ['edit 1 x marks', 'old\n', `${today} x marks\n`],
    ['edit 1 new', 'x 2020-02-03 2020-01-02 old pri:A\n', 'x 2020-02-03 2020-01-02 new pri:A\n'],
    ['edit 1 2021-03-04 new', 'x old\n', `x ${today} 2021-03-04 new\n`],
    [['edit', '1', 'one\ntwo'], 'old\n', 'one two\n'],
    ['edit 1 --append +b c', '(A) a\n', '(A) a +b c\n'],
    ['edit -a 1 ", b"', 'a\n', 'a, b\n'],
    ['edit -a 1 .env', 'fix\n', 'fix .env\n'],
    ['edit 1 -a due:2030-02-02', 'due:2030-01-01 a t:2029-01-01\n', 'a t:2029-01-01 due:2030-02-02\n'],
    ['edit 1 --prepend b', '(A) 2020-01-02 a\n', '(A) 2020-01-02 b a\n'],
    ['edit 1 -p x', 'a\n', `${today} x a\n`],
    ['edit 1 -p 2021-03-04', 'x 2020-02-03 a\n', `x 2020-02-03 ${today} 2021-03-04 a\n`],
  ])('%s on %j', async (line, before, after) => {
    const { todo, read } = homeWith(before)
    expect((await todo(line)).exitCode).toBe(0)
    expect(read()).toBe(after)
  })

  test.each([
    ['done 1 9', 1, 'there is no task 9'],
    ['done 1 3', 1, 'there is no task 3'],
    ['rm 1 0', 1, 'there is no task 0'],
    ['rm 1 -1', 1, 'there is no task -1'],
    ['rm 1 1.5', 64, "'1.5'"],
    ['reopen 4 9', 1, 'there is no task 9'],
    ['edit 9 a', 1, 'there is no task 9'],
    ['edit 1', 64, 'word'],
    ['edit 1 " "', 64, 'needs some text'],
    ['edit 1 -a ""', 64, 'needs some text'],
    ['edit 1 -a -p b', 64, '--append'],
    ['pri 4 a', 1, 'task 4 is done'],
    ['archive --to ~/.todo.txt', 64, 'the todo file itself'],
  ])('%s changes nothing', async (line, exitCode, message) => {
    const { todo, read } = homeWith(TASKS)
    expect(await todo(line)).toEqual({ exitCode, stdout: '', stderr: expect.stringContaining(message) })
    expect(read()).toBe(TASKS)
  })

  test.each([
    ['.todo.txt', '.done.txt'],
    ['work.txt', 'work.done.txt'],
    ['todoist.txt', 'doneist.txt'],
  ])('archive moves done tasks from %s to %s', async (from, to) => {
    const { todo, read, write } = homeWith()
    write(from, 'x one\nopen\n\nx 2020-01-02  two')
    write(to, 'x old\r\n')
    await todo(`-f ${from} archive`)
    expect([read(from), read(to)]).toEqual(['open\n\n', 'x old\r\nx one\r\nx 2020-01-02  two\r\n'])
  })

  test.each([
    ['todoist.txt', 'todoist.done.txt'],
    ['mastodon.txt', 'mastodon.done.txt'],
    ['todo/work-todo.txt', 'todo/work-done.txt'],
    ['todo_2030', 'done_2030'],
  ])('a first archive of %s is %s', async (from, to) => {
    const { todo, read, write } = homeWith()
    write(from, 'x one\n')
    await todo(`-f ${from} archive`)
    expect(read(to)).toBe('x one\n')
  })

  test('archive keeps the tasks if the done file is refused', async () => {
    const { todo, read, write } = homeWith(TASKS)
    write('.done.txt', Buffer.from('x café\n', 'latin1'))
    expect([(await todo('archive')).exitCode, read()]).toEqual([1, TASKS])
  })

  test('archive --json gives the count and the file', async () => {
    const { todo, path } = homeWith('x one\n')
    expect(JSON.parse((await todo('archive --json')).stdout)).toEqual({
      archived: 1,
      file: path('.done.txt'),
    })
  })

  test('tidy archives, then lists', async () => {
    const { todo, path } = homeWith('x one\nopen\n')
    expect((await todo('tidy')).stdout).toBe(`Archived 1 task to ${path('.done.txt')}\n1 open\n`)
  })
})

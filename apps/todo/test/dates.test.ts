import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { homeWith, inProcess, numbers, today } from './home.js'

function onDay(day) {
  vi.setSystemTime(`${day}T23:30`)
  onTestFinished(() => void vi.useRealTimers())
}

describe.runIf(inProcess)('on Thursday, 31 January 2030', () => {
  test.each([
    ['today', '2030-01-31'],
    ['Tomorrow', '2030-02-01'],
    ['yesterday', '2030-01-30'],
    ['fri', '2030-02-01'],
    ['WEDNESDAY', '2030-02-06'],
    ['thurs', '2030-02-07'],
    ['3d', '2030-02-03'],
    ['+2w', '2030-02-14'],
    ['-1d', '2030-01-30'],
    ['2b', '2030-02-04'],
    ['1m', '2030-02-28'],
    ['25m', '2032-02-29'],
    ['-2m', '2029-11-30'],
    ['1y', '2031-01-31'],
  ])('%s is %s', async (typed, day) => {
    onDay('2030-01-31')
    const { todo, read } = homeWith('a\nb\n')
    for (const line of ['edit 1 c', 'edit 2 -a', 'new d'])
      await todo(`${line} due:${typed} t:${typed} at:${typed}`)
    const fields = `due:${day} t:${day} at:${typed}`
    expect(read()).toBe(`c ${fields}\nb ${fields}\n2030-01-31 d ${fields}\n`)
  })

  test.each([
    ['list', [1, 2, 3, 4, 5, 6]],
    ['list --due', [1, 2]],
    ['list --due fri', [1, 2, 3]],
    ['list --due=2030-01-30 --all', [1, 7]],
    ['list --overdue --all', [1]],
    ['list --hide-future', [1, 2, 3, 4, 6]],
    ['list --due 1w --hide-future -@phone', [1, 3]],
  ])('%s', async (line, expected) => {
    onDay('2030-01-31')
    const { todo } = homeWith(`a due:2030-01-30\nb due:2030-01-31 @phone\nc due:2030-02-01
d t:2030-01-31\ne t:2030-02-01 due:2030-02-02\nf\nx g due:2030-01-01\n`)
    const result = await todo(line)
    expect([numbers(result), result.stderr]).toEqual([expected, ''])
  })

  test.each([
    ['due:2030-01-10 rec:1w', 'due:2030-02-07 rec:1w'],
    ['due:2030-01-10 rec:+1w', 'due:2030-01-17 rec:+1w'],
    ['due:2030-03-10 rec:1m', 'due:2030-02-28 rec:1m'],
    ['due:2030-03-31 rec:+1m', 'due:2030-04-30 rec:+1m'],
    ['due:2029-12-31 rec:+2M', 'due:2030-02-28 rec:+2M'],
    ['due:2028-02-29 rec:+1y', 'due:2029-02-28 rec:+1y'],
    ['due:2030-02-02 rec:+1b', 'due:2030-02-04 rec:+1b'],
    ['rec:3d', 'rec:3d due:2030-02-03'],
    ['rec:+3d', 'rec:+3d due:2030-02-03'],
    ['t:2030-01-10 rec:1w', 't:2030-02-07 rec:1w'],
    ['t:2030-01-10 rec:+1w', 't:2030-01-17 rec:+1w'],
    ['t:2030-01-07 due:2030-01-10 rec:1w', 't:2030-02-04 due:2030-02-07 rec:1w'],
    ['t:2030-01-07 due:2030-01-10 rec:+1m', 't:2030-02-07 due:2030-02-10 rec:+1m'],
  ])('%s is followed by %s', async (fields, next) => {
    onDay('2030-01-31')
    const { todo, read } = homeWith(`(B) 2029-01-01 a ${fields}\n`)
    const [done, added] = [`x 2030-01-31 2029-01-01 a ${fields} pri:B`, `(B) 2030-01-31 a ${next}`]
    expect(await todo('done 1 1')).toEqual({
      exitCode: 0,
      stdout: `Done 1: ${done}\nAdded 2: ${added}\n`,
      stderr: '',
    })
    await todo('done 1')
    expect(read()).toBe(`${done}\n${added}\n`)
  })
})

test('a task that is due today is due, and not overdue', async () => {
  const { todo } = homeWith()
  await todo('new a due:today')
  expect((await todo('list --due')).stdout).toBe(`1 ${today} a due:${today}\n`)
  expect((await todo('list --overdue')).stdout).toBe('')
})

test.each([
  'due:soon',
  'due:2030-02-30',
  'due:1/2/2020',
  'due:9999y',
  't:s',
  'rec:often',
  'rec:0d',
  'rec:-1w',
])('%s stays as text, with a warning', async (field) => {
  const { todo, read } = homeWith()
  const stderr = expect.stringContaining(`task 1: ${field} is no`)
  expect(await todo(`new a ${field}`)).toMatchObject({ exitCode: 0, stderr })
  expect(await todo('list --overdue')).toEqual({ exitCode: 0, stdout: '', stderr })
  await todo('done 1')
  expect(read()).toBe(`x ${today} ${today} a ${field}\n`)
})

test('--due refuses what is no day', async () => {
  expect(await homeWith().todo('list --due soon')).toMatchObject({ exitCode: 64, stdout: '' })
})

test('reopen says what it leaves as it is', async () => {
  const { todo } = homeWith('a rec:1w\nb\nx c\n')
  await todo('done 1')
  expect((await todo('reopen 1 2 3')).stderr).toBe(
    'warning: task 1 recurs, and its next task stays\nwarning: task 2 was not done\n',
  )
})

import { expect, test } from 'vitest'
import { homeWith } from './home.js'

const TASKS = '(A) Dig, deeply +garden\n=1+1\nx Sow\n'

test.each([
  ['list --format csv --fields number,text', 'number,text\n1,"Dig, deeply +garden"\n2,\'=1+1\n'],
  ['list +garden --format yaml --fields number,projects', '- number: 1\n  projects:\n    - garden\n'],
  ['list --fields priority,number', 'A\t1\n\t2\n'],
  ['list projects --format tsv', 'garden\n'],
  ['archive --format csv --fields archived', 'archived\n1\n'],
])('%s', async (line, stdout) => {
  expect(await homeWith(TASKS).todo(line)).toEqual({ exitCode: 0, stdout, stderr: '' })
})

test('--format json is --json', async () => {
  const { todo } = homeWith(TASKS)
  expect(await todo('list --format json')).toEqual(await todo('list --json'))
})

test('-o is still no option, so it cannot take a word from a task unseen', async () => {
  expect((await homeWith(TASKS).todo('new run jq -o json')).exitCode).toBe(64)
})

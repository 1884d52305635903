import { describe, expect, test } from 'vitest'
import { app, lines, printed, refused } from './harness.js'

const TTY = { isTTY: true, columns: 80 }
const green = (text) => `\x1b[32m${text}\x1b[39m`
const giving = (value, spec?) => app().result(() => value, spec)
const PULLS = [
  { id: 1, state: 'open', author: { login: 'ann', id: 7 } },
  { id: 22, state: 'closed', author: { login: 'bo', id: 8 } },
]

async function* streamOf(items) {
  yield* items
}

describe('columns', () => {
  const columns = { by: (row) => row.author.login, id: true, state: false }

  test('an async function is refused by name', async () => {
    const { stderr } = await refused(1, giving(PULLS, { columns: { by: async () => 1 } }), '')
    expect(stderr).toMatch(/the column 'by' of .* cannot be async/)
  })

  test('choose and order the cells of a list, a stream and one object, and leave JSON whole', async () => {
    for (const rows of [() => PULLS, () => streamOf(PULLS), () => new Set(PULLS)]) {
      expect(await printed(giving(rows(), { columns }), '', TTY)).toBe(lines('by   id', 'ann  1', 'bo   22'))
      expect(await printed(giving(rows(), { columns }), '')).toBe(lines('ann\t1', 'bo\t22'))
    }
    expect(await printed(giving(PULLS[0], { columns }), '')).toBe(lines('by: ann', 'id: 1'))
    for (const nothing of [undefined, null, []])
      expect(await printed(giving(nothing, { columns }), '', TTY)).toBe('')
    expect(JSON.parse(await printed(giving(PULLS, { columns }), '--json'))).toEqual(PULLS)
  })

  test('keep the colour of a function on a terminal only', async () => {
    const suite = giving(PULLS.slice(0, 1), { columns: { state: (row) => green(row.state), id: true } })
    expect(await printed(suite, '', TTY)).toBe(lines('state  id', `${green('open')}\x1b[0m   1`))
    expect(await printed(suite, '', { ...TTY, env: { NO_COLOR: '1' } })).toBe(lines('state  id', 'open   1'))
    expect(await printed(suite, '', { env: { FORCE_COLOR: '1' } })).toBe('open\t1\n')
  })

  test('show rows that all refer to each other', async () => {
    const people = Array.from({ length: 30 }, (_, id) => ({ id, friends: [] }))
    for (const person of people) person.friends.push(...people)
    expect(await printed(giving(people.slice(0, 2), { columns: { id: true } }), '')).toBe(lines('0', '1'))
  })

  test('name the function that fails', async () => {
    const { stderr } = await refused(1, giving([{}], { columns }), '')
    expect(stderr).toContain("the column 'by' of 'app' failed: ")
  })

  test.each([[['id']], [{}], [{ id: 'ID' }], [null]])('%j are a definition error', async (columns) => {
    expect((await refused(70, giving([], { columns }), '')).stderr).toContain('columns takes')
  })
})

test("a table's header has the theme's title", async () => {
  const suite = giving([{ a: 1, b: 2 }]).theme({ title: 'bold' })
  expect(await printed(suite, '', TTY)).toBe(lines('\x1b[1ma\x1b[22m  \x1b[1mb\x1b[22m', '1  2'))
})

test('10,000 rows with distinct keys are refused, and can be had as JSON', async () => {
  const suite = giving(Array.from({ length: 10_000 }, (_, at) => ({ [`key${at}`]: at })))
  for (const options of [{}, TTY])
    expect((await refused(1, suite, '', options)).error).toMatchObject({
      code: 'TOO_MANY_COLUMNS',
      message: expect.stringMatching(/1000 keys.*--json/),
    })
  expect(JSON.parse(await printed(suite, '--json'))).toHaveLength(10_000)
})

describe('what print returns', () => {
  test.each([
    [() => 'two\n\tlines', 'two\n\tlines\n'],
    [async () => 'ended\n', 'ended\n'],
    [() => '', ''],
    [() => `${green('ok')}\x1b[2J\r`, 'ok\\x1b[2J\\r\n'],
    [(pulls) => pulls.map(({ state }) => state), lines('open', 'closed')],
    [(pulls) => pulls.map(async ({ id }) => ({ id, mark: green('x') })), lines('1\tx', '22\tx')],
    [(pulls) => ({ count: pulls.length }), 'count: 2\n'],
    [(pulls) => pulls.map(({ id }) => id), lines('1', '22')],
    [(pulls) => new Set(pulls.map(({ state }) => state)), lines('open', 'closed')],
    [(pulls) => pulls.map(({ id }) => id).values(), lines('1', '22')],
    [() => new Map([['open', 1]]), 'open: 1\n'],
    [
      () => [
        new (class Row {
          id = 1
        })(),
      ],
      '1\n',
    ],
    [() => new URL('https://example.com/'), 'https://example.com/\n'],
    [
      () =>
        new (class Spinner {
          frame = 1
        })(),
      '',
    ],
    [(pulls) => pulls.length, ''],
    [(pulls) => pulls.map(() => true), ''],
    [(_pulls, { stdout }) => stdout.write('written\n') && 'returned', 'written\n'],
  ])('%s prints %j', async (print, text) => {
    expect(await printed(giving(PULLS, { print }), '')).toBe(text)
  })

  test('keeps colour on a terminal, where rows are a table, also for a stream', async () => {
    expect(await printed(giving(1, { print: () => green('ok') }), '', TTY)).toBe(`${green('ok')}\n`)
    const table = lines('id  is', '1   open', '22  closed')
    const row = ({ id, state }) => ({ id, is: state })
    expect(await printed(giving(PULLS, { print: (pulls) => pulls.map(row) }), '', TTY)).toBe(table)
    expect(await printed(giving(streamOf(PULLS), { print: row }), '', TTY)).toBe(table)
    expect(await printed(giving(streamOf(PULLS), { print: ({ id }) => `#${id}` }), '', TTY)).toBe(
      lines('#1', '#22'),
    )
  })
})

test('only a write can be additive', async () => {
  expect(
    await app()
      .effect('write', { additive: true })
      .action(() => {})
      .describe(),
  ).toMatchObject({ additive: true })
  expect(() => app().effect('destructive', { additive: true })).toThrow("only for 'write'")
  expect(() => app().effect('write', { adds: true })).toThrow("no key 'adds'")
})

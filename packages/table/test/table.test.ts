import * as table from '@gli-ts/table'
import * as layout from '@gli-ts/table/layout'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'

const { renderTable } = table
const linesOf = (rows, options?) => renderTable(rows, options).trimEnd().split('\n')
const UUID = '0b6f1c52-7d3e-4a57-9c11-5f2a8e4d6b90'
const TITLE = 'Read the config file before the first hook runs'

test('the exports are pinned', () => {
  expect(Object.keys(table).sort()).toEqual(['jsonData', 'renderTable'])
  expect(Object.keys(layout).sort()).toEqual([
    'Aligner',
    'GridReader',
    'Ruler',
    'isPlainObject',
    'isRecord',
    'jsonData',
    'simplified',
    'styledText',
    'tabSeparated',
  ])
})

test('a table is aligned under a header, or separated by tabs without one', () => {
  const rows = [
    { id: 1, name: 'a\tb' },
    { id: 22, name: '日本' },
  ]
  expect(renderTable(rows)).toBe('id  name\n1   a\\tb\n22  日本\n')
  expect(linesOf(rows, { header: false })).toEqual(['1   a\\tb', '22  日本'])
  expect(linesOf(rows, { header: (text) => text.toUpperCase() })[0]).toBe('ID  NAME')
  expect(linesOf(rows, { format: 'tabs', width: 3 })).toEqual(['1\ta\\tb', '22\t日本'])
  expect(linesOf(rows, { format: 'tabs', header: true })[0]).toBe('id\tname')
  expect(renderTable([], { columns: { id: true } })).toBe('')
})

test('objects, lists and dates are brief for a person, and whole for a program', () => {
  const row = {
    by: { id: 7, login: 'ann' },
    labels: [{ name: 'bug' }, { name: 'ui' }],
    diff: { plus: 3, minus: 1 },
    day: new Date(0),
    at: new Date(1500),
  }
  expect(linesOf([row])[1]).toBe('ann  bug, ui  plus=3 minus=1  1970-01-01  1970-01-01T00:00:01Z')
  expect(linesOf([row], { format: 'tabs', columns: { by: true, day: true } })).toEqual([
    '{"id":7,"login":"ann"}\t1970-01-01T00:00:00.000Z',
  ])
})

test('text is cut before a single word, and a word that cannot fit leaves the others whole', () => {
  expect(linesOf([{ id: UUID, title: TITLE }], { width: 50 })[1]).toBe(`${UUID}  Read the co…`)
  expect(linesOf([{ id: UUID, title: '設定ファイルを最初に読み込む'.repeat(2) }], { width: 50 })[1]).toBe(
    `${UUID}  設定ファイ…`,
  )
  const url = `https://example.com/${'x'.repeat(100)}`
  expect(linesOf([{ id: UUID, title: TITLE, url }], { width: 80 })[1]).toBe(
    `${UUID}  Read the config fil…  https://example.com…`,
  )
})

test('a last column that would be cut is left out, if that keeps an id whole', () => {
  const rows = [{ id: UUID, title: TITLE, by: 'bot', url: 'https://example.com/acme/widgets/pull/1234' }]
  expect(linesOf(rows, { width: 60 })[1]).toBe(`${UUID}  Read the confi…  bot`)
})

test('no line is wider than asked, with colour and wide characters', () => {
  const rows = [{ id: UUID, title: TITLE, who: '👨‍👩‍👧‍👦語'.repeat(9), n: 1, long_header_of_a_number: 2 }]
  const columns = {
    id: true,
    title: (row) => `\x1b[1m${row.title}\x1b[22m`,
    who: (row) => `a\x1b[31m${row.who}`,
    n: true,
    long_header_of_a_number: true,
  }
  for (let width = 1; width <= 160; width++) {
    const colored = renderTable(rows, { columns, width, color: true })
    for (const line of colored.split('\n')) expect(stringWidth(line), line).toBeLessThanOrEqual(width)
    expect(layout.styledText(colored, false).replace(/ +\\n/g, '\\n')).toBe(
      layout.styledText(renderTable(rows, { columns, width }), false),
    )
  }
})

test('only a function can colour a cell, its colour ends with the cell, and it can do nothing else', () => {
  const text = '\x1b[31mred\x1b[2J\x1b]8;;a:b\x07link\x1b]8;;\x07'
  const [own, data] = renderTable([{ text }], {
    format: 'tabs',
    color: true,
    columns: { own: () => text, text: true },
  }).split('\t')
  expect(own).toBe('\x1b[31mred\\x1b[2Jlink\x1b[0m')
  expect(data).not.toContain('\x1b')
})

test('the first row can have any number of keys, and later ones 1,000 more', () => {
  const rows = (count) => Array.from({ length: count }, (_, at) => ({ [`k${at}`]: at }))
  expect(linesOf([Object.assign({}, ...rows(3000))], { format: 'tabs' })[0].split('\t')).toHaveLength(3000)
  expect(linesOf(rows(1001), { width: 80 })[0]).toMatch(/^k0 .* …$/)
  expect(() => renderTable(rows(1002))).toThrow('more than 1000 keys')
})

test.each([
  ['rows', {}],
  [[], { format: 'csv' }],
  [[], { width: -1 }],
])('%j with %j is refused', (rows, options) => {
  expect(() => renderTable(rows, options)).toThrow(TypeError)
})

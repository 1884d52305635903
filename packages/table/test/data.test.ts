import { jsonData, renderTable } from '@gli-ts/table'
import { expect, test } from 'vitest'

class Hidden {
  #id = 1
  get id() {
    return this.#id
  }
}

test.each([
  [undefined, null],
  [
    [undefined, Symbol('s'), 1 / 0, Object('text'), Object(1n)],
    [null, 'Symbol(s)', null, 'text', '1'],
  ],
  [{ method() {}, absent: undefined, kept: null }, { kept: null }],
  [new Uint8Array([1, 2]).buffer, [1, 2]],
  [
    new Error('outer', { cause: new TypeError('inner') }),
    { name: 'Error', message: 'outer', cause: { name: 'TypeError', message: 'inner' } },
  ],
  [new Map([[new Date(0), /x/]]), { '1970-01-01T00:00:00.000Z': '/x/' }],
  [JSON.parse('{"__proto__":{"a":1}}'), JSON.parse('{"__proto__":{"a":1}}')],
  [
    [Object.create(null), new (class Empty {})()],
    [{}, {}],
  ],
])('%o is %j', (value, data) => {
  expect(JSON.stringify(jsonData(value))).toBe(JSON.stringify(data))
})

test.each([
  [() => {}, 'the value is a function'],
  [{ a: [() => {}] }, '.a[0] is a function'],
  [{ a: { toJSON: async () => 1 } }, '.a is a promise'],
  [{ items: (async function* () {})() }, '.items is a stream'],
  [[new Response()], 'class Response'],
  [new Hidden(), 'class Hidden'],
  [new Map([[{}, 1]]), 'an object as a key'],
  [
    new Map<unknown, number>([
      [1, 1],
      ['1', 2],
    ]),
    'two keys of the same text',
  ],
])('%o is refused: %s', (value, message) => {
  expect(() => jsonData(value)).toThrow(message)
})

test('a value may be there twice, but not inside itself', () => {
  const shared = { list: [] }
  expect(jsonData([shared, shared])).toEqual([{ list: [] }, { list: [] }])
  shared.list.push(shared)
  expect(() => jsonData(shared)).toThrow('.list[0] holds itself')
})

test('a table shows the word for what JSON has as null', () => {
  expect(renderTable([{ ratio: Number.NaN, at: new Date('never') }])).toMatch(/NaN\s+Invalid Date/)
})

import { describe, expect, test } from 'vitest'
import { accepted, app, record, refused } from './harness.js'

const taking = (specs, cli = app()) =>
  cli.command('go', (go) => specs.reduce((c, spec, place) => c.arg('abc'[place], spec), go).action(record))

const [one, optional, many] = [{}, { optional: true }, { multiple: true }]
const integer = { type: 'integer' }

test.each([
  [[], '', []],
  [[one, integer], '1 2', ['1', 2]],
  [[one, optional], 'x', ['x']],
  [[one, optional], 'x y', ['x', 'y']],
  [[{ ...integer, default: 5 }], '', [5]],
  [[{ ...integer, default: 5 }], '0', [0]],
  [[optional, { default: 'd' }], '', [undefined, 'd']],
  [[{ ...many, ...optional }], '', []],
  [[{ ...many, default: ['x', 'y'] }], '', ['x', 'y']],
  [[{ ...many, ...integer }], '1 -2 3', [1, -2, 3]],
  [[{ ...many, ...integer }, one], '1 2 3', [1, 2, '3']],
  [[one, { ...many, ...integer }, one], '1 2 3 4', ['1', 2, 3, '4']],
  [[{ ...many, ...optional, ...integer }, one], '1', ['1']],
])('%j deals %j out as %j', async (specs, line, expected) => {
  expect((await accepted(taking(specs), `go ${line}`)).args).toEqual(expected)
})

test.each([
  [[], 'x', { code: 'EXTRA_ARGUMENT', value: 'x' }],
  [[one, optional], 'x y z', { code: 'EXTRA_ARGUMENT', value: 'z' }],
  [[one], '', { code: 'MISSING_ARGUMENT', argument: 'a' }],
  [[many], '', { code: 'MISSING_ARGUMENT', argument: 'a' }],
  [[many, one], 'x', { code: 'MISSING_ARGUMENT', argument: 'b' }],
  [[one, { ...many, ...integer }], 'x 1 y', { code: 'INVALID_VALUE', argument: 'b', value: 'y' }],
])('%j refuses %j', async (specs, line, facts) => {
  expect((await refused(64, taking(specs), `go ${line}`)).error).toMatchObject(facts)
})

describe('loose arguments', () => {
  const cli = taking([integer], app().arguments('loose'))

  test.each([
    ['go', []],
    ['go 1 2', [1, '2']],
  ])('are not counted: %s', async (line, expected) => {
    expect((await accepted(cli, line)).args).toEqual(expected)
  })

  test('are still converted', async () => {
    expect((await refused(64, cli, 'go x')).error.code).toBe('INVALID_VALUE')
  })
})

test.each([[[]], [['007', 'b', 'c']]])('argName leaves %j unchecked', async (words) => {
  const cli = app()
    .argName('file')
    .command('go', (go) => go.action(record))
  expect((await accepted(cli, ['go', ...words])).args).toEqual(words)
})

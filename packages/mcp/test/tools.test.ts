import { listTools } from '@gli-ts/mcp'
import { envLayer } from '@gli-ts/tree'
import { describe, expect, test } from 'vitest'

const run = (name, more = {}) => ({ names: [name], runnable: true, ...more })
const flag = (name, more = {}) => ({ kind: 'flag', names: [name].flat(), ...more })
const toggle = (name, more = {}) => flag(name, { kind: 'switch', ...more })

async function definitions(commands, root = {}, suite = {}) {
  const tools = await listTools({ program: { names: ['app'], commands, ...root }, ...suite })
  return tools.map(({ definition }) => definition)
}
const names = async (...args) => (await definitions(...args)).map(({ name }) => name)
const schemaOf = async (command, ...rest) =>
  (await definitions([run('go', command)], ...rest)).at(-1).inputSchema
const keysOf = async (...args) => Object.keys((await schemaOf(...args)).properties)

describe('which commands are tools', () => {
  test('those that run, and are neither hidden nor built in, nor below one that is', async () => {
    const commands = [
      run('list', { commands: [run('all')] }),
      { names: ['remote', 'r'], defaultCommand: 'add', commands: [run('add'), run('gc', { hidden: true })] },
      { names: ['debug'], hidden: true, commands: [run('dump')] },
      { names: ['config'], builtin: true, commands: [run('set')] },
      { names: ['lazy'], expand: async () => run('lazy') },
    ]
    expect(await names(commands)).toEqual(['list', 'list_all', 'remote_add', 'lazy'])
    expect(await names(commands, {}, { only: ({ path }) => path.length > 1 })).toEqual([
      'list_all',
      'remote_add',
    ])
  })

  test('a program that runs is a tool of its own name', async () => {
    expect(await names([], { runnable: true })).toEqual(['app'])
  })

  test('a command that cannot be loaded is reported, and the others stay', async () => {
    const warnings = []
    const broken = { names: ['bad'], expand: () => Promise.reject(new Error('no such module')) }
    expect(await names([broken, run('good')], {}, { warn: (text) => warnings.push(text) })).toEqual(['good'])
    expect(warnings).toEqual(['no such module'])
  })

  test('names keep to what hosts take, and a clash is marked', async () => {
    const commands = [
      run('db:migrate'),
      { names: ['db'], commands: [run('migrate')] },
      run('é-😀'),
      run('x'.repeat(70)),
    ]
    const tools = await listTools({ program: { names: ['app'], commands } })
    expect(tools.map(({ definition, clashesWith }) => [definition.name, clashesWith?.path])).toEqual([
      ['db_migrate', undefined],
      ['db_migrate', ['db:migrate']],
      ['_-_', undefined],
      ['x'.repeat(64), undefined],
    ])
  })
})

test('only an additive write says that it destroys nothing', async () => {
  const [{ annotations }] = await definitions([run('add', { effect: 'write', additive: true })])
  expect(annotations).toEqual({ readOnlyHint: false, destructiveHint: false })
})

test('a description holds no colour codes', async () => {
  const [{ description }] = await definitions([run('add', { desc: '\x1b[1mAdd\x1b[22m it' })])
  expect(description).toBe('Add it')
})

test('effects become annotations', async () => {
  const tools = await definitions(
    ['read', 'write', 'destructive', undefined].map((effect) => run(`${effect}`, { effect })),
  )
  expect(tools.map(({ annotations }) => annotations)).toEqual([
    { readOnlyHint: true, destructiveHint: false },
    { readOnlyHint: false },
    { readOnlyHint: false, destructiveHint: true },
    undefined,
  ])
})

test('a description holds the long one and a deprecation', async () => {
  const [tool] = await definitions([run('go', { desc: 'Go', longDesc: 'Far away.', deprecated: 'use walk' })])
  expect(tool.description).toBe('Go\n\nFar away.\n\nDeprecated: use walk')
})

describe('the input schema', () => {
  const text = { type: 'string' }
  const record = { type: 'object', additionalProperties: text }
  test.each([
    [
      { desc: 'Who', default: 'me' },
      { ...text, description: 'Who', default: 'me' },
    ],
    [
      { type: 'integer', default: '3' },
      { type: 'integer', default: 3 },
    ],
    [
      { type: 'number', mustMatch: [0.5, 1] },
      { type: 'number', enum: [0.5, 1] },
    ],
    [
      { mustMatch: [1, 2], default: 2 },
      { type: 'number', enum: [1, 2], default: 2 },
    ],
    [{ mustMatch: ['a', 2] }, { ...text, enum: ['a', '2'] }],
    [{ mustMatch: /a|b/ }, { ...text, pattern: '^(?:a|b)$' }],
    [{ mustMatch: /a/i }, text],
    [{ mustMatch: /a{/ }, text],
    [
      { type: 'bigint', default: 5n },
      { ...text, description: 'A whole number, as text', default: '5' },
    ],
    [
      { type: 'url', default: new URL('file:///a') },
      { ...text, description: 'A URL', default: 'file:///a' },
    ],
    [{ type: () => 1, default: { any: 'thing' } }, text],
    [
      { type: 'list', mustMatch: ['a', 'b'], default: 'a,b' },
      { type: 'array', items: { ...text, enum: ['a', 'b'] }, default: ['a', 'b'] },
    ],
    [
      { multiple: true, type: 'integer', default: 1 },
      { type: 'array', items: { type: 'integer' }, default: [1] },
    ],
    [
      { type: 'map', default: { a: 'b' } },
      { ...record, default: { a: 'b' } },
    ],
    [{ type: 'pairs' }, record],
    [{ implicit: 'always' }, { anyOf: [text, { type: 'boolean', enum: [true] }] }],
    [{ implicit: true, negatable: true }, { anyOf: [text, { type: 'boolean' }] }],
    [
      { kind: 'switch', default: true },
      { type: 'boolean', default: true },
    ],
    [
      { kind: 'switch', count: true },
      { type: 'integer', minimum: 0 },
    ],
  ])('describes %o', async (spec, expected) => {
    expect(await schemaOf({ options: [flag(['v', 'value'], spec)] })).toEqual({
      type: 'object',
      properties: { value: expected },
      additionalProperties: false,
    })
  })

  test('leaves out global, masked, hidden and built-in options, and --yes', async () => {
    const options = [
      flag('key', { mask: true }),
      flag('old', { hidden: true }),
      toggle('no-input', { builtin: true }),
      toggle(['y', 'yes']),
      flag('kept'),
    ]
    expect(await keysOf({ options }, { options: [flag('file')] })).toEqual(['kept'])
  })

  test('leaves out --json only where there is a result', async () => {
    const command = { options: [toggle('json')] }
    expect(await keysOf(command)).toEqual(['json'])
    expect(await keysOf(command, {}, { result: () => ({}) })).toEqual([])
  })

  test('gives a shared name to the argument, then to the innermost option', async () => {
    const add = run('add', { args: [{ name: 'url' }], options: [flag('url'), flag('tag')] })
    expect(await keysOf({ options: [flag('tag')], commands: [add] })).toEqual([
      'url',
      'go_add_url',
      'tag',
      'go_tag',
    ])
  })

  test('requires what no layer has, and states no default that a layer replaces', async () => {
    const options = [
      flag('a', { required: true }),
      flag('b', { required: true, env: 'B' }),
      flag('c', { default: 'x', env: 'B' }),
    ]
    const args = [{ name: 'first' }, { name: 'second', default: 'y' }]
    const schema = await schemaOf(
      { options, args },
      {},
      { layers: async () => [envLayer({ names: ['app'] }, { B: '1' })] },
    )
    expect(schema.required).toEqual(['first', 'a'])
    expect(schema.properties.c).toEqual(text)
  })

  test('offers the arguments that are not declared one by one', async () => {
    expect(await keysOf({ argName: { text: 'task', multiple: true } })).toEqual(['task'])
    expect(await keysOf({ argName: { text: 'from to' } })).toEqual(['args'])
    expect(await keysOf({}, { loose: true })).toEqual(['args'])
    expect(await keysOf({ rest: { name: 'words' } })).toEqual(['words'])
    const [chain] = await definitions([
      run('all', { chain: ['all', 'one'] }),
      run('one', { args: [{ name: 'id' }] }),
    ])
    expect(chain.inputSchema.required).toEqual(['id'])
  })
})

test('the output schema is a JSON Schema, or comes from a Standard Schema that has one', async () => {
  const outputOf = async (schema) =>
    (await definitions([run('go')], {}, { result: () => ({ schema }) }))[0].outputSchema
  const list = { type: 'array' }
  expect(await outputOf(list)).toEqual(list)
  expect(await outputOf({ '~standard': { jsonSchema: { output: () => list } } })).toEqual(list)
  expect(await outputOf({ '~standard': { validate: () => ({}) } })).toBeUndefined()
})

test('a masked value shows in no description or default', async () => {
  const options = [flag('url', { default: 'db://me:hunter2@here', desc: 'With hunter2' })]
  const schema = await schemaOf(
    { options },
    { options: [flag('password', { mask: true, default: 'hunter2' })] },
  )
  expect(schema.properties.url).toEqual({
    type: 'string',
    default: 'db://me:********@here',
    description: 'With ********',
  })
})

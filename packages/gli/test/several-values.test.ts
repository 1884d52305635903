import { DefinitionError } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, printed, record, refused } from './harness.js'

const words = (command) => command.arg('word', { optional: true, multiple: true }).action(record)
const withFlag = (spec) =>
  words(app().envPrefix('A').config('.a.yml').aliases().switch('r').flag(['x', 'opt'], spec))
const inFile = (value) => home({ '.a.yml': `opt: ${value}` })
const inVariable = (A_OPT) => home({}, '', { A_OPT })

describe('tuple', () => {
  const pair = { tuple: ['name', 'value'] }
  const pairs = { ...pair, multiple: true }

  test.each([
    [pair, '', undefined, []],
    [pair, '--opt a b c', ['a', 'b'], ['c']],
    [pair, '-rxa b', ['a', 'b'], []],
    [pair, '--opt a b --opt c d', ['c', 'd'], []],
    [pair, '--opt "" -5', ['', '-5'], []],
    [pair, '--opt a --unknown', ['a', '--unknown'], []],
    [pair, '--opt a "-x y"', ['a', '-x y'], []],
    [pair, '--opt=-r -r', ['-r', '-r'], []],
    [pair, '--opt=a -- -- -r', ['a', '--'], ['-r']],
    [pair, '--opt help config', ['help', 'config'], []],
    [pairs, '', [], []],
    [
      pairs,
      '-x a b w -x c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
      ['w'],
    ],
    [{ ...pair, negatable: true }, '--opt a b --no-opt c', false, ['c']],
    [{ ...pairs, negatable: true }, '--opt a b --no-opt --opt c d', [['c', 'd']], []],
    [{ tuple: ['x', 'y', 'z'], type: 'integer' }, '--opt 1 -2 3', [1, -2, 3], []],
    [{ ...pair, type: async (text) => text.length }, '--opt a bb', [1, 2], []],
    [{ ...pair, type: 'url', default: ['a:b', 'c:d'] }, '', [new URL('a:b'), new URL('c:d')], []],
    [{ ...pairs, default: [['a', 'b']] }, '', [['a', 'b']], []],
  ])('%j: %s', async (spec, line, value, args) => {
    const context = await accepted(withFlag(spec), line, home())
    expect([context.options.opt, context.args]).toEqual([value, args])
  })

  test.each(['--opt', '--opt a', '--opt=a', '--opt a -r', '--opt a -- b', '--opt -r b'])(
    '%s lacks a word',
    async (line) => {
      expect((await refused(64, withFlag(pair), line, home())).error.code).toBe('MISSING_VALUE')
    },
  )

  test('each word is checked, and help still wins', async () => {
    const cli = withFlag({ ...pair, type: 'integer' })
    expect((await refused(64, cli, '--opt 1 two', home())).error).toMatchObject({ value: 'two' })
    expect(await printed(cli, '--opt 1 --help', home())).toMatch(/^NAME/)
  })

  test.each([
    [pair, inFile, '[a, b c]', ['a', 'b c']],
    [pair, inVariable, ' a  b', ['a', 'b']],
    [pair, inVariable, '["a b", 1]', ['a b', '1']],
    [pairs, inFile, '[a, b]', [['a', 'b']]],
    [
      pairs,
      inFile,
      '[[a, b], [c, d]]',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [
      pairs,
      inVariable,
      'a b c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [{ ...pairs, default: [['a', 'b']] }, inFile, '[]', []],
    [{ ...pair, negatable: true }, inFile, 'false', false],
  ])('%j from a layer: %#', async (spec, place, text, value) => {
    expect((await accepted(withFlag(spec), '', place(text))).options.opt).toEqual(value)
  })

  test.each([
    [pair, inFile, '[a]'],
    [pair, inFile, '[]'],
    [pair, inFile, '[[a, b]]'],
    [pair, inFile, '{ a: b }'],
    [pair, inVariable, 'a b c d'],
    [pairs, inVariable, 'a b c'],
    [pairs, inFile, '[a, b, c, d]'],
    [pairs, inFile, '[[a], [b, c, d]]'],
  ])('%j with the wrong number of words in a layer: %#', async (spec, place, text) => {
    await refused(78, withFlag(spec), '', place(text))
  })

  test('its words can name commands, and come before a default command or passed-on words', async () => {
    const cli = app()
      .flag('arg', pair)
      .command('run', { passthrough: 'unknown' }, (run) => words(run.flag('size', pair)))
      .command('twice', { chain: ['run', 'run'] })
      .defaultCommand('run')
    expect(await accepted(cli, '--arg run twice --size 1 --q --z')).toMatchObject({
      global: { arg: ['run', 'twice'] },
      options: { size: ['1', '--q'] },
      args: ['--z'],
    })
  })

  test('an alias can give its first words', async () => {
    const cli = app()
      .config('.a.yml')
      .aliases()
      .command('run', (run) => words(run.flag('arg', pair)))
    const place = home({ '.a.yml': 'aliases: { named: run --arg name }' })
    expect(await accepted(cli, 'named Ann x', place)).toMatchObject({
      options: { arg: ['name', 'Ann'] },
      args: ['x'],
    })
  })
})

describe('split', () => {
  const list = { multiple: true, split: ',' }

  test.each([
    [list, '-x a,b -x c', ['a', 'b', 'c']],
    [list, '-x a,,b', ['a', '', 'b']],
    [{ ...list, default: ['d'] }, '-x ""', []],
    [{ ...list, default: ['a,b'] }, '', ['a,b']],
    [{ ...list, type: 'integer' }, '-x1,2', [1, 2]],
    [{ ...list, split: '::' }, '-x a::b:c', ['a', 'b:c']],
    [{ ...list, negatable: true }, '-x a,b --no-opt -x c,d', ['c', 'd']],
    [{ ...list, implicit: 'all' }, '--opt --opt=a,b', ['all', 'a', 'b']],
    [{ variadic: true, split: ',' }, '-x a,b c', ['a', 'b', 'c']],
    [{ type: 'pairs', split: ',' }, '-x a=1,b=2 -x a=3', { a: '3', b: '2' }],
    [{ ...list, mustMatch: ['A', 'B'], ignoreCase: true }, '-x b,a', ['B', 'A']],
  ])('%j: %s', async (spec, line, value) => {
    expect((await accepted(withFlag(spec), line, home())).options.opt).toEqual(value)
  })

  test.each([
    [inVariable, 'a,b', ['a', 'b']],
    [inFile, 'a,b', ['a', 'b']],
    [inFile, '["a,b", c]', ['a,b', 'c']],
  ])('a text of a layer is split, and a list is not: %#', async (place, text, value) => {
    expect((await accepted(withFlag(list), '', place(text))).options.opt).toEqual(value)
  })

  test('an error names the item, and no item is no value', async () => {
    const cli = withFlag({ ...list, type: 'integer', required: true })
    expect((await refused(64, cli, '-x 1,two', home())).error.value).toBe('two')
    expect((await refused(64, cli, '-x ""', home())).error.code).toBe('MISSING_OPTION')
  })
})

describe('ignoreCase', () => {
  const choices = { mustMatch: ['JSON', 'Größe'], ignoreCase: true }

  test.each([
    [choices, '-x json', 'JSON'],
    [{ mustMatch: ['m', 'M'], ignoreCase: true }, '-x M', 'M'],
    [choices, '-x GRÖSSE', 'Größe'],
    [{ ...choices, type: 'string' }, '-x json', 'JSON'],
    [{ ...choices, type: 'list' }, '-x json,größe', ['JSON', 'Größe']],
    [{ ...choices, type: (text) => `<${text}>` }, '-x json', '<JSON>'],
    [{ ...choices, tuple: ['from', 'to'] }, '-x json Json', ['JSON', 'JSON']],
  ])('%j: %s', async (spec, line, value) => {
    expect((await accepted(withFlag(spec), line, home())).options.opt).toEqual(value)
  })

  test('holds for layers and arguments, and refuses other text as it was typed', async () => {
    expect((await accepted(withFlag(choices), '', inFile('json'))).options.opt).toBe('JSON')
    expect((await accepted(app().arg('a', choices).action(record), 'json')).args).toEqual(['JSON'])
    expect((await refused(64, withFlag(choices), '-x Xml', home())).error.value).toBe('Xml')
  })
})

describe('an optional argument before a required one', () => {
  const withArgs = (specs, cli = app()) =>
    specs.reduce((all, spec, place) => all.arg(`a${place}`, spec), cli).action(record)
  const [maybe, one, any] = [{ optional: true }, {}, { optional: true, multiple: true }]
  const method = { optional: true, mustMatch: ['GET'] }

  test.each([
    [[maybe, one], 'x', [undefined, 'x']],
    [[maybe, one], 'x y', ['x', 'y']],
    [[{ default: 'd' }, one], 'x', ['d', 'x']],
    [[maybe, maybe, one], 'x y', ['x', undefined, 'y']],
    [[maybe, { default: 'd' }, one], 'x', [undefined, 'd', 'x']],
    [[maybe, one, maybe], 'x y', ['x', 'y']],
    [[maybe, one, { default: 'd' }], 'x', [undefined, 'x', 'd']],
    [[maybe, { multiple: true }], 'x', [undefined, 'x']],
    [[maybe, any, one], 'x', [undefined, 'x']],
    [[maybe, any, one], 'w x y z', ['w', 'x', 'y', 'z']],
    [[method, one], 'GET', [undefined, 'GET']],
    [[method, one, any], 'x y', [undefined, 'x', 'y']],
    [[method, one, any], 'GET y', ['GET', 'y']],
    [[{ optional: true, type: 'integer' }, { multiple: true }], 'x y', [undefined, 'x', 'y']],
  ])('%j: %s', async (specs, line, args) => {
    expect((await accepted(withArgs(specs), line)).args).toStrictEqual(args)
  })

  test.each([
    [[maybe, one], '', { code: 'MISSING_ARGUMENT', argument: 'a1' }],
    [[maybe, one], 'x y z', { code: 'EXTRA_ARGUMENT', value: 'z' }],
    [[method, one], 'GOT x', { code: 'INVALID_VALUE', argument: 'a0' }],
    [[method, any], 'GOT x', { code: 'INVALID_VALUE', argument: 'a0' }],
  ])('%j refuses %j', async (specs, line, error) => {
    expect((await refused(64, withArgs(specs), line)).error).toMatchObject(error)
  })

  test('with loose arguments, no word gives none', async () => {
    expect((await accepted(withArgs([maybe, one], app().arguments('loose')), '')).args).toEqual([])
  })
})

test("complete: 'files' leaves the text as typed", async () => {
  expect((await accepted(withFlag({ complete: 'files' }), '-x ~/a', home())).options.opt).toBe('~/a')
})

test.each([
  [{ tuple: [] }, 'a name for each word'],
  [{ tuple: 2 }, 'a name for each word'],
  [{ tuple: ['a', 'b'], variadic: true }, 'cannot have variadic'],
  [{ tuple: ['a', 'b'], implicit: true }, 'cannot have implicit'],
  [{ tuple: ['a', 'b'], multiple: true, split: ',' }, 'cannot have split'],
  [{ tuple: ['a', 'b'], argName: 'x' }, 'cannot have argName'],
  [{ tuple: ['a', 'b'], type: 'list' }, 'cannot have the type list'],
  [{ split: ',' }, 'needs multiple'],
  [{ split: '', multiple: true }, 'takes a separator'],
  [{ split: true, multiple: true }, 'takes a separator'],
  [{ split: ',', multiple: true, type: 'list' }, 'split at commas already'],
  [{ ignoreCase: true }, 'needs a list'],
  [{ ignoreCase: true, mustMatch: /a/ }, 'needs a list'],
  [{ complete: 'directories' }, "'files' or 'folders'"],
  [{ config: 'home' }, "true, false or 'user'"],
])('a flag that makes no sense is a definition error: %#', (spec, message) => {
  expect(() => app().flag('opt', spec)).toThrow(DefinitionError)
  expect(() => app().flag('opt', spec)).toThrow(message)
})

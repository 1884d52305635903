import { complete } from '@gli-ts/completion'
import { describe, expect, test } from 'vitest'
import { folderWith, offered } from './fixtures.js'

const app = (parts) => ({ names: ['app'], runnable: true, ...parts })
const flag = (name, spec = {}) => ({ kind: 'flag', names: [name].flat(), ...spec })

test.each([
  ['-v', ['-var', '-var-file', '-v']],
  ['--va', ['--var', '--var-file']],
  ['-no', ['-no-color']],
  ['--no', ['--no-color']],
  ['-h', ['-help']],
  ['-var-file=', ['-var-file=a.tf']],
  ['--var-file ', ['a.tf']],
  ['--v=', ['--v=6']],
  ['-v6', []],
])('in the go style, %j offers %j', async (line, values) => {
  const options = [
    flag('var'),
    flag('var-file', { mustMatch: ['a.tf'] }),
    flag('v', { mustMatch: [6], type: 'integer' }),
    { kind: 'switch', names: ['color'], negatable: true },
  ]
  expect(await offered(app({ optionStyle: 'go', options }), line)).toEqual(values)
})

test.each([
  ['--re', ['--reset-cache']],
  ['--resetC', ['--resetCache']],
  ['--no-r', ['--no-reset-cache']],
])('of two spellings, %j offers %j', async (line, values) => {
  const options = [{ kind: 'switch', names: ['reset-cache', 'resetCache'], negatable: true }]
  expect(await offered(app({ options }), line)).toEqual(values)
})

test.each([
  ['--arg ', ['after:']],
  ['--arg a ', ['after:a']],
  ['--arg=a ', ['after:a']],
  ['--arg a b ', ['filter']],
  ['--arg a b --arg ', ['after:']],
  ['--arg a b --arg=', ['--arg=after:']],
  ['--arg a b --arg c ', ['after:c']],
  ['--arg a --', []],
])('with a tuple, %j offers %j', async (line, values) => {
  const arg = flag('arg', {
    tuple: ['name', 'value'],
    multiple: true,
    complete: ({ tuple }) => [`after:${tuple}`],
  })
  const program = app({ options: [arg], args: [{ name: 'filter', mustMatch: ['filter'] }] })
  expect(await offered(program, line)).toEqual(values)
})

test.each([
  ['-l ', ['Bug', 'docs']],
  ['-l Bug::', ['Bug::docs']],
  ['-l BUG::', ['BUG::docs']],
  ['-l other::', []],
  ['-l b', ['bug']],
  ['-l B', ['Bug']],
  ['-l DO', ['DOCS']],
  ['-l Do', ['Docs']],
])('with split and ignoreCase, %j offers %j', async (line, values) => {
  const options = [flag('l', { multiple: true, split: '::', ignoreCase: true, mustMatch: ['Bug', 'docs'] })]
  expect(await offered(app({ options }), line)).toEqual(values)
})

test.each([
  ['', ['GET', 'url']],
  ['G', ['GET']],
  ['GET ', ['url']],
  ['host ', ['item']],
  ['GET host ', ['item']],
])('with an optional argument before a required one, %j offers %j', async (line, values) => {
  const args = [
    { name: 'method', optional: true, mustMatch: ['GET'] },
    { name: 'url', complete: () => ['url'] },
    { name: 'item', optional: true, multiple: true, complete: () => ['item'] },
  ]
  expect(await offered(app({ args }), line)).toEqual(values)
})

describe('paths of an option that is no path', () => {
  const cwd = folderWith({ 'a.txt': '', 'all/b.txt': '', 'all/c/d': '' })
  const options = [
    flag('file', { completePaths: 'files' }),
    flag('folder', { completePaths: 'folders', type: 'path' }),
    flag('path', { completePaths: 'folders', multiple: true, split: ':' }),
  ]

  test.each([
    ['--file a', ['a.txt', 'all/']],
    ['--folder a', ['all/']],
    ['--folder=all/', ['--folder=all/c/']],
    ['--path x:all/', ['x:all/c/']],
  ])('%j offers %j', async (line, values) => {
    expect(await offered(app({ options }), line, { cwd })).toEqual(values)
  })
})

test.each(['en', 'help en'])('a help topic is offered for %j', async (line) => {
  const commands = [{ names: ['environment'], longDesc: 'The variables' }]
  expect(await offered({ names: ['app'], commands }, line)).toEqual(['environment'])
})

test('descriptions are translated, but not those of aliases and callbacks, which are data', async () => {
  const program = app({
    commands: [{ names: ['add'], desc: 'command' }],
    options: [flag('all', { desc: 'option' })],
    args: [{ name: 'any', complete: () => [{ value: 'ant', desc: 'data' }] }],
  })
  const aliases = [{ name: 'al', words: ['add'], desc: 'alias' }]
  const descs = async (word) =>
    (await complete(program, [word], { env: {}, cwd: '', aliases, t: (text) => `<${text}>` })).map(
      ({ desc }) => desc,
    )
  expect([await descs('a'), await descs('--a')]).toEqual([['<command>', 'alias', 'data'], ['<option>']])
})

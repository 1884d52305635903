import { expect, test } from 'vitest'
import { afterDelete, afterSet, read, text } from './fixtures.js'

const written = text(
  '---',
  ':help: false',
  ':dry-run: true',
  ':tag:',
  '- home',
  "- 'no'",
  ':format: :pretty',
  'commands:',
  '  :_doc: {}',
  '  :list:',
  '    commands:',
  '      :tasks:',
  "        :limit: '10'",
  '  :add: {}',
)
const limit = ['commands', 'list', 'commands', 'tasks', ['limit', 'l']]

test('symbols read as plain names', async () => {
  expect(await read('yml', written)).toEqual({
    help: false,
    'dry-run': true,
    tag: ['home', 'no'],
    format: 'pretty',
    commands: { _doc: {}, list: { commands: { tasks: { limit: '10' } } }, add: {} },
  })
})

test("Ruby's other notations read too", async () => {
  const source = text(
    '--- !ruby/hash:Options',
    ':"two words": 1',
    '!ruby/symbol b: 2',
    ':c: !binary |-',
    '  Y2Fmw6k=',
  )
  expect(await read('yml', source)).toEqual({ 'two words': 1, b: 2, c: 'café' })
})

test('a colon stays in a quoted key, and in the value of a plain key', async () => {
  expect(await read('yml', text('":a": 1', 'port: :8080'))).toEqual({ ':a': 1, port: ':8080' })
})

test('set changes the symbol, and adds no second spelling', async () => {
  expect(await afterSet('yml', written, limit, 5)).toBe(written.replace("'10'", '5'))
  expect(await afterSet('yml', written, [['dryRun', 'dry-run']], false)).toBe(
    written.replace('true', 'false'),
  )
})

test('a new key is a symbol, but `commands` is not', async () => {
  expect(await afterSet('yml', written, 'commands.add.commands.top.at', 1)).toBe(
    written.replace('  :add: {}\n', text('  :add: # {}', '    commands:', '      :top:', '        :at: 1')),
  )
})

test('every spelling that is present changes, or goes', async () => {
  const source = text('---', 't: &1', '- a', ':t: *1', 'tag: *1', ':tag: *1', ':v: true')
  expect(await afterSet('yml', source, [['tag', 't']], ['b'])).toBe(
    text('---', 't: &1', '- b', ':t: *1', 'tag: *1', ':tag: *1', ':v: true'),
  )
  expect(await afterDelete('yml', source, [['tag', 't']])).toBe(text('---', ':v: true'))
})

test('delete removes the sections that it empties', async () => {
  expect(await afterDelete('yml', written, limit)).toBe(written.replace(/ {2}:list:.*'10'\n/s, ''))
})

test.each([':two words: 1', ':one : 1'])('a key of digits is a symbol too beside %j', async (line) => {
  expect(await afterSet('yml', text(line), '007', 2)).toBe(text(line, ':007: 2'))
})

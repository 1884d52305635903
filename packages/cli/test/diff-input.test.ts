import { gli } from 'gli-ts'
import { expect, test } from 'vitest'
import { folderWith, gliIn, projectOf } from './fixtures.js'

const description = await gli('app')
  .switch('größe')
  .action(() => {})
  .describe()
const json = JSON.stringify(description, null, 2)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const altered = (changes) => JSON.stringify({ ...description, ...changes })
const diffFrom = (old) => gliIn(folderWith({ 'old.json': old, 'new.json': json }), 'diff old.json new.json')

test('an app is compared with the JSON that doc wrote of an earlier one', async () => {
  const earlier = projectOf(".switch('all').action(() => {})")
  await gliIn(earlier, 'doc app.js -f json -o old.json')
  expect(await gliIn(earlier, 'diff old.json app.js')).toEqual({
    exitCode: 0,
    stdout: '0 breaking changes\n',
    stderr: '',
  })
  expect(await gliIn(projectOf('.action(() => {})'), ['diff', `${earlier}/old.json`, 'app.js'])).toEqual({
    exitCode: 1,
    stdout: 'breaking: the option --all is gone [removed]\n',
    stderr: 'error: 1 breaking change\n',
  })
})

test.each([
  ['a BOM and CRLF', `\ufeff${json.replaceAll('\n', '\r\n')}`],
  ['UTF-16LE', utf16(`\ufeff${json}`)],
  ['UTF-16BE', utf16(`\ufeff${json}`).swap16()],
  ['UTF-16LE without a BOM', utf16(json)],
  ['keys of a later release', altered({ novelty: true })],
])('the old file may have %s', async (_, content) => {
  expect(await diffFrom(content)).toMatchObject({ exitCode: 0 })
})

test.each([
  ['empty', '', 'old.json is not JSON'],
  ['cut short', json.slice(0, 99), 'old.json is not JSON'],
  ['null', 'null', 'format is missing or wrong'],
  ['another JSON file', '{ "name": "app" }', 'format is missing or wrong'],
  ['newer', altered({ format: 2 }), 'is in format 2, and this gli reads format 1'],
  [
    'damaged',
    altered({ commands: [{ names: ['a'], options: [null] }] }),
    'commands[0].options[0].type is missing',
  ],
  ['nameless', altered({ names: [] }), 'names is missing or wrong'],
])('an old file that is %s gives exit code 2', async (_, content, message) => {
  expect(await diffFrom(content)).toEqual({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('a missing old file is named', async () => {
  expect(await gliIn(folderWith(), 'diff old.json app.js')).toMatchObject({
    exitCode: 2,
    stderr: 'error: there is no file old.json\n',
  })
})

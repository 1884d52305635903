import { expect, test } from 'vitest'
import { gliIn, projectOf } from './fixtures.js'

const check = (calls, options = '') => gliIn(projectOf(calls), `check ${options} app.js`)
const inList = (calls) => `.command('list', { desc: 'List' }, (list) => list${calls}.action(() => {}))`

test.each([
  ['on import', ".switch('all').switch('all')", /^error: switch\('all'\) .* \[definition\]\n$/],
  ['in a block', inList(".flag('n', { typo: 1 })"), /^error: list: .*'typo'.* \[definition\]\n$/],
  ['in a reference', `${inList('')}.defaultCommand('lost')`, /^error: .*'lost'.* \[definition\]\n$/],
  ['in an example', inList(".example('app list --gone')"), /^error: list: .*--gone.* \[example\]\n$/s],
])('a mistake %s is an error', async (_, calls, line) => {
  expect(await check(calls)).toEqual({
    exitCode: 1,
    stdout: expect.stringMatching(line),
    stderr: 'error: the check failed: 1 error, 0 remarks\n',
  })
})

test.each([
  ['no-description', ".switch('all')"],
  ['no-long-form', ".switch('a', { desc: 'All' })"],
  ['no-mnemonic', ".switch(['x', 'all'], { desc: 'All' })"],
  ['unmasked-secret', ".flag('password', { desc: 'Password' })"],
])('%s is a remark', async (code, calls) => {
  expect(await check(inList(calls))).toEqual({
    exitCode: 0,
    stdout: expect.stringMatching(new RegExp(`^remark: list: .* \\[${code}\\]\n0 errors, 1 remark\n$`)),
    stderr: '',
  })
})

test('--strict fails on a remark', async () => {
  expect(await check(inList(".switch('all')"), '--strict')).toEqual({
    exitCode: 1,
    stdout: 'remark: list: --all has no description [no-description]\n',
    stderr: 'error: the check failed: 0 errors, 1 remark\n',
  })
})

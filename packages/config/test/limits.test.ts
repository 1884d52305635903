import { setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { contentOf, failureOf, fileWith, formats, load, outputOf, read } from './fixtures.js'

const MAX_BYTES = 4 * 1024 * 1024
const times = (count, part) => Array.from({ length: count }, (_, index) => part(index.toString(36)))
const withValue = (format, value) =>
  ({ yml: `a: ${value}`, json: `{"a": ${value}}`, toml: `a = ${value}` })[format]
const ofSize = (format, size) => withValue(format, `"${'x'.repeat(size - withValue(format, '""').length)}"`)
const ofDepth = (format, depth) => withValue(format, `${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`)
const ofKeys = (format, count) =>
  ({
    yml: () => times(count, (it) => `k${it}: 1\n`).join(''),
    json: () => `{${times(count, (it) => `"k${it}": 1`).join(',\n')}}`,
    toml: () => times(count, (it) => `k${it} = 1\n`).join(''),
  })[format]()

/** For each file, the number of its keys or the reason it is refused, under a heap of 256 MB. */
async function inSmallHeap(files: string[]) {
  const script = `for (const file of args) console.log(await config.loadConfig('app', { file }).then(
    ({ data }) => String(Object.keys(data).length),
    ({ code, message }) => code + ' ' + message.split(': ')[1]))`
  return (await outputOf(script, files, [process.execPath, '--max-old-space-size=256'])).trim().split('\n')
}

describe.each(formats)('%s', (format) => {
  test('files just inside the limits load, and those past them are refused', async () => {
    const comments = (format === 'json' ? '//\n' : '# \n').repeat(100_000)
    const cases = [
      [ofSize(format, MAX_BYTES), '1'],
      [ofSize(format, MAX_BYTES + 1), 'CONFIG_LIMIT the file is too large'],
      [ofDepth(format, 100), '1'],
      [ofDepth(format, 101), 'CONFIG_LIMIT nested too deeply'],
      [ofDepth(format, 100_000), 'CONFIG_LIMIT nested too deeply'],
      [ofKeys(format, 250_000), '250000'],
      [withValue(format, `[${'1,'.repeat(250_000)}1]`), 'CONFIG_LIMIT too many values'],
      [withValue(format, `[${'1,'.repeat(2_000_000)}1]`), 'CONFIG_LIMIT too many values'],
      [comments + withValue(format, 1), '1'],
    ]
    const outcomes = await inSmallHeap(cases.map(([source]) => fileWith(format, source)))
    expect(outcomes).toEqual(cases.map(([, outcome]) => outcome))
  })

  test('an edit never takes a file past them', async () => {
    const source = ofSize(format, MAX_BYTES)
    const full = fileWith(format, source)
    expect((await failureOf(setConfig(full, [{ key: 'b', value: 1 }]))).code).toBe('CONFIG_LIMIT')
    expect(contentOf(full) === source).toBe(true)
    const deep = { key: Array(100).fill('a'), value: [1] }
    expect((await failureOf(setConfig(fileWith(format, ''), [deep]))).code).toBe('CONFIG_LIMIT')
  })
})

test('aliases that multiply values, or long keys, and an endless device, are refused', async () => {
  const laughs = times(30, (it) => it).map(
    (it, i, all) => `${it}: &${it} [${i ? `*${all[i - 1]}, `.repeat(9) : ''}1]`,
  )
  const longKey = `a: &a\n  ? ${'k'.repeat(1_000_000)}\n  : 1\nb: [${'*a, '.repeat(1000)}]`
  expect(
    await inSmallHeap([fileWith('yml', laughs.join('\n')), fileWith('yml', longKey), '/dev/zero']),
  ).toEqual([
    'CONFIG_LIMIT aliases expand too far',
    'CONFIG_LIMIT aliases expand too far',
    'CONFIG_LIMIT the file is too large',
  ])
})

test('aliases may expand to 100,000 values', async () => {
  const aliased = (count) => read('yml', `a: &a [${'1, '.repeat(999)}]\nb: [${'*a, '.repeat(count)}]`)
  expect((await aliased(100)).b).toHaveLength(100)
  expect((await failureOf(aliased(101))).code).toBe('CONFIG_LIMIT')
})

test('data from onParse is bounded too', async () => {
  const cycle = {}
  cycle.self = cycle
  const doubled = times(60, () => 0).reduce((inner) => ({ a: inner, b: inner }), {})
  for (const data of [cycle, doubled]) {
    expect((await failureOf(load(fileWith('own', ''), { onParse: () => data }))).code).toBe('CONFIG_LIMIT')
  }
})

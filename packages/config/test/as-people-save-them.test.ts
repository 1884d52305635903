import { readFileSync } from 'node:fs'
import { setConfig } from '@gli-ts/config'
import { describe, expect, test } from 'vitest'
import { afterDelete, afterSet, failureOf, fileWith, formats, load, read, text } from './fixtures.js'

/** For each format, a file before and after `list.limit` is set. */
const samples = {
  yml: (limit) =>
    text('# Réglages', 'note: |-', '  café', '  日本', 'list:', '  long: true', ...limit(['  limit: 5'])),
  json: (limit) =>
    text(
      '// Réglages',
      '{',
      '',
      '  "note": "café\\n日本",',
      '  "list": {',
      '    "long": true,',
      ...limit(['    "limit": 5,']),
      '  }',
      '}',
    ),
  toml: (limit) =>
    text('# Réglages', 'note = """', 'café', '日本"""', '[list]', 'long = true', ...limit(['limit = 5'])),
}

const utf16 = (source) => Buffer.from(source, 'utf16le')
const ways = {
  'as plain UTF-8': (source) => source,
  'with a BOM': (source) => `\ufeff${source}`,
  'with CRLF': (source) => source.replaceAll('\n', '\r\n'),
  'with no final newline': (source) => source.trimEnd(),
  'with blank lines at the end': (source) => `${source}\n \n`,
  'as UTF-16LE with CRLF': (source) => utf16(`\ufeff${source.replaceAll('\n', '\r\n')}`),
  'as UTF-16BE': (source) => utf16(`\ufeff${source}`).swap16(),
  'as UTF-16 with no BOM': utf16,
}

describe.each(formats)('%s', (format) => {
  const [before, after] = [() => [], (lines) => lines].map(samples[format])

  test.each(Object.entries(ways))('saved %s reads the same, and an edit keeps that form', async (_, save) => {
    const file = fileWith(format, save(before))
    const { data, source } = await load(file)
    expect(data).toEqual({ note: 'café\n日本', list: { long: true } })
    expect(source('list.long').line).toBe(6)
    await setConfig(file, [{ key: 'list.limit', value: 5 }])
    expect(readFileSync(file)).toEqual(Buffer.from(save(after)))
  })

  test.each(['', '\n\n', '\ufeff', 'comment'])('%j alone is an empty config', async (source) => {
    expect(await read(format, source.replace('comment', format === 'json' ? '// a' : '# a'))).toEqual({})
  })

  test.each([
    ['a legacy code page', Buffer.from('\n"café"', 'latin1'), 2],
    ['a NUL', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1],
    ['not valid UTF-16', utf16('\ufeffab').subarray(0, -1), undefined],
  ])('is refused for %s', async (words, bytes, line) => {
    const error = await failureOf(read(format, bytes))
    expect(error).toMatchObject({ code: 'CONFIG_ENCODING', line, message: expect.stringContaining(words) })
  })
})

test('YAML and JSON may end their lines with CR', async () => {
  expect((await load(fileWith('yml', 'a: 1\r# c\rb: 2\r'))).source('b').line).toBe(3)
  expect((await load(fileWith('json', '{"a": 1,\r// c\r"b": 2}'))).source('b').line).toBe(3)
})

test('in a file that mixes LF and CRLF, each line keeps its end', async () => {
  const source = 'a: 1\r\nb: 2\nc:\n  d: 3\n'
  expect(await afterSet('yml', source, 'c.e', 4)).toBe(`${source}  e: 4\n`)
  expect(await afterDelete('yml', source, 'b')).toBe('a: 1\r\nc:\n  d: 3\n')
})

test('a no-break space within text, or in quotes, is kept', async () => {
  expect(await read('yml', 'a: 5\u00a0km\nb: "\u00a0"')).toEqual({ a: '5\u00a0km', b: '\u00a0' })
})

test.each([
  ['yml', 'list:\n\tlimit: 1', 2, 'tabs cannot indent'],
  ['yml', 'list:\n\u00a0\u00a0limit: 1', 2, 'no-break space'],
  ['yml', 'list:\n  limit:\u00a01', 2, 'no-break space'],
  ['yml', '# top\na:\u00a01\nb: 2', 2, 'no-break space'],
  ['json', '{\n"a":\u00a01}', 2, 'no-break space'],
  ['toml', 'a =\u00a01', 1, 'no-break space'],
  ['yml', '```yaml\na: 1\n```', 1, 'Markdown code fence'],
  ['json', '```json\n{}\n```', 1, 'Markdown code fence'],
  ['toml', '```toml\na = 1\n```', 1, 'Markdown code fence'],
  ['json', '{\n\u201ca\u201d: 1}', 2, 'typographic quotes'],
  ['toml', 'a = \u201cx\u201d', 1, 'typographic quotes'],
  ['yml', 'limit:10', 1, 'a space must follow the colon'],
  ['yml', 'a: 1\nlimit:10\nb: 2', 2, 'a space must follow the colon'],
  ['yml', 'a = 1\nb = 2', 1, 'not "key = value"'],
  ['yml', 'a: 1\ntitle: note: call', 2, 'needs quotes'],
  ['yml', 'context: @home', 1, 'needs quotes'],
  ['yml', 'a: "x\nb: 1', 1, 'closing quote'],
  ['json', '{\n"a": "x,\n"b": 1}', 2, 'closing quote'],
  ['yml', 'a: "C:\\Users"', 1, 'each backslash twice'],
  ['json', '{"a": "C:\\Users"}', 1, 'each backslash twice'],
  ['toml', 'a = "C:\\Users"', 1, 'each backslash twice'],
  ['json', '{\n"a": True\n}', 2, 'true and false are lower case'],
  ['toml', 'a = YES', 1, 'text needs double quotes'],
  ['toml', '# top\ra = 1\r', 1, 'not CR'],
])('the slip in %s %j is named, with its line', async (format, source, line, words) => {
  const error = await failureOf(read(format, source))
  expect(error).toMatchObject({ code: 'CONFIG_SYNTAX', line, message: expect.stringContaining(words) })
})

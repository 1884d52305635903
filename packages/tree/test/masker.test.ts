import { escape as escapeQuery } from 'node:querystring'
import { inspect } from 'node:util'
import { Masker } from '@gli-ts/tree'
import { describe, expect, test } from 'vitest'

const mask = (secret, text) => new Masker().add(secret).mask(text)
const base64 = (text, kind = 'base64') => Buffer.from(text).toString(kind)
const json = (text) => JSON.stringify(text).slice(1, -1)
const form = (text) => String(new URLSearchParams({ '': text })).slice(1)
const HTML = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#x27;' }

const ENCODINGS = {
  nothing: (text) => text,
  JSON: json,
  'JSON in JSON': (text) => json(json(text)),
  'JSON in ASCII': (text) =>
    json(text).replace(/[^ -~]|[<>&]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  "PHP's JSON": (text) => json(text).replaceAll('/', '\\/'),
  inspect: (text) => inspect(text, { breakLength: 1000 }).slice(1, -1),
  URLSearchParams: form,
  encodeURIComponent,
  encodeURI,
  querystring: escapeQuery,
  'a URL in a URL': (text) => form(form(text)),
  'JSON in a URL': (text) => form(json(text)),
  'lower-case percent codes': (text) => form(text).replace(/%../g, (code) => code.toLowerCase()),
  "a URL's password": (text) => Object.assign(new URL('https://me@example.com'), { password: text }).password,
  HTML: (text) => text.replace(/[&<>"']/g, (character) => HTML[character]),
  CSV: (text) => text.replaceAll('"', '""'),
  "YAML's single quotes": (text) => text.replaceAll("'", "''"),
  "a shell's quotes": (text) => text.replaceAll("'", "'\\''"),
  "a shell's backslashes": (text) => text.replace(/[^\w]/gu, '\\$&'),
  base64,
  base64url: (text) => base64(text, 'base64url'),
  'base64 in a URL': (text) => form(base64(text)).replaceAll('%3D', ''),
  'wrapped base64': (text) => base64(text).replace(/.{76}(?=.)/g, '$&\n'),
  'wrapped base64 in JSON': (text) => json(base64(text).replace(/.{64}(?=.)/g, '$&\r\n')),
  hex: (text) => base64(text, 'hex'),
}

describe.each(['hunter2', `p@ss w/rd+&="<x>'s!`, 'a\\\\b\tc%41~?>>>z', 'pä😀水 (1)*z', 'Aa1+/'.repeat(900)])(
  'secret %#',
  (secret) => {
    test.each(Object.keys(ENCODINGS))('is masked in %s', (name) => {
      expect(mask(secret, `[${ENCODINGS[name](secret)}]`)).toBe('[********]')
    })
  },
)

test.each(['a', 'ab', 'abc'])('a password is masked in the Basic authentication of the user %s', (user) => {
  const masked = mask('hunter2', `Basic ${base64(`${user}:hunter2`)}`)
  const [, left] = /^Basic (\w*)\*{8}$/.exec(masked)
  expect(`${user}:`.startsWith(Buffer.from(left, 'base64').toString())).toBe(true)
})

test('the line end after base64 stays', () => {
  expect(mask('hunter', `${base64('hunter')}\n next`)).toBe('********\n next')
})

test('the start of a secret is masked before an ellipsis', () => {
  const secret = 'hunter2-hunter2-xyz99'
  expect(mask(secret, '"hunter2-hu"... is not valid JSON')).toBe('"********"... is not valid JSON')
  expect(mask(secret, 'hunter2-hunter…, hunter2-hunted…, hunter2-hu')).toBe(
    '********…, hunter2-hunted…, hunter2-hu',
  )
})

test('a run of backslashes that is only like a secret stays', () => {
  const text = `password${'\\'.repeat(200)}`
  expect(mask(`password${'\\'.repeat(40)}x`, text)).toBe(text)
})

test('a number that holds the digits of a secret stays', () => {
  const numbers = '91234 12345 1234.5 0.1234 31323334'
  expect(mask('1234', numbers)).toBe(numbers)
  expect(mask(1234, 'pin=1234. pin1234 %221234%22')).toBe('pin=********. pin******** %22********%22')
})

test('a secret of up to three characters is masked only as a word', () => {
  expect(mask('ab', 'about ab, tab')).toBe('about ********, tab')
  expect(mask(['', ' '], 'a b')).toBe('a b')
})

test('secrets that overlap leave nothing of either', () => {
  expect(mask(['abcdef', 'defghi'], '-abcdefghi-')).toBe('-********-')
})

test("a line of a secret, and a URL's password, are secrets too", () => {
  expect(mask('{\n  first line\r\nsecond\n}', '{ first line }')).toBe('{ ******** }')
  expect(mask(new URL('postgres://me:p%40ss@db/app'), 'me p@ss db')).toBe('me ******** db')
})

describe('a part of a secret', () => {
  test.each([
    ['Bearer abcDEF123456', 'abcDEF123456'],
    ['Authorization: bearer abcDEF123456', 'abcDEF123456'],
    [`Basic ${base64('me:hunter22')}`, 'hunter22'],
    ['X-Api-Key: hunter22', 'hunter22'],
    ['Cookie: session=hunter22; theme=dark', 'hunter22'],
    ['Server=db;User Id=me;Password=hunter 22;', 'hunter 22'],
    ['https://example.com/a?page=1&key=QK12345678', 'QK12345678'],
    ['https://example.com/#access_token=a%2Fb%2Fc', 'a/b/c'],
    ['https://ghp_a1b2c3d4e5f6g7h8i9@example.com/a.git', 'ghp_a1b2c3d4e5f6g7h8i9'],
    ['https://example.com/hooks/a1b2c3d4e5f6g7h8i9', 'a1b2c3d4e5f6g7h8i9'],
  ])('is masked by itself for %s', (secret, part) => {
    expect(mask(secret, `refused ${part}.`)).toBe('refused ********.')
  })

  test('is left alone if it is an ordinary word', () => {
    const text = 'Bearer admin at example.com: require orders_2024, true'
    const url = 'mongodb://admin:hunter22@example.com/orders_2024?authSource=admin&sslmode=require&auth=true'
    expect(mask([url, 'Bearer abcDEF123456'], text)).toBe(text)
  })
})

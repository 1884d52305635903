import { describe, expect, test, vi } from 'vitest'
import { app, failWith, printed, run } from './harness.js'

const giving = (catalogue) => async () => ({ default: catalogue })

const notes = (catalogues) =>
  app('notes')
    .translations(catalogues)
    .command('hello', { desc: 'Greet' }, (hello) =>
      hello
        .arg('name', { default: 'you' })
        .action(({ t, stdout, args: [name] }) => stdout.write(t('Hello, {name}', { name }))),
    )
    .command('count', (count) =>
      count
        .arg('n', { type: 'integer' })
        .action(({ t, stdout, args: [n] }) => stdout.write(t('{count} notes', { count: n }))),
    )

const greetings = (texts) =>
  Object.fromEntries(
    Object.entries(texts).map(([locale, text]) => [locale, giving({ 'Hello, {name}': `${text}, {name}` })]),
  )
const world = notes(greetings({ de: 'Hallo', de_AT: 'Servus', 'pt-BR': 'Oi', zh: '你好', it: 'Ciao' }))

describe("the run's language", () => {
  test.each([
    [{}, 'Hello'],
    [{ LANG: 'de_DE.UTF-8' }, 'Hallo'],
    [{ LANG: 'de_AT.UTF-8@euro' }, 'Servus'],
    [{ LANG: 'pt_BR' }, 'Oi'],
    [{ LANG: 'pt_PT' }, 'Hello'],
    [{ LANG: 'de_DE', LC_MESSAGES: 'it_IT' }, 'Ciao'],
    [{ LC_MESSAGES: 'it_IT', LC_ALL: 'de_DE' }, 'Hallo'],
    [{ LC_ALL: '', LANG: 'it_IT' }, 'Ciao'],
    [{ LC_ALL: 'de_DE', LANGUAGE: 'it' }, 'Ciao'],
    [{ LANG: 'C.UTF-8', LANGUAGE: 'sv:it:de' }, 'Ciao'],
    [{ LANG: 'de_DE', LANGUAGE: 'en_GB:de' }, 'Hello'],
    [{ LANG: 'de_DE', LANGUAGE: 'sv' }, 'Hallo'],
    [{ LC_ALL: 'C', LANGUAGE: 'de', LANG: 'de_DE' }, 'Hello'],
    [{ LANG: 'zh_CN.UTF-8' }, '你好'],
    [{ LANG: 'zh_SG' }, '你好'],
    [{ LANG: 'zh_TW.UTF-8' }, 'Hello'],
    [{ LANG: 'zh_TW.UTF-8', LANGUAGE: 'zh_TW:zh' }, 'Hello'],
    [{ LANG: 'de_AT.UTF-8@euro' }, 'Servus'],
    [{ LANG: '__proto__' }, 'Hello'],
  ])('is read from %o', async (env, greeting) => {
    expect(await printed(world, 'hello', { env })).toBe(`${greeting}, you`)
  })

  test.each(['sr@latin', 'sr-Latn', 'sr_RS@latin'])(
    'has the script that its modifier names, as %s',
    async (key) => {
      const suite = notes(greetings({ sr: 'Здраво', [key]: 'Zdravo' }))
      const greeting = (LANG) => printed(suite, 'hello', { env: { LANG } })
      expect([await greeting('sr_RS.UTF-8@latin'), await greeting('sr_RS.UTF-8')]).toEqual([
        'Zdravo, you',
        'Здраво, you',
      ])
    },
  )

  test('can be set by prepare', async () => {
    const suite = notes(greetings({ de: 'Hallo' }))
      .flag('lang')
      .prepare(({ global }) => ({ env: { LANGUAGE: global.lang } }))
    expect(await printed(suite, 'hello --lang de')).toBe('Hallo, you')
  })

  test('is its own where runs overlap', async () => {
    const runs = ['de', 'it', 'en', 'de_AT'].map((LANG) => printed(world, 'hello', { env: { LANG } }))
    expect(await Promise.all(runs)).toEqual(['Hallo, you', 'Ciao, you', 'Hello, you', 'Servus, you'])
  })

  test('is the only one that is loaded', async () => {
    const it = vi.fn()
    await printed(notes({ ...greetings({ de: 'Hallo' }), it }), 'hello', { env: { LANG: 'de' } })
    expect(it).not.toHaveBeenCalled()
  })

  test('is English without translations(), and t still fills in', async () => {
    const plain = app().action(({ t, stdout }) => stdout.write(t('Hello, {name}', { name: 'you' })))
    expect(await printed(plain, '', { env: { LANG: 'de' } })).toBe('Hello, you')
  })
})

describe('a catalogue', () => {
  const german = { env: { LANG: 'de_AT' } }

  test('falls back entry by entry: to the language, to en, and to the text', async () => {
    const suite = notes({
      de_AT: giving({ 'Hello, {name}': '' }),
      ...greetings({ de: 'Hallo' }),
      en: giving({ '{count} notes': { one: 'one note', other: '{count} notes' } }),
    })
    expect(await printed(suite, 'hello', german)).toBe('Hallo, you')
    expect(await printed(suite, 'count 1', german)).toBe('one note')
    expect(await printed(suite, 'hello')).toBe('Hello, you')
  })

  test.each([
    ['fr', [0, 1, 2], ['0 one', '1 one', '2 other']],
    ['pl', [1, 3, 5], ['1 one', '3 few', '5 other']],
    ['ja', [1], ['1 other']],
  ])('has the plural forms of %s', async (LANG, counts, expected) => {
    const forms = { one: '{count} one', few: '{count} few', other: '{count} other' }
    const suite = notes({ [LANG]: giving({ '{count} notes': forms }) })
    expect(await Promise.all(counts.map((n) => printed(suite, `count ${n}`, { env: { LANG } })))).toEqual(
      expected,
    )
  })

  test('of a later call wins', async () => {
    const suite = notes(greetings({ de: 'Hallo' })).translations(greetings({ de: 'Moin' }))
    expect(await printed(suite, 'hello', german)).toBe('Moin, you')
  })

  test.each(['{name}', '$&', 'Greet', '{count} notes'])('never sees the value %s', async (name) => {
    const suite = notes({ de: giving({ 'Hello, {name}': 'Hallo, {name}', Greet: 'Grüßen' }) })
    expect(await printed(suite, ['hello', name], german)).toBe(`Hallo, ${name}`)
  })

  test.each([
    ['throws', failWith(new SyntaxError('bad'))],
    ['is not there', () => import(`${'./none'}.js`)],
    ['has no default export', () => import(`data:text/javascript,${'export const a = 1'}`)],
    ['is a list', giving([])],
    ['has a number', giving({ 'Hello, {name}': 3 })],
    ['has another placeholder', giving({ 'Hello, {name}': 'Hallo, {nom}' })],
    ['drops a placeholder', giving({ 'Hello, {name}': 'Hallo' })],
  ])('that %s gives English and one warning, and fails check()', async (_what, de) => {
    const { exitCode, stdout, stderr } = await run(notes({ de }), 'hello', german)
    expect([exitCode, stdout]).toEqual([0, 'Hello, you'])
    expect(stderr).toMatch(/^\S+: the 'de' translation is broken, .*\n$/)
    expect(await notes({ de }).check()).toContainEqual(
      expect.objectContaining({ severity: 'error', rule: 'translation' }),
    )
  })

  test('draws a remark for the descriptions that it lacks', async () => {
    const remarks = async (catalogues) =>
      (await notes(catalogues).check()).filter(({ rule }) => rule === 'translation')
    expect(await remarks({ de: giving({}) })).toMatchObject([
      { severity: 'remark', message: expect.stringContaining('"Greet"') },
    ])
    expect(await remarks({ de: giving({ Greet: 'Grüßen' }), de_AT: giving({}), en: giving({}) })).toEqual([])
  })

  test('must come from a function', () => {
    expect(() => notes({ de: { Greet: 'Grüßen' } })).toThrow('it takes a function for each locale')
  })
})

// What an author is told about the usual mistakes in a catalogue.
import { expect, test } from 'vitest'
import { app, run } from './harness.js'

const TEXT = '{count} notes'

const notes = (locale, catalogue) =>
  app()
    .translations({ [locale]: () => catalogue })
    .flag('in', { argName: 'FOLDER' })
    .action(({ t, stdout }) => stdout.write(t(TEXT, { count: 2 })))

// As the gli command does, which alone reads the texts in the code.
const textsOf = (suite, locale?) => suite[Symbol.for('gli-ts.texts')]({ locale, codeTexts: [TEXT] })

async function findings(suite) {
  await textsOf(suite)
  const all = await suite.check()
  return all.filter(({ rule }) => rule === 'translation').map((each) => `${each.severity}: ${each.message}`)
}

test.each([
  [{ eins: 'Eine', other: '{count} Notizen' }, "has the plural form 'eins'; the forms are zero, one,"],
  [{ one: 'Eine', many: '{count} Notizen' }, "lacks the plural form 'other'"],
  [{ one: 1, other: '{count} Notizen' }, "has no text for the plural form 'one'"],
  [['Eine', '{count} Notizen'], 'is neither a text nor an object of plural forms'],
  ['{anzahl} Notizen', 'has {anzahl}, which is not in the English text'],
])('the entry %j is explained by the check and by a run', async (entry, fault) => {
  const suite = notes('de', { [TEXT]: entry })
  expect((await findings(suite))[0]).toContain(`error: the 'de' translation of "${TEXT}" ${fault}`)
  expect(await run(suite, '', { env: { LANG: 'de' } })).toMatchObject({
    exitCode: 0,
    stdout: '2 notes',
    stderr: expect.stringContaining(fault),
  })
})

test.each([
  ['de_AT', 'zero'],
  ['ja', 'zero, one'],
  ['lv', ''],
  ['qqq', ''],
])('plural forms that %s never uses draw a remark', async (locale, idle) => {
  const suite = notes(locale, { [TEXT]: { zero: '0', one: '1', other: '{count}' } })
  expect(await findings(suite)).toEqual(
    idle ? [expect.stringMatching(`^remark: .* never uses: ${idle}$`)] : [],
  )
})

test("plural forms whose 'other' is still empty count as missing, and stay in the list", async () => {
  const begun = { one: 'Eine Notiz', other: '' }
  const suite = notes('de', { [TEXT]: begun })
  expect(await findings(suite)).toEqual([`remark: the 'de' catalogue lacks translations: "${TEXT}"`])
  expect((await textsOf(suite, 'de')).messages[TEXT]).toEqual(begun)
})

test("a flag's argName is listed and may be translated, but need not be", async () => {
  const german = { [TEXT]: '{count} Notizen' }
  expect((await textsOf(notes('de', german))).messages).toEqual({ FOLDER: '', [TEXT]: '' })
  expect(await findings(notes('de', german))).toEqual([])
  const whole = notes('de', { ...german, FOLDER: 'ORDNER' })
  expect(await findings(whole)).toEqual([])
  expect((await run(whole, '--help', { env: { LANG: 'de' } })).stdout).toContain('--in=ORDNER')
})

test('the list of texts loses nothing that the catalogue holds', async () => {
  const held = { Options: 'Schalter', 'Made at run time': 'Zur Laufzeit erzeugt' }
  expect((await textsOf(notes('de', held), 'de')).messages).toEqual({ FOLDER: '', [TEXT]: '', ...held })
})

test('the list of texts names a catalogue that does not load', async () => {
  await expect(textsOf(notes('de', []), 'de')).rejects.toThrow("the 'de' catalogue cannot be loaded")
})

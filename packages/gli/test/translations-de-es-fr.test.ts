// German, Spanish and French, as their users see them.
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, test } from 'vitest'
import french from '../src/translations/fr.js'

const app = gli('app')
  .translations()
  .flag('size', { mustMatch: ['s', 'm', 'l'] })
  .command('wipe', (wipe) => wipe.confirm('?').action(({ stdout }) => stdout.write('wiped')))

test.each([
  ['de', ['j', 'ja', 'JA'], ['n', 'nein']],
  ['es', ['s', 'sí', 'si', 'SÍ'], ['n', 'no']],
  ['fr', ['o', 'oui', 'Oui'], ['n', 'non']],
])('a confirmation in %s takes its own words and the English ones', async (LANGUAGE, yeses, nos) => {
  const answering = (answer) => runApp(app, 'wipe', { env: { LANGUAGE }, answers: [answer] })
  for (const yes of [...yeses, 'y', 'yes'])
    expect(await answering(yes)).toMatchObject({ exitCode: 0, stdout: 'wiped' })
  for (const no of [...nos, 'no', '']) expect(await answering(no)).toMatchObject({ exitCode: 65, stdout: '' })
})

test("joined messages get the language's punctuation, and the error keeps the English one", async () => {
  const { stderr, error } = await runApp(app, ['--size', 'a; b', 'wipe'], { env: { LANGUAGE: 'fr' } })
  expect(stderr.split('\n')[0]).toBe(
    "erreur\u00a0: valeur 'a; b' non valide pour --size\u00a0: la valeur doit être s, m ou l",
  )
  expect(error.message).toBe("invalid value 'a; b' for --size: expected s, m or l")
})

test('a catalogue punctuates a series of any length', async () => {
  const own = gli('app')
    .translations({ de: async () => ({ default: { '{first}, {second}': '{first} / {second}' } }) })
    .flag('size', { mustMatch: ['s', 'm', 'l', 'xl'] })
    .action(() => {})
  expect((await runApp(own, '--size a', { env: { LANGUAGE: 'de' } })).stderr).toContain('s / m / l oder xl')
})

test('French has a no-break space before a colon, a semicolon and a question mark', () => {
  const texts = Object.values(french).flatMap((entry) =>
    typeof entry === 'string' ? entry : Object.values(entry),
  )
  const withoutCode = (text) => text.replace(/"[^"]*"|https:|& ;/g, '')
  expect(texts.filter((text) => /[^\u00a0][:;?]/.test(withoutCode(text)))).toEqual([])
})

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { gliIn, projectOf } from './fixtures.js'

const DUTCH = {
  'Add a note': 'Notitie toevoegen',
  'No longer used': 'Niet meer gebruikt',
  NAME: 'NAAM',
  DESCRIPTION: 'BESCHRIJVING',
  SYNOPSIS: 'OVERZICHT',
  'SEE ALSO': 'ZIE OOK',
}
const SUITE = `
  .translations({ nl: async () => ({ default: ${JSON.stringify(DUTCH)} }) })
  .command('add', { desc: 'Add a note', longDesc: 'At length' }, (add) => add.action(({ t }) => t('Added {count} notes', { count: 2 })))`

test('--locale translates Markdown, and the language of whoever runs gli does not', async () => {
  const folder = projectOf(SUITE)
  expect((await gliIn(folder, 'doc app.js --locale nl_BE.UTF-8')).stdout).toMatch(
    /Notitie toevoegen\n\n### OVERZICHT/,
  )
  expect((await gliIn(folder, 'doc app.js', { LANG: 'nl_NL.UTF-8' })).stdout).toMatch(
    /Add a note\n\n### SYNOPSIS/,
  )
})

test.each(['gli', 'modern'])('a man page in the style %s has translated headings', async (style) => {
  const folder = projectOf(`${SUITE}.helpStyle('${style}')`)
  await gliIn(folder, 'doc app.js -f man -o man --locale nl')
  const headings = readFileSync(join(folder, 'man/app-add.1'), 'utf8').match(/(?<=^\.SH ").*(?=")/gm)
  expect([...headings.slice(0, 3), headings.at(-1)]).toEqual(['NAAM', 'OVERZICHT', 'BESCHRIJVING', 'ZIE OOK'])
})

test('--format messages prints declared texts and those in the code, with their present translations', async () => {
  const messages = async (words) =>
    JSON.parse((await gliIn(projectOf(SUITE), `doc app.js -f messages ${words}`)).stdout)
  const empty = { 'Add a note': '', 'At length': '', 'Added {count} notes': '' }
  expect(await messages('')).toEqual(empty)
  expect(await messages('--locale nl')).toMatchObject({ ...empty, 'Add a note': 'Notitie toevoegen' })
})

test('the check knows the texts in the code', async () => {
  const { stdout } = await gliIn(projectOf(SUITE), 'check app.js')
  expect(stdout).toMatch(/unused translations: "No longer used"/)
  expect(stdout).toMatch(/lacks translations: .*"Added \{count\} notes"/)
})

test.each([
  ['.action(() => {})', '--locale de', 1, 'calls translations()'],
  [SUITE, '--locale fi', 1, "no translation for 'fi'"],
  [SUITE, '--locale German', 64, 'such as de'],
  [SUITE, '--locale nl -f json', 64, 'never translated'],
])('a locale that would do nothing is refused (%#)', async (calls, words, exitCode, reason) => {
  expect(await gliIn(projectOf(calls), `doc app.js ${words}`)).toEqual({
    exitCode,
    stdout: '',
    stderr: expect.stringContaining(reason),
  })
})

test('--output updates a catalogue, and never drops a translation from it', async () => {
  const folder = projectOf(SUITE)
  const file = join(folder, 'nl.json')
  writeFileSync(file, JSON.stringify(DUTCH))
  for (const words of ['', '--locale de']) {
    const { exitCode, stderr } = await gliIn(folder, `doc app.js -f messages -o nl.json ${words}`)
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('would lose what it holds')])
  }
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(DUTCH)
  await gliIn(folder, 'doc app.js -f messages -o nl.json --locale nl')
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ ...DUTCH, 'At length': '' })
})

test("the texts include an error's, and the advice of an update notice", async () => {
  const folder = projectOf(
    `${SUITE}.pre(() => [updateNotice({ advice: 'Upgrade' }), new BadCommandLine('No')])`,
  )
  const { stdout } = await gliIn(folder, 'doc app.js -f messages')
  expect(JSON.parse(stdout)).toMatchObject({ Upgrade: '', No: '' })
})

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runApp } from 'gli-ts/testing'
import { expect, onTestFinished, test } from 'vitest'
import { app } from '../src/notes/app.js'
import { userOf } from './programs.js'

const NOTES = { 'notes.json': '[{ "id": 1, "text": "牛乳" }, { "id": 2, "text": "Eier" }]' }

test.each([
  ['en_US.UTF-8', ['Added one note', 'Added 2 notes', 'Removed one note', 'error: there is no note 9']],
  [
    'de_AT.UTF-8',
    ['Eine Notiz angelegt', '2 Notizen angelegt', 'Eine Notiz gelöscht', 'Fehler: Notiz 9 gibt es nicht'],
  ],
  [
    'ja_JP.UTF-8',
    [
      'メモを 1 件追加しました',
      'メモを 2 件追加しました',
      'メモを 1 件削除しました',
      'エラー: メモ 9 はありません',
    ],
  ],
])('notes speaks %s', async (LANG, expected) => {
  const { run } = userOf('notes/bin')
  const said = []
  for (const line of ['add a', 'add b c', 'remove 2 --yes', 'remove 1 9 --yes']) {
    const { stdout, stderr } = await run(line, { LANG })
    said.push((stdout + stderr).trimEnd())
  }
  expect(said).toEqual(expected)
  expect((await run('list', { LANG })).stdout).toBe('1\ta\n3\tc\n')
})

test('the config file is read, and JSON keeps its keys', async () => {
  const { run } = userOf('notes/bin', { ...NOTES, '.notes.yml': 'commands:\n  list:\n    limit: 1\n' })
  const { stdout } = await run('list --json', { LANG: 'ja_JP.UTF-8' })
  expect(JSON.parse(stdout)).toEqual([{ id: 1, text: '牛乳' }])
})

test.each([
  ['de', 'ja', /^Nummer +Notiz\n1 +milk\n$/, 'Was möchten Sie notieren?', 'Eine Notiz löschen?'],
  ['ja', 'はい', /^番号 +メモ\n1 +milk\n$/, '何をメモしますか?', 'メモを 1 件削除しますか?'],
])('questions and the table are in %s', async (LANG, yes, table, question, confirmation) => {
  const env = { LANG, HOME: mkdtempSync(join(tmpdir(), 'notes-')), NO_COLOR: '1' }
  onTestFinished(() => rmSync(env.HOME, { recursive: true }))
  expect((await runApp(app, 'add', { env, answers: ['milk'] })).stderr).toContain(question)
  expect((await runApp(app, 'list', { env, isTTY: true, columns: 80 })).stdout).toMatch(table)
  const removal = await runApp(app, 'remove 1', { env, answers: [yes] })
  expect(removal).toMatchObject({ exitCode: 0, stderr: expect.stringContaining(confirmation) })
  expect((await runApp(app, 'list', { env })).stdout).toBe('')
})

test('no Japanese page has an English word beside the names that are typed', async () => {
  const typed = /^(notes|add|list|remove|config|help|file|limit|json|JSON|yes|no|input|text|id|milk|eggs)$/
  for (const line of ['--help', 'add --help', 'list --help', 'remove --help']) {
    const { stdout } = await runApp(app, line, { env: { LANG: 'ja' } })
    expect(stdout.match(/[a-z]{2,}/gi).filter((word) => !typed.test(word))).toEqual([])
  }
})

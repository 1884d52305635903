// Japanese and Chinese in a real terminal, where most characters take two columns.
import xterm from '@xterm/headless'
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { inTerminal, KEYS } from './terminal.js'

const start = (line, columns, env) =>
  inTerminal('wide', line, { columns, env: { HOME: folder(), STYLE: 'modern', ...env } })

/** The rows that the output makes, with a `#` for the second cell of a wide character, so an index is a column. */
async function rowsOf(bytes, cols) {
  const emulator = new xterm.Terminal({ cols, rows: 200, allowProposedApi: true })
  await new Promise((done) => emulator.write(bytes, done))
  const { active } = emulator.buffer
  return Array.from({ length: active.length }, (_, y) => {
    const row = active.getLine(y)
    const cells = Array.from({ length: cols }, (_, x) => row.getCell(x))
    const text = cells.map((cell) => (cell.getWidth() === 0 ? '#' : cell.getChars() || ' ')).join('')
    return { text: text.trimEnd(), overflowed: row.isWrapped }
  })
}

const LANGUAGES = [
  {
    LANG: 'ja_JP.UTF-8',
    commands: 'コマンド',
    edit: 'ファイルをエディターで開き、編集後に検証する',
    yes: 'はい',
    hint: '[はい/いいえ, y/N]',
    error: "エラー: 不明なコマンド 'lsit'",
    keys: /入力:絞り込み$/,
  },
  {
    LANG: 'zh_CN.UTF-8',
    commands: '命令',
    edit: '在编辑器中打开文件，并在编辑后检查',
    yes: '是',
    hint: '[是/否, y/N]',
    error: "错误：未知命令 'lsit'",
    keys: /输入可筛选$/,
  },
]

describe.each(LANGUAGES)('$LANG', ({ LANG, commands, edit, yes, hint, error, keys }) => {
  test.each([
    ['modern', 40],
    ['modern', 80],
    ['gli', 40],
    ['gli', 80],
  ])('%s help wraps and aligns in %i columns', async (STYLE, columns) => {
    const { bytes, screen } = await start('app --help; app config --help', columns, { LANG, STYLE }).ended()
    const rows = await rowsOf(bytes, columns)
    expect(rows.filter((row) => row.overflowed)).toEqual([])
    expect(rows.filter((row) => /^ *[、。，：；）ー]/.test(row.text))).toEqual([])
    expect(screen.replace(/\s/g, '')).toContain(edit)

    // Each description of the last list of commands starts in one column, and goes on in it.
    const texts = rows.map((row) => row.text)
    const title = texts.findLastIndex((text) => text.replace(/[#:：]/g, '') === commands)
    const list = texts.slice(title + 1, texts.indexOf('', title))
    const descriptions = list.filter((text) => !/^ {2,4}(<.*>|[a-z, ]+)$/.test(text))
    const starts = descriptions.map(
      (text) => /^ +(?:(?:<.*>|[a-z][a-z, ]*?)(?: +- | {2,}))?/.exec(text)[0].length,
    )
    expect(starts.length).toBeGreaterThanOrEqual(8)
    expect([...new Set(starts)]).toHaveLength(1)
  })

  test('an error, a list of choices and a confirmation fit 40 columns', async () => {
    const terminal = start('app lsit; app drop', 40, { LANG })
    await terminal.at(keys, KEYS.down + KEYS.enter)
    await terminal.at(/y\s*\/\s*N\s*\]$/, yes + KEYS.enter)
    const { screen, ...end } = await terminal.ended()
    expect(end).toMatchObject({ exitCode: 0, restored: true })
    expect(screen.split('\n')[0]).toBe(error)
    // The question is longer than a row, and is on the screen just once.
    const shown = `? table 日志 ? この表を完全に削除します。元には戻せませんが、よろしいですか? ${hint} ${yes} dropped 日志`
    const [whole, wanted] = [screen, shown].map((text) => text.replace(/\s/g, ''))
    expect(whole.slice(whole.indexOf('?table'))).toBe(wanted)
  })
})

test.each([40, 80])('a table aligns in %i columns, and is cut only if it must be', async (columns) => {
  const { bytes, screen } = await start('app list', columns, { LANG: 'ja_JP.UTF-8' }).ended()
  const rows = (await rowsOf(bytes, columns)).filter((row) => row.text)
  expect(rows.map((row) => row.overflowed)).toEqual([false, false, false, false])
  expect(new Set(rows.map(({ text }) => text.lastIndexOf(' '))).size).toBe(1)
  expect(screen.includes('…')).toBe(columns === 40)
})

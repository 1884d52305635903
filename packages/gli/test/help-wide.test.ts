// A terminal emulator, and not the renderer's own measure, says where each character of a page lands.
import xterm from '@xterm/headless'
import { describe, expect, test } from 'vitest'
import { app, printed, record } from './harness.js'

const TEXTS = {
  ja: '設定ファイル（省略可）を読み込み、「結果」を一覧で表示します。ショートカットも使えます。',
  zh: '读取配置文件（可省略），并以“列表”形式显示结果。也可以使用快捷方式、别名等。',
}

async function screenOf(text, cols) {
  const terminal = new xterm.Terminal({ cols, rows: 100, convertEol: true, allowProposedApi: true })
  await new Promise((written) => terminal.write(text, written))
  return Array.from({ length: 100 }, (_, row) => terminal.buffer.active.getLine(row))
}

const columnOf = (row, character) =>
  Array.from({ length: row.length }, (_, column) => row.getCell(column).getChars()).indexOf(character)

describe.each(['gli', 'modern'])('in the style %s', (style) => {
  test.each(['ja', 'zh'].flatMap((locale) => [40, 41, 80].map((width) => [locale, width])))(
    'a page in %s wraps and aligns at %i columns',
    async (locale, width) => {
      const desc = `始${TEXTS[locale]}`
      const cli = app()
        .helpStyle(style)
        .translations()
        .completion()
        .flag('to', { desc: TEXTS[locale], argName: '場所', mustMatch: ['東京', '大阪'], default: '東京' })
        .command('list', { desc }, (list) => list.action(record))
        .command('一覧表', { desc }, (list) => list.action(record))
      const env = { COLUMNS: `${width}`, LANG: locale, FORCE_COLOR: '1' }
      const rows = await screenOf(await printed(cli, 'help', { env }), width)
      expect(rows.filter((row) => row.isWrapped)).toEqual([])
      const [first, ...others] = rows.map((row) => columnOf(row, '始')).filter((column) => column >= 0)
      expect(others).toEqual([first])
    },
  )
})

// Runs some lines of the built app as on a terminal, and prints what they show as an SVG picture.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runApp } from 'gli-ts/testing'
import app from '../dist/app.js'

const TASKS = `(B) 2027-01-02 Call the plumber @phone due:2027-01-06
(C) 2027-01-03 Order bulbs +garden
2027-01-03 Return the books due:2027-01-07
`
const LINES = [
  'add "Water the ferns +garden due:fri rec:1w" -p high',
  'list',
  'config set aliases.soon="list --due 1w -@phone"',
  'soon',
  'lsit',
]

const COLUMNS = 80
const [CELL, ROW, MARGIN, TITLE] = [8.45, 20, 20, 28]
const STYLES = {
  1: ['font-weight', 'bold'],
  2: ['opacity', '0.7'],
  31: ['fill', '#ff7b72'],
  32: ['fill', '#7ee787'],
  33: ['fill', '#e3b341'],
  36: ['fill', '#79c0ff'],
}
const RESETS = { 0: ['font-weight', 'opacity', 'fill'], 22: ['font-weight', 'opacity'], 39: ['fill'] }

// The picture must be the same on every day.
Date.now = () => new Date(2027, 0, 4, 12).getTime()

/** @returns {Promise<string[]>} */
async function screen() {
  const home = mkdtempSync(join(tmpdir(), 'todo-'))
  const terminal = { env: { HOME: home, TMPDIR: home }, isTTY: true, columns: COLUMNS }
  const shown = []
  try {
    writeFileSync(join(home, '.todo.txt'), TASKS)
    const show = async (line, comment = '') => {
      const { stdout, stderr } = await runApp(app, line, terminal)
      const prompt = `\x1b[1m$ todo ${line}\x1b[0m\x1b[2m${comment}\x1b[0m`
      shown.push(`${prompt}\n${stdout}${stderr}`.replaceAll(home, '~'))
    }
    for (const line of LINES) await show(line)
    app.helpStyle('modern')
    await show('help archive', "    # with helpStyle('modern')")
    // The global options would double the picture's height.
    shown.push(shown.pop().replace(/[^\n]*Global options:.*/s, '\x1b[2m…\x1b[0m'))
  } finally {
    rmSync(home, { recursive: true })
  }
  return shown.join('\n').trimEnd().split('\n')
}

/**
 * @param {string} row
 * @returns {string}
 */
function markup(row) {
  const [plain, ...styled] = row.replaceAll('&', '&amp;').replaceAll('<', '&lt;').split('\x1b[')
  const active = new Map()
  const spans = styled.map((part) => {
    const [, codes, text] = /^([\d;]+)m(.*)$/.exec(part)
    for (const code of codes.split(';')) {
      if (!STYLES[code] && !RESETS[code]) throw new Error(`the picture has no style for the code ${code}`)
      if (STYLES[code]) active.set(...STYLES[code])
      for (const name of RESETS[code] ?? []) active.delete(name)
    }
    const attributes = Array.from(active, ([name, value]) => ` ${name}="${value}"`).join('')
    return attributes && text ? `<tspan${attributes}>${text}</tspan>` : text
  })
  return plain + spans.join('')
}

const rows = await screen()
const [width, height] = [Math.ceil(COLUMNS * CELL) + 2 * MARGIN, TITLE + rows.length * ROW + 2 * MARGIN]
const buttons = [0, 1, 2].map(
  (index) => `<circle cx="${MARGIN + 6 + 20 * index}" cy="22" r="6" fill="#484f58"/>`,
)
const texts = rows.flatMap((row, index) =>
  row
    ? `<text x="${MARGIN}" y="${TITLE + MARGIN + index * ROW + 14}" xml:space="preserve">${markup(row)}</text>`
    : [],
)

console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>The todo app in a terminal</title>
<rect width="${width}" height="${height}" rx="8" fill="#161b22"/>
${buttons.join('\n')}
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#c9d1d9">
${texts.join('\n')}
</g>
</svg>`)

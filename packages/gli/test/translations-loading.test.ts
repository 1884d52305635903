// A run pays only for its own language.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { folder } from './harness.js'

const dist = new URL('../dist/index.js', import.meta.url)
const CALL =
  ".translations({ de: () => import('./de.mjs'), en: () => import('./en.mjs'), ja: () => import('./ja.mjs') })"

// Code is known by what it holds, so that a language is also found if it slips into another file.
const MARKS = {
  lookup: 'LC_MESSAGES',
  review: 'unused translations',
  de: 'Warnung',
  es: 'desconocid',
  fr: 'inconnu',
  ja: 'エラー',
  zh: '错误',
  'own de': 'catalogue de',
  'own en': 'catalogue en',
  'own ja': 'catalogue ja',
}
const unescaped = (code) =>
  code.replace(/\\u([\dA-F]{4})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)))

function loadedBy(call, line, LANG) {
  const catalogues = ['de', 'en', 'ja'].map((name) => [
    `${name}.mjs`,
    `export default {} // catalogue ${name}`,
  ])
  const home = folder({
    ...Object.fromEntries(catalogues),
    'app.mjs': `import { gli } from '${dist}'
      await gli('app')${call}.command('go', (go) => go.action(({ t }) => t('Gone'))).main()`,
  })
  const env = { HOME: home, LANG, NODE_V8_COVERAGE: join(home, 'coverage') }
  const { status } = spawnSync(process.execPath, ['app.mjs', line], { cwd: home, env })
  expect(status).toBe(line === 'og' ? 64 : 0)
  const [report] = readdirSync(env.NODE_V8_COVERAGE)
  const code = JSON.parse(readFileSync(join(env.NODE_V8_COVERAGE, report), 'utf8'))
    .result.filter(({ url }) => url.startsWith('file:'))
    .map(({ url }) => unescaped(readFileSync(fileURLToPath(url), 'utf8')))
    .join('\n')
  return Object.keys(MARKS).filter((name) => code.includes(MARKS[name]))
}

test.each(['go', '--help', 'og'])("without translations(), '%s' loads none of it", (line) => {
  expect(loadedBy('', line, 'ja_JP.UTF-8')).toEqual([])
})

test.each([
  ['ja_JP.UTF-8', '--help', ['lookup', 'ja', 'own en', 'own ja']],
  ['de_AT.UTF-8', 'og', ['lookup', 'de', 'own de', 'own en']],
  ['zh_CN.UTF-8', 'go', ['lookup', 'zh', 'own en']],
  ['zh_TW.UTF-8', 'go', ['lookup', 'own en']],
  ['es_MX.UTF-8', 'go', ['lookup', 'es', 'own en']],
  ['fr_CA.UTF-8', 'go', ['lookup', 'fr', 'own en']],
  ['en_US.UTF-8', 'go', ['lookup', 'own en']],
])("with translations(), %s loads only its own language for '%s'", (LANG, line, expected) => {
  expect(loadedBy(CALL, line, LANG)).toEqual(expected)
})

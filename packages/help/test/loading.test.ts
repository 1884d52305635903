import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { link, pageFullOf, red } from './fixtures.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const built = join(root, 'dist/index.js')
const wrapCjk = `console.log(wrapText('日本語です', { width: 6 }))`
const wrappedCjk = { status: 0, stdout: '日本語\nです\n', stderr: '' }

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  return { status, stdout, stderr }
}

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gli-help-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('the default build has no static import and no Unicode property pattern', () => {
  expect(readFileSync(built, 'utf8')).not.toMatch(/^import\b|\\p\{/im)
})

test('an ASCII page, styled or not, needs neither string-width nor a segmenter', () => {
  // Away from node_modules, any attempt to load string-width fails.
  const folder = emptyFolder()
  copyFileSync(built, join(folder, 'help.mjs'))
  const page = pageFullOf(`${red('red')}\t${link('https://example.com', 'link')}\n${'word '.repeat(30)}`)
  const script = `
    delete Intl.Segmenter
    const { renderHelp } = await import('./help.mjs')
    console.log(renderHelp(${JSON.stringify(page)}, { width: 40, color: true }))`
  expect(node(folder, '--input-type=module', '-e', script)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('EXAMPLES'),
  })
})

test('an import measures CJK', () => {
  const script = `import { wrapText } from '@gli-ts/help'; ${wrapCjk}`
  expect(node(root, '--input-type=module', '-e', script)).toEqual(wrappedCjk)
})

test('require() measures CJK', () => {
  const script = `const { wrapText } = require('@gli-ts/help'); ${wrapCjk}`
  expect(node(root, '--input-type=commonjs', '-e', script)).toEqual(wrappedCjk)
})

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('an app bundled into one %s file measures CJK', (format, file) => {
  const folder = emptyFolder()
  buildSync({
    stdin: { contents: `import { wrapText } from '@gli-ts/help'; ${wrapCjk}`, resolveDir: root },
    bundle: true,
    platform: 'node',
    format,
    outfile: join(folder, file),
  })
  expect(node(folder, file)).toEqual(wrappedCjk)
})

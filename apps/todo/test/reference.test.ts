// After a change to the interface, `npm run reference` renews the files that these tests compare.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const cwd = fileURLToPath(new URL('..', import.meta.url))

function gli(...argv) {
  return spawnSync(process.execPath, ['node_modules/@gli-ts/cli/bin/gli.js', ...argv], {
    cwd,
    encoding: 'utf8',
  })
}

test.each([
  ['markdown', 'reference.md'],
  ['json', 'interface.json'],
])('the %s in %s is current', (format, file) => {
  expect(gli('doc', 'dist/app.js', '--format', format).stdout).toBe(readFileSync(`${cwd}/${file}`, 'utf8'))
})

test("the README's picture is current", () => {
  const { stdout } = spawnSync(process.execPath, ['scripts/picture.mjs'], { cwd, encoding: 'utf8' })
  expect(stdout).toContain('<svg')
  expect(stdout).toBe(readFileSync(`${cwd}/../../docs/todo.svg`, 'utf8'))
})

test('no change breaks the stored interface', () => {
  expect(gli('diff', 'interface.json', 'dist/app.js')).toMatchObject({ status: 0, stderr: '' })
})

test('gli check finds nothing', () => {
  expect(gli('check', '--strict', 'dist/app.js')).toMatchObject({ status: 0, stderr: '' })
})

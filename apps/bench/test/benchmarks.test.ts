import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const dist = (file) => new URL(`../dist/${file}`, import.meta.url)

function bench(...argv) {
  return spawnSync(process.execPath, [fileURLToPath(dist('bin.js')), ...argv], { encoding: 'utf8' })
}

// The timings mean nothing here. Each benchmark fails if a program did not do its work.
test('every framework does the work of every benchmark', () => {
  expect(bench('--rounds', '1', 'peers', 'growth', 'installed')).toMatchObject({ status: 0, stderr: '' })
}, 300_000)

test('a large suite type-checks within its budget', () => {
  expect(bench('types').stdout).toContain('under 1,000,000: met')
}, 300_000)

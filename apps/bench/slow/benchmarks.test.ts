import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

// The timings mean nothing here. Each benchmark fails if a program did not do its work.
test('every framework does the work of every benchmark', () => {
  const bench = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
  const argv = [bench, '--rounds', '1', 'targets', 'peers', 'todo', 'mcp', 'warm', 'growth', 'installed']
  expect(spawnSync(process.execPath, argv, { encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' })
}, 900_000)

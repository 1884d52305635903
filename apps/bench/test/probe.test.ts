import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const built = (name) => new URL(`../dist/${name}.js`, import.meta.url)

test("a program's peak memory does not include that of the process that starts it", () => {
  const ballast = Buffer.alloc(300 * 2 ** 20, 1)
  const { output } = spawnSync(process.execPath, [fileURLToPath(built('probe'))], {
    env: { BENCH_PROGRAM: built('suites/empty').href },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  })
  const { megabytes } = JSON.parse(output[3] as string)
  expect(megabytes).toBeGreaterThan(10)
  expect(megabytes).toBeLessThan(ballast.length / 2 ** 20 / 2)
})

import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, gliIn, packageFolder } from './fixtures.js'

test('gli passes its own check without a remark', async () => {
  expect(await gliIn(packageFolder, 'check --strict dist/app.js')).toEqual({
    exitCode: 0,
    stdout: '0 errors, 0 remarks\n',
    stderr: '',
  })
})

test('interface.json is current; `pnpm run interface` renews it', async () => {
  const stored = JSON.parse(readFileSync(join(packageFolder, 'interface.json'), 'utf8'))
  const { stdout } = await gliIn(packageFolder, 'doc dist/app.js --format json')
  expect({ ...JSON.parse(stdout), version: undefined }).toEqual({ ...stored, version: undefined })
})

test('the executable reports the version of gli-ts', () => {
  const { version } = createRequire(import.meta.url)('gli-ts/package.json')
  expect(spawnSync(bin, ['--version'], { encoding: 'utf8' }).stdout).toBe(`gli version ${version}\n`)
})

import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manifest, read, root } from './project.js'

const workflows = readdirSync(join(root, '.github/workflows')).map((name) => `.github/workflows/${name}`)
const lacksActionlint = !process.env.REQUIRE_TOOLS && spawnSync('actionlint', ['--version']).status !== 0
const lint = (files, input?) => spawnSync('actionlint', files, { cwd: root, input, encoding: 'utf8' })

test.skipIf(lacksActionlint)('actionlint passes the workflows, and would not pass a broken one', () => {
  expect(lint(workflows)).toMatchObject({ status: 0, stdout: '' })
  expect(lint(['-'], read(workflows[0]).replace('runs-on', 'run-on')).status).toBe(1)
})

test('the workflows call .ci/run, and only scripts that exist', () => {
  const text = workflows.map((file) => read(file)).join('')
  const scripts = Array.from(text.matchAll(/npm run ([\w:]+)/g), ([, name]) => name)
  expect(text).toContain('- run: .ci/run\n')
  expect(scripts).toContain('changeset')
  expect(Object.keys(manifest('.').scripts)).toEqual(expect.arrayContaining(scripts))
})

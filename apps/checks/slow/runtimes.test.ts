import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../test/project.js'
import { attempt, project, run } from './outside.js'

const TODO = join(root, 'apps/todo/dist/bin.js')

test.each([
  ['node@22', ['node'], /^v22\./],
  ['node@24', ['node'], /^v24\./],
  ['bun@1', ['bun'], /^1\./],
  ['deno@2', ['deno', 'run', '--allow-all'], /^deno 2\./],
])('the todo app runs on %s', (spec, [name, ...flags], version) => {
  const home = project(spec)
  run(home, ['npm', 'install', spec])
  const runtime = join(home, 'node_modules/.bin', name)
  const env = { HOME: home, XDG_CONFIG_HOME: home, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const todo = (...argv) => run(home, [runtime, ...flags, TODO, ...argv], { env })

  expect(run(home, [runtime, '--version'], { env })).toMatch(version)
  todo('config', 'set', 'filename=tasks.txt')
  todo('new', 'Water the ferns +garden', '-p', 'high')
  run(home, [runtime, ...flags, TODO, 'new', '-'], { env, input: '水をやる\n' })
  todo('done', '2')
  expect(todo('list')).toMatch(/^1 \(A\) \S+ Water the ferns \+garden\n$/)
  expect(readFileSync(join(home, 'tasks.txt'), 'utf8')).toMatch(/\nx .* 水をやる\n$/)
  expect(todo('help', 'list')).toContain('List the +projects in use')
  expect(attempt(home, [runtime, ...flags, TODO, 'lsit'], { env })).toMatchObject({ status: 64, stdout: '' })
})

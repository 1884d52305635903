import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../test/project.js'
import { builtTodo, run, scratch, tool } from './outside.js'

// The tests give the program no PATH.
test.each([
  ['built folder', () => [process.execPath, join(builtTodo('a folder'), 'bin.cjs')]],
  ['executable', () => [join(builtTodo('an executable', '--exe'), 'todo')]],
])("the todo app's command tests pass on its %s", (_, program) => {
  // Each test has a home of its own. With one cache for all, most runs start from it.
  const command = ['/usr/bin/env', `XDG_CACHE_HOME=${scratch}`, ...program()]
  const env = { TODO_PROGRAM: JSON.stringify(command), NO_COLOR: '1' }
  const exclude = '**/{reference,picture,mcp*}.test.ts'
  const report = run(join(root, 'apps/todo'), [tool('vitest'), 'run', '--exclude', exclude], { env })
  expect(report).toMatch(/Tests +\d{3,} passed/)
})

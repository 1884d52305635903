import type { Project } from './project.js'

/** A new project's `test` folder. */
export function testFiles({ commands }: Project): Record<string, string> {
  return {
    'test/app.test.ts': APP_TEST,
    ...Object.fromEntries(commands.map((name) => [`test/commands/${name}.test.ts`, commandTest(name)])),
  }
}

const APP_TEST = `import { expect, test } from 'vitest'
import app from '../src/app.js'

test('every declaration and example is sound', async () => {
  expect(await app.check()).toEqual([])
})
`

function commandTest(name: string): string {
  return `import { runApp } from 'gli-ts/testing'
import { expect, test } from 'vitest'
import app from '../../src/app.js'

test('${name} prints its items', async () => {
  const result = await runApp(app, '${name} one two')
  expect(result).toEqual({ exitCode: 0, stdout: '${name} one two\\n', stderr: '' })
})

test('${name} can print JSON', async () => {
  const { stdout } = await runApp(app, '${name} --format json one two')
  expect(JSON.parse(stdout)).toEqual(['one', 'two'])
})
`
}

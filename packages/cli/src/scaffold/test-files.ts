import { fileOf } from './names.js'
import { leafCommands, type Project, wayUp } from './project.js'

/** A new project's `test` folder. */
export function testFiles(project: Project): Record<string, string> {
  return {
    'test/app.test.ts': APP_TEST,
    ...Object.fromEntries(
      leafCommands(project).map((name) => [`test/commands/${fileOf(name)}.test.ts`, commandTest(name)]),
    ),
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
import app from '../${wayUp(name)}src/app.js'

test('${name} prints a row for each name', async () => {
  const result = await runApp(app, '${name} Ann Bo')
  expect(result).toEqual({ exitCode: 0, stdout: 'Ann\\tHello, Ann\\nBo\\tHello, Bo\\n', stderr: '' })
})

test('${name} can print JSON', async () => {
  const { stdout } = await runApp(app, '${name} --json --greeting Hi')
  expect(JSON.parse(stdout)).toEqual([{ name: 'world', message: 'Hi, world' }])
})
`
}

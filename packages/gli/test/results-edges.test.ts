import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, test } from 'vitest'

const asking = (spec) => gli('x').result(({ ask }) => ask('Which?', { mustMatch: [], ...spec }))

test('a question whose fetched choices are empty is no definition error', async () => {
  expect(await runApp(asking({}), '')).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: "error: the question 'Which?' has nothing to choose from\n",
  })
  expect((await runApp(asking({ default: 'main' }), '')).stdout).toBe('main\n')
  expect((await runApp(asking({ multiple: true }), '--json')).stdout).toBe('[]\n')
})

test.each([1, false, new Date(0)])('a hook that only returns the result %j is an error', async (value) => {
  const app = gli('x')
    .onResult((given) => given)
    .result(() => value)
  expect(await runApp(app, '')).toMatchObject({ exitCode: 70, stderr: expect.stringContaining('next()') })
})

test('the modern style has bold table headers where there is colour', async () => {
  const app = gli('x')
    .helpStyle('modern')
    .result(() => [{ id: 7 }])
  expect((await runApp(app, '', { isTTY: true, env: { FORCE_COLOR: '1' } })).stdout).toBe(
    '\x1b[1mid\x1b[22m\n7\n',
  )
  expect((await runApp(app, '', { isTTY: true, env: { NO_COLOR: '1' } })).stdout).toBe('id\n7\n')
})

import { readFileSync } from 'node:fs'
import * as completion from '@gli-ts/completion'
import { expect, test } from 'vitest'

const values = ['answerShell', 'complete', 'completionScript']

test('the package exports three functions', () => {
  expect(Object.keys(completion).sort()).toEqual(values)
})

test('the declarations add three types', () => {
  const declarations = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')
  const names = /^export \{ (.*) \};$/m.exec(declarations)?.[1]?.split(', ')
  expect(names).toEqual(['type CompleteOptions', 'type Completion', 'type Shell', ...values])
})

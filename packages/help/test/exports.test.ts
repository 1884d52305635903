import { readFileSync } from 'node:fs'
import * as help from '@gli-ts/help'
import { expect, test } from 'vitest'

const values = ['renderGliHelp', 'renderHelp', 'renderMarkdown', 'renderModernHelp', 'renderRoff', 'wrapText']

test('the package exports six functions', () => {
  expect(Object.keys(help).sort()).toEqual(values)
})

test('the declarations add three types', () => {
  const declarations = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')
  const names = /^export \{ (.*) \};$/m.exec(declarations)?.[1]?.split(', ')
  expect(names).toEqual(['type HelpPage', 'type HelpSection', 'type WrapMode', ...values])
})

import { readFileSync } from 'node:fs'
import * as tokenizer from '@gli-ts/tokenizer'
import { expect, test } from 'vitest'

const values = ['tokenize']
const types = ['OptionKind', 'OptionLookup', 'OptionToken', 'TerminatorToken', 'Token', 'WordToken']

test('the package exports these values and types, and no others', () => {
  const declarations = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')
  expect(Object.keys(tokenizer).sort()).toEqual(values)
  expect(/^export \{ (.*) \};$/m.exec(declarations)?.[1]?.replaceAll('type ', '').split(', ')).toEqual([
    ...types,
    ...values,
  ])
})

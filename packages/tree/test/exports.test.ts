import { readFileSync } from 'node:fs'
import * as tree from '@gli-ts/tree'
import { expect, test } from 'vitest'

const values = [
  'Masker',
  'argumentsFor',
  'childLevel',
  'envLayer',
  'family',
  'findCommand',
  'findOption',
  'findReferenced',
  'formerPlaces',
  'isBuiltinType',
  'keyOf',
  'longestName',
  'resolve',
  'resolveOption',
  'rootLevel',
  'route',
  'spell',
  'variableOf',
]
const types = [
  'Argument',
  'BuiltinTypes',
  'Candidate',
  'Choice',
  'Command',
  'Invocation',
  'Layer',
  'LayerValue',
  'Level',
  'Notice',
  'Option',
  'Problem',
  'Program',
  'RawValue',
  'Resolution',
  'ResolveOptions',
  'Route',
  'Source',
  'StandardSchema',
  'Trail',
  'Value',
  'ValueType',
]

test('the package exports these values and types, and no others', () => {
  const declarations = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')
  expect(Object.keys(tree).sort()).toEqual(values)
  const names = /^export \{ (.*) \};$/m.exec(declarations)?.[1]?.replaceAll('type ', '').split(', ')
  expect(names).toEqual([...types, ...values].sort())
})

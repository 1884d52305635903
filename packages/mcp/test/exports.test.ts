import { readFileSync } from 'node:fs'
import * as mcp from '@gli-ts/mcp'
import { expect, test } from 'vitest'

const values = ['listTools', 'ownProgram', 'serve', 'takeCall']
const types = ['Launch', 'ServeOptions', 'Suite', 'Tool', 'ToolCall', 'ToolDefinition']
const declarations = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')

test('the package exports four functions', () => {
  expect(Object.keys(mcp).sort()).toEqual(values)
})

test('the declarations add six types', () => {
  const names = [...declarations.matchAll(/^export (?:type )?\{(.*)\}/gm)].flatMap(([, list]) =>
    list.split(','),
  )
  expect(names.map((name) => name.replace('type ', '').trim()).sort()).toEqual([...types, ...values])
})

test('the declarations do without the SDK', () => {
  expect(declarations).not.toContain('@modelcontextprotocol')
})

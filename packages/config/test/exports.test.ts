import { join } from 'node:path'
import * as config from '@gli-ts/config'
import { expect, test } from 'vitest'
import { contentOf, packageRoot } from './fixtures.js'

const values = [
  'ConfigError',
  'configPath',
  'deleteConfig',
  'findConfig',
  'initConfig',
  'isProjectFile',
  'loadConfig',
  'lockFile',
  'setConfig',
  'validateConfig',
]

test('the package exports nine functions and an error', () => {
  expect(Object.keys(config).sort()).toEqual(values)
})

test('the declarations add these types', () => {
  const lists = contentOf(join(packageRoot, 'dist/index.d.ts')).matchAll(/^export \{ (.*) \}/gm)
  const names = [...lists].reverse().flatMap(([, list]) => list.split(', '))
  expect(names.filter((name) => !values.includes(name)).map((name) => name.replace('type ', ''))).toEqual([
    'Config',
    'ConfigChange',
    'ConfigEntry',
    'ConfigErrorCode',
    'ConfigFile',
    'ConfigKey',
    'ConfigList',
    'ConfigMap',
    'ConfigNode',
    'ConfigPlace',
    'ConfigScalar',
    'ConfigSpec',
    'ConfigValue',
    'EditOptions',
    'LockedFile',
  ])
})

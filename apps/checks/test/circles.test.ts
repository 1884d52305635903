// Imports go one way, type-only and dynamic ones included.
import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, read, root } from './project.js'

/** The parts of the facade, from the ground up. Each may import those before it. */
const CORE = ['types', 'message.ts', 'errors.ts', 'definition', 'dsl', 'run', 'process']
const FEATURES = [
  'text',
  'help',
  'failure',
  'translations',
  'prepare',
  'config',
  'layers',
  'plugins',
  'completion',
  'inspect',
  'output',
  'prompt',
  'mcp',
]
const TOP = ['gli.ts', 'index.ts', 'testing', 'testing.ts']
const LAYERS = [...CORE, ...FEATURES, ...TOP]

/** All that a feature may import of running. */
const VIEW = ['run/view.ts', 'run/feature.ts', 'run/audience.ts', 'run/paths.ts', 'run/tracked-promise.ts']

/** A builder's calls return the builder, so its types are recursive. */
const RECURSIVE = {
  'packages/gli': /^types\/(app|declarations|state|[\w-]+-calls)\.ts$/,
}

/** For each source file of a package, the files of that package that it imports. */
function graphOf(folder) {
  const files = readdirSync(join(root, folder, 'src'), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
  const importsOf = (file) =>
    ts
      .preProcessFile(read(folder, 'src', file))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'))
      .filter((imported) => files.includes(imported))
  return new Map(files.map((file) => [file, importsOf(file)]))
}

function filesInCircles(graph) {
  return [...graph.keys()].filter((file) => {
    const reached = new Set(graph.get(file))
    for (const next of reached) for (const imported of graph.get(next)) reached.add(imported)
    return reached.has(file)
  })
}

const facade = graphOf('packages/gli')
const partOf = (file) => file.split('/')[0]
const importsWhere = (isWrong) =>
  [...facade].flatMap(([file, imports]) =>
    imports.filter((imported) => isWrong(file, imported)).map((imported) => `${file} -> ${imported}`),
  )

test.each(packages)('no files of %s import each other in a circle', (folder) => {
  expect(filesInCircles(graphOf(folder)).filter((file) => !RECURSIVE[folder]?.test(file))).toEqual([])
})

test('a circle is found however long it is, and only its own files are named', () => {
  const graph = new Map(Object.entries({ a: ['b'], b: ['c'], c: ['a', 'd'], d: [], e: ['a'] }))
  expect(filesInCircles(graph)).toEqual(['a', 'b', 'c'])
})

test('every part of the facade has a place in the layers', () => {
  expect(LAYERS).toEqual(expect.arrayContaining([...facade.keys()].map(partOf)))
})

test('no part of the facade imports a higher one', () => {
  const height = (file) => LAYERS.indexOf(partOf(file))
  expect(importsWhere((file, imported) => height(imported) > height(file))).toEqual([])
})

test('a feature sees only the view of a run', () => {
  const isRunning = (file) => /^(run|process)\//.test(file) && !VIEW.includes(file)
  expect(importsWhere((file, imported) => FEATURES.includes(partOf(file)) && isRunning(imported))).toEqual([])
})

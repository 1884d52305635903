import { existsSync, readdirSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { manifest, packages, read, root } from './project.js'

/** The siblings that each part may import. */
const ALLOWED = {
  'packages/tokenizer': [],
  'packages/tree': ['@gli-ts/tokenizer'],
  'packages/help': [],
  'packages/table': [],
  'packages/lock': [],
  'packages/config': ['@gli-ts/lock'],
  'packages/completion': ['@gli-ts/tokenizer', '@gli-ts/tree'],
  'packages/mcp': ['@gli-ts/tree'],
  'packages/gli': [
    '@gli-ts/mcp',
    '@gli-ts/tokenizer',
    '@gli-ts/tree',
    '@gli-ts/help',
    '@gli-ts/config',
    '@gli-ts/completion',
    '@gli-ts/table',
    '@gli-ts/plugins',
  ],
  'packages/plugins': ['gli-ts'],
  'packages/build': [],
  'packages/cli': ['gli-ts', '@gli-ts/help', '@gli-ts/build'],
  'apps/todo': ['gli-ts'],
}

const isSibling = (name) => name === 'gli-ts' || name.startsWith('@gli-ts/')
const sources = (folder) =>
  readdirSync(join(root, folder, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file))
/** The third-party packages that a build copies in. An install from git builds with the root's devDependencies. */
function bundledBy(folder) {
  const recipe = existsSync(join(root, folder, 'build.json')) ? JSON.parse(read(folder, 'build.json')) : {}
  const names = [...(recipe.inline ?? []), ...(recipe.embed ?? [])].map(packageOf)
  return names.filter((name) => name in manifest('.').devDependencies)
}
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]
const importsOf = (file) => ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName)

test('every package has a rule', () => {
  expect(Object.keys(ALLOWED)).toEqual(expect.arrayContaining(packages))
})

test.each(Object.entries(ALLOWED))('%s imports only what it may and declares', (folder, allowed) => {
  const { dependencies, peerDependencies } = manifest(folder)
  const declared = [...Object.keys({ ...dependencies, ...peerDependencies }), ...bundledBy(folder)]
  const isAllowed = (file, specifier) => {
    if (specifier.startsWith('.')) return join(dirname(file), specifier).startsWith(join(folder, '/'))
    return isBuiltin(specifier) || declared.includes(packageOf(specifier))
  }
  const strays = sources(folder).flatMap((file) =>
    importsOf(file).flatMap((specifier) => (isAllowed(file, specifier) ? [] : `${file}: ${specifier}`)),
  )
  expect(strays).toEqual([])
  expect(allowed).toEqual(expect.arrayContaining(declared.filter(isSibling)))
})

test.each(['tokenizer', 'tree', 'help', 'table'])('%s does no I/O and reads no globals', (name) => {
  // The one exception loads a dependency.
  const files = sources(`packages/${name}`).filter((file) => !file.endsWith(join('string-width', 'lazy.ts')))
  const impure = (file) =>
    importsOf(file).some(isBuiltin) || /\b(process|globalThis|console)\./.test(read(file))
  expect(files.filter(impure)).toEqual([])
})

test('the facade carries the licence notices of the parsers that it takes in with the config package', () => {
  const notices = (folder) => read(folder, 'THIRD-PARTY-LICENSES.txt')
  expect(notices('packages/gli')).toBe(notices('packages/config'))
})

test('all packages have one version, and the root has their third-party dependencies', () => {
  const all = packages.map(manifest)
  const wanted = all.flatMap(({ dependencies = {} }) => Object.entries(dependencies))
  expect(new Set(all.map(({ version }) => version))).toEqual(new Set([manifest('.').version]))
  expect(new Set(wanted.filter(([name]) => isSibling(name)).map(([, range]) => range))).toEqual(
    new Set(['workspace:*']),
  )
  expect(manifest('.').dependencies).toEqual(Object.fromEntries(wanted.filter(([name]) => !isSibling(name))))
})

// The app's own files, which the build finds by following constants.
import { expect, test } from 'vitest'
import { filesIn, installed, printed, sameAsSource, shipped } from './built.js'

const HEAD = `import fs from 'node:fs'; import path, { dirname, join } from 'node:path'; import { fileURLToPath } from 'node:url'
  const read = (file) => console.log(fs.readFileSync(file, 'utf8'))\n`

const FILES = {
  'package.json': '{ "type": "module", "version": "4.5.6" }',
  'forms/a.txt': 'a',
  'forms/b.txt': 'b',
}

test('constants are followed within a module', async () => {
  const { warnings, folder } = await sameAsSource({
    ...FILES,
    'notes.txt': 'not named',
    'src/bin.js': `${HEAD} const file = fileURLToPath(import.meta.url), here = dirname(file), UP = '..'
      let root = path.resolve(here, UP); const { dirname: folder, url } = import.meta, { join: glue } = await import('path')
      const [name] = ['a.txt'], forms = new URL('../forms/', url), paths = { b: glue(folder, UP, 'forms', 'b.txt'), forms }
      read(join(here, '..', 'package.json')); read(\`\${root}\${path.sep}package.json\`); read(paths.b); read(new URL(name, paths.forms))
      read(join(root, 'forms', name)); read(\`\${root}/forms/\${name}\`); read(decodeURI(new URL('../package.json', url).pathname))
      const open = join(root, 'forms', name); read(open); read(fileURLToPath(new URL('.', import.meta.url)) + '../package.json')
      read((typeof import.meta === 'object' && import.meta.url ? dirname(file) : __dirname) + '/../forms/a.txt')
      function shadowed(here) { return join(here, 'notes.txt') }
      console.log(shadowed('x'), process.argv[1] === file, import.meta.url === \`file://\${process.argv[1]}\`.replace(' ', '%20'))`,
  })
  expect(warnings).toBe('')
  expect(filesIn(folder).join()).not.toContain('notes.txt')
})

test('and from one module to another', async () => {
  const { warnings } = await sameAsSource({
    ...FILES,
    'src/lib/paths.js': `${HEAD} import { createRequire } from 'node:module'
      export const ROOT = join(import.meta.dirname, '..', '..'), NAME = 'forms'; const form = join(ROOT, NAME, 'b.txt')
      export const require = createRequire(import.meta.url); export { form as B }`,
    'src/lib/index.js': `export * from './paths.js'; export { ROOT as TOP } from './paths.js'`,
    'src/lib/plugin.js': `export default 'plugin'`,
    'src/bin.js': `${HEAD} import { TOP, NAME, require } from './lib/index.js'; import * as all from './lib/paths.js'
      read(join(TOP, NAME, 'a.txt')); read(all.B); read((await import('./lib/paths.js')).ROOT + '/package.json')
      console.log(require('../../package.json').version, (await import(join(TOP, 'src/lib/plugin.js'))).default)`,
  })
  expect(warnings).toBe('')
})

test('a script that is named by its path comes with its imports, packages and files', async () => {
  const { warnings } = await sameAsSource({
    ...FILES,
    ...installed('helper', { 'index.js': `exports.help = 'help'` }),
    'src/worker.js': `${HEAD} import { help } from 'helper'; import { word } from './word.js'
      console.log(help, word); read(join(import.meta.dirname, '../forms/a.txt'))`,
    'src/word.js': `export const word = 'word'`,
    'src/bin.js': `import { Worker } from 'node:worker_threads'; new Worker(new URL('./worker.js', import.meta.url))`,
  })
  expect(warnings).toBe('')
})

test('so do the scripts in a folder that the app loads, and templates draw no warning', async () => {
  const loaded = await sameAsSource({
    ...installed('helper', { 'index.js': `exports.help = 'help'` }),
    'src/jobs/one.js': `export { help as default } from 'helper'`,
    'src/bin.js': `${HEAD} import { pathToFileURL } from 'node:url'; const folder = join(import.meta.dirname, 'jobs')
      for (const name of fs.readdirSync(folder)) {
        const file = join(folder, name); console.log((await import(pathToFileURL(file).href)).default)
      }`,
  })
  const copied = await sameAsSource({
    'templates/a.js': `import 'not-installed'; import './missing.js'; import 'gli-ts'; use(import.meta)`,
    'templates/b.ts': '',
    'src/bin.js': `${HEAD} const isMain = (meta) => meta.filename === process.argv[1]
      if (isMain(import.meta)) console.log(fs.readdirSync(new URL('../templates', import.meta.url)))`,
  })
  expect([loaded.warnings, copied.warnings]).toEqual(['', ''])
})

const UNFOLLOWED = [
  'find(here)',
  `read(join(here, ['..', 'forms', 'a.txt'].join('/')))`,
  `let moving = here; moving += '/..'`,
  'library({ importMeta: import.meta })',
  'library({ here })',
  'await import(process.argv[2])',
  'createRequire(import.meta.url)(process.argv[2])',
  'library(createRequire(import.meta.url))',
  `read(join(here, 'generated.json'))`,
  'library(paths)',
  `const optional = 'not-installed'; await import(optional)`,
  `new Function('name', 'return import(name)')`,
  `import.meta.resolve('..')`,
  `import('./paths.js').then(library)`,
  'library(dirname(process.argv[1]))',
]

test('each use that cannot be followed is a warning with its file and line', async () => {
  const { warnings } = await shipped({
    'src/paths.ts': 'export const ROOT = import.meta.dirname',
    'src/bin.ts': `import { createRequire } from 'node:module'; import { pathToFileURL } from 'node:url'; ${HEAD}
      import * as paths from './paths.js'; interface Gone {}
      const here: string = import.meta.dirname; await import(pathToFileURL(process.argv[2]).href)
      ${UNFOLLOWED.join('\n')}`,
  })
  const lines = warnings.match(/(?<=^warning: src.bin\.ts:)\d+/gm).map(Number)
  expect(lines.sort((one, other) => one - other)).toEqual(UNFOLLOWED.map((_, index) => index + 6))
  expect(warnings).toContain(
    'the build cannot follow this use of src; ship what it needs with --include PATH',
  )
})

test('--include ships files for those uses, hidden ones too if they are named', async () => {
  const { warnings, folder } = await sameAsSource(
    {
      ...FILES,
      '.defaults': 'defaults',
      '.env': 'TOKEN=1',
      'src/jobs/one.js': `export { two as default } from '../two.cjs'`,
      'src/two.cjs': 'exports.two = 2',
      'src/bin.js': `${HEAD} import { createRequire } from 'node:module'
        const above = (folder, name) => read(join(folder, '..', name)), [job, two] = ['./jobs/one.js', './two.cjs']
        for (const name of ['package.json', 'forms/a.txt', '.defaults']) above(import.meta.dirname, name)
        console.log((await import(job)).default, createRequire(import.meta.url)(two));
        ((meta) => read(new URL('../forms/b.txt', meta.url)))(import.meta)`,
    },
    '--include package.json --include forms --include .defaults --include src/jobs',
  )
  expect(warnings).toBe('')
  expect(filesIn(folder).join()).not.toContain('.env')
})

test('an option that Node itself takes draws a warning', async () => {
  const { warnings, app } = await shipped({
    'src/bin.ts': `import { gli } from 'gli-ts'
      await gli('app').flag(['e', 'env-file']).flag('env').action(() => console.log('ran')).main()`,
  })
  expect(warnings).toMatch(/^warning: src.bin\.ts:2: Node itself acts on --env-file before .*\n$/)
  expect(app()).toEqual(printed('ran\n'))
})

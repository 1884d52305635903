// A build against Node's own way with the same modules.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { filesIn, printed, runIn, shipped } from './built.js'

const cases = {
  'modules run in order, also those that a lazy module shares': {
    'bin.js': `import './setup.js'; import './shared.js'; await import('./lazy.js'); console.log('end')`,
    'setup.js': `globalThis.ready = true`,
    'shared.js': `console.log('ready:', await globalThis.ready)`,
    'lazy.js': `import './shared.js'; console.log('lazy')`,
  },
  'a cycle may wait for a top-level await': {
    'bin.js': `import { a } from './a.js'; console.log(a(), (await import('./lazy.js')).value)`,
    'a.js': `import { slow } from './slow.js'; import { b } from './b.js'; export const a = () => slow + b`,
    'b.js': `import { a } from './a.js'; export const b = 1; export const later = () => a()`,
    'slow.js': `export const slow = await new Promise((done) => setTimeout(done, 1, 41))`,
    'lazy.js': `export { slow as value } from './slow.js'`,
  },
  'bindings are live, and a module runs once': {
    'bin.js': `import { count, add } from './count.js'
      const [one, two] = await Promise.all([import('./lazy.js'), import('./lazy.js')])
      add(); one.addTwice(); console.log(count, one.seen(), one === two, one['odd name'], Object.keys(one).sort())`,
    'count.js': `export let count = 0; export function add() { count++; return this }; console.log('once')`,
    'lazy.js': `import { count, add } from './count.js'
      export const seen = () => [{ count }, add()], addTwice = () => { add(); add() }
      const odd = 5; export { odd as 'odd name' }`,
  },
  'classes and functions keep their names, and modules are strict': {
    'bin.js': `import { Thing as Other, make as other } from './other.js'
      class Thing { static make() { return new Thing() } }; function make() {}; const arrow = () => {}
      console.log(Thing.name, Other.name, make.name, other.name, arrow.name)
      try { Object.freeze({}).a = 1 } catch (error) { console.log(error.name) }`,
    'other.js': `export class Thing {}; export function make() {}`,
  },
  'built-in modules come in every form': {
    'bin.js': `import path, { sep } from 'path'; import * as os from 'node:os'; import 'node:fs'
      const [{ format }, all] = [await import('node:util'), await import('./all.js')]
      console.log(path.sep, sep, Object.keys(os).includes('EOL'), os.default.EOL, format('%d', 1), all.sep, all.EOL)`,
    'all.js': `export * from 'node:path'; export { EOL } from 'node:os'`,
  },
  'text that looks like code stays text': {
    'bin.js':
      'console.log(`\nimport { a } from "./b.js";\nexport { a };\nimport("./c.js") import.meta.url __dirname 日本`, typeof import.meta.url)',
  },
  'CommonJS, JSON and computed imports': {
    'bin.js': `import old from './old.cjs'; import data from './data.json' with { type: 'json' }
      const name = ['en'][process.argv.length - 2]
      console.log(old, data, (await import('./lazy.cjs')).default, (await import(\`./words/\${name}.js\`)).hello)
      console.log((await import('data:text/javascript,export default ' + process.argv.length)).default)`,
    'old.cjs': `module.exports = [require('os').EOL, require.main === module]`,
    'lazy.cjs': `exports.lazy = true`,
    'data.json': '{ "a": 1 }',
    'words/en.js': `export const hello = 'hello'`,
  },
  'the entry knows that it is the main module': {
    'bin.js': `#!/usr/bin/env node
      import { fileURLToPath } from 'node:url'; import { isMain } from './other.js'
      console.log(process.argv[1] === fileURLToPath(import.meta.url), process.argv[1] === import.meta.filename, isMain)`,
    'other.js': `export const isMain = process.argv[1] === import.meta.filename`,
  },
  'files that a module names from its own place come along': {
    'bin.js': `import './deep/read.js'; import './deep/old.cjs'; import './deep/named.js'`,
    'deep/read.js': `import { readFileSync, readdirSync } from 'node:fs'; import path from 'node:path'
      import { createRequire } from 'node:module'; import { fileURLToPath } from 'node:url'
      const __dirname = path.dirname(fileURLToPath(import.meta.url)), require = createRequire(import.meta.url)
      const read = (file) => console.log(readFileSync(file, 'utf8')), [name] = ['a.txt']
      read(new URL('./my%20note.txt', import.meta.url)); read(new URL('../../package.json', import.meta.url))
      read(new URL(name, new URL('../forms/', import.meta.url))); read(path.join(__dirname, '..', 'forms', name))
      read(\`\${import.meta.dirname}/my note.txt\`); read(__dirname + '/../forms/' + name); read(new URL(\`my note.txt\`, import.meta.url))
      console.log(readdirSync(path.resolve(import.meta.dirname, '../forms')))
      console.log(require('../../package.json').type, createRequire(import.meta.url)('../../package.json').type)`,
    'deep/old.cjs': `console.log(require('fs').readFileSync(require('path').join(__dirname, 'my note.txt'), 'utf8'))`,
    'deep/named.js': `import { createRequire } from 'node:module'
      const load = createRequire(import.meta.url); console.log(load('../../package.json'), load.resolve('fs'))`,
    'deep/my note.txt': 'a note',
    'forms/a.txt': 'a form',
  },
  'an await that never ends exits 13': { 'bin.js': `console.log('waiting'); await new Promise(() => {})` },
  'a failure is an uncaught exception': {
    'bin.js': `process.on('unhandledRejection', () => {})
      process.on('uncaughtException', (error) => { console.log(error.message); process.exitCode = 7 })
      await 0; throw new Error('late')`,
  },
}

const inSource = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]))

test.each(Object.entries(cases))('%s', async (_, files) => {
  const { project, app } = await shipped(inSource(files), 'build src/bin.js')
  const source = runIn(project, [process.execPath, 'src/bin.js'])
  expect(source).toMatchObject({ stdout: expect.stringMatching(/./), stderr: '' })
  expect([app(), app()]).toEqual([source, source])
})

test('a CommonJS entry is the main module', async () => {
  const files = { 'bin.cjs': `if (require.main === module) console.log(__filename === process.argv[1])` }
  expect((await shipped(files, 'build bin.cjs')).app()).toEqual(printed('true\n'))
})

test("the project's tsconfig.json holds, and its sideEffects field does not drop the entry", async () => {
  const { app } = await shipped({
    'package.json': '{ "type": "module", "sideEffects": false }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { useDefineForClassFields: false, paths: { '@/*': ['./src/*'] } },
    }),
    'src/bin.ts': `import { Size } from '@/size'
      class Box { declared?: string }
      console.log(Size.Large, Object.keys(new Box()), import.meta.main)`,
    'src/size.ts': 'export enum Size { Small, Large }',
  })
  expect(app()).toEqual(printed('1 [] true\n'))
})

test('import.meta.url is where a module would lie if the output were the folder of the entry', async () => {
  const { app, folder } = await shipped({
    'src/bin.ts': `import './deep/url.js'`,
    'src/deep/url.ts': `console.log(import.meta.url, import.meta.resolve('../x'))`,
  })
  expect(app()).toEqual(
    printed(`${pathToFileURL(join(folder, 'deep/url.ts'))} ${pathToFileURL(join(folder, 'x'))}\n`),
  )
})

test('a hidden file stays out of the build, with a warning', async () => {
  const { folder, warnings } = await shipped({
    '.env': 'TOKEN=1',
    'src/forms/.secret': '',
    'src/forms/a.txt': '',
    'src/bin.ts': `console.log(['../.env', new URL('../.env', import.meta.url), new URL('forms', import.meta.url),
      new URL('..', import.meta.url)])`,
  })
  expect(filesIn(folder).filter((name) => name.includes('files'))).toEqual([
    expect.stringMatching(/forms.a\.txt$/),
  ])
  expect(warnings).toMatch(
    /^warning: src.bin\.ts:1: \.\.\/\.env is not built in.*\nwarning: src.bin\.ts:2: .*\nwarning: .*forms\/\.secret is not/,
  )
})

// Which packages are bundled, which are shipped whole, and that neither shows.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, installed, printed, sameAsSource, shipped } from './built.js'
import { gliIn, moduleOf, projectWith } from './fixtures.js'

const ESM = { type: 'module' }
const READS = `require('fs').readFileSync(__dirname + '/data.txt', 'utf8')`
const reader = (place, code, fields?) =>
  installed(place, { 'index.js': `exports.data = ${READS}; ${code}`, 'data.txt': place }, fields)
const wholeIn = (report) => report.match(/(?<=^Shipped )\S+/gm)?.sort() ?? []

test('a package is shipped whole for each way of looking at its location or of hiding what it loads', async () => {
  const ways = {
    dirname: `module.exports = ${READS}`,
    computed: `module.exports = require(['.', 'other'].join('/'))`,
    wrapped: `(function (load) { module.exports = load('./other') })(require)`,
    resolve: `module.exports = require('fs').existsSync(require.resolve('./other'))`,
    parent: `module.exports = Boolean(module.filename)`,
    evaluated: `module.exports = eval('require')('./other')`,
    hidden: `module.exports = new Function('name', 'return import(name)')('node:os').then((os) => os.EOL)`,
    missing: `module.exports = process.env.NEVER ? require('not-installed') : 1`,
    octal: `with ({ a: 010 }) module.exports = a`,
  }
  const files = Object.entries(ways).map(([name, code]) =>
    installed(name, { 'index.js': code, 'other.js': `module.exports = 'other'`, 'data.txt': 'data' }),
  )
  const { report, warnings } = await sameAsSource({
    ...Object.assign({}, ...files),
    'src/bin.js': Object.keys(ways)
      .map(
        (name) =>
          `import ${name} from '${name}'; console.log(await ${name}, await (await import('${name}')).default)`,
      )
      .join('\n'),
  })
  expect([wholeIn(report), warnings]).toEqual([Object.keys(ways).sort(), ''])
  expect(report).toContain('Shipped dirname 1.0.0 whole (1 kB), since it looks at its own location\n')
})

test('other packages are bundled, and are loaded as Node loads them', async () => {
  const { report } = await sameAsSource({
    ...installed('named', { 'index.js': `exports.__esModule = true; exports.one = 1; exports.default = 2` }),
    ...installed('star', { 'index.js': `export * from 'named'; export * from 'node:os'` }, ESM),
    ...installed('sloppy', {
      'index.js': `leaked = require('named').one; Object.freeze(exports).a = 1
        console.log(leaked, (function () { return typeof this })(), typeof require, require.main === module)
        function local(require, __dirname) { return require(__dirname) }`,
    }),
    ...installed('strict', { 'index.js': `'use strict'; console.log((function () { return this })())` }),
    ...installed(
      'dual',
      { 'node.js': `module.exports = 'node'`, 'bundler.js': `export default 'bundler'` },
      { exports: { module: './bundler.js', default: './node.js' } },
    ),
    'src/words/en.cjs': 'exports.hello = 1',
    'src/own.cjs': `own = require(\`./words/\${process.env.NEVER ?? 'en'}.cjs\`); console.log(own)`,
    'src/bin.js': `import './own.cjs'; import 'sloppy'; import 'strict'; import dual from 'dual'; import all from 'named'
      const [{ one, default: main }, star] = [await import('named'), await import('star')]
      const { hello } = await import(\`./words/\${process.env.NEVER ?? 'en'}.cjs\`)
      const sent = () => { const inner = () => 5; return inner() }
      console.log(dual, all.default, one, main.default, star.one, star.EOL, hello, new Function('return ' + sent)()())
      console.log((function () { return this })())`,
  })
  expect(wholeIn(report)).toEqual([])
})

test('there is one copy of what a shipped package shares with the app, and each has its own version', async () => {
  const version = (place, number) => installed(place, { 'index.js': `exports.version = ${number}` })
  const { folder } = await sameAsSource({
    ...reader(
      'whole',
      `exports.seen = [new (require('shared').Thing)(), require('peer'), require('versioned'), require('unlisted')]`,
      {
        dependencies: { shared: '1', versioned: '2' },
        peerDependencies: { peer: '1' },
        optionalDependencies: { absent: '1' },
      },
    ),
    ...installed(
      'shared',
      { 'index.js': 'exports.Thing = class {}' },
      { dependencies: { versioned: '1', whole: '1' } },
    ),
    ...installed('between', { 'index.js': `module.exports = [require('shared'), require('whole')]` }),
    ...reader('between/node_modules/whole', ''),
    ...version('peer', 1),
    ...version('unlisted', 1),
    ...version('unused', 1),
    ...version('versioned', 1),
    ...version('whole/node_modules/versioned', 2),
    'src/bin.js': `import { seen, data } from 'whole'; import { Thing } from 'shared'; import between from 'between'
      import peer from 'peer'; import versioned from 'versioned'; import unlisted from 'unlisted'
      console.log(seen[0] instanceof Thing, between[0].Thing === Thing, seen[1] === peer, seen[3] === unlisted)
      console.log(seen[2], versioned, data, between[1].data)`,
  })
  expect(filesIn(folder).join()).not.toContain('unused')
})

test('a shipped ES module runs in its turn, and its exports stay live', async () => {
  const modern = `console.log(globalThis.ready, import.meta.url.endsWith('index.js')); await 0
    export let count = 0; export const add = () => count++; export default 'main'`
  const { report } = await sameAsSource({
    ...installed('modern', { 'index.js': modern }, ESM),
    ...installed(
      'user',
      { 'index.js': `export { count as seen } from 'modern'` },
      { ...ESM, dependencies: { modern: '1' } },
    ),
    ...reader('old', `console.log('old', globalThis.ready)`),
    'src/setup.js': 'globalThis.ready = true',
    'src/barrel.js': `export * from 'modern'; export * from 'old'`,
    'src/bin.js': `import './setup.js'; import 'old'; import main, { count, add } from 'modern'; import * as all from 'modern'
      import { seen } from 'user'; import * as barrel from './barrel.js'
      add(); console.log(main, count, seen, barrel.count, barrel.data, all === (await import('modern')))
      console.log((await import('./barrel.js')).count)`,
  })
  expect(wholeIn(report)).toEqual(['modern', 'old', 'user'])
})

test('modules that import each other can import a shipped ES module', async () => {
  await sameAsSource({
    ...installed('modern', { 'index.js': 'export const is = typeof import.meta.url' }, ESM),
    'src/a.js': `import { is } from 'modern'; import './b.js'; export const a = () => is`,
    'src/b.js': `import { a } from './a.js'; export const b = () => a()`,
    'src/bin.js': `import { b } from './b.js'; console.log(b())`,
  })
})

test('so can TypeScript that is CommonJS', async () => {
  const { app } = await shipped({
    ...installed('modern', { 'index.js': 'export const is = typeof import.meta.url' }, ESM),
    'package.json': '{}',
    'src/show.ts': 'export function show(text: string) { console.log(text) }',
    'src/bin.ts': `import { is } from 'modern'; import { show } from './show'; if (require.main === module) show(is)`,
  })
  expect(app()).toEqual(printed('string\n'))
})

test('a shipped package gets the gli-ts of the build, and only a run that imports it reads it', async () => {
  const plugin = `import { exitNow } from 'gli-ts'; export default (c) => c.action(() => exitNow(typeof import.meta.url, 9))`
  const { app, folder } = await shipped({
    ...installed('plugin', { 'index.js': plugin }, { ...ESM, peerDependencies: { 'gli-ts': '*' } }),
    'src/bin.ts': moduleOf(`await gli('app').command('whole', { load: () => import('plugin') })
      .command('plain', (c) => c.action(() => console.log('plain'))).main()`),
  })
  expect(app(['whole'])).toEqual({ status: 9, stdout: '', stderr: 'error: string\n' })
  for (const name of filesIn(folder).filter((name) => name.includes('node_modules')))
    rmSync(join(folder, name))
  expect(app(['whole']).stderr).toMatch(/index\.js is missing; copy a build with all its files/)
  rmSync(
    join(
      folder,
      filesIn(folder).find((name) => name.endsWith('shipped.js')),
    ),
  )
  expect(app(['plain'])).toEqual(printed('plain\n'))
})

test('a package that the app only names is shipped, as is one that it includes or asks for the files of', async () => {
  const { report } = await sameAsSource(
    {
      'package.json':
        '{ "type": "module", "devDependencies": { "loader": "1", "named": "1", "unused": "1" } }',
      ...installed('loader', { 'index.js': 'module.exports = (name) => require(name)' }),
      ...Object.assign(
        {},
        ...['named', 'included', 'unused'].map((name) =>
          installed(name, { 'index.js': `exports.is = '${name}'` }),
        ),
      ),
      ...installed('asked', { 'index.js': 'asked' }, { exports: { import: './index.js' } }),
      'src/bin.js': `import load from 'loader'; import { readFileSync } from 'node:fs'
        console.log(load('named'), load(['in', 'cluded'].join('')), readFileSync(new URL(import.meta.resolve('asked')), 'utf8'))`,
    },
    '--include node_modules/included',
  )
  expect(wholeIn(report)).toEqual(['asked', 'included', 'loader', 'named'])
})

const ADDON = installed('addon', { 'index.js': `throw new Error('no addon')`, 'binding.gyp': '' })

test('an optional native dependency is left out, with a warning that --external ends', async () => {
  const code = `try { require('addon') } catch { console.log('without') }`
  const optional = { optionalDependencies: { addon: '1' } }
  const files = {
    ...ADDON,
    ...reader('whole', code, optional),
    ...installed('bundled', { 'index.js': code }, optional),
    'src/bin.js': `import 'whole'; import 'bundled'`,
  }
  const { warnings } = await sameAsSource(files)
  expect(warnings.match(/\w+(?= runs without its optional addon, .*--external addon\n)/g).sort()).toEqual([
    'bundled',
    'whole',
  ])
  expect((await sameAsSource(files, '--external addon')).warnings).toBe('')
})

test.each([
  [
    'that a shipped package needs',
    { ...ADDON, ...reader('used', '', { dependencies: { addon: '1' } }) },
    'addon',
  ],
  [
    'that comes in a package for each processor',
    {
      ...installed('used', { 'index.js': '' }, { optionalDependencies: { 'used-x64': '1' } }),
      ...installed('used-x64', { tool: '' }, { cpu: ['x64'] }),
    },
    'used',
  ],
])('native code %s is refused', async (_, files, name) => {
  const project = projectWith({ ...files, 'bin.js': `await import('used')` })
  expect(await gliIn(project, 'build bin.js')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining(
      `${name} holds native code, which cannot be built in; pass --external ${name},`,
    ),
  })
  expect((await gliIn(project, `build bin.js --external ${name}`)).exitCode).toBe(0)
})

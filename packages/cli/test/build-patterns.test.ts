import { expect, test } from 'vitest'
import { filesIn, installed, printed, sameAsSource, shipped } from './built.js'

const ESM = { 'package.json': '{ "name": "tool", "version": "3.4.5", "type": "module" }' }
const PRELUDE = `import { readFileSync, realpathSync } from 'node:fs'
  import { createRequire } from 'node:module'
  import { basename, dirname, join, resolve } from 'node:path'`

test('a pattern finds and misses modules as Node does', async () => {
  const { warnings } = await sameAsSource({
    ...ESM,
    'src/words/en.js': "export default 'hello'",
    'src/data/a.json': '1',
    'src/data/b/index.json': '2',
    'src/bin.js': `${PRELUDE}
      const require = createRequire(import.meta.url)
      for (const name of ['en', 'xx'])
        console.log(await import(\`./words/\${name}.js\`).then((words) => words.default, (error) => error.code))
      for (const name of ['a', 'a.json', 'b', 'c'])
        try { console.log(require('./data/' + name)) } catch (error) { console.log(error.code) }`,
  })
  expect(warnings).toBe('')
})

test('a pattern in TypeScript means the .ts files, and warns of a folder with both kinds', async () => {
  const { app, warnings } = await shipped({
    ...ESM,
    'src/words/en.ts': "export default 'hello' as string",
    'src/mixed/a.ts': 'export default 1',
    'src/mixed/b.js': 'export default 2',
    'src/bin.ts': `for (const name of ['en']) {
      const all = [import(\`./words/\${name}.js\`), import('./words/' + name + '.js'), import(\`./words/\${name}\`)]
      console.log((await Promise.all(all)).map((words) => words.default).join())
      if (!name) await import(\`./mixed/\${name}.js\`) }`,
  })
  expect(app()).toEqual(printed('hello,hello,hello\n'))
  expect(warnings).toMatch(/^warning: src\/bin\.ts:4: this pattern builds in the \.js files[^\n]*\n$/)
})

test('a location is followed through a default export, and into a require without an extension', async () => {
  const { warnings } = await sameAsSource({
    ...ESM,
    'forms/a.txt': 'A',
    'src/root.js': `${PRELUDE}; export default resolve(import.meta.dirname, '..')`,
    'src/here.js': 'const here = import.meta.dirname; export default here',
    'src/bin.js': `${PRELUDE}
      import root from './root.js'
      import here from './here.js'
      console.log(createRequire(import.meta.url)(join(root, 'package')).version)
      console.log(readFileSync(join(root, 'forms/a.txt'), 'utf8'), readFileSync(here + '/../forms/a.txt', 'utf8'))`,
  })
  expect(warnings).toBe('')
})

test('an ES module does not see the names of CommonJS', async () => {
  await sameAsSource({
    ...ESM,
    'src/old.cjs': 'console.log(typeof require, typeof __dirname)',
    'src/bin.js': `import './old.cjs'
      console.log(typeof require, typeof __dirname, typeof __filename)
      if (typeof require !== 'undefined' && require.main === module) console.log('CommonJS')`,
  })
})

test('a path that is made from process.argv[1] is warned of, and its name is not', async () => {
  const { warnings } = await shipped({
    ...ESM,
    'src/bin.ts': `${PRELUDE}
      console.log(resolve(process.argv[1], '../../package.json'))
      const [, script] = process.argv; console.log(dirname(script))
      const real = realpathSync(process.argv[1] ?? ''); console.log(join(real, '..'))
      console.log(join('logs', basename(process.argv[1])), resolve(process.argv[1]) === import.meta.filename)`,
  })
  expect(warnings.match(/(?<=^warning: src.bin\.ts:)\d+/gm)).toEqual(['4', '5', '6'])
})

const WHOLE = installed(
  'whole',
  { 'index.js': "console.log('whole', process.env.SET, typeof import.meta.url); export default 7" },
  { type: 'module' },
)

test('a whole package behind a require loads when that is called, and not before', async () => {
  const { warnings } = await sameAsSource({
    ...ESM,
    ...WHOLE,
    'src/bin.js': "import later from './later.cjs'; process.env.SET = 'set'; console.log('first'); later()",
    'src/later.cjs': "module.exports = () => require('./a.js')",
    'src/a.js': "import seven from 'whole'; console.log(seven)",
  })
  expect(warnings).toBe('')
})

test('a whole package that loads early because of an import cycle is warned of', async () => {
  const { warnings } = await shipped({
    ...ESM,
    ...WHOLE,
    'src/bin.ts': "import './a.js'",
    'src/a.js': "import './b.js'\nimport 'whole'",
    'src/b.js': "import './a.js'",
  })
  expect(warnings).toContain(
    'src/a.js:2: whole loads earlier than from the source, since src/b.js is in an import cycle',
  )
})

test('a computed name with a known start ships its folder or its package', async () => {
  const { warnings, report } = await sameAsSource({
    ...ESM,
    ...installed('@acme/dates', { 'locale/de.js': "exports.day = 'Tag'" }),
    'src/words/de.js': "export default 'Hallo'",
    'src/bin.js': `${PRELUDE}
      for (const name of ['de']) {
        const file = \`./words/\${name}.js\`
        console.log((await import(file)).default, (await import(\`@acme/dates/locale/\${name}.js\`)).day)
        console.log(createRequire(import.meta.url)('@acme/dates/locale/' + name)) }`,
  })
  expect(warnings).toBe('')
  expect(report).toContain('Shipped @acme/dates 1.0.0 whole')
})

test('including files without code does not hide the warning of a computed import', async () => {
  const files = {
    ...ESM,
    'forms/a.txt': '',
    'src/more/a.js': '',
    'src/bin.ts': 'await import(process.argv[2])',
  }
  const warningsWith = async (path) => (await shipped(files, `build src/bin.ts --include ${path}`)).warnings
  expect(await warningsWith('forms')).toContain('src/bin.ts:1: the build cannot tell what this imports')
  expect(await warningsWith('src/more')).toBe('')
})

test('a template comes with the others of its kind, which it may include', async () => {
  const { folder } = await sameAsSource({
    ...ESM,
    'views/page.ejs': 'parts/head.ejs',
    'views/parts/head.ejs': 'Head',
    'views/notes.txt': '',
    'src/bin.js': `${PRELUDE}
      const render = (file) => readFileSync(join(dirname(file), readFileSync(file, 'utf8')), 'utf8')
      console.log(render(join(import.meta.dirname, '../views/page.ejs')))`,
  })
  expect(filesIn(folder).filter((file) => file.endsWith('notes.txt'))).toEqual([])
})

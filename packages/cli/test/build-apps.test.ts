import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf, printed, runIn, shipped } from './built.js'
import { moduleOf } from './fixtures.js'

const SUITE = {
  'src/bin.ts': moduleOf(`await gli('app').version('1').config('.app.yml', { flag: true }).completion()
    .command('greet', { desc: '挨拶 Say hello', load: () => import('./greet.js') })
    .command('fail', { desc: 'Fail', load: () => import('./fail.js') })
    .main()`),
  'src/greet.ts': `export default (greet) => greet.flag('name', { default: 'world' })
    .action(({ options, stdout }) => stdout.write(\`Hello, \${options.name}\\n\`))`,
  'src/fail.ts': `import { exitNow } from 'gli-ts'
    interface Unused {}
    function explode(): never {
      throw new Error('only in fail')
    }
    export default (fail) => fail.switch('gently')
      .action(({ options }) => (options.gently ? exitNow('no', 5) : explode()))`,
}

test('commands, help, config in every format, completion and failures work away from node_modules', async () => {
  const { app, home, bin } = await shipped(SUITE)
  expect(app(['greet'])).toEqual(printed('Hello, world\n'))
  expect(app(['--help']).stdout).toMatch(/greet +- 挨拶 Say hello/)
  for (const file of ['c.yml', 'c.json', 'c.toml']) {
    expect(app(['--config', file, 'config', 'set', 'greet', `name=${file}`]).status).toBe(0)
    expect(app(['--config', file, 'greet'])).toEqual(printed(`Hello, ${file}\n`))
  }
  expect(app(['completion', 'bash']).stdout).toContain('complete ')
  expect(app(['gret'])).toMatchObject({ status: 64, stderr: expect.stringContaining("'greet'") })
  expect(app(['fail', '--gently'])).toEqual({ status: 5, stdout: '', stderr: 'error: no\n' })

  symlinkSync(bin, join(home, 'link'))
  expect(runIn(home, [join(home, 'link'), 'greet'], { HOME: home, PATH: process.env.PATH }).status).toBe(0)
})

test('a run reads no code of other commands, of help or of a config format', async () => {
  const { app, folder } = await shipped(SUITE)
  for (const needless of ['only in fail', 'SYNOPSIS', 'YAMLException', 'TomlError', 'compdef']) {
    const files = Object.entries(contentsOf(folder)).filter(
      ([name, text]) => name.endsWith('.js') && text.includes(needless),
    )
    expect(files, needless).not.toEqual([])
    for (const [name] of files) rmSync(join(folder, name), { force: true })
    expect(app(['greet']), needless).toEqual(printed('Hello, world\n'))
    for (const [name, text] of files) writeFileSync(join(folder, name), text, 'latin1')
  }
})

test('with GLI_DEBUG, a stack names the files and lines of the source', async () => {
  const { project } = await shipped({
    ...SUITE,
    'src/bin.ts': `type Early = 1\nif (process.argv[2] === 'early') {\n  throw new Error(import.meta.url)\n}\n${SUITE['src/bin.ts']}`,
  })
  const stackOf = (word) =>
    runIn(project, [process.execPath, 'dist/bin.cjs', word], { GLI_DEBUG: 'true', HOME: project }).stderr
  expect(stackOf('fail')).toContain(`at explode (${join(project, 'src/fail.ts')}:4:13)`)
  expect(stackOf('fail')).toContain(`${join(project, 'src/fail.ts')}:7:`)
  expect(stackOf('early')).toContain(`${join(project, 'src/bin.ts')}:3:9`)
})

const plugin = (name) =>
  `export default (app) => app.command('${name}', (c) => c.action(() => console.log('${name}')))`

test.each([
  `app.commandsFrom('plugins')`,
  'app.commandsFrom(`./plugins/`)',
  `app.commandsFrom(new URL('./plugins', import.meta.url))`,
  `app.commandsFrom(join(import.meta.dirname, '..', 'src', 'plugins'))`,
  `app.commandsFrom(\`\${import.meta.dirname}/plugins\`)`,
  `app.commandsFrom(import.meta.dirname + '/plugins')`,
  `const folder = new URL('plugins/', import.meta.url); app.commandsFrom(folder)`,
  `for (const folder of ['missing', 'plugins']) app.commandsFrom(folder)`,
])('plugins are built in by %s', async (calls) => {
  const { app, warnings } = await shipped({
    'src/bin.ts': moduleOf(
      `import { join } from 'node:path'\nconst app = gli('app'); ${calls}; await app.main()`,
    ),
    'src/plugins/one.ts': plugin('one'),
    'src/plugins/one.test.ts': `import 'missing'`,
    'src/plugins/two.js': plugin('two'),
    'src/plugins/two.ts': plugin('source'),
    'src/plugins/more.mjs': `export default (app) => app.commandsFrom('../extra')`,
    'extra/three.ts': plugin('three'),
  })
  expect(warnings).toBe('')
  expect(app(['help', '-c']).stdout).toBe('help\none\nthree\ntwo\n')
  expect(app(['three'])).toEqual(printed('three\n'))
})

test('a plugin folder that the build cannot tell draws a warning', async () => {
  const { warnings } = await shipped({
    'src/bin.ts': moduleOf(
      `import { folder } from './names.js'\nawait gli('app').commandsFrom(folder).main()`,
    ),
    'src/names.ts': `export const folder = 'plugins'`,
  })
  expect(warnings).toContain('commandsFrom(folder) is read at run time')
})

test('other plugins are read at run time, and get the gli-ts of the build', async () => {
  const { app, home } = await shipped({
    'src/bin.ts': moduleOf(`await gli('app').commandsFrom('~/plugins').main()`),
  })
  const failing = (name) =>
    `(app) => app.command('${name}', (c) => c.action(() => exitNow('${name} failed', 9)))`
  mkdirSync(join(home, 'plugins'))
  writeFileSync(join(home, 'plugins/a.mjs'), plugin('plain'))
  expect(app(['plain'])).toEqual(printed('plain\n'))
  writeFileSync(
    join(home, 'plugins/b.mjs'),
    `import { exitNow } from 'gli-ts'\nexport default ${failing('esm')}`,
  )
  writeFileSync(
    join(home, 'plugins/c.cjs'),
    `const { exitNow } = require('gli-ts')\nmodule.exports = ${failing('cjs')}`,
  )
  for (const name of ['esm', 'cjs']) {
    expect(app([name])).toEqual({ status: 9, stdout: '', stderr: `error: ${name} failed\n` })
  }
})

const packageFiles = (name, files, fields = {}) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, version: '1.2.3', ...fields }), ...files }).map(
      ([file, text]) => [`node_modules/${name}/${file}`, text],
    ),
  )

test('--external leaves packages to be found from the build, ES modules and CommonJS alike', async () => {
  const { project, folder } = await shipped(
    {
      'src/bin.ts': `import modern, { count, add } from '@scope/modern'; import old from 'old/deep.js'; import './uses.cjs'
        add(); console.log(modern, count, old, (await import('@scope/modern')).count)`,
      'src/uses.cjs': `console.log(require('old/deep.js'))`,
      ...packageFiles(
        '@scope/modern',
        {
          'index.js': `export default await 'left out'; export let count = 0; export const add = () => count++`,
        },
        { type: 'module', exports: { import: './index.js' } },
      ),
      ...packageFiles('old', { 'deep.js': `module.exports = 'left out'`, 'binding.gyp': '' }),
    },
    'build src/bin.ts --external @scope/modern --external old',
  )
  expect(runIn(project, [process.execPath, 'dist/bin.cjs'], { HOME: project })).toEqual(
    printed('left out\nleft out 1 left out 1\n'),
  )
  expect(Object.values(contentsOf(folder)).join()).not.toContain('left out')
})

test('the licences of the packages in a build come along', async () => {
  const { folder } = await shipped({
    'src/bin.ts': `import '@scope/first/lib/a.js'; import 'bare'\n${SUITE['src/bin.ts'].replace(/\n +\.command.*/g, '')}`,
    ...packageFiles(
      '@scope/first',
      {
        'lib/package.json': '{}',
        'lib/a.js': 'console.log(1)',
        'Licence.md': 'Terms of first',
        NOTICE: 'Notice of first',
      },
      { license: 'Apache-2.0' },
    ),
    ...packageFiles('bare', { 'index.js': '/*! Terms in a comment */ console.log(2)' }, { license: 'ISC' }),
    ...packageFiles('unused', { LICENSE: 'Terms of unused' }),
  })
  const notices = readFileSync(join(folder, 'bin.LICENSES.txt'), 'utf8')
  expect(notices).toContain('@scope/first 1.2.3 (Apache-2.0)\n\nTerms of first\n\nNotice of first\n')
  for (const title of ['bare 1.2.3 (ISC)', '\ngli-ts ', '\njs-yaml ', '\nstring-width '])
    expect(notices).toContain(title)
  expect(notices).not.toContain('unused')
  expect(Object.values(contentsOf(folder)).join()).toContain('Terms in a comment')
})

test.each([
  [
    'only exports the app',
    { 'src/bin.ts': moduleOf(`export default gli('app')`) },
    /bin\.ts never starts the app/,
  ],
  [
    'names a TypeScript file by its URL',
    { 'src/bin.ts': `console.log(new URL('./worker.js', import.meta.url))`, 'src/worker.ts': '' },
    /worker\.ts is not built in/,
  ],
])('an entry that %s draws a warning', async (_, files, warning) => {
  expect((await shipped(files)).warnings).toMatch(warning)
})

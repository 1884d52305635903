import { copyFileSync, cpSync, readdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { packages, read, root } from '../test/project.js'
import { attempt, compile, packAll, project, repository, run, scratch, tarball, tool } from './outside.js'

const APP = {
  'app.ts': `
    import { gli } from 'gli-ts'
    import { formats, keychain } from 'gli-ts/plugins'
    export default gli('app').config('.app.yml', { flag: true }).completion().with(formats()).with(keychain())
      .command('rows', { desc: 'Give a result' }, (rows) => rows.result(() => [{ a: 'no' }]))
      .command('greet', { desc: '挨拶 Say hello' }, (greet) =>
        greet.flag('times', { desc: 'How often', type: 'integer', default: 1 }).action(({ options, stdout }) => {
          // @ts-expect-error the types are really there
          options.tiems
          stdout.write('hello '.repeat(options.times))
        }))`,
  'main.ts': `
    import { runApp } from 'gli-ts/testing'
    import app from './app.js'
    import './parts.js'
    console.log((await runApp(app, 'greet --times 2')).stdout)`,
  'parts.ts': `
    import { loadConfig } from 'gli-ts/config'
    import { wrapText } from 'gli-ts/help'
    import { renderTable } from 'gli-ts/table'
    const { data } = await loadConfig('.none.yml', { locate: 'cwd' })
    // @ts-expect-error the types are really there
    const wrong = () => [wrapText(1), loadConfig(1)]
    // @ts-expect-error so are these
    const wrongTable = () => renderTable(1)
    if (renderTable([{ a: 1 }], { format: 'tabs' }) !== '1\\n') throw new Error('no table')
    console.log(wrapText('日本語', { width: 4 }), data)`,
  'bin.js': `import app from './app.js'; app.main()`,
  'required.cjs': `require('gli-ts').gli('app').version('1').run(['--version'])`,
}

beforeAll(packAll)

test.each(packages)('%s passes publint and attw', (folder) => {
  run(root, [tool('publint'), 'run', tarball(folder), '--strict'])
  run(root, [tool('attw'), tarball(folder), '--profile', 'esm-only'])
})

/** Installs from git as the docs say, with the npm that refuses it by default. That npm needs a newer Node. */
function installFromGit(folder) {
  const tools = project('npm-12')
  run(tools, ['npm', 'install', 'node@26', 'npm@12'])
  const npm = (...args) => [
    'sh',
    '-c',
    'PATH="$0:$PATH" exec npm "$@"',
    join(tools, 'node_modules/.bin'),
    ...args,
  ]
  const url = `git+${pathToFileURL(repository('origin'))}`
  const flags = /^npm install (.*) "git\+file:/m.exec(read('docs/installing.md'))[1].split(' ')
  expect(attempt(folder, npm('install', url)).stderr).toContain('EALLOWGIT')
  run(folder, npm('install', ...flags, url))
}

describe.each([
  ['tarballs', (folder) => run(folder, ['npm', 'install', ...packages.map(tarball)])],
  ['git', installFromGit],
])('installed from %s', (name, install) => {
  let folder: string
  beforeAll(() => {
    folder = project(`from-${name}`, APP)
    install(folder)
    compile(folder)
  })

  function expectWorkingApp(cwd, script) {
    const app = (...argv) => run(cwd, ['node', script, ...argv], { env: { HOME: cwd } })
    expect(app('--help')).toMatch(/greet +- 挨拶 Say hello/)
    for (const file of ['c.yml', 'c.json', 'c.toml']) {
      app('--config', file, 'config', 'set', 'greet', 'times=3')
      expect(app('--config', file, 'greet')).toBe('hello hello hello ')
    }
    expect(app('rows', '-o', 'yaml')).toBe("- a: 'no'\n")
    expect(app('help', 'secret')).toContain('Remove a stored secret')
    expect(app('completion', 'bash')).toContain('complete ')
    expect(attempt(cwd, ['node', script, 'gret'])).toMatchObject({
      status: 64,
      stderr: expect.stringContaining("'greet'"),
    })
  }

  test('an app type-checks and runs', () => {
    expect(run(folder, ['node', 'main.js'])).toBe('日本\n語 {}\nhello hello \n')
    expectWorkingApp(folder, 'bin.js')
  })

  test('require() works', () => {
    expect(run(folder, ['node', 'required.cjs'])).toBe('app version 1\n')
  })

  test.each([
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ])('an app bundled into one %s file needs nothing else', (format, file) => {
    const empty = project(`bundled-${name}-${format}`)
    run(folder, [
      tool('esbuild'),
      'bin.js',
      '--bundle',
      '--platform=node',
      `--format=${format}`,
      `--outfile=${file}`,
    ])
    copyFileSync(join(folder, file), join(empty, file))
    expectWorkingApp(empty, file)
  })

  test('so does one that is bundled as the docs say', () => {
    const recipe = /^npx esbuild src\/bin\.ts (.*--splitting.*)$/m.exec(read('docs/installing.md'))[1]
    run(folder, [tool('esbuild'), 'bin.js', ...recipe.split(' ')])
    const empty = project(`split-${name}`)
    renameSync(join(folder, 'dist'), join(empty, 'dist'))
    expectWorkingApp(empty, 'dist/bin.js')
  })

  test('gli build says that it needs esbuild, and with that builds an app that needs nothing else', () => {
    const build = (entry) => [join(folder, 'node_modules/.bin/gli'), 'build', entry, '--output', 'built']
    expect(attempt(folder, build('bin.js'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install --save-dev esbuild'),
    })
    symlinkSync(join(root, 'node_modules/esbuild'), join(folder, 'node_modules/esbuild'), 'junction')
    for (const entry of ['bin.js', 'parts.ts']) run(folder, build(entry))
    const empty = project(`built-${name}`)
    renameSync(join(folder, 'built'), join(empty, 'built'))
    expectWorkingApp(empty, 'built/bin.cjs')
    expect(run(empty, ['node', 'built/parts.cjs'], { env: { HOME: empty } })).toBe('日本\n語 {}\n')
  })

  test('the gli command documents an app, and starts a project that works', () => {
    const gli = join(folder, 'node_modules/.bin/gli')
    expect(run(folder, [gli, 'doc', 'app.js', '--format', 'markdown'])).toContain('Say hello')
    run(scratch, [gli, 'init', `tool-${name}`, 'list'])
    const made = join(scratch, `tool-${name}`)
    for (const args of [['install'], ['run', 'build'], ['test']]) run(made, ['npm', ...args])
    copyFileSync(join(folder, 'parts.js'), join(made, 'parts.js'))
    expect(run(made, ['node', 'parts.js'])).toBe('日本\n語 {}\n')
  })

  test('the installed package passes publint and attw', () => {
    const installed = join(folder, 'node_modules/gli-ts')
    const packed = join(folder, 'gli.tgz')
    cpSync(installed, join(folder, 'package'), { recursive: true })
    run(folder, ['tar', '-czf', packed, 'package'])
    run(root, [tool('publint'), 'run', packed, '--strict'])
    run(root, [tool('attw'), packed, '--profile', 'esm-only'])
  })
})

test.each([
  [
    'help',
    `import { wrapText } from '@gli-ts/help'; console.log(wrapText('日本語', { width: 4 }))`,
    '日本\n語\n',
    [],
  ],
  [
    'table',
    `import { renderTable } from '@gli-ts/table'; process.stdout.write(renderTable([['日本', 1], ['a', 2]]))`,
    '日本  1\na     2\n',
    [],
  ],
  [
    'lock',
    `import { lockFile } from '@gli-ts/lock'
     await lockFile('a.txt', ({ write }) => write(Buffer.from('one')))
     console.log(await lockFile('a.txt', ({ bytes }) => String(bytes)))`,
    'one\n',
    [],
  ],
  [
    'config',
    `import { loadConfig, setConfig } from '@gli-ts/config'
     await setConfig('.a.yml', [{ key: 'port', value: 80 }])
     console.log((await loadConfig('.a.yml', { locate: 'cwd' })).data.port)`,
    '80\n',
    ['lock'],
  ],
])('@gli-ts/%s works alone', (name, source, output, needs) => {
  const folder = project(`only-${name}`, { 'main.ts': source })
  const names = [name, ...needs]
  run(folder, ['npm', 'install', ...names.map((each) => tarball(`packages/${each}`))])
  compile(folder)
  expect(run(folder, ['node', 'main.js'])).toBe(output)
  expect(readdirSync(join(folder, 'node_modules/@gli-ts'))).toEqual(names)
  expect(readdirSync(join(folder, 'node_modules'))).not.toContain('gli-ts')
})

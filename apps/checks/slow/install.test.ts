import { copyFileSync, cpSync, readdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { manifest, packages, read, root } from '../test/project.js'
import { attempt, compile, pnpm, project, repository, run, scratch, tool } from './outside.js'

const APP = {
  'app.ts': `
    import { gli } from 'gli-ts'
    export default gli('app').config('.app.yml', { flag: true }).completion()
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
    const { data } = await loadConfig('.none.yml', { locate: 'cwd' })
    // @ts-expect-error the types are really there
    const wrong = () => [wrapText(1), loadConfig(1)]
    console.log(wrapText('日本語', { width: 4 }), data)`,
  'bin.js': `import app from './app.js'; app.main()`,
  'required.cjs': `require('gli-ts').gli('app').version('1').run(['--version'])`,
}

const tarballs = join(scratch, 'tarballs')
const tarball = (folder) =>
  join(
    tarballs,
    `${manifest(folder).name.replace('@', '').replace('/', '-')}-${manifest(folder).version}.tgz`,
  )

beforeAll(() => {
  for (const folder of packages) run(join(root, folder), [...pnpm, 'pack', '--pack-destination', tarballs])
})

test.each(packages)('%s passes publint and attw', (folder) => {
  run(root, [tool('publint'), 'run', tarball(folder), '--strict'])
  run(root, [tool('attw'), tarball(folder), '--profile', 'esm-only'])
})

describe.each([
  ['tarballs', () => packages.map(tarball)],
  ['git', () => [`git+${pathToFileURL(repository('origin'))}`]],
])('installed from %s', (name, specs) => {
  let folder: string
  beforeAll(() => {
    folder = project(`from-${name}`, APP)
    run(folder, ['npm', 'install', ...specs()])
    compile(folder)
  })

  function expectWorkingApp(cwd, script) {
    const app = (...argv) => run(cwd, ['node', script, ...argv], { env: { HOME: cwd } })
    expect(app('--help')).toMatch(/greet +- 挨拶 Say hello/)
    for (const file of ['c.yml', 'c.json', 'c.toml']) {
      app('--config', file, 'config', 'set', 'greet', 'times=3')
      expect(app('--config', file, 'greet')).toBe('hello hello hello ')
    }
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
  ],
  [
    'config',
    `import { loadConfig, setConfig } from '@gli-ts/config'
     await setConfig('.a.yml', [{ key: 'port', value: 80 }])
     console.log((await loadConfig('.a.yml', { locate: 'cwd' })).data.port)`,
    '80\n',
  ],
])('@gli-ts/%s works alone', (name, source, output) => {
  const folder = project(`only-${name}`, { 'main.ts': source })
  run(folder, ['npm', 'install', tarball(`packages/${name}`)])
  compile(folder)
  expect(run(folder, ['node', 'main.js'])).toBe(output)
  expect(readdirSync(join(folder, 'node_modules/@gli-ts'))).toEqual([name])
  expect(readdirSync(join(folder, 'node_modules'))).not.toContain('gli-ts')
})

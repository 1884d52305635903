import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, printed, runIn } from '../test/built.js'
import { folderWith, bin as gli, moduleOf, projectWith } from '../test/fixtures.js'

const plugin = (name) =>
  `import { exitNow } from 'gli-ts'
  export default (app) => app.command('${name}', (c) => c.action(() => exitNow('from ${name}', 9)))`

const APP = {
  'src/bin.ts': moduleOf(`const version = await Promise.resolve('1.2')
    await gli('my-app').version(version).config('.app.yml', { flag: true }).completion()
      .commandsFrom('plugins').commandsFrom('~/more')
      .command('greet', { desc: '挨拶 Say hello', load: () => import('./greet.js') })
      .command('outer', (c) => c.action(async () => console.log((await import('outer')).default)))
      .command('fail', (c) => c.action(() => { throw new TypeError('broken') }))
      .main()`),
  'src/greet.ts': `import { readFileSync } from 'node:fs'
    export default (greet) => greet.flag('name', { required: true, prompt: true }).action(({ options, stdout }) =>
      stdout.write(readFileSync(new URL('./hello.txt', import.meta.url), 'utf8') + options.name))`,
  'src/hello.txt': 'Hello, ',
  'src/plugins/inner.ts': plugin('inner'),
}

test('an executable does all that the source does, with no Node on PATH', { timeout: 600_000 }, () => {
  const project = projectWith(APP)
  const built = runIn(
    project,
    [process.execPath, gli, 'build', 'src/bin.ts', '--exe', '--external', 'outer'],
    process.env,
  )
  expect(built).toEqual(printed('Built dist/my-app\n'))
  expect(filesIn(join(project, 'dist'))).toEqual(['my-app'])

  const home = folderWith({
    'more/extra.mjs': plugin('extra'),
    'node_modules/outer/index.js': `module.exports = 'in the working directory'`,
    'my apps/node_modules/outer/index.js': `module.exports = 'beside it'`,
  })
  const [bin, temp] = [join(home, 'bin'), join(home, 'temp')]
  for (const folder of [bin, temp]) mkdirSync(folder)
  renameSync(join(project, 'dist/my-app'), join(home, 'my apps/my-app'))
  symlinkSync(join(home, 'my apps/my-app'), join(bin, 'my-app'))
  rmSync(join(project, 'src'), { recursive: true })
  const app = (argv, env = {}) =>
    runIn(home, ['my-app', ...argv], { HOME: home, PATH: bin, TMPDIR: temp, ...env })

  expect(app(['--version'])).toEqual(printed('my-app version 1.2\n'))
  expect(app(['--help']).stdout).toMatch(/greet +- 挨拶 Say hello/)
  expect(app(['greet'])).toMatchObject({ status: 64, stderr: expect.stringContaining('--name') })
  for (const file of ['c.yml', 'c.json', 'c.toml']) {
    expect(app(['--config', file, 'config', 'set', 'greet', `name=${file}`]).status).toBe(0)
    expect(app(['--config', file, 'greet'])).toEqual(printed(`Hello, ${file}`))
  }
  expect(readdirSync(temp)).toEqual([])
  expect(app(['completion', '__complete', '1', 'bash'], { GLI_COMPLETE_LINE: 'my-app gr' }).stdout).toContain(
    'greet',
  )
  for (const name of ['inner', 'extra'])
    expect(app([name])).toEqual({ status: 9, stdout: '', stderr: `error: from ${name}\n` })
  expect(app(['outer'])).toEqual(printed('beside it\n'))
  expect(app(['fail'], { GLI_DEBUG: 'true' }).stderr).toMatch(/src.bin\.ts:7:\d+/)
  const notices = app([], { GLI_LICENSES: '1' }).stdout
  for (const title of ['\ngli-ts ', '\njs-yaml ', `\nNode.js ${process.version}`])
    expect(notices).toContain(title)

  const caches = join(home, '.cache/gli-ts')
  expect(filesIn(caches)).toContainEqual(expect.stringMatching(/main\.js\.cache$/))
  for (const name of filesIn(caches)) writeFileSync(join(caches, name), 'garbled'.repeat(99))
  expect(app(['greet', '--name', 'you'])).toEqual(printed('Hello, you'))
})

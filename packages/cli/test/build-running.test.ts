// A build that is replaced, copied or damaged while it is in use.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, installed, printed, runIn, shipped } from './built.js'
import { gliIn, moduleOf } from './fixtures.js'

test('a run keeps its build through rebuilds, and the next build after it removes that', async () => {
  const { project } = await shipped({
    ...installed('whole', {
      'index.js': `exports.read = () => require('fs').readFileSync(__dirname + '/a.txt')`,
      'a.txt': 'old',
    }),
    'src/late.ts': `export { read } from 'whole'`,
    'src/bin.ts': moduleOf(`await gli('app').action(async () => {
      console.log('waiting'); for await (const _ of process.stdin);
      throw new Error('the real error, ' + (await import('./late.js')).read())
    }).main()`),
  })
  const parts = join(project, 'dist/bin.parts')
  const [first] = readdirSync(parts).filter((name) => name !== 'manifest.json')
  const child = spawn(process.execPath, ['dist/bin.cjs'], { cwd: project, env: { HOME: project } })
  onTestFinished(() => void child.kill())
  await once(child.stdout, 'data')
  const rebuild = async (word) => {
    writeFileSync(join(project, 'src/bin.ts'), `console.log('${word}')`)
    expect((await gliIn(project, 'build src/bin.ts')).exitCode).toBe(0)
    expect(runIn(project, [process.execPath, 'dist/bin.cjs'], { HOME: project })).toEqual(
      printed(`${word}\n`),
    )
  }
  await rebuild('second')
  await rebuild('third')
  expect(readFileSync(join(parts, '.npmignore'), 'utf8')).toContain(`\n/${first}\n`)

  child.stdin.end()
  const [stderr] = await Promise.all([text(child.stderr), once(child, 'close')])
  expect(stderr).toBe('error: the real error, old\n')
  await rebuild('fourth')
  if (process.platform === 'linux')
    expect([existsSync(join(parts, first)), readdirSync(parts).length]).toEqual([false, 2])
})

test('each copy of a build keeps its own cache', async () => {
  const { app, folder, home } = await shipped({ 'src/bin.ts': `console.log('ran')` })
  cpSync(folder, join(home, 'copy'), { recursive: true })
  const caches = join(home, '.cache')
  const runBoth = () => {
    expect([app(), runIn(home, [process.execPath, 'copy/bin.cjs'], { HOME: home })]).toEqual(
      Array(2).fill(printed('ran\n')),
    )
    return filesIn(caches).map((name) => statSync(join(caches, name)).ctimeMs)
  }
  const first = runBoth()
  expect([first.length, runBoth()]).toEqual([2, first])
})

test('a launcher without its parts says so in one line', async () => {
  const { app, folder } = await shipped({ 'src/bin.ts': '' })
  rmSync(join(folder, 'bin.parts'), { recursive: true })
  expect(app()).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^error: .*bin\.cjs needs the whole folder bin\.parts of its build beside it\n$/,
    ),
  })
})

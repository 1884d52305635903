// An executable as a process: its temporary folder, signals, forks and NODE_OPTIONS.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { installed, printed, runIn } from '../test/built.js'
import { folderWith, gliIn, moduleOf, projectWith } from '../test/fixtures.js'
import { nodeFromNpm } from './node-from-npm.js'

const APP = {
  ...installed('first', { 'index.js': 'module.exports = __dirname' }),
  ...installed('second', { 'index.js': 'module.exports = __dirname' }),
  'src/child.js': `import { word } from './word.js'; process.send(word + process.argv.slice(2))`,
  'src/word.js': `export const word = 'child '`,
  'src/bin.ts': moduleOf(`import { fork } from 'node:child_process'; import { once } from 'node:events'
    import { readdirSync } from 'node:fs'; import { dirname } from 'node:path'
    const wait = async (ended?: Promise<unknown>) => {
      console.log(readdirSync(dirname((await import('first')).default)).join())
      await Promise.race([new Promise((done) => setTimeout(done, 60_000)), ended ?? new Promise(() => {})])
    }
    await gli('app')
      .command('wait', (c) => c.action(() => wait()))
      .command('orderly', (c) => c.action(({ signal }) => wait(once(signal, 'abort'))))
      .command('again', (c) => c.action(() => {
        for (const name of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.once(name, () => process.kill(process.pid, name))
        return wait()
      }))
      .command('fork', (c) => c.action(async () =>
        console.log((await once(fork(new URL('./child.js', import.meta.url), ['a'], { env: {} }), 'message'))[0])))
      .command('other', (c) => c.action(async () => {
        await import('second'); await once(fork(process.cwd() + '/script.cjs'), 'exit')
      }))
      .main()`),
}

test('an executable cleans up on signals, runs its forks, and ignores NODE_OPTIONS', {
  timeout: 600_000,
}, async () => {
  const project = projectWith(APP)
  // Node 20 has no way to turn NODE_OPTIONS off.
  const built = await gliIn(project, [
    'build',
    'src/bin.ts',
    '--exe',
    '--node',
    nodeFromNpm(`${process.platform}-${process.arch}`, '22.24.0'),
  ])
  expect(built.stderr).toMatch(
    /^warning: src.bin\.ts:\d+: an executable can fork only a script that is shipped.*\n$/,
  )
  const [app, home, temp] = [join(project, 'dist/app'), folderWith(), folderWith()]
  const env = { HOME: home, TMPDIR: temp }

  for (const command of ['wait', 'orderly', 'again']) {
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) {
      const child = spawn(app, [command], { env })
      onTestFinished(() => void child.kill('SIGKILL'))
      expect(String(await once(child.stdout, 'data'))).toBe('first\n')
      expect(readdirSync(temp)).toHaveLength(1)
      child.kill(signal)
      expect([command, await once(child, 'exit'), readdirSync(temp)]).toEqual([command, [null, signal], []])
    }
  }

  expect(runIn(home, [app, 'fork'], env)).toEqual(printed('child a\n'))
  const script = join(home, 'script.cjs')
  writeFileSync(script, `console.log('steered')`)
  expect(runIn(home, [app, 'other'], env)).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('cannot fork'),
  })
  expect(runIn(home, [app, script], env)).toMatchObject({ status: 64, stdout: '' })
  expect(runIn(home, [app, 'fork'], { ...env, NODE_OPTIONS: `--require ${script}` })).toEqual(
    printed('child a\n'),
  )
})

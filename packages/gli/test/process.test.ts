import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { program, shell, start } from './processes.js'

describe.skipIf(process.platform === 'win32')('main', () => {
  describe.concurrent('in a pipe', () => {
    const writers = ['context', 'process', 'console', 'pipeline', 'context-pipeline']
    const line = `${'x'.repeat(1023)}\n`

    test.for([...writers, ...writers.map((writer) => `${writer} --endless`)])(
      'app %s | head -1 is quiet',
      async (words, context) => {
        const { ended } = shell(context, 'streams', `app ${words} | head -1`)
        expect(await ended).toEqual({ status: 0, stdout: line, stderr: '' })
      },
    )

    test('a closed pipe disposes of resources', async (context) => {
      const { ended } = shell(context, 'streams', 'app console --endless --hold | head -1')
      expect(await ended).toEqual({ status: 0, stdout: line, stderr: 'disposed\n' })
    })

    test.for(['context', 'console --hold'])('2 MB from %s arrive after a failure', async (words, context) => {
      // The reader starts only when it is told to, which is after the failure has been reported.
      const reader = '{ read -r go <&3; wc -c; }'
      const { child, ended, said } = shell(context, 'streams', `exec 3<&0; app ${words} --fail | ${reader}`)
      await said('error: late failure\n', 'stderr')
      child.stdin.end('\n')
      const { status, stdout } = await ended
      expect([status, Number(stdout)]).toEqual([3, 2 * 1024 * 1024])
    })

    test.for(['context', 'pipeline'])('a full disk fails the run: %s', async (writer, context) => {
      context.skip(!existsSync('/dev/full'))
      const { ended } = shell(context, 'streams', `app ${writer} > /dev/full`)
      expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*ENOSPC.*\n$/) })
    })
  })

  describe.concurrent('on a signal', () => {
    const signals = (context, line: string) =>
      start(context, process.execPath, [program('signals'), ...line.split(' ')])

    test.for([
      ['SIGINT', 'heeds --use a,b', 130, 'aborted\nclosed b\nclosed a\n'],
      ['SIGTERM', 'heeds --use a,b', 143, 'aborted\nclosed b\nclosed a\n'],
      ['SIGINT', 'ignores --use a,b,a', 130, 'closed b\nclosed a\n'],
      ['SIGTERM', 'ignores --use a', 143, 'closed a\n'],
      ['SIGHUP', 'ignores --use a', 129, 'closed a\n'],
      ['SIGINT', 'lingers --use a', 130, 'aborted\nclosed a\n'],
      ['SIGINT', 'ignores --use a,stuck', 130, 'closing\nclosed a\n'],
      ['SIGINT', 'heeds', 130, 'aborted\n'],
      ['SIGINT', 'ignores', 130, ''],
      ['SIGINT', 'spins', 130, ''],
      ['SIGTERM', 'spins', 143, ''],
    ])('%s ends %j with %i', async ([signal, line, status, rest], context) => {
      const { child, ended, said } = signals(context, line)
      await said('ready')
      child.kill(signal)
      expect(await ended).toEqual({ status, stdout: `ready\n${rest}`, stderr: '' })
    })

    test('a second Ctrl-C ends the grace period', async (context) => {
      const { child, ended, said } = signals(context, 'lingers --frozen-clock')
      await said('ready')
      child.kill('SIGINT')
      await said('aborted')
      child.kill('SIGINT')
      expect(await ended).toEqual({ status: 130, stdout: 'ready\naborted\n', stderr: '' })
    })

    test.for([
      ['exits', 5, ''],
      ['strays', 1, 'error: stray\n'],
    ])('or an action that %s, resources are disposed of', async ([behaviour, status, stderr], context) => {
      const { ended } = signals(context, `${behaviour} --use a`)
      expect(await ended).toEqual({ status, stdout: 'closed a\n', stderr })
    })
  })

  test('finds plugins beside the entry script, also through a link, and reads stdin', async (context) => {
    const cwd = folder({ 'plugins/greet.mjs': 'throw new Error("the working directory was searched")' })
    symlinkSync(program('suite/main'), join(cwd, 'suite'))
    const { child, ended } = start(context, process.execPath, ['suite', 'greet'], cwd)
    child.stdin.end('you')
    expect(await ended).toEqual({ status: 0, stdout: 'hello you', stderr: '' })
  })

  test('16 `config set` processes at once lose nothing', async (context) => {
    const cwd = folder()
    const keys = Array.from({ length: 16 }, (_, index) => `key${index}`)
    const writers = keys.map((key) =>
      start(context, process.execPath, [program('suite/main'), 'config', 'set', `${key}=x`], cwd),
    )
    for (const { ended } of writers) expect(await ended).toEqual({ status: 0, stdout: '', stderr: '' })
    const stored = readFileSync(join(cwd, '.suite.yml'), 'utf8').trimEnd().split('\n')
    expect(stored.sort()).toEqual(keys.map((key) => `${key}: x`).sort())
    expect(readdirSync(cwd)).toEqual(['.suite.yml'])
  })
})

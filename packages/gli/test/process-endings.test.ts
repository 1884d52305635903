// A run tells the truth about how it ended.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { spawn as spawnTerminal } from '@lydell/node-pty'
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { program, shell, start } from './processes.js'

const dist = new URL('../dist/index.js', import.meta.url)
const endings = (context, line: string) =>
  start(context, process.execPath, [program('endings'), ...line.split(' ')])
const unfinished = (subject) => expect.stringMatching(new RegExp(`error: ${subject} never finished: .*\n$`))

describe.skipIf(process.platform === 'win32')('main', () => {
  describe.concurrent('with nothing left to wait for', () => {
    test.for([
      ['hangs', 'the action', ''],
      ['hangs --hold', 'the action', 'closed\n'],
      ['hangs-in-factory --hold', 'the action', 'closed\n'],
      ['hangs-in-clean-up --hold', 'the clean-up', 'closed\n'],
      ['asks --hold', 'the action', 'closed\n'],
      ['asks-by-callback', 'the action', ''],
      ['asks-with-signal', 'the action', ''],
    ])('fails %j, after clean-up', async ([line, subject, closed], context) => {
      const { child, ended } = endings(context, line)
      child.stdin.end()
      const stdout = `${closed}onError NEVER_FINISHED\n`
      expect(await ended).toEqual({ status: 1, stdout, stderr: unfinished(subject) })
    })

    test('shows the failure that a hung onError hook was given', async (context) => {
      const { status, stderr } = await endings(context, 'fails --deaf-hook').ended
      expect([status, stderr]).toEqual([1, unfinished('boom\nerror: an onError hook')])
    })

    test("lets the app's own listener finish the work", async (context) => {
      expect(await endings(context, 'ends-when-idle').ended).toEqual({ status: 0, stdout: '', stderr: '' })
    })
  })

  describe.concurrent('with an error that nothing catches', () => {
    const lines = ['rejects', 'rejects-and-returns', 'throws-later'].flatMap((line) => [
      line,
      `${line} --hold`,
    ])

    test.for(lines)('%s is reported like any failure', async (line, context) => {
      const stdout = `${line.includes('--hold') ? 'closed\n' : ''}onError Error\n`
      const { ended } = endings(context, `${line} --token hunter2`)
      expect(await ended).toEqual({ status: 1, stdout, stderr: 'error: lost ********\n' })
    })

    test("leaves it to the app's own listener", async (context) => {
      const { ended } = endings(context, 'catches-strays --hold')
      expect(await ended).toEqual({ status: 0, stdout: 'own stray\nclosed\n', stderr: '' })
    })
  })

  test('fails when even the code that reports a failure cannot be loaded', async (context) => {
    const { status, stderr } = await shell(context, 'endings', 'ulimit -n 128; app leaks-handles').ended
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*EMFILE.*\n$/)])
  })

  test('fails when it is given no list of words', async (context) => {
    const { status, stderr } = await endings(context, 'no-list').ended
    expect([status, stderr]).toEqual([1, expect.stringContaining('takes an array of strings')])
  })

  describe.concurrent('with pipelines', () => {
    test.for(['', '| cat', '>"$out" && cat "$out"'])(
      'all of them arrive: app %s',
      async (reader, context) => {
        const { ended } = shell(
          context,
          'endings',
          `out=$(mktemp); trap 'rm "$out"' EXIT; app pipes-twice ${reader}`,
        )
        expect(await ended).toEqual({ status: 0, stdout: 'one\ntwo\nthree\nfour\n', stderr: '' })
      },
    )

    test('a hundred draw no warning', async (context) => {
      const stdout = `${'x'.repeat(100)}end!`
      expect(await endings(context, 'pipes-often').ended).toEqual({ status: 0, stdout, stderr: '' })
    })

    test('another pipe into stdout goes on', async (context) => {
      const { ended } = endings(context, 'pipes-beside-another')
      expect(await ended).toEqual({ status: 0, stdout: 'one\ntwo\n', stderr: '' })
    })

    test('a failure is shown after one has ended on stderr', async (context) => {
      const { ended } = endings(context, 'pipes-to-stderr')
      expect(await ended).toMatchObject({ status: 1, stderr: 'one\nerror: boom\n' })
    })

    test("a source's error is the action's to handle", async (context) => {
      const { ended } = shell(context, 'endings', 'app survives-a-source | cat')
      expect(await ended).toEqual({ status: 0, stdout: 'caught bad source\n', stderr: '' })
    })

    test('another broken pipe than stdout is a failure', async (context) => {
      const { ended } = shell(context, 'endings', 'app loses-another-pipe | cat')
      expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/EPIPE|ECONNRESET/) })
    })
  })

  describe.concurrent('on a signal', () => {
    test.for(['SIGINT', 'SIGTERM', 'SIGHUP'])('cleans up, then dies by %s', async (signal, context) => {
      const { child, ended, said, died } = endings(context, 'waits --hold')
      await said('ready')
      child.kill(signal)
      expect([await died, (await ended).stdout]).toEqual([signal, 'ready\nclosed\n'])
    })

    test("Ctrl-C ends a shell's loop", async (context) => {
      const loop = 'for turn in 1 2; do app waits --hold || true; echo next; exit; done'
      const { child, ended, said } = shell(context, 'endings', loop)
      await said('ready')
      process.kill(-child.pid, 'SIGINT')
      expect(await ended).toEqual({ status: 130, stdout: 'ready\nclosed\n', stderr: '' })
    })

    test("the app's own handler gets the grace period", async (context) => {
      const { child, ended, said } = endings(context, 'handles-it --hold')
      await said('ready')
      child.kill('SIGTERM')
      expect(await ended).toEqual({ status: 143, stdout: 'ready\ndrained\nclosed\nflushed\n', stderr: '' })
    })

    test('gracePeriod() replaces the two seconds', async (context) => {
      const { child, ended, said } = endings(context, 'stops-slowly')
      await said('ready')
      child.kill('SIGINT')
      expect(await ended).toEqual({ status: 130, stdout: 'ready\nstopped\n', stderr: '' })
    })

    test.for(['asks', 'asks --hold', 'asks-by-callback --hold'])('Ctrl-C at %j interrupts', async (line) => {
      const terminal = spawnTerminal(process.execPath, [program('endings'), ...line.split(' ')], {})
      let screen = ''
      terminal.onData((text) => {
        screen += text
        if (text.includes('name? ')) terminal.write('\x03')
      })
      const { signal } = await new Promise((done) => terminal.onExit(done))
      expect([signal, /error/i.test(screen), screen.includes('closed')]).toEqual([
        2,
        false,
        line.includes('--hold'),
      ])
    })
  })

  describe('with an external command', () => {
    const suite = () =>
      folder({
        'app.mjs': `import { gli } from '${dist}'; await gli('app').gracePeriod(10).externalCommands().main()`,
        'app-counts': `#!${process.execPath}
          let heard = 0
          for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {
            if (++heard === 1) setTimeout(() => { console.log(signal, heard); process.exit(7) }, 800)
          })
          setInterval(() => {}, 1000)
          console.log('ready')`,
        'app-dies': '#!/bin/sh\necho ready; exec /bin/sleep 60',
      })
    const external = (context, word) => {
      const cwd = suite()
      return start(context, 'env', [`PATH=${cwd}`, process.execPath, 'app.mjs', word], cwd)
    }

    test.for([
      ['SIGINT', 'the group', -1],
      ['SIGINT', 'the app', 1],
      ['SIGTERM', 'the group', -1],
      ['SIGTERM', 'the app', 1],
    ])('%s to %s reaches it once, and its status is passed on', async ([signal, , sign], context) => {
      const { child, ended, said } = external(context, 'counts')
      await said('ready')
      process.kill(sign * child.pid, signal)
      expect(await ended).toEqual({ status: 7, stdout: `ready\n${signal} 1\n`, stderr: '' })
    })

    test.for([-1, 1])('the app dies by the signal that killed it (%i)', async (sign, context) => {
      const { child, said, died } = external(context, 'dies')
      await said('ready')
      process.kill(sign * child.pid, 'SIGINT')
      expect(await died).toBe('SIGINT')
    })
  })

  describe('in an unusual host', () => {
    const source = (call, more = '') =>
      `import('${dist}').then(({ gli }) => gli('app').switch('dry-run')${more}.arg('word', { optional: true })
        .action(({ options, args }) => console.log(options.dryRun, args[0])).${call})`

    test.for([
      [['-e', source('main()'), '--', '--dry-run', 'x']],
      [[`--eval=${source('main()')}`, 'x', '--dry-run']],
      [['--input-type=module', '--eval', source('main()'), '--', '--dry-run', 'x']],
      [['-e', source("main(['--dry-run', 'x'])"), 'other']],
    ])('no word is lost: case %#', async ([args], context) => {
      const { ended } = start(context, process.execPath, args)
      expect(await ended).toEqual({ status: 0, stdout: 'true x\n', stderr: '' })
    })

    test.for([
      ['/absolute', { status: 0, stdout: 'false undefined\n', stderr: '' }],
      ['relative', { status: 1, stdout: '', stderr: 'error: the working directory no longer exists\n' }],
    ])('a deleted working directory matters only where it is needed: %s', async ([path, result], context) => {
      const home = folder({ 'app.mjs': source('main()', ".flag('to', { type: 'path' })") })
      mkdirSync(join(home, 'gone'))
      const line = `cd gone && rmdir ../gone && exec "$0" "$HOME/app.mjs" --to ${path}`
      expect(await start(context, 'sh', ['-c', line, process.execPath], home).ended).toEqual(result)
    })

    test.for([
      ['onHelp', '--help', 0],
      ['onError', '--unknown', 64],
    ])('an %s hook runs in a deleted working directory', async ([hook, word, status], context) => {
      const call = `.${hook}((_, { command }) => (console.log(command.name), false))`
      const home = folder({ 'app.mjs': source('main()', call) })
      mkdirSync(join(home, 'gone'))
      const line = `cd gone && rmdir ../gone && exec "$0" "$HOME/app.mjs" ${word}`
      const { ended } = start(context, 'sh', ['-c', line, process.execPath], home)
      expect(await ended).toEqual({ status, stdout: 'app\n', stderr: '' })
    })
  })
})

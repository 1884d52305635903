import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { openSync, writeSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { createInterface as createPromising } from 'node:readline/promises'
import { PassThrough, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { gli } from 'gli-ts'

const say = (text) => writeSync(1, `${text}\n`)
const never = () => new Promise(() => {})
const busy = () => new Promise(() => setInterval(() => {}, 1000))
async function* lines(text) {
  yield `${text}\n`
}

const behaviours = {
  returns: () => {},
  fails: () => Promise.reject(new Error('boom')),
  'leaks-handles': () => {
    for (;;) openSync('/dev/null')
  },
  hangs: never,
  'hangs-in-factory': ({ use }) => use('unmade'),
  'hangs-in-clean-up': ({ use }) => use('undisposed'),
  'ends-when-idle': () => once(process, 'beforeExit'),
  asks: ({ stdin, stderr }) => createPromising({ input: stdin, output: stderr }).question('name? '),
  'asks-with-signal': ({ stdin, stderr, signal }) =>
    createPromising({ input: stdin, output: stderr }).question('name? ', { signal }),
  'asks-by-callback': ({ stdin, stderr }) =>
    new Promise((done) => createInterface({ input: stdin, output: stderr }).question('name? ', done)),

  rejects: ({ global }) => {
    Promise.reject(new Error(`lost ${global.token}`))
    return busy()
  },
  'rejects-and-returns': ({ global }) => void Promise.reject(new Error(`lost ${global.token}`)),
  'throws-later': ({ global }) =>
    void setTimeout(() => {
      throw new Error(`lost ${global.token}`)
    }, 20),
  'catches-strays': async () => {
    process.on('uncaughtException', (error) => say(`own ${error.message}`))
    Promise.reject(new Error('stray'))
    await sleep(20)
  },

  'pipes-twice': async ({ stdout }) => {
    await pipeline(Readable.from(['one\n']), stdout)
    await pipeline(lines('two'), stdout)
    await pipeline(Readable.from(['three\n']), process.stdout)
    console.log('four')
  },
  'pipes-often': async ({ stdout }) => {
    for (let turn = 0; turn < 100; turn++) await pipeline(Readable.from(['x']), stdout)
    stdout.end('end', () => stdout.write('!'))
  },
  'pipes-beside-another': async ({ stdout }) => {
    const other = new PassThrough()
    other.pipe(stdout)
    await pipeline(Readable.from(['one\n']), stdout)
    other.end('two\n')
  },
  'pipes-to-stderr': async ({ stderr }) => {
    await pipeline(Readable.from(['one\n']), stderr)
    throw new Error('boom')
  },
  'survives-a-source': async ({ stdout }) => {
    const broken = new Readable({ read: () => broken.destroy(new Error('bad source')) })
    await pipeline(broken, stdout).catch((error) => console.log(`caught ${error.message}`))
  },
  'loses-another-pipe': async ({ stdout }) => {
    await pipeline(Readable.from(['one\n']), stdout)
    const child = spawn('sh', ['-c', 'exec <&-; sleep 1'], { stdio: ['pipe', 'ignore', 'ignore'] })
    await pipeline(Readable.from([Buffer.alloc(4_000_000)]), child.stdin)
  },

  waits: () => {
    say('ready')
    return busy()
  },
  'handles-it': () =>
    new Promise((done) => {
      const timer = setInterval(() => {}, 1000)
      process.once('SIGTERM', async () => {
        await sleep(100)
        say('drained')
        clearInterval(timer)
        done()
        await sleep(100)
        say('flushed')
      })
      say('ready')
    }),
  'stops-slowly': async ({ signal }) => {
    say('ready')
    await once(signal, 'abort')
    await sleep(2300)
    say('stopped')
  },
}

const app = gli('endings')
  .flag('token', { mask: true })
  .switch('hold')
  .switch('deaf-hook')
  .provide('held', () => ({ [Symbol.asyncDispose]: async () => say('closed') }))
  .provide('unmade', never)
  .provide('undisposed', () => ({ [Symbol.asyncDispose]: never }))
  .onError((error, { global }) => (global.deafHook ? never() : say(`onError ${error.code ?? error.name}`)))
  .arg('behaviour')
  .action(async (context) => {
    if (context.global.hold) await context.use('held')
    await behaviours[context.args[0]](context)
  })

if (process.argv.includes('stops-slowly')) app.gracePeriod(60_000)
await app.main(process.argv.includes('no-list') ? 'returns' : undefined)

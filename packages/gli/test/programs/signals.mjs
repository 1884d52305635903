import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { gli } from 'gli-ts'

const say = (text) => writeSync(1, `${text}\n`)
const forever = () => new Promise(() => setInterval(() => {}, 1000))
const resource = (name) => () => ({ [Symbol.asyncDispose]: async () => say(`closed ${name}`) })

const behaviours = {
  heeds: async (context) => {
    const aborted = once(context.signal, 'abort')
    say('ready')
    await aborted
    say('aborted')
  },
  ignores: () => {
    say('ready')
    return forever()
  },
  lingers: ({ signal }) => {
    signal.addEventListener('abort', () => say('aborted'))
    say('ready')
    return forever()
  },
  spins: () => {
    say('ready')
    for (;;) {}
  },
  exits: () => process.exit(5),
  strays: () => {
    setImmediate(() => Promise.reject(new Error('stray')))
    return forever()
  },
}

await gli('signals')
  .flag('use', { type: 'list', default: [] })
  .switch('frozen-clock')
  // With no timer ever firing, the grace period cannot end by itself.
  .pre(({ options }) => {
    if (options.frozenClock) globalThis.setTimeout = () => {}
  })
  .provide('a', resource('a'))
  .provide('b', resource('b'))
  .provide('stuck', () => ({
    [Symbol.asyncDispose]: () => {
      say('closing')
      return forever()
    },
  }))
  .post(() => say('post'))
  .arg('behaviour')
  .action(async (context) => {
    for (const name of context.options.use) await context.use(name)
    await behaviours[context.args[0]](context)
  })
  .main()

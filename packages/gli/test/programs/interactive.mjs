import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createInterface } from 'node:readline/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { exitNow, gli } from 'gli-ts'

if (process.env.SAY_PID) console.log(`pid ${process.pid}`)

// Stands for a slow start: the test types ahead, and then creates this file.
if (process.env.START_AT) {
  console.log('starting')
  while (!existsSync(process.env.START_AT)) await sleep(20)
}

const say = (value) => console.log(`got ${JSON.stringify(value)}`)
const asks = (spec) => (command) =>
  command
    .flag('it', { required: true, prompt: 'Which one?', ...spec })
    .action(({ options }) => say(options.it))

/** Lets the test say when the action goes on. */
async function enter({ stdin }) {
  if (!stdin.isTTY) return sleep(200)
  const reader = createInterface({ input: stdin, terminal: false })
  const { value } = await reader[Symbol.asyncIterator]().next()
  reader.close()
  return value
}

await gli('app')
  .provide(
    'db',
    () => ({}),
    () => console.log('closed'),
  )
  .command('text', asks({}))
  .command('number', asks({ type: 'integer' }))
  .command('choice', asks({ mustMatch: ['red', 'green', 'blue'] }))
  .command('choices', asks({ mustMatch: ['red', 'green', 'blue'], multiple: true }))
  .command('hidden', asks({ mask: true, mustMatch: /\w+/ }))
  .command('long', asks({ prompt: 'Which one of the 日本語 files should be sent abroad?' }))
  .command('drop', (drop) => drop.confirm('Which one is it to be?').action(() => say('dropped')))
  .command('all', (all) =>
    all
      .arg('name', { prompt: 'Name?' })
      .confirm(({ args }) => `Drop ${args[0]}?`)
      .action(async (context) => {
        console.log('More?')
        say([context.args[0], await enter(context)])
      }),
  )
  .command('surely', (surely) => asks({})(surely.confirm('Sure?')))
  .command('maybe', (maybe) => asks({})(maybe.confirm(() => undefined)))
  .command('remove', (remove) => asks({ complete: () => ['db10'] })(remove.effect('destructive')))
  .command('stage', (stage) =>
    stage.action(async ({ ask }) =>
      say(await ask('Stage?', { mustMatch: ['prod', 'test'], default: 'none' })),
    ),
  )
  .command('twice', { chain: ['drop', 'wipe'] })
  .command('wipe', (wipe) => wipe.confirm('Wipe?').action(() => say('wiped')))
  .command('branch', asks({ complete: () => ['main-old', { value: 'main', desc: 'The default' }, '日本語'] }))
  .command('many', asks({ mustMatch: Array.from({ length: 50 }, (_, at) => `item-${at}`) }))
  .command('length', (length) =>
    length
      .switch('mask')
      .action(async ({ ask, options }) => say((await ask('Paste it', { mask: options.mask })).length)),
  )
  .command('setup', (setup) =>
    setup.action(async ({ ask, progress }) => {
      progress({ message: 'working' })
      const answers = [
        ask('Port?', { type: 'integer', default: 80 }),
        ask('Colour?', { mustMatch: ['red', 'green'], default: 'green' }),
        ask('Sure?', { type: 'boolean', default: true }),
      ]
      say(await Promise.all(answers))
    }),
  )
  .command('abandon', (abandon) =>
    abandon.action(({ ask }) =>
      Promise.race([ask('Which one?'), once(process, 'SIGUSR2').then(() => exitNow('gave up', 3))]),
    ),
  )
  .command('listen', (listen) =>
    listen.confirm('Listen?').action(({ stdin }) => {
      console.log('listening')
      stdin.once('data', (data) => say(`${data}`) ?? stdin.pause())
    }),
  )
  .command('nested', (nested) =>
    nested.action(async ({ use, progress, invoke }) => {
      await use('db')
      progress({ message: 'working' })
      await sleep(200)
      await invoke(['text'])
    }),
  )
  .command('work', (work) =>
    work
      .flag('total', { type: 'integer' })
      .flag('message', { default: 'copying' })
      .switch('fail')
      .result(async (context) => {
        const { total, message, fail } = context.options
        context.progress({ done: total && 1, total, message })
        await enter(context)
        console.log('a line between')
        context.progress({ done: total && 2, total, message: 'checking' })
        await enter(context)
        if (fail) throw new Error('it broke')
        return 'finished'
      }),
  )
  .command('table', (table) =>
    table.result(() => [
      { id: 1, name: '日本語のとても長い名前', end: '|' },
      { id: 22, name: '🎉 party', end: '|' },
      { id: 333, name: 'plain\x1b[2J', end: '|' },
    ]),
  )
  .main()

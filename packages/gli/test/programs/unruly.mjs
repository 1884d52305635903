// A suite that does all that an MCP server has to survive.
import { spawn, spawnSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync, writeFileSync, writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { exitNow, gli } from 'gli-ts'
import { z } from 'zod'

console.log('Welcome!')
process.stdout.write('loading, with no newline')
console.error('a warning while loading')

const log = (line) => appendFileSync('log', `${line}\n`)
const node = (script) => [process.execPath, ['-e', script], { stdio: 'inherit' }]
const seen = ({ global, options, parent, args, rest }) => ({ global, options, parent, args, rest })

const app = gli('unruly')
  .version('1.2.3')
  .programDesc('Misbehaves')
  .envPrefix('UNRULY')
  .config('.unruly.json')
  .gracePeriod(Number(process.env.GRACE ?? 2000))
  .flag('stage', { default: 'test' })
  .flag('token', { mask: true })
  .pre(({ command }) => log(`pre ${command.name}`))
  .provide(
    'lock',
    () => 'lock',
    () => log('released'),
  )
  .mcp({ only: ({ path }) => path[0] !== 'private' })

const reads = (name, block) => app.command(name, (c) => block(c.effect('read')))

reads('words', (c) =>
  c
    .arg('first')
    .arg('more', { multiple: true, optional: true })
    .rest('extra')
    .switch('force')
    .flag('note')
    .flag('tags', { type: 'list' })
    .flag('labels', { type: 'map' })
    .flag('env', { type: 'pairs' })
    .flag('also', { multiple: true })
    .result(seen)
    .command('sub', (sub) => sub.action(() => console.log('the subcommand'))),
)
reads('typed', (c) =>
  c
    .arg('from', { default: 'here' })
    .arg('via', { optional: true })
    .arg('to', { optional: true, type: 'list' })
    .flag(['n', 'count'], { type: 'integer', default: 1 })
    .flag('big', { type: 'bigint' })
    .flag('when', { type: 'date' })
    .flag('file', { type: 'path' })
    .flag('shout', { type: (text) => text.toUpperCase() })
    .flag('color', { mustMatch: ['red', 'blue'], conflicts: 'plain' })
    .flag('host', { implicit: true, negatable: true })
    .flag('pin', { mask: true })
    .flag('old', { hidden: true })
    .switch('plain')
    .switch('cache', { default: true })
    .switch('verbose', { count: true })
    .result(seen),
)
app.command('remote', (remote) =>
  remote
    .flag('name')
    .switch('quiet')
    .command('add', (add) => add.flag('name').flag('stage').result(seen)),
)
app.command('greet', (c) =>
  c.flag('name', { required: true, prompt: true }).result(({ options }) => options.name),
)
app.command('private', (c) => c.action(() => {}))
app.command('secret', { hidden: true }, (c) => c.action(() => {}))

reads('people', (c) =>
  c.arg('count', { type: 'integer' }).result(
    ({ args }) => {
      if (args[0] === 13) exitNow('unlucky', 3)
      if (args[0] === 0) process.exit(0)
      return args[0] < 0 ? [{ id: 'none' }] : Array.from({ length: args[0] }, (_, id) => ({ id }))
    },
    { schema: z.array(z.object({ id: z.number() })), print: () => console.log('for people') },
  ),
)
reads('chatty', (c) =>
  c.result(() => {
    console.log('working')
    return { done: true }
  }),
)
reads('dated', (c) =>
  c.result(() => ({ at: new Date(0), size: 2n ** 70n }), {
    schema: z.object({ at: z.date(), size: z.bigint() }),
  }),
)
for (const [name, object] of Object.entries({ roomy: z.object, strict: z.strictObject })) {
  reads(name, (c) =>
    c.result(() => ({ owner: { id: 1, name: 'root' }, more: true }), {
      schema: z.object({ owner: object({ id: z.number() }).describe('Who').optional() }),
    }),
  )
}
reads('scalar', (c) => c.arg('json', { optional: true }).result(({ args }) => args[0] && JSON.parse(args[0])))
app.command('both', { chain: ['chatty', 'chatty'] })
reads('empty', (c) => c.result(async function* () {}))
reads('endless', (c) =>
  c.result(async function* () {
    for (let id = 0; ; id++) yield { id, text: 'x'.repeat(100) }
  }),
)
app.command('import', (c) =>
  c.result(async function* () {
    for (let id = 0; id < 3000; id++) yield 'x'.repeat(1000)
    log('imported')
  }),
)
reads('blob', (c) => c.result(() => ({ text: 'x'.repeat(20_000_000) })))

const MISDEEDS = {
  print: () => {
    console.log('{"jsonrpc":"2.0","id":1,"result":{}}')
    process.stdout.write('no newline')
  },
  raw: () => writeSync(1, 'raw'),
  inherit: () => spawnSync(...node('process.stdout.write("from a child")')),
  stdin: () => console.log(`read ${readFileSync(0).length}`),
  late: () => void setTimeout(() => console.log('late'), 100),
  warn: () => console.error('careful'),
  leave: () => process.exit(0),
  exit: () => process.exit(3),
  throw: () => Promise.reject(new Error('it broke')),
  crash: () => new Promise(() => setTimeout(() => JSON.parse('{'))),
  kill: () => process.kill(process.pid, 'SIGKILL'),
  flood: () => {
    for (let count = 0; count < 20; count++) console.log('😀'.repeat(250_000))
  },
  rant: () => {
    console.error('x'.repeat(20_000_000))
    exitNow('the reason')
  },
  timer: () => {
    log(`pids ${process.pid}`)
    setInterval(() => {}, 1000)
  },
  daemon: () => {
    const child = spawn(...node('setTimeout(() => {}, 60_000)'))
    child.unref()
    log(`pids ${child.pid}`)
  },
  again: () =>
    console.log(
      `${spawnSync(process.execPath, [process.argv[1], 'mcp', 'config']).status} ${process.env.GLI_MCP_CALL}`,
    ),
}
app.command('do', (c) => c.arg('deed').action(async ({ args }) => void (await MISDEEDS[args[0]]())))

app.command('hang', (c) =>
  c.switch('busy').action(async ({ options, use }) => {
    await use('lock')
    const child = spawn(...node('process.on("SIGTERM", () => {}); setTimeout(() => {}, 60_000)'))
    log(`pids ${process.pid} ${child.pid}`)
    for (const end = Date.now() + 60_000; options.busy && Date.now() < end; );
    await sleep(60_000)
  }),
)
reads('meet', (c) =>
  c.arg('count', { type: 'integer' }).action(async ({ args }) => {
    writeFileSync(`here-${process.pid}`, '')
    while (readdirSync('.').filter((name) => name.startsWith('here-')).length < args[0]) await sleep(10)
  }),
)
for (const effect of ['read', 'write', 'unknown']) {
  app.command(`slow-${effect}`, (c) =>
    (effect === 'unknown' ? c : c.effect(effect)).action(async () => {
      log(`in ${effect}`)
      await sleep(150)
      log(`out ${effect}`)
    }),
  )
}

app.command('drop', (c) =>
  c
    .arg('name')
    .effect('destructive')
    .confirm(({ args }) => `Drop ${args[0]}?`)
    .action(({ args }) => log(`dropped ${args[0]}`)),
)
app.command('tidy', (c) =>
  c.action(async ({ invoke }) => {
    log('tidying')
    await invoke(['drop', 'junk'])
  }),
)
app.command('work', (c) =>
  c.arg('steps', { type: 'integer' }).action(async ({ args: [total], progress }) => {
    for (let done = 1; done <= total; done++) progress({ done, total, message: `step ${done}` })
    // The client drops a notification that comes in one piece with the reply.
    await sleep(200)
  }),
)
app.command('leak', (c) =>
  c
    .switch('fail')
    .flag('key', { mask: true, type: (file) => readFileSync(file, 'utf8') })
    .confirm(({ global }) => `Use ${global.token}?`)
    .result(async ({ global: { token }, options, progress, env }) => {
      progress({ message: `using ${token}` })
      await sleep(200)
      console.log(
        `out ${token} ${JSON.stringify(token)} ${encodeURIComponent(token)} ${env.UNRULY_TYPED_PIN}`,
      )
      console.error(`err ${token}`)
      if (options.fail) throw new Error(`bad ${token}`)
      return { tokens: [token], key: options.key, argv: process.argv.slice(2) }
    }),
)
app.command('pad', (c) => c.action(({ global }) => console.log('x'.repeat(39_995) + global.token)))

await app.main()

// A suite whose replies, questions and inputs are easy to get wrong.
import { gli } from 'gli-ts'
import { z } from 'zod'

const app = gli('facing')
  .flag('password', { mask: true, env: 'PASSWORD' })
  .flag('labels', { multiple: true, split: ',' })
  .layer('vault', ({ name }) => ({ key: 'from-the-vault', region: 'eu', port: 'high' })[name])
  .mcp()

const command = (name, block) => app.command(name, block)
const rows = ({ args: [count] }) =>
  Array.from({ length: count }, (_, id) => ({ id, text: '"quoted"'.repeat(10) }))

command('echo', (c) =>
  c
    .arg('json')
    .flag('out', { default: '' })
    .flag('err', { default: '' })
    .result(({ args, options, stdout, stderr }) => {
      stdout.write(options.out)
      stderr.write(options.err)
      return JSON.parse(args[0])
    }),
)
command('fail', (c) => c.arg('message').action(({ args }) => Promise.reject(new Error(args[0]))))
command('rows', (c) => c.arg('count', { type: 'integer' }).result(rows))
command('typed-rows', (c) =>
  c.arg('count', { type: 'integer' }).result(rows, { schema: z.array(z.object({ id: z.number() })) }),
)
command('ask', (c) =>
  c.arg('specs').result(async ({ args, ask }) => {
    const answers = []
    for (const spec of JSON.parse(args[0])) answers.push(await ask('Which?', spec))
    return answers
  }),
)
command('vault', (c) =>
  c
    .flag('key', { mask: true })
    .flag('region', { required: true })
    .switch('die')
    .action(({ options }) => {
      console.log(`${options.key} ${options.region}`)
      if (options.die) process.kill(process.pid, 'SIGKILL')
    }),
)
command('serve', (c) => c.flag('port', { type: 'integer' }).action(() => {}))
command('request', (c) =>
  c
    .arg('method', { optional: true, mustMatch: ['GET', 'PUT'], ignoreCase: true })
    .arg('url')
    .flag('size', { tuple: ['width', 'height'], type: 'integer' })
    .flag('arg', { tuple: ['name', 'value'], multiple: true })
    .flag('tag', { multiple: true, split: ',' })
    .switch(['reset-cache', 'resetCache'], { default: true })
    .switch('verbose', { count: true })
    .result(({ global, args, options }) => ({ labels: global.labels, args, options })),
)

await app.main()

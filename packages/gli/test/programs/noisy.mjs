import { setTimeout as sleep } from 'node:timers/promises'
import { gli } from 'gli-ts'

const noisy = gli('noisy')
  .envPrefix('NOISY')
  .prepare(() => console.log('prepare'))
  .provide(
    'db',
    () => 1,
    () => console.log('dispose'),
  )
  .command('get', (get) =>
    get.result(async ({ use }) => {
      await use('db')
      console.log('log')
      process.stdout.write('write\n')
      setTimeout(() => console.log('late'), 20)
      return { ok: true }
    }),
  )
  .command('own', (own) =>
    own
      .onResult(async (items) => {
        for await (const item of items) console.log(item)
      })
      .result(async function* () {
        console.log('log')
        yield 1
        console.log('log')
        yield 2
      }),
  )
  .command('hook', (hook) =>
    hook
      .onResult(function stuck() {
        return new Promise(() => {})
      })
      .result(() => 1),
  )
  .command('print', (print) => print.result(() => 1, { print: () => new Promise(() => {}) }))
  .command('promise', (promise) => promise.result(() => [new Promise(() => {})]))
  .command('confirm', (confirm) => confirm.confirm(() => new Promise(() => {})).action(() => {}))

const sharing = gli('sharing')
  .arg('name')
  .arg('wait', { type: 'integer' })
  .result(async ({ args: [name, wait], stdout }) => {
    await sleep(wait)
    console.log(`log ${name}`)
    stdout.write(`write ${name}\n`)
    return name
  })

if (process.argv[2] === 'overlap') {
  const { write } = process.stdout
  const runs = ['a 10 --json', 'b 20', 'c 30 --json'].map((line) => sharing.run(line.split(' ')))
  await sleep(5)
  console.log('host')
  await Promise.all(runs)
  console.log(process.stdout.write === write ? 'restored' : 'patched')
} else {
  await noisy.main()
}

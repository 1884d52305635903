// Runs the lines that it is given on an app with keychain(), and prints what each did.
import { keychain } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'

const app = gli('ship')
  .envPrefix('SHIP')
  .config('.ship.yml', { profiles: true })
  .completion()
  .with(keychain())
  .flag(['t', 'token'], { desc: 'For the API', mask: true, required: true, mustMatch: /[^!]*/ })
  .flag('user', { default: 'nobody' })
  .command('show', (show) =>
    show
      .flag('pin', { mask: true })
      .result(({ global, options, source }) => [global.token, options.pin, source('token').kind]),
  )
  .flag('host', { config: 'user', default: 'main' })
  .command('call', (call) => call.result(({ global }) => `${global.token} to ${global.host}`))
  .command('leak', (leak) =>
    leak.action(({ global }) => Promise.reject(new Error(`refused ${global.token}`))),
  )

const results = []
for (const [line, { env, isolated, ...options } = {}] of JSON.parse(process.argv[2])) {
  results.push(await runApp(app, line, { ...options, env: isolated ? {} : { ...process.env, ...env } }))
}
console.log(JSON.stringify(results))

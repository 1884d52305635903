// What real apps have beside their commands: variables, a config file, aliases, completion, a hook, a resource and a result.
import { gli } from 'gli-ts'

const app = gli('app')
  .programDesc('A suite')
  .version('1.0.0')
  .envPrefix('APP')
  .flag('region', { desc: 'A region', default: 'eu' })
  .switch(['v', 'verbose'], { desc: 'Say more' })
  .config('.apprc.yml')
  .aliases()
  .completion()
  .provide('client', ({ global }) => ({ region: global.region }))
  .pre(({ global }) => global.region !== '')
for (let index = 0; index < commandCount; index++) {
  app.command(`cmd${index}`, { desc: `Command number ${index}` }, (command) =>
    command
      .flag(['n', 'name'], { desc: 'A name' })
      .flag(['c', 'count'], { desc: 'A count', type: 'number', default: 1 })
      .flag('output', { desc: 'An output', default: 'out' })
      .switch(['f', 'force'], { desc: 'Force it' })
      .switch(['q', 'quiet'], { desc: 'Say less' })
      .arg('file')
      .result(async ({ options, args, use }) => {
        report(`cmd${index}`, options.name, options.count, options.force, args[0])
        return { region: (await use('client')).region, file: args[0] }
      }),
  )
}
app.main()

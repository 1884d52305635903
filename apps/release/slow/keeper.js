// An app with an option of each kind. It prints what it was given, so two builds can be compared on one config file.
import { gli } from 'gli-ts'

const app = gli('keeper')
  .flag('text')
  .flag('count', { type: 'integer' })
  .flag('ratio', { type: 'number' })
  .flag('big', { type: 'bigint' })
  .flag('day', { type: 'date' })
  .flag('out-dir', { type: 'path' })
  .flag('names', { type: 'list' })
  .flag('header', { type: 'map' })
  .flag('tag', { multiple: true })
  .switch('color', { default: true })
  .command('remote', (remote) =>
    remote.flag('url').command('add', (add) =>
      add.flag('note', { multiple: true }).action(({ global, parent, options }) => {
        console.dir([global, parent.options, options], { depth: null, sorted: true })
      }),
    ),
  )

const [file, ...argv] = process.argv.slice(2)
process.exitCode = await (file === '.keeperrc' ? app.configFile(file) : app.config(file)).run(argv)

import { cac } from 'cac'

const app = cac('app').version('1.0.0').help()
for (let index = 0; index < commandCount; index++) {
  app
    .command(`cmd${index} <file>`, `Command number ${index}`)
    .option('-n, --name <name>', 'A name')
    .option('-c, --count <count>', 'A count', { default: 1 })
    .option('--output <output>', 'An output', { default: 'out' })
    .option('-f, --force', 'Force it')
    .option('-q, --quiet', 'Say less')
    .action((file, options) => report(`cmd${index}`, options.name, options.count, options.force, file))
}
app.parse()

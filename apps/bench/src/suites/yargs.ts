import yargs from 'yargs'

const app = yargs(process.argv.slice(2)).scriptName('app').usage('A suite').version('1.0.0').strict()
for (let index = 0; index < commandCount; index++) {
  app.command(
    `cmd${index} <file>`,
    `Command number ${index}`,
    (command) =>
      command
        .option('name', { alias: 'n', type: 'string', describe: 'A name' })
        .option('count', { alias: 'c', type: 'number', describe: 'A count', default: 1 })
        .option('output', { type: 'string', describe: 'An output', default: 'out' })
        .option('force', { alias: 'f', type: 'boolean', describe: 'Force it' })
        .option('quiet', { alias: 'q', type: 'boolean', describe: 'Say less' })
        .positional('file', { type: 'string' }),
    (options) => report(`cmd${index}`, options.name, options.count, options.force, options.file),
  )
}
app.parseAsync()

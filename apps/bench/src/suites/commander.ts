import { Command } from 'commander'

const app = new Command('app').description('A suite').version('1.0.0')

function start(settings: Record<string, { name?: string }>): Promise<unknown> {
  for (let index = 0; index < commandCount; index++) {
    app
      .command(`cmd${index}`)
      .description(`Command number ${index}`)
      .option('-n, --name <name>', 'A name', settings[`cmd${index}`]?.name)
      .option('-c, --count <count>', 'A count', Number, 1)
      .option('--output <output>', 'An output', 'out')
      .option('-f, --force', 'Force it')
      .option('-q, --quiet', 'Say less')
      .argument('<file>')
      .action((file, options) => report(`cmd${index}`, options.name, options.count, options.force, file))
  }
  return app.parseAsync()
}

if (process.env.BENCH_CONFIG) {
  import('cosmiconfig').then(({ cosmiconfigSync }) =>
    start(cosmiconfigSync('app', { searchPlaces: ['.apprc.yml'] }).search()?.config.commands),
  )
} else start({})

export const parse = (argv: string[]): Promise<unknown> => app.parseAsync(argv, { from: 'user' })

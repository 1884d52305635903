import { gli } from 'gli-ts'

const app = gli('app').programDesc('A suite').version('1.0.0')
if (process.env.BENCH_CONFIG) app.config('.apprc.yml')
if (process.env.BENCH_MODERN) app.helpStyle('modern')
for (let index = 0; index < commandCount; index++) {
  app.command(`cmd${index}`, { desc: `Command number ${index}` }, (command) =>
    command
      .flag(['n', 'name'], { desc: 'A name' })
      .flag(['c', 'count'], { desc: 'A count', type: 'number', default: 1 })
      .flag('output', { desc: 'An output', default: 'out' })
      .switch(['f', 'force'], { desc: 'Force it' })
      .switch(['q', 'quiet'], { desc: 'Say less' })
      .arg('file')
      .action(({ options, args }) =>
        report(`cmd${index}`, options.name, options.count, options.force, args[0]),
      ),
  )
}
app.main()

export const parse = (argv: string[]): Promise<unknown> => app.run(argv)

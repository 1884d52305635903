// Runs in-process, since no system passes a million arguments to a program.
import { gli } from 'gli-ts'

const argv = ['sum']
for (let index = 0; index < Number(process.env.BENCH_SIZE); index += 4) argv.push('1', '2', '--tag', 'a')

await gli('app')
  .command('sum', (sum) =>
    sum
      .flag('tag', { multiple: true })
      .arg('n', { type: 'integer', multiple: true })
      .action(({ args, options }) => report('sum', '', args.length + 2 * options.tag.length, false, '')),
  )
  .run(argv)

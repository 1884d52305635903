import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { exitNow, gli } from 'gli-ts'

const LINE = `${'x'.repeat(1023)}\n`

function* repeat(count) {
  for (let done = 0; done < count; done++) yield LINE
}

const lineByLine = (write) => async (context, count) => {
  for (const line of repeat(count)) {
    write(context, line)
    if (count === Infinity) await nextTurn()
  }
}

const writers = {
  context: lineByLine(({ stdout }, line) => stdout.write(line)),
  process: lineByLine((_context, line) => process.stdout.write(line)),
  console: lineByLine((_context, line) => console.log(line.trimEnd())),
  pipeline: (_context, count) => pipeline(Readable.from(repeat(count)), process.stdout),
  'context-pipeline': ({ stdout }, count) => pipeline(Readable.from(repeat(count)), stdout),
}

await gli('streams')
  .switch('endless')
  .switch('fail')
  .switch('hold')
  .provide('lock', () => ({ [Symbol.dispose]: () => process.stderr.write('disposed\n') }))
  .arg('writer')
  .action(async (context) => {
    const { options, args, use } = context
    if (options.hold) await use('lock')
    await writers[args[0]](context, options.endless ? Infinity : 2048)
    if (options.fail) exitNow('late failure', 3)
  })
  .main()

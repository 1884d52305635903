// The same suite in each framework, side by side.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { built, type Cost, type Job, measure, type Reading } from './sample.js'
import { type Table, verdict } from './table.js'

export const FRAMEWORKS = ['gli-ts', 'citty', 'cac', 'stricli', 'commander', 'yargs']
const WITH_COMMANDER = ['gli-ts', 'commander']
const LINE = ['cmd17', '--name', 'fern', '-c', '3', '--force', 'notes.txt']
const REPEATS = 20_000

const ranLine = ({ work }: Reading): boolean =>
  isDeepStrictEqual(work, ['cmd17', 'fern', 3, true, 'notes.txt'])

export function comparePeers(rounds: number, folder: string): Table {
  const race = (names: readonly string[], commands: number, job: Partial<Job> = {}): Cost[] =>
    measure(
      names.map((name) => ({
        name,
        program: built(`suites/${name}`),
        argv: LINE,
        cwd: folder,
        worked: ranLine,
        ...job,
        env: { BENCH_COMMANDS: String(commands), ...job.env },
      })),
      rounds,
    )

  writeFileSync(join(folder, '.apprc.yml'), 'commands:\n  cmd17:\n    name: fern\n')
  const plain = race(FRAMEWORKS, 30)
  const help = race(FRAMEWORKS, 30, {
    argv: ['--help'],
    worked: (_, stdout) => stdout.includes('Command number 29'),
  })
  const config = race(WITH_COMMANDER, 30, { argv: LINE.toSpliced(1, 2), env: { BENCH_CONFIG: 'yes' } })
  const warm = race(WITH_COMMANDER, 30, {
    env: { BENCH_REPEATS: String(REPEATS) },
    worked: (reading) => ranLine(reading) && reading.calls === 2 * REPEATS + 1,
  })
  const peak = (plain[0] as Cost).megabytes
  return {
    head: ['Work', ...FRAMEWORKS, 'Ratio to the best peer', 'Target'],
    rows: [
      row('Run one of 30 commands, ms', plain, 'millis', 1),
      row('Run one of 1,000 commands, ms', race(FRAMEWORKS, 1000), 'millis', 1),
      row('Root help, ms', help, 'millis', 1.5),
      row('Run with a YAML config, ms', config, 'millis', 0.75),
      row('Warm parse, µs', warm, 'warmMicros', 1),
      ['Peak memory of a run, MB', ...cells(plain, 'megabytes'), '', verdict('3 MB', peak <= 3)],
    ],
  }
}

type Measure = Exclude<keyof Cost, 'name'>

function row(work: string, costs: readonly Cost[], key: Measure, target: number): string[] {
  const [ours = Number.NaN, ...peers] = costs.map((cost) => cost[key])
  const ratio = ours / Math.min(...peers)
  return [work, ...cells(costs, key), ratio.toFixed(2), verdict(String(target), ratio <= target)]
}

function cells(costs: readonly Cost[], key: Measure): string[] {
  return FRAMEWORKS.map((name) => costs.find((cost) => cost.name === name)?.[key].toFixed(1) ?? '')
}

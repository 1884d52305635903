// What only a process itself can tell: its memory, and its speed once it is warm.

import { built, type Cost, type Job, measure } from './sample.js'
import { ratioRow, TARGET_HEAD, type Table, verdict } from './table.js'
import { LINE, WORK } from './works.js'

const REPEATS = 20_000
const MEGABYTES = 3

export function warmCosts(rounds: number, folder: string): Table {
  const costs = (names: readonly string[], repeats: number): Cost[] => {
    const jobs = names.map(
      (name): Job => ({
        name,
        program: built(`suites/${name}`),
        argv: LINE,
        cwd: folder,
        env: { BENCH_COMMANDS: '30', BENCH_REPEATS: repeats ? String(repeats) : '' },
        worked: ({ work, calls }) => JSON.stringify(work) === WORK && calls === 2 * repeats + 1,
      }),
    )
    return measure(jobs, rounds)
  }
  const [ours, commander] = costs(['gli-ts', 'commander'], REPEATS) as [Cost, Cost]
  const [{ megabytes }, citty] = costs(['gli-ts', 'citty'], 0) as [Cost, Cost]
  const peaks = [megabytes.toFixed(1), 'citty', citty.megabytes.toFixed(1), '']
  return {
    head: TARGET_HEAD,
    rows: [
      ratioRow('Warm parse, µs', ours.warmMicros, ['commander', commander.warmMicros], 1).with(-1, ''),
      ['Peak memory of a run, MB', ...peaks, verdict(`${MEGABYTES} MB`, megabytes <= MEGABYTES)],
    ],
  }
}

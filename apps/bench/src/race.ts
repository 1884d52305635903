// Whole processes, timed from outside.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, lowerQuartile } from './turns.js'

/** A script with one command line. */
export interface Runner {
  readonly name: string
  readonly script: string
  readonly argv: readonly string[]
  readonly env?: Readonly<Record<string, string>>
  /** Called before each run, off the clock. */
  readonly reset?: () => void
  /** Whether the script really did the work, by what it wrote to stdout and to descriptor 3. */
  readonly worked: (stdout: string, report: string) => boolean
}

export interface Race {
  /** The time of an empty ES module, in ms. */
  readonly empty: number
  /** What each runner takes beyond that, by name. */
  readonly costs: ReadonlyMap<string, number>
}

/** A runner that takes this many times as long as an empty module is far behind, and runs only in every fourth round. */
const SLOW = 1.5

export function race(runners: readonly Runner[], rounds: number, home: string): Race {
  const script = join(home, 'empty.mjs')
  writeFileSync(script, '')
  const all = [{ name: 'empty', script, argv: [], worked: () => true }, ...runners]
  // The first runs fill the system's file cache and a built app's code cache, and do not count.
  const first = inTurns(all, Math.min(rounds, 2), (runner) => time(runner, home)).map((times) =>
    Math.min(...times),
  )
  const slow = new Set(all.filter((_, index) => (first[index] ?? 0) > SLOW * (first[0] ?? 0)))
  const [empty = Number.NaN, ...times] = inTurns(all, rounds, (runner, round) =>
    slow.has(runner) && round % 4 > 0 ? undefined : time(runner, home),
  ).map(lowerQuartile)
  return {
    empty,
    costs: new Map(runners.map(({ name }, index) => [name, (times[index] ?? Number.NaN) - empty])),
  }
}

function time({ name, script, argv, env, reset, worked }: Runner, home: string): number {
  reset?.()
  const start = performance.now()
  const { status, stdout, stderr, output } = spawnSync(process.execPath, [script, ...argv], {
    cwd: home,
    env: { HOME: home, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  })
  const millis = performance.now() - start
  if (status === 0 && stderr === '' && worked(stdout, output[3] ?? '')) return millis
  throw new Error(`${name} did not do its work (exit ${status}): ${stderr || stdout || output[3]}`)
}

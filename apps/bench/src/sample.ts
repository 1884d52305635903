import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** What the probe reports of one process. */
export interface Reading {
  readonly millis: number
  /** Peak resident memory. */
  readonly megabytes: number
  /** What the last action reported, and how many reported. */
  readonly work: readonly unknown[]
  readonly calls: number
  readonly warmMicros: number | undefined
}

/** One program with one command line. */
export interface Job {
  readonly name: string
  readonly program: URL
  readonly argv?: readonly string[]
  readonly env?: Readonly<Record<string, string>>
  readonly cwd?: string
  /** Whether the program really did the work. */
  readonly worked: (reading: Reading, stdout: string) => boolean
}

/** A job's cost over that of an empty ES module. */
export interface Cost {
  readonly name: string
  readonly millis: number
  readonly megabytes: number
  readonly warmMicros: number
}

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url))

/** A program of this package's build, such as `suites/cac`. */
export function built(name: string): URL {
  return new URL(`${name}.js`, import.meta.url)
}

/** Runs the jobs in turn, `rounds` times, so that a change in the machine's load falls on all alike. */
export function measure(jobs: readonly Job[], rounds: number): Cost[] {
  const all = [{ name: 'empty', program: built('suites/empty'), worked: () => true }, ...jobs]
  const readings = all.map((): Reading[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < all.length; turn++) {
      const index = (round + turn) % all.length
      readings[index]?.push(sample(all[index] as Job))
    }
  }
  const over = (index: number, key: keyof Cost & keyof Reading): number =>
    lowerQuartile(readings[index], key) - lowerQuartile(readings[0], key)
  return jobs.map(({ name }, index) => ({
    name,
    millis: over(index + 1, 'millis'),
    megabytes: over(index + 1, 'megabytes'),
    warmMicros: over(index + 1, 'warmMicros'),
  }))
}

function sample({ name, program, argv = [], env, cwd, worked }: Job): Reading {
  const { status, stdout, stderr, output } = spawnSync(process.execPath, [PROBE, ...argv], {
    cwd,
    env: { HOME: cwd, BENCH_PROGRAM: program.href, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const reading: Reading | undefined = status === 0 ? JSON.parse(output[3] as string) : undefined
  if (reading && stderr === '' && worked(reading, stdout)) return reading
  throw new Error(`${name} did not do its work (exit ${status}): ${stderr || output[3]}`)
}

/** Load only ever adds to a reading. On a shared machine it falls on about half of them, so a median jumps about. */
function lowerQuartile(readings: readonly Reading[] = [], key: keyof Cost & keyof Reading): number {
  return (
    readings.map((reading) => reading[key] ?? 0).sort((a, b) => a - b)[readings.length >> 2] ?? Number.NaN
  )
}

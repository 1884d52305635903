import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { inTurns, lowerQuartile } from './turns.js'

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

/** What each job costs inside its process, which leaves out the noise of starting one. */
export function measure(jobs: readonly Job[], rounds: number): Cost[] {
  const all = [{ name: 'empty', program: built('suites/empty'), worked: () => true }, ...jobs]
  const [empty = [], ...readings] = inTurns(all, rounds, sample)
  return jobs.map(({ name }, index) => {
    const over = (key: keyof Cost & keyof Reading): number => {
      const figure = (of: readonly Reading[] = []): number =>
        lowerQuartile(of.map((reading) => reading[key] ?? 0))
      return figure(readings[index]) - figure(empty)
    }
    return { name, millis: over('millis'), megabytes: over('megabytes'), warmMicros: over('warmMicros') }
  })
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

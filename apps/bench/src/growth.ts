// Each kind of input at one size and at ten times that size.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { built, type Cost, type Job, measure } from './sample.js'
import { type Table, verdict } from './table.js'

/** Linear growth gives 10 at most; the rest is room for noise. Quadratic growth gives 100. */
const LINEAR = 15

type Sized = (size: number) => Omit<Job, 'name'>

export function compareSizes(rounds: number, folder: string): Table {
  const file = (name: string, size: number, line: (index: number) => string): string => {
    const path = join(folder, `${size}-${name}`)
    writeFileSync(path, Array.from({ length: size }, (_, index) => `${line(index)}\n`).join(''))
    return path
  }
  const counted = (program: string, size: number, argv: string[] = []): ReturnType<Sized> => ({
    program: built(program),
    argv,
    env: { BENCH_SIZE: String(size) },
    worked: ({ work }) => work[2] === size,
  })

  const row = (what: string, size: number, job: Sized): string[] => {
    const jobs = [size, 10 * size].map((count) => ({ name: `${count} ${what}`, cwd: folder, ...job(count) }))
    const [small, large] = measure(jobs, rounds) as [Cost, Cost]
    const pair = (key: 'millis' | 'megabytes'): string =>
      `${small[key].toFixed(1)} / ${large[key].toFixed(1)}`
    const linear =
      large.millis <= LINEAR * small.millis && large.megabytes <= LINEAR * Math.max(small.megabytes, 1)
    const sizes = `${size.toLocaleString('en')} / ${(10 * size).toLocaleString('en')} ${what}`
    return [sizes, pair('millis'), pair('megabytes'), verdict('linear', linear)]
  }

  return {
    head: ['Input', 'ms', 'MB', 'Target'],
    rows: [
      row('arguments', 100_000, (size) => counted('growth/arguments', size)),
      row('commands in help', 100, (size) => ({
        program: built('suites/gli-ts'),
        argv: ['--help'],
        env: { BENCH_COMMANDS: String(size) },
        worked: (_, stdout) => stdout.includes(`Command number ${size - 1}`),
      })),
      row('config keys', 1000, (size) =>
        counted('growth/config', size, ['--config', file('config.yml', size, (index) => `key${index}: 7`)]),
      ),
      row('tasks listed', 10_000, (size) => ({
        program: new URL(import.meta.resolve('gli-ts-todo/bin')),
        argv: ['-f', file('todo.txt', size, (index) => `(${'ABC'[index % 3]}) Task ${index} +home`), 'list'],
        worked: (_, stdout) => stdout.split('+home').length === size + 1,
      })),
    ],
  }
}

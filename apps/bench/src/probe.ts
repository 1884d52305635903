// Imports one program and reports, on descriptor 3, what it cost from before that import to the process's exit.
import type { Reading } from './sample.js'

const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs')
const { BENCH_PROGRAM = '', BENCH_COMMANDS, BENCH_REPEATS } = process.env
let work: unknown[] = []
let calls = 0
let warmMicros: number | undefined
globalThis.commandCount = Number(BENCH_COMMANDS)
globalThis.report = (...done): void => {
  work = done
  calls++
}
process.on('exit', () => {
  const millis = Number(process.hrtime.bigint() - start) / 1e6
  const reading: Reading = {
    millis,
    megabytes: peakKilobytes() / 1024,
    work,
    calls,
    warmMicros,
  }
  writeSync(3, JSON.stringify(reading))
})

/** On Linux `maxRSS` starts at the size of the parent process, which would hide a small program's own. */
function peakKilobytes(): number {
  const status = '/proc/self/status'
  const own = existsSync(status) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(status, 'utf8'))
  return own ? Number(own[1]) : process.resourceUsage().maxRSS
}

const start = process.hrtime.bigint()
const program = await import(BENCH_PROGRAM)

if (BENCH_REPEATS) {
  const repeats = Number(BENCH_REPEATS)
  const argv = process.argv.slice(2)
  // The first round warms the code up, and the second counts.
  for (let round = 0; round < 2; round++) {
    const from = performance.now()
    for (let repeat = 0; repeat < repeats; repeat++) await program.parse(argv)
    warmMicros = ((performance.now() - from) * 1000) / repeats
  }
}

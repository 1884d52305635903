// Where an `onResult` hook writes. One that calls `next` was only logging, and one that does not has printed the
// result. Under `--json` the two go to different streams, so what a hook writes is held until it is clear which it is.
import type { Streams } from '../types/streams.js'
import { printsData } from './hook-spec.js'
import { watchWrites } from './intercept.js'
import type { Job } from './job.js'
import { wantsJson } from './json-switch.js'
import type { Write } from './result-output.js'

export class HookOutput {
  /** Whether the hook that is running has written anything. */
  hasWritten = false
  /** While the action's stream makes an item, what the process prints is the action's. */
  isActionRunning = false
  private held: (string | Uint8Array)[] = []
  private target: Write | undefined
  private stopWatching = (): void => {}

  constructor(private readonly job: Job) {}

  /** Gives the stdout of a hook that is about to run. */
  open(): Streams['stdout'] {
    const { run, invocation, output } = this.job
    const { stream } = output
    this.hasWritten = false
    this.target = undefined
    const line = run.invocation ?? invocation
    if (!wantsJson(invocation, line) && !printsData(line)) {
      this.stopWatching()
      this.stopWatching = watchWrites(stream, () => {
        this.hasWritten = true
      })
      return stream
    }
    const { Writable } = process.getBuiltinModule('node:stream')
    const own = new Writable({
      // It holds nothing itself, so that all is written when the hook ends. A stream's items wait for the real one.
      write: (chunk, _encoding, done): void => {
        this.write(chunk)
        done()
      },
    })
    output.redirect = (...given): boolean =>
      (this.isActionRunning ? this.toStderr : own.write.bind(own))(...(given as [string]))
    return Object.assign(own, { isTTY: stream.isTTY, columns: stream.columns })
  }

  /** The hook has called `next`. */
  handOver(): void {
    this.sendTo(this.toStderr)
  }

  /** The hook reads the stream itself, and its lines cannot wait for the end of that. */
  onRead(): void {
    if (!this.target) this.sendTo(this.job.output.write)
  }

  finish(hasSucceeded: boolean): void {
    if (!this.target) this.sendTo(hasSucceeded ? this.job.output.write : this.toStderr)
    this.target = this.toStderr
    this.job.output.redirect = undefined
    this.stopWatching()
  }

  private readonly toStderr: Write = (...given) => (this.job.run.surroundings.stderr.write as Write)(...given)

  private write(chunk: Uint8Array): void {
    this.hasWritten = true
    if (this.target) this.target(chunk)
    else this.held.push(chunk)
  }

  private sendTo(target: Write): void {
    this.target = target
    for (const chunk of this.held.splice(0)) target(chunk)
  }
}

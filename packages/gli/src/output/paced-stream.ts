// A result that streams, as `onResult` hooks get it: it waits for the reader of stdout, and ends when the run does.
import type { HookOutput } from './hook-output.js'
import type { Job } from './job.js'
import { awaited } from './promises.js'
import { closeSource, pump } from './stream.js'

type Step = IteratorResult<unknown, undefined>

const END: Step = { done: true, value: undefined }

/** Turns the pushing of `pump` into pulling: the source gives its next item only once that has been asked for. */
export class PacedStream implements AsyncIterableIterator<unknown> {
  private pumping: Promise<void> | undefined
  private readonly stop = new AbortController()
  private readonly asking: ((step: Step | Promise<Step>) => void)[] = []
  private goOn = (): void => {}
  private isOver = false

  constructor(
    private readonly source: AsyncIterable<unknown>,
    private readonly job: Job,
    private readonly output: HookOutput,
    /** Is told what the source fails with. */
    private readonly failures: Set<unknown>,
  ) {}

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<Step> {
    if (this.isOver) return Promise.resolve(END)
    this.output.onRead()
    this.output.isActionRunning = true
    return new Promise((resolve) => {
      this.asking.push(resolve)
      this.pumping ??= this.start()
      this.pumping.catch(() => {})
      this.goOn()
    })
  }

  async return(): Promise<Step> {
    await this.close()
    return END
  }

  async close(): Promise<void> {
    if (this.isOver) return
    this.output.isActionRunning = true
    this.stop.abort()
    this.pumping ??= closeSource(this.source, this.source[Symbol.asyncIterator]())
    try {
      await this.pumping
    } finally {
      this.isOver = true
      this.output.isActionRunning = false
    }
  }

  private async start(): Promise<void> {
    const { signal } = this.job.run.lifetime
    const abort = (): void => this.stop.abort()
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    this.stop.signal.addEventListener('abort', () => this.goOn())
    try {
      await pump(this.source, (item) => this.give(item), this.job.output.stream, this.stop.signal)
    } catch (error) {
      this.failures.add(error)
      const reader = this.asking.shift()
      if (!reader) throw error
      reader(Promise.reject(error))
    } finally {
      signal.removeEventListener('abort', abort)
      this.isOver = true
      this.output.isActionRunning = false
      for (const resolve of this.asking.splice(0)) resolve(END)
    }
  }

  private async give(item: unknown): Promise<void> {
    const value = await awaited(item)
    this.asking.shift()?.({ done: false, value })
    if (this.asking.length > 0 || this.stop.signal.aborted) return
    this.output.isActionRunning = false
    await new Promise<void>((resolve) => (this.goOn = resolve))
  }
}

/** How long an interrupted action, and then its clean-up, may each take. */
const GRACE_MS = 2000

/** Why a run is ending early: an exit code, or an error that nothing caught. */
export type Stop = { readonly code: number; readonly error?: unknown }

/** How a run ends: its interruption, its abort signal and the grace period. */
export class Lifetime {
  stop: Stop | undefined
  /** Told when the run starts to need an orderly end; `waits` if it may now be waiting for nothing but the signal. */
  onCare: ((waits: boolean) => void) | undefined
  ended = false
  private controller: AbortController | undefined
  private wake: (() => void) | undefined

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController()
      if (this.stop) this.controller.abort()
      if (!this.ended) this.onCare?.(true)
    }
    return this.controller.signal
  }

  interrupt(stop: Stop): void {
    this.stop ??= stop
    this.controller?.abort()
    this.wake?.()
  }

  /** Keeps an interrupted run from starting its next step. */
  checkpoint(): void {
    if (this.stop) throw new Error('the run was interrupted')
  }

  /** Lets `signal` interrupt the run, until the function that this returns is called. */
  follow(signal: AbortSignal): () => void {
    const interrupt = (): void => this.interrupt({ code: signal.reason === 'SIGTERM' ? 143 : 130 })
    if (signal.aborted) interrupt()
    signal.addEventListener('abort', interrupt)
    return () => signal.removeEventListener('abort', interrupt)
  }

  /** Waits for the run's work. Once it is interrupted, only work that can see the signal is waited for, and briefly. */
  async supervise<T>(work: Promise<T>): Promise<T | undefined> {
    const result = await this.unlessStopped(work)
    if (this.stop && this.controller) await briefly(work)
    return result
  }

  /** Settles as `work` does, or with nothing once the run is interrupted. */
  unlessStopped<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const earlier = this.wake
      this.wake = (): void => {
        earlier?.()
        resolve(undefined)
      }
      work.then(resolve, reject)
      if (this.stop) resolve(undefined)
    })
  }
}

/** Waits until `work` has settled or the grace period is over. */
export function briefly(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer)
      resolve()
    }
    const timer = setTimeout(done, GRACE_MS)
    work.then(done, done)
  })
}

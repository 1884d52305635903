import { GliError } from '../errors.js'
import { type Message, msg } from '../message.js'

/** Why a run is ending early: an exit code, which above 128 stands for a signal, or an error that nothing caught. */
export type Stop = { readonly code: number; readonly error?: unknown }

/** How a run ends: its interruption, its abort signal and the grace period. */
export class Lifetime {
  stop: Stop | undefined
  /** How long an interrupted action, and then its clean-up, may each take. */
  graceMs = 2000
  /** Whether the app has read `signal` or listens for signals itself, and so gets time to stop. */
  signalWasRead = false
  /** Called when the run first has something to clean up. */
  onNeedsCleanup: (() => void) | undefined
  /** Takes signals in place of the run, while another program decides what they mean. */
  relay: ((code: number) => void) | undefined
  ended = false
  private controller: AbortController | undefined
  private wake: (() => void) | undefined
  private readonly waiting: (() => void)[] = []

  /** Reading this gives the app a grace period after an interruption. */
  get signal(): AbortSignal {
    if (!this.signalWasRead) {
      this.signalWasRead = true
      if (!this.ended) this.onNeedsCleanup?.()
    }
    return this.passiveSignal
  }

  /** The same signal, for work that needs no clean-up. */
  get passiveSignal(): AbortSignal {
    this.controller ??= new AbortController()
    if (this.stop) this.controller.abort()
    return this.controller.signal
  }

  interrupt(stop: Stop): void {
    if (this.relay && stop.code > 128) {
      this.relay(stop.code)
      return
    }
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

  /** Waits for the run's work. Once it is interrupted, only work that hears of that is waited for, within the grace period. */
  async supervise<T>(work: Promise<T>): Promise<T | undefined> {
    const result = await this.unlessStopped(this.unlessIdle(work, msg('the action')))
    if (this.stop && this.signalWasRead) await this.withinGrace(work)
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

  /** Settles as `work` does, or fails at `failLatestWait`. `subject` names the work in that failure. */
  unlessIdle<T>(work: Promise<T>, subject: Message | string): Promise<T> {
    const { waiting } = this
    return new Promise((resolve, reject) => {
      const message = msg('{subject} never finished: it waits for something that can no longer happen', {
        subject,
      })
      const place = waiting.push(() => reject(new GliError(message, 'NEVER_FINISHED', 1))) - 1
      work.then(resolve, reject).then(() => delete waiting[place])
    })
  }

  /** Fails the latest wait, for a process that has nothing left to do. Says whether there was one. */
  failLatestWait(): boolean {
    const { waiting } = this
    const place = waiting.findLastIndex(Boolean)
    waiting[place]?.()
    delete waiting[place]
    return place >= 0
  }

  /** Waits until `work` has settled or the grace period is over. */
  withinGrace(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer)
        resolve()
      }
      const timer = setTimeout(done, this.graceMs)
      work.then(done, done)
    })
  }
}

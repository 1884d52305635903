import type { Provider } from '../dsl/definition.js'
import { DefinitionError } from '../errors.js'

/** How long an interrupted action, and then its clean-up, may each take. */
const GRACE_MS = 2000

/** Why a run is ending early: an exit code, or an error that nothing caught. */
export type Stop = { readonly code: number; readonly error?: unknown }

/** What a run holds and how it ends: its resources, its abort signal and the grace period. */
export class Lifetime {
  stop: Stop | undefined
  /** Told when the run starts to need an orderly end; `waits` if it may now be waiting for nothing but the signal. */
  onCare: ((waits: boolean) => void) | undefined
  private controller: AbortController | undefined
  private wake: (() => void) | undefined
  private resources: Map<Provider, Promise<unknown>> | undefined
  /** In the order in which the resources became ready, so that one outlives those built on it. */
  private readonly disposers: (() => unknown)[] = []
  private readonly uses: [user: Provider, used: Provider][] = []
  private ended = false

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

  /** A resource, made on first use. `user` is the resource whose factory asks for it, if any. */
  resource(provider: Provider, user: Provider | undefined, make: () => unknown): Promise<unknown> {
    if (this.ended) throw new Error(`use('${provider.name}') was called after the run had ended`)
    if (user) this.dependOn(user, provider)
    this.resources ??= new Map()
    let resource = this.resources.get(provider)
    if (!resource) {
      this.onCare?.(false)
      resource = this.acquire(provider, make)
      this.resources.set(provider, resource)
    }
    return resource
  }

  /** Waits for the run's work. Once it is interrupted, only work that can see the signal is waited for, and briefly. */
  async supervise<T>(work: Promise<T>): Promise<T | undefined> {
    const result = await this.unlessStopped(work)
    if (this.stop && this.controller) await briefly(work)
    return result
  }

  /** Disposes of every resource, the newest first, and gives the errors that this caused. */
  async end(): Promise<unknown[]> {
    this.ended = true
    const errors: unknown[] = []
    if (!this.resources) return errors
    const disposeAll = async (): Promise<void> => {
      while (this.disposers.length > 0)
        await this.disposeNewest().catch((error: unknown) => errors.push(error))
    }
    const made = Promise.allSettled(this.resources.values())
    const work = (async (): Promise<void> => {
      // After an interruption, a factory that hangs must not hold up the resources that are ready.
      await this.unlessStopped(made)
      await disposeAll()
      await made
      await disposeAll()
    })()
    await this.unlessStopped(work)
    if (this.stop) await briefly(work)
    return errors
  }

  /** Starts every disposal at once, for a process that is exiting and cannot wait. */
  endNow(): void {
    while (this.disposers.length > 0) this.disposeNewest().catch(() => {})
  }

  /** Factories that wait for each other would never finish. */
  private dependOn(user: Provider, used: Provider): void {
    const reached = new Set([used])
    for (const next of reached) for (const [from, to] of this.uses) if (from === next) reached.add(to)
    if (reached.has(user)) throw new DefinitionError(`use('${used.name}'): the resource depends on itself`)
    this.uses.push([user, used])
  }

  private async disposeNewest(): Promise<void> {
    await this.disposers.pop()?.()
  }

  private async acquire(provider: Provider, make: () => unknown): Promise<unknown> {
    const resource = (await make()) as Partial<AsyncDisposable & Disposable> | undefined
    this.disposers.push(() =>
      provider.dispose
        ? provider.dispose(resource)
        : (resource?.[Symbol.asyncDispose] ?? resource?.[Symbol.dispose])?.call(resource),
    )
    return resource
  }

  private unlessStopped<T>(work: Promise<T>): Promise<T | undefined> {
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

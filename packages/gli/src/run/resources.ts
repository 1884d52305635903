import type { Provider } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import { msg } from '../message.js'
import type { Lifetime } from './lifetime.js'

/** The resources that one run has used. */
export class Resources {
  private readonly made = new Map<Provider, Promise<unknown>>()
  /** In the order in which the resources became ready, so that one outlives those built on it. */
  private readonly disposers: (() => unknown)[] = []
  private readonly uses: [user: Provider, used: Provider][] = []

  constructor(private readonly lifetime: Lifetime) {
    lifetime.onNeedsCleanup?.()
  }

  /** A resource, made on first use. `user` is the resource whose factory asks for it, if any. */
  get(provider: Provider, user: Provider | undefined, make: () => unknown): Promise<unknown> {
    if (user) this.dependOn(user, provider)
    const resource = this.made.get(provider) ?? this.acquire(provider, make)
    this.made.set(provider, resource)
    return resource
  }

  /** Disposes of every resource, the newest first, and gives the errors that this caused. */
  async dispose(): Promise<unknown[]> {
    const { lifetime } = this
    const errors: unknown[] = []
    const disposeAll = async (): Promise<void> => {
      while (this.disposers.length > 0)
        await lifetime
          .unlessIdle(this.disposeNewest(), msg('the clean-up'))
          .catch((error: unknown) => errors.push(error))
    }
    // A factory that never finishes has been reported with the action that waited for it.
    const made = lifetime.unlessIdle(Promise.allSettled(this.made.values()), msg('a factory')).catch(() => {})
    // After an interruption, a factory that hangs must not hold up the resources that are ready.
    const work = lifetime
      .unlessStopped(made)
      .then(disposeAll)
      .then(() => made)
      .then(disposeAll)
    await lifetime.unlessStopped(work)
    if (lifetime.stop) await lifetime.withinGrace(work)
    return errors
  }

  /** Starts every disposal at once, for a process that is exiting and cannot wait. */
  disposeNow(): void {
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
}

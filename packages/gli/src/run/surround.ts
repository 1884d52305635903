import { DefinitionError } from '../errors.js'

/** What `next` gives. It knows whether anything waits for it, since `await` calls the `then` of a subclass. */
class Outcome<T> extends Promise<T> {
  awaited = false

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(
    ...handlers: [((value: T) => A | PromiseLike<A>)?, ((error: unknown) => B | PromiseLike<B>)?]
  ): Promise<A | B> {
    this.awaited = true
    return super.then(...handlers)
  }
}

/** Calls an `around` hook. If it forgets to await `next`, the action still finishes, and its failure still counts. */
export async function surround(
  hook: (next: () => Promise<void>) => unknown,
  inner: () => Promise<void>,
): Promise<void> {
  let latest: Outcome<void> | undefined
  let running = false
  await hook(() => {
    if (running) throw new DefinitionError('an around hook called next() while the action was still running')
    running = true
    const work = inner().finally(() => {
      running = false
    })
    latest = new Outcome((resolve) => resolve(work))
    // Until the hook has returned, a failure that it ignores must not count as unhandled.
    latest.catch(() => {})
    latest.awaited = false
    return latest
  })
  if (running || !latest?.awaited) await latest
}

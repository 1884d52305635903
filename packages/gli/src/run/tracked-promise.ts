/** What a hook's `next` gives. It knows whether anything waits for it, since `await` calls the `then` of a subclass. */
export class TrackedPromise<T> extends Promise<T> {
  awaited = false

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(
    ...handlers: [((value: T) => A | PromiseLike<A>)?, ((error: unknown) => B | PromiseLike<B>)?]
  ): Promise<A | B> {
    this.awaited = true
    return super.then(...handlers)
  }
}

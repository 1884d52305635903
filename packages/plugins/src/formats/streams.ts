export type Items = AsyncIterable<unknown>

const MOST_HELD = 100

export function isStream(value: unknown): value is Items {
  return typeof (value as Partial<Items> | undefined)?.[Symbol.asyncIterator] === 'function'
}

export async function* mapped(items: Items, change: (item: unknown) => unknown): Items {
  for await (const item of items) yield change(item)
}

interface Resumable {
  /** The whole stream, the items that were looked at included. */
  readonly items: Items
  /** Ends the source, for a caller that will not read `items`. */
  close(): void
}

/**
 * Shows a stream's first items to `isEnough`, until it says so, 100 have come, or `patienceMs` have passed since the
 * first. If the source fails meanwhile, `items` gives those before the failure and then throws it.
 */
export async function lookAhead(
  stream: Items,
  patienceMs: number,
  isEnough: (item: unknown) => boolean,
): Promise<Resumable> {
  const source = stream[Symbol.asyncIterator]()
  // Not awaited, since a generator that waits for its next item closes only once that has come.
  const close = (): void => void Promise.resolve(source.return?.()).catch(() => {})
  const held: unknown[] = []
  let pending: Promise<IteratorResult<unknown>> | undefined
  let timer: NodeJS.Timeout | undefined
  let late = new Promise<undefined>(() => {})
  try {
    while (held.length < MOST_HELD) {
      pending = source.next()
      const step = await Promise.race([pending.catch(() => undefined), late])
      if (!step || step.done) break
      pending = undefined
      held.push(step.value)
      if (isEnough(step.value)) break
      if (!timer) late = new Promise((done) => (timer = setTimeout(() => done(undefined), patienceMs)))
    }
  } catch (error) {
    close()
    throw error
  } finally {
    clearTimeout(timer)
  }

  async function* all(): Items {
    try {
      yield* held
      for (let step = await (pending ?? source.next()); !step.done; step = await source.next())
        yield step.value
    } finally {
      close()
    }
  }
  return { items: all(), close }
}

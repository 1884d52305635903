// The locks that this process holds. Work that asks for a lock which it holds itself would wait for ever.
import type { AsyncLocalStorage } from 'node:async_hooks'

/** Work under a lock. */
interface Holder {
  /** The holders whose work started this work, and this one last. */
  readonly chain: Holder[]
  /** The claims that this work, or work that it started, waits for. */
  readonly waits: Set<Wait>
}

/** One call's wait for a lock. */
export interface Wait {
  /** The name of the claim that is in its way now. */
  claim: string | undefined
}

interface Registry {
  readonly current: AsyncLocalStorage<Holder>
  /** By the name of the claim, which is the same through any link or spelling of the file's name. */
  readonly byClaim: Map<string, Holder>
}

/** It belongs to the process, since a program may hold several copies of this package. */
function registry(): Registry {
  const shared = globalThis as unknown as Record<symbol, Registry | undefined>
  const key = Symbol.for('gli-ts.lock.holders.1')
  shared[key] ??= {
    current: new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)(),
    byClaim: new Map(),
  }
  return shared[key]
}

const callers = (): Holder[] => registry().current.getStore()?.chain ?? []

/** Runs `work` as the holder of a claim. */
export async function asHolder<T>(claim: string, work: () => Promise<T>): Promise<T> {
  const { current, byClaim } = registry()
  const holder: Holder = {
    chain: callers().filter((outer) => [...byClaim.values()].includes(outer)),
    waits: new Set(),
  }
  holder.chain.push(holder)
  byClaim.set(claim, holder)
  try {
    return await current.run(holder, work)
  } finally {
    byClaim.delete(claim)
    // While it is enabled, every promise of the process is slower.
    if (byClaim.size === 0) current.disable()
  }
}

/** Runs `waitFor`, which keeps `wait.claim` up to date, as a wait of the work that calls it. */
export async function asWaiter<T>(waitFor: (wait: Wait) => Promise<T>): Promise<T> {
  const wait: Wait = { claim: undefined }
  const holders = callers()
  for (const { waits } of holders) waits.add(wait)
  try {
    return await waitFor(wait)
  } finally {
    for (const { waits } of holders) waits.delete(wait)
  }
}

export function isHeldHere({ claim = '' }: Wait): boolean {
  return registry().byClaim.has(claim)
}

/** Whether the claim in the way is the caller's own (`nested`), or that of work which waits for the caller (`crossed`). */
export function deadlockOf(wait: Wait): 'nested' | 'crossed' | undefined {
  const { byClaim } = registry()
  if (byClaim.get(wait.claim ?? '')?.waits.has(wait)) return 'nested'
  const met = new Set([wait])
  for (const { claim = '' } of met) {
    for (const next of byClaim.get(claim)?.waits ?? []) {
      if (next === wait) return 'crossed'
      met.add(next)
    }
  }
  return undefined
}

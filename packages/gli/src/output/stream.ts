// Takes the items of an async iterable one at a time, no faster than the reader takes them.
import type { Writable } from 'node:stream'

/** A source that never waits would keep signals, timers and write errors from being seen. */
const ITEMS_PER_TURN = 256

/** Hands each item to `take`, which writes to `output`. It closes the source if it ends early, for whatever reason. */
export async function pump(
  source: AsyncIterable<unknown>,
  take: (item: unknown) => unknown,
  output: Writable,
  signal: AbortSignal,
): Promise<void> {
  const iterator = source[Symbol.asyncIterator]()
  let closing: Promise<unknown> | undefined
  let wake = (): void => {}
  const resume = (): void => wake()
  // A source that is waiting for its next item is told at once, since that item may never come.
  const close = (): void => {
    closing ??= closeSource(source, iterator)
    closing.catch(() => {})
    wake()
  }
  signal.addEventListener('abort', close)
  output.on('drain', resume).on('error', close).on('close', close)
  try {
    if (signal.aborted || output.destroyed) close()
    for (let count = 1; !closing; count++) {
      const next = await iterator.next()
      if (next.done) return
      if (closing) return
      await take(next.value)
      if (output.errored) close()
      else if (output.writableNeedDrain && !closing) await new Promise<void>((done) => (wake = done))
      if (count % ITEMS_PER_TURN === 0) await new Promise(setImmediate)
    }
  } catch (error) {
    if (closing) return
    // As in a `for await` loop, this failure counts and one in closing does not.
    await closeSource(source, iterator).catch(() => {})
    throw error
  } finally {
    signal.removeEventListener('abort', close)
    output.off('drain', resume).off('error', close).off('close', close)
    await closing
  }
}

export async function closeSource(source: object, iterator: AsyncIterator<unknown>): Promise<void> {
  // The iterator of a Node stream would first wait for the next chunk.
  ;(source as { destroy?(): void }).destroy?.()
  await iterator.return?.()
}

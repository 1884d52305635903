import { fs } from '../builtins.js'
import { patiently } from '../bytes.js'
import { absolute } from '../folders.js'
import { unreadable } from '../read.js'
import { LockLost } from './lock.js'
import { type Store, unwritable, withStore } from './store.js'

/** A Buffer, spelled so that a project without Node's types compiles too. */
type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } } ? Made : Uint8Array

/** A file while its lock is held. */
export interface LockedFile {
  /** The real file, behind any symbolic links. */
  readonly path: string
  /** Unset if the file is missing. */
  readonly bytes: Bytes | undefined
  /** Replaces the content, all or none. Call it at most once. */
  write(bytes: Uint8Array): void
}

function contentOf(file: string, { path, exists }: Store): Bytes | undefined {
  try {
    return exists ? patiently(() => fs.readFileSync(path)) : undefined
  } catch (error) {
    throw unreadable(file, error)
  }
}

export async function withFile<T>(
  path: string,
  work: (file: LockedFile) => T | Promise<T>,
  mode: number | undefined,
): Promise<T> {
  const file = absolute(path, {})
  const allowed = ~process.umask()
  const [outcome] = await withStore(file, [mode ?? 0o666 & allowed, 0o777 & allowed], async (store) => {
    store.pin()
    let isOpen = true
    function write(bytes: Uint8Array): void {
      if (!isOpen) throw new TypeError('A locked file is written at most once, and before the lock ends')
      isOpen = false
      try {
        store.checkWritable()
        store.commit(Buffer.from(bytes))
      } catch (error) {
        throw unwritable(
          file,
          error instanceof LockLost ? new Error('another program changed it meanwhile') : error,
        )
      }
    }
    const locked = { path: store.path, bytes: contentOf(file, store), write }
    // Settled, so that a failure of `work` is neither reworded nor a reason to start over.
    return Promise.allSettled([(async () => work(locked))()]).finally(() => {
      isOpen = false
    })
  })
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}

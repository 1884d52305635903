import { fs, paths } from './builtins.js'
import { absolute, realTarget } from './disk.js'
import { LockError } from './error.js'
import { asHolder } from './holders.js'
import { recover } from './in-place.js'
import { acquire, type Lock } from './lock.js'
import { LockLost } from './problems.js'
import { undoPathOf } from './undo.js'
import { checkWritable, commit, commitBy, statFile, type Target } from './write.js'

const MAX_RESTARTS = 20

/** A file during one try of `editFile`. Let the errors of its methods pass: one of them asks for the next try. */
export interface EditedFile {
  /** The real file, behind any symbolic links. */
  readonly path: string
  readonly exists: boolean
  /** Throws if the file is read-only, as `write` would. */
  checkWritable(): void
  /** Tells waiting writers that this one is still at work. Call it within code that blocks for seconds. */
  heartbeat(): void
  /** Keeps the lock for as long as this process lives, however long it blocks. */
  pin(): void
  /** Replaces the content, all or none. Call it at most once. */
  write(bytes: Uint8Array): void
  /** Lets other code write the file. Then it restores the file's owner and mode, and syncs it to the disk. */
  writeWith(write: () => unknown): Promise<void>
}

interface Modes {
  /** For a new file. Default: 0666 less the umask. */
  readonly mode?: number | undefined
  /** For new folders on the way to it. Default: 0777 less the umask. */
  readonly folderMode?: number | undefined
}

function failure(file: string, cause: unknown): Error {
  return cause instanceof LockLost ? cause : new LockError('LOCK_WRITE', file, cause)
}

function editedFile(file: string, target: Target): EditedFile {
  let isWritten = false
  function guarded(step: () => void): void {
    try {
      step()
    } catch (cause) {
      throw failure(file, cause)
    }
  }
  function beginWrite(): void {
    // After a rename, the claim's descriptor is the file itself.
    if (isWritten || !target.lock.isOpen())
      throw new TypeError('A locked file is written at most once, and before the lock ends')
    isWritten = true
    guarded(() => checkWritable(target))
  }
  return {
    path: target.path,
    exists: target.old !== undefined,
    checkWritable: () => guarded(() => checkWritable(target)),
    heartbeat: target.lock.beat,
    pin: () => guarded(target.lock.pin),
    write(bytes: Uint8Array): void {
      beginWrite()
      guarded(() => commit(target, Buffer.from(bytes)))
    },
    async writeWith(write: () => unknown): Promise<void> {
      beginWrite()
      await commitBy(target, write).catch((cause) => Promise.reject(failure(file, cause)))
    },
  }
}

/** Takes the lock, and undoes a write that was cut short. */
async function open(file: string, { mode, folderMode }: Modes): Promise<Target> {
  let lock: Lock | undefined
  try {
    statFile(file)
    const path = realTarget(file, folderMode ?? 0o777 & ~process.umask())
    lock = await acquire(path)
    if (fs.existsSync(undoPathOf(path))) {
      lock.pin()
      recover(path)
    }
    return { path, lock, old: statFile(path), newMode: mode ?? 0o666 & ~process.umask() }
  } catch (cause) {
    lock?.release()
    throw failure(file, cause)
  }
}

/**
 * Like `lockFile`, for work that is safe to repeat. If another program changes the file before the write, or this
 * process is stopped for so long that it loses the lock, `work` starts over.
 */
export async function editFile<T>(
  path: string,
  work: (file: EditedFile) => T | Promise<T>,
  modes: Modes = {},
): Promise<T> {
  const file = absolute(path)
  for (let restarts = 0; ; restarts++) {
    let lock: Lock | undefined
    try {
      const target = await open(file, modes)
      lock = target.lock
      return await asHolder(paths.basename(lock.path), async () => work(editedFile(file, target)))
    } catch (error) {
      if (!(error instanceof LockLost)) throw error
      if (restarts === MAX_RESTARTS) throw new LockError('LOCK_WRITE', file, error)
    } finally {
      lock?.release()
    }
  }
}

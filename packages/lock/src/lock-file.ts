import { fs } from './builtins.js'
import { retryIfBusy } from './busy.js'
import type { Bytes } from './bytes.js'
import { absolute } from './disk.js'
import { type EditedFile, editFile } from './edit-file.js'
import { LockError } from './error.js'
import { msg } from './message.js'
import { LockLost, Refusal } from './problems.js'

/** A file while its lock is held. */
export interface LockedFile {
  /** The real file, behind any symbolic links. */
  readonly path: string
  /** Unset if the file is missing. */
  readonly bytes: Bytes | undefined
  /** Replaces the content, all or none. Call it at most once. */
  write(bytes: Uint8Array): void
}

function contentOf(file: string, { path, exists }: EditedFile): Bytes | undefined {
  try {
    return exists ? retryIfBusy(() => fs.readFileSync(path)) : undefined
  } catch (cause) {
    throw new LockError('LOCK_READ', file, cause)
  }
}

/** Runs `work` once under the file's lock, with its content and a way to replace that. A new file gets `mode`. */
export async function lockFile<T>(
  path: string,
  work: (file: LockedFile) => T | Promise<T>,
  { mode }: { readonly mode?: number | undefined } = {},
): Promise<T> {
  const file = absolute(path)
  const underLock = async (edited: EditedFile): Promise<T> => {
    // From here on nothing asks `editFile` to start over, so `work` runs once.
    edited.pin()
    let isOpen = true
    function write(bytes: Uint8Array): void {
      if (!isOpen) throw new TypeError('A locked file is written at most once, and before the lock ends')
      isOpen = false
      try {
        edited.write(bytes)
      } catch (error) {
        if (!(error instanceof LockLost)) throw error
        const changed = new Refusal('changed-meanwhile', msg('another program changed it meanwhile'))
        throw new LockError('LOCK_WRITE', file, changed)
      }
    }
    try {
      return await work({ path: edited.path, bytes: contentOf(file, edited), write })
    } finally {
      isOpen = false
    }
  }
  return editFile(file, underLock, { mode })
}

// The calls of @gli-ts/lock, with their failures as ConfigErrors.
import { type EditedFile, editFile, LockError, type LockedFile, lockFile } from '@gli-ts/lock'
import { ConfigError } from '../error.js'
import { absolute } from '../folders.js'
import { MESSAGE, type Message } from '../message.js'

function asConfigError(error: unknown): unknown {
  if (!(error instanceof LockError)) return error
  const { file, reason, facts, cause } = error
  if (cause instanceof ConfigError) return cause
  const { problem = '' } = (error as LockError & { [MESSAGE]: Message })[MESSAGE].values ?? {}
  const isGone = facts.systemCode === 'ENOENT' || facts.systemCode === 'ENOTDIR'
  const code = error.code === 'LOCK_WRITE' ? 'CONFIG_WRITE' : isGone ? 'CONFIG_NOT_FOUND' : 'CONFIG_READ'
  return new ConfigError(code, problem as Message, { file, reason, facts, cause })
}

const rethrow = (error: unknown): never => {
  throw asConfigError(error)
}

/** Runs `work` under the file's lock, and again if another program comes between. */
export function editConfigFile<T>(
  file: string,
  isShared: boolean | undefined,
  work: (file: EditedFile) => Promise<T>,
): Promise<T> {
  const modes = isShared ? { mode: 0o644, folderMode: 0o755 } : { mode: 0o600, folderMode: 0o700 }
  return editFile(file, work, modes).catch(rethrow)
}

export async function lockAnyFile<T>(
  path: string,
  work: (file: LockedFile) => T | Promise<T>,
  mode: number | undefined,
): Promise<T> {
  const wrapped = async (locked: LockedFile): Promise<T> =>
    work({
      ...locked,
      write(bytes: Uint8Array): void {
        try {
          locked.write(bytes)
        } catch (error) {
          rethrow(error)
        }
      },
    })
  // Settled, so that a failure of `work` is passed on as it is.
  const settled = (locked: LockedFile): Promise<[PromiseSettledResult<T>]> =>
    Promise.allSettled([wrapped(locked)])
  const [outcome] = await lockFile(absolute(path, {}), settled, { mode }).catch(rethrow)
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}

import type { Stats } from 'node:fs'
import { fs, paths } from '../builtins.js'
import { ConfigError } from '../error.js'
import { reasonOf, systemCode } from '../wording.js'
import { acquire, type Lock } from './lock.js'

const MAX_LINKS = 40
const MAX_TAKEOVERS = 3

export interface Store {
  readonly exists: boolean
  /** Refuses a read-only file. A rename would replace it all the same. */
  checkWritable(): void
  /** Replaces the file in one step. */
  commit(bytes: Buffer): void
}

class LockLost extends Error {}

/** Follows symbolic links by hand, since the last may dangle, and creates the folders on the way. */
function realTarget(file: string): string {
  let path = file
  for (let hops = 0; hops < MAX_LINKS; hops++) {
    fs.mkdirSync(paths.dirname(path), { recursive: true, mode: 0o700 })
    const folder = fs.realpathSync.native(paths.dirname(path))
    path = paths.join(folder, paths.basename(path))
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
    // Not normalised: `..` after a linked folder is for the system to resolve.
    const target = fs.readlinkSync(path)
    path = paths.isAbsolute(target) ? target : folder + paths.sep + target
  }
  throw new Error('its symbolic links form a loop')
}

function statFile(path: string): Stats | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false })
  if (stats && !stats.isFile())
    throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file')
  return stats
}

/** Only root may give a file away; others can still keep its group. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid)
      return
    } catch {}
  }
}

function storeOf(target: string, lock: Lock): Store {
  const old = statFile(target)
  return {
    exists: old !== undefined,
    checkWritable(): void {
      if (!old) return
      if ((old.mode & 0o222) === 0) throw new Error('it is read-only')
      fs.accessSync(target, fs.constants.W_OK)
    },
    commit(bytes: Buffer): void {
      fs.writeFileSync(lock.descriptor, bytes)
      if (old) keepOwner(lock.descriptor, old)
      try {
        fs.fchmodSync(lock.descriptor, old ? old.mode & 0o7777 : 0o600)
      } catch {
        // Some file systems have no modes.
      }
      fs.fsyncSync(lock.descriptor)
      try {
        fs.renameSync(lock.path, target)
      } catch (error) {
        throw systemCode(error) === 'ENOENT' ? new LockLost('other writers kept taking over the lock') : error
      }
    },
  }
}

/** Runs `work` under the file's lock. If the lock is lost before the commit, `work` starts over. */
export async function withStore<T>(file: string, work: (store: Store) => Promise<T>): Promise<T> {
  for (let takeovers = 0; ; takeovers++) {
    let lock: Lock | undefined
    try {
      statFile(file)
      const target = realTarget(file)
      lock = await acquire(target)
      return await work(storeOf(target, lock))
    } catch (cause) {
      if (cause instanceof ConfigError) throw cause
      if (cause instanceof LockLost && takeovers < MAX_TAKEOVERS) continue
      throw new ConfigError('CONFIG_WRITE', `cannot write the file: ${reasonOf(cause)}`, { file, cause })
    } finally {
      lock?.release()
    }
  }
}

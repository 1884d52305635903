import type { Stats } from 'node:fs'
import { fs, paths } from '../builtins.js'
import { patiently } from '../bytes.js'
import { ConfigError } from '../error.js'
import { undoPathOf } from '../undo.js'
import { reasonOf, systemCode } from '../wording.js'
import { accessForNew, grant, grantAt, haveAccessLists } from './access.js'
import { attempt } from './attempt.js'
import { realTarget, sync } from './disk.js'
import { recover, writeInPlace } from './in-place.js'
import { acquire, type Lock, LockLost } from './lock.js'

const MAX_RESTARTS = 20
/** How a rename fails for a file that is mounted on its own, or that only its owner may replace. */
const IRREPLACEABLE = ['EBUSY', 'EXDEV', 'EPERM', 'EACCES']

/** The modes of a file and of folders that have to be created. */
export type Modes = readonly [file: number, folder: number]

export interface Store {
  /** The real file, behind any symbolic links. */
  readonly path: string
  readonly exists: boolean
  /** Refuses a read-only file. A rename would replace it all the same. */
  checkWritable(): void
  /** Tells waiting writers that this one is still at work. */
  beat(): void
  /** Keeps the lock for as long as this process lives, however long it blocks. */
  pin(): void
  /** Stores the bytes, all or none. */
  commit(bytes: Buffer): void
  /** Lets other code write the file. */
  delegate(write: () => unknown): Promise<void>
}

function statFile(path: string): Stats | undefined {
  // With `bigint`, since it may be a pipe: see `readBytes`.
  const kind = patiently(() => fs.statSync(path, { bigint: true, throwIfNoEntry: false }))
  if (kind && !kind.isFile())
    throw new Error(kind.isDirectory() ? 'it is a folder' : 'it is not a regular file')
  return kind && patiently(() => fs.statSync(path, { throwIfNoEntry: false }))
}

/** A text editor does not know the lock, and a writer that reaches the file by another name has another. */
function checkUntouched(target: string, old: Stats | undefined): void {
  const present = statFile(target)
  if ((['size', 'mtimeMs', 'mode'] as const).some((fact) => present?.[fact] !== old?.[fact]))
    throw new LockLost()
}

function storeOf(target: string, lock: Lock, newMode: number): Store {
  const old = statFile(target)

  /** Says whether the claim could take the file's place. */
  function renamed(bytes: Buffer): boolean {
    fs.writeFileSync(lock.descriptor, bytes)
    fs.fsyncSync(lock.descriptor)
    checkUntouched(target, old)
    try {
      patiently(() => fs.renameSync(lock.path, target))
    } catch (error) {
      if (systemCode(error) === 'ENOENT') throw new LockLost()
      if (old && IRREPLACEABLE.includes(systemCode(error) ?? '')) return false
      throw error
    }
    sync(paths.dirname(target))
    return true
  }

  function replace(bytes: Buffer, stats: Stats): void {
    // On Windows a rename drops the file's access list, and fails while any process has the file open.
    const isWindows = process.platform === 'win32'
    const listed = isWindows ? undefined : haveAccessLists(stats.mode, target, lock.path)
    if (listed === false && stats.nlink <= 1 && grant(lock.descriptor, stats) && renamed(bytes)) return
    lock.pin()
    checkUntouched(target, old)
    // With a list, the group's bits are a cap, and may be more than the group itself has.
    writeInPlace(target, bytes, stats, 0o600 | (listed ? 0 : stats.mode & 0o044))
  }

  return {
    path: target,
    exists: old !== undefined,
    pin: lock.pin,
    beat: lock.beat,
    checkWritable(): void {
      if (!old) return
      if ((old.mode & 0o222) === 0) throw new Error('it is read-only')
      fs.accessSync(target, fs.constants.W_OK)
    },
    commit(bytes: Buffer): void {
      if (old) replace(bytes, old)
      else {
        grant(lock.descriptor, accessForNew(target, newMode))
        renamed(bytes)
      }
    },
    async delegate(write: () => unknown): Promise<void> {
      lock.pin()
      await write()
      if (!lock.isPinned()) throw new Error('a writer on another machine took over the lock meanwhile')
      const written = statFile(target)
      if (!written) return
      if (!old || written.ino !== old.ino)
        attempt(() => grantAt(target, old ?? accessForNew(target, newMode)))
      sync(target)
      sync(paths.dirname(target))
    },
  }
}

/** "Permission denied" would point at the file, when it is a folder that takes no new entry. */
function causeOf(error: unknown): string {
  const { code, syscall, path } = (error ?? {}) as NodeJS.ErrnoException
  if (code === 'ENOENT' && (syscall === 'mkdir' || syscall === 'stat'))
    return 'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere'
  if (syscall !== 'mkdir' || path === undefined || (code !== 'EACCES' && code !== 'EPERM'))
    return reasonOf(error)
  return `permission denied: the folder ${paths.dirname(path)} is read-only for this user`
}

export function unwritable(file: string, cause: unknown): ConfigError {
  if (cause instanceof ConfigError) return cause
  return new ConfigError('CONFIG_WRITE', `cannot write the file: ${causeOf(cause)}`, { file, cause })
}

/** Runs `work` under the file's lock. If the lock is lost before the commit, `work` starts over. */
export async function withStore<T>(
  file: string,
  [fileMode, folderMode]: Modes,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  for (let restarts = 0; ; restarts++) {
    let lock: Lock | undefined
    try {
      statFile(file)
      const target = realTarget(file, folderMode)
      lock = await acquire(target)
      if (fs.existsSync(undoPathOf(target))) {
        lock.pin()
        recover(target)
      }
      return await work(storeOf(target, lock, fileMode))
    } catch (cause) {
      if (!(cause instanceof LockLost && restarts < MAX_RESTARTS)) throw unwritable(file, cause)
    } finally {
      lock?.release()
    }
  }
}

// Stores new content under the lock: by a rename where that keeps all of the file's rights and links, else in place.
import type { Stats } from 'node:fs'
import { accessForNew, grant, grantAt, haveAccessLists } from './access.js'
import { attempt, systemCode } from './attempt.js'
import { fs, paths } from './builtins.js'
import { retryIfBusy } from './busy.js'
import { sync } from './disk.js'
import { writeInPlace } from './in-place.js'
import type { Lock } from './lock.js'
import { msg } from './message.js'
import { isFolder, LockLost, Refusal } from './problems.js'

/** How a rename fails for a file that is mounted on its own, or that only its owner may replace. */
const IRREPLACEABLE = ['EBUSY', 'EXDEV', 'EPERM', 'EACCES']

export interface Target {
  /** The real file, behind any symbolic links. */
  readonly path: string
  readonly lock: Lock
  /** The file as it was when the lock was taken, unless it was missing. */
  readonly old: Stats | undefined
  readonly newMode: number
}

/** Refuses anything but a regular file or nothing. */
export function statFile(path: string): Stats | undefined {
  // After a plain `stat` of a pipe or socket, Node's loader stops following symbolic links. One with `bigint` is safe.
  const kind = retryIfBusy(() => fs.statSync(path, { bigint: true, throwIfNoEntry: false }))
  if (kind && !kind.isFile())
    throw kind.isDirectory() ? isFolder() : new Refusal('not-a-file', msg('it is not a regular file'))
  return kind && retryIfBusy(() => fs.statSync(path, { throwIfNoEntry: false }))
}

/** A rename would replace a read-only file all the same. */
export function checkWritable({ path, old }: Target): void {
  if (!old) return
  if ((old.mode & 0o222) === 0) throw new Refusal('read-only', msg('it is read-only'))
  fs.accessSync(path, fs.constants.W_OK)
}

/** A text editor does not know the lock, and a writer that reaches the file by a hard link has another. */
function checkUntouched({ path, old }: Target): void {
  const present = statFile(path)
  if ((['size', 'mtimeMs', 'mode'] as const).some((fact) => present?.[fact] !== old?.[fact]))
    throw new LockLost()
}

/** Says whether the claim could take the file's place. */
function renamed(target: Target, bytes: Buffer): boolean {
  const { path, lock, old } = target
  fs.writeFileSync(lock.descriptor, bytes)
  fs.fsyncSync(lock.descriptor)
  checkUntouched(target)
  try {
    retryIfBusy(() => fs.renameSync(lock.path, path))
  } catch (error) {
    if (systemCode(error) === 'ENOENT') throw new LockLost()
    if (old && IRREPLACEABLE.includes(systemCode(error) ?? '')) return false
    throw error
  }
  lock.stopBeating()
  sync(paths.dirname(path))
  return true
}

export function commit(target: Target, bytes: Buffer): void {
  const { path, lock, old } = target
  if (!old) {
    grant(lock.descriptor, accessForNew(path, target.newMode))
    renamed(target, bytes)
    return
  }
  // On Windows a rename drops the file's access list, and fails while any process has the file open.
  const listed = process.platform === 'win32' ? undefined : haveAccessLists(old.mode, path, lock.path)
  if (listed === false && old.nlink <= 1 && grant(lock.descriptor, old) && renamed(target, bytes)) return
  lock.pin()
  checkUntouched(target)
  // With a list, the group's bits are a cap, and may be more than the group itself has.
  const isModeTrue = listed === false || (listed === undefined && (old.mode & 0o004) !== 0)
  writeInPlace(path, bytes, old, 0o600 | (isModeTrue ? old.mode & 0o044 : 0))
}

export async function commitBy({ path, lock, old, newMode }: Target, write: () => unknown): Promise<void> {
  lock.pin()
  const mayHaveList = old && process.platform !== 'win32' && haveAccessLists(old.mode, path) !== false
  await write()
  if (!lock.isPinned())
    throw new Refusal('taken-over', msg('a writer on another machine took over the lock meanwhile'))
  const written = statFile(path)
  if (!written) return
  if (!old) attempt(() => grantAt(path, accessForNew(path, newMode)))
  else if (written.ino !== old.ino) {
    // The new file has no list, so the old one's cap must not become the rights of the group.
    const mode = mayHaveList ? old.mode & (0o7707 | ((old.mode & 0o007) << 3)) : old.mode
    attempt(() => grantAt(path, { uid: old.uid, gid: old.gid, mode }))
  }
  sync(path)
  sync(paths.dirname(path))
}

import type { Stats } from 'node:fs'
import { attempt } from './attempt.js'
import { fs, paths } from './builtins.js'

// Who may read and write what an edit creates or replaces.

export type Access = Pick<Stats, 'uid' | 'gid' | 'mode'>

const STICKY = 0o1000

/** Gives an open file as much of this owner, group and mode as the system allows. Says whether that was all. */
export function grant(descriptor: number, { uid, gid, mode }: Access): boolean {
  // Only root may give a file away; others can still pick among their groups.
  attempt(() => fs.fchownSync(descriptor, -1, gid))
  attempt(() => fs.fchownSync(descriptor, uid, -1))
  const owned = fs.fstatSync(descriptor)
  // What is meant for one group must not go to another.
  const forGroup = gid === -1 || owned.gid === gid ? 0o070 : (mode & 0o007) << 3
  attempt(() => fs.fchmodSync(descriptor, mode & (0o7707 | forGroup)))
  const given = fs.fstatSync(descriptor)
  return given.uid === uid && given.gid === gid && (given.mode & 0o7777) === (mode & 0o7777)
}

/** The same for a path. It follows no link, which a user could put there to misdirect root. */
export function grantAt(path: string, access: Access): void {
  const descriptor = fs.openSync(path, fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK)
  try {
    grant(descriptor, access)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** For a new file or folder. What root creates in a user's folder, as under sudo, belongs to that user. */
export function accessForNew(path: string, mode: number): Access {
  const folder = fs.statSync(paths.dirname(path))
  const isUsers = process.geteuid?.() === 0 && folder.uid !== 0 && !(folder.mode & STICKY)
  return isUsers ? { uid: folder.uid, gid: folder.gid, mode } : { uid: -1, gid: -1, mode }
}

/** Opens the lock to all who may write beside the file, so that each can clear what a killed other left. */
export function shareLockFolder(lockFolder: string, file: string): void {
  const folder = fs.statSync(paths.dirname(file))
  if (!(folder.mode & STICKY)) {
    grantAt(lockFolder, { uid: folder.uid, gid: folder.gid, mode: (folder.mode & 0o2777) | 0o700 })
    return
  }
  // In a folder such as /tmp that would be everyone, so only the file's own writers share it.
  const { uid, gid, mode } = fs.statSync(file)
  grantAt(lockFolder, { uid, gid, mode: 0o755 | (mode & 0o022) })
}

function ls(...args: string[]): string | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const result = attempt(() => spawnSync('/bin/ls', args, { encoding: 'utf8', env: {} }))
  return result?.status === 0 ? result.stdout : undefined
}

/**
 * Whether one of these files has an access control list, or `undefined` if that cannot be told. Node has no
 * call for it, but `ls` marks such a file after its mode: with `+`, which on macOS an `@` hides.
 */
export function haveAccessLists(mode: number, ...files: string[]): boolean | undefined {
  // On Linux the group's bits cap every entry of a list.
  if (process.platform === 'linux' && !(mode & 0o070)) return false
  const listing = ls('-ldn', ...files)
  if (listing === undefined) return undefined
  if (/^.{10}[+@]/m.test(listing)) return true
  // BusyBox and toybox never print the mark, so its absence counts only from an `ls` that is known to.
  const marksLists = /darwin|bsd/.test(process.platform) || ls('--version')?.includes('(GNU coreutils)')
  return marksLists ? false : undefined
}

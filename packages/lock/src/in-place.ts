import type { Stats } from 'node:fs'
import { grant } from './access.js'
import { attempt } from './attempt.js'
import { fs, paths } from './builtins.js'
import { retryIfBusy } from './busy.js'
import { sync } from './disk.js'
import { msg } from './message.js'
import { Refusal } from './problems.js'
import { lockFolderOf, readUndo, undone, undoPathOf, undoRecord } from './undo.js'

// Overwrites a file that a rename cannot replace without losing a right or a link. The caller has pinned the lock.

function overwrite(file: string, bytes: Buffer): void {
  const descriptor = retryIfBusy(() => fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW))
  try {
    fs.writeFileSync(descriptor, bytes)
    fs.ftruncateSync(descriptor, bytes.length)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

const dropRecord = (file: string): void => retryIfBusy(() => fs.rmSync(undoPathOf(file), { force: true }))

function recordOf(file: string, stats: Stats): Buffer | undefined {
  try {
    return readUndo(file, () => stats)
  } catch {
    const facts = { lock: lockFolderOf(file) }
    const why = msg('a write by another user was cut short; check the file, then remove {lock}', facts)
    throw new Refusal('cut-short', why, facts)
  }
}

/** Puts back the bytes from before a write that was cut short. */
export function recover(file: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  const record = stats && recordOf(file, stats)
  const before = record && undone(fs.readFileSync(file), record)
  if (before) overwrite(file, before)
  dropRecord(file)
}

/** `recordMode` says who may read the record, which holds the file's content. */
export function writeInPlace(file: string, bytes: Buffer, { uid, gid }: Stats, recordMode: number): void {
  const before = retryIfBusy(() => fs.readFileSync(file))
  const descriptor = retryIfBusy(() => fs.openSync(undoPathOf(file), 'wx', 0o600))
  try {
    try {
      grant(descriptor, { uid, gid, mode: recordMode })
      fs.writeFileSync(descriptor, undoRecord(before, bytes))
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    sync(lockFolderOf(file))
    sync(paths.dirname(file))
    overwrite(file, bytes)
  } catch (error) {
    // If this fails too, the record stays for the next writer.
    attempt(() => recover(file))
    throw error
  }
  attempt(() => dropRecord(file))
}

import type { Stats } from 'node:fs'
import { fs, paths } from '../builtins.js'
import { patiently } from '../bytes.js'
import { lockFolderOf, readUndo, undone, undoPathOf, undoRecord } from '../undo.js'
import { grant } from './access.js'
import { attempt } from './attempt.js'
import { sync } from './disk.js'

// Overwrites a file that a rename cannot replace faithfully. The caller has pinned the lock.

function overwrite(file: string, bytes: Buffer): void {
  const descriptor = patiently(() => fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW))
  try {
    fs.writeFileSync(descriptor, bytes)
    fs.ftruncateSync(descriptor, bytes.length)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

const dropRecord = (file: string): void => patiently(() => fs.rmSync(undoPathOf(file), { force: true }))

function recordOf(file: string, stats: Stats): Buffer | undefined {
  try {
    return readUndo(file, stats)
  } catch (cause) {
    const advice = `check the file, then remove ${lockFolderOf(file)}`
    throw new Error(`a write by another user was cut short; ${advice}`, { cause })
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
  const before = patiently(() => fs.readFileSync(file))
  const descriptor = patiently(() => fs.openSync(undoPathOf(file), 'wx', 0o600))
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

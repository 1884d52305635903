import type { Stats } from 'node:fs'
import { fs, paths } from './builtins.js'

// While a file is overwritten in place, its lock folder holds a record of its bytes before and after. Readers
// and the next writer use it to see past a write that is under way, or that was cut short.

const UNDO = 'undo'
const HEADER = /^gli-ts undo 1 (\d+) (\d+)\n/

export function lockFolderOf(realFile: string): string {
  return `${realFile}.edit-lock`
}

export function undoPathOf(realFile: string): string {
  return paths.join(lockFolderOf(realFile), UNDO)
}

export function undoRecord(before: Buffer, after: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`gli-ts undo 1 ${before.length} ${after.length}\n`), before, after])
}

/** A record stands in for the file's content, so it counts only if its author could have written the file. */
function isTrusted(record: Stats, file: Stats): boolean {
  if ([0, file.uid, process.geteuid?.()].includes(record.uid)) return true
  return (file.mode & 0o002) !== 0 || ((file.mode & 0o020) !== 0 && record.gid === file.gid)
}

/** The record beside a file, if there is one. Throws if it cannot be read or trusted. */
export function readUndo(realFile: string, statFile: () => Stats): Buffer | undefined {
  const path = undoPathOf(realFile)
  if (!fs.existsSync(path)) return undefined
  const record = fs.lstatSync(path)
  if (record.size === 0) return undefined
  if (!record.isFile() || !isTrusted(record, statFile())) throw new Error('the record is not from a writer')
  return fs.readFileSync(path)
}

/** The bytes from before the write, if `present` is that write half done. A later edit by hand is not. */
export function undone(present: Buffer, record: Buffer | undefined): Buffer | undefined {
  if (!record) return undefined
  const [header, beforeSize, afterSize] = HEADER.exec(record.toString('latin1', 0, 64)) ?? []
  if (!header) return undefined
  const before = record.subarray(header.length, header.length + Number(beforeSize))
  const after = record.subarray(header.length + before.length)
  if (after.length !== Number(afterSize) || present.equals(after) || present.equals(before)) return undefined
  if (present.length < before.length && present.length !== after.length) return undefined
  // After a power cut, what did not reach the disk may read as zeros.
  const mixed = present.every((byte, at) => byte === before[at] || byte === after[at] || byte === 0)
  return mixed ? before : undefined
}

import { fs } from './builtins.js'
import { MAX_BYTES, tooLarge } from './limits.js'
import { readUndo, undone } from './undo.js'
import { systemCode } from './wording.js'

const MAX_READS = 100
const BUSY_MS = 2000

/** Whether a failure may pass. Windows refuses a file for a moment while it is renamed, deleted or scanned. */
export function isPassing(error: unknown): boolean {
  return process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(systemCode(error) ?? '')
}

/** Runs a file operation, and again for a short while if Windows calls the file busy. */
export function patiently<T>(operation: () => T): T {
  for (let waited = 0; ; waited += 20) {
    try {
      return operation()
    } catch (error) {
      if (!isPassing(error) || waited >= BUSY_MS) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
    }
  }
}

/** Counts what it reads, because a pipe or a device that the user names reports no size. */
function readBounded(descriptor: number, file: string, seeks: boolean): Buffer {
  const chunks: Buffer[] = []
  for (let total = 0; total <= MAX_BYTES; ) {
    const chunk = Buffer.allocUnsafe(65_536)
    const count = fs.readSync(descriptor, chunk, 0, chunk.length, seeks ? total : null)
    if (count === 0) return Buffer.concat(chunks)
    chunks.push(count === chunk.length ? chunk : Buffer.from(chunk.subarray(0, count)))
    total += count
  }
  throw tooLarge(file)
}

function undoFor(file: string, descriptor: number): Buffer | undefined {
  try {
    return readUndo(fs.realpathSync.native(file), fs.fstatSync(descriptor))
  } catch {
    return undefined
  }
}

/** A file's bytes, never from the middle of a write. Throws the system's errors as they are. */
export function readBytes(file: string): Buffer {
  const descriptor = patiently(() => fs.openSync(file, 'r'))
  try {
    // After a plain `stat` of a pipe or socket, Node's loader stops following symbolic links. One with `bigint` is safe.
    const stats = fs.fstatSync(descriptor, { bigint: true })
    let bytes = readBounded(descriptor, file, stats.isFile())
    // A write in place may end between the read and the look for its record, so two reads must agree.
    for (let reads = 1; stats.isFile() && reads < MAX_READS; reads++) {
      const record = undoFor(file, descriptor)
      const again = readBounded(descriptor, file, true)
      if (again.equals(bytes)) return undone(bytes, record) ?? bytes
      bytes = again
    }
    return bytes
  } finally {
    fs.closeSync(descriptor)
  }
}

import { attempt } from './attempt.js'
import { fs } from './builtins.js'
import { retryIfBusy } from './busy.js'
import type { Bytes } from './bytes.js'
import { absolute } from './disk.js'
import { readUndo, undone } from './undo.js'

const MAX_READS = 100

/** Counts what it reads, because a file can grow meanwhile, and those under /proc report no size. */
function readFromStart(descriptor: number, maxBytes: number): Bytes {
  let bytes = Buffer.allocUnsafe(2048)
  for (let total = 0; total <= maxBytes; ) {
    if (total === bytes.length) bytes = Buffer.concat([bytes], Math.min(total * 4, maxBytes + 1))
    const count = fs.readSync(descriptor, bytes, total, bytes.length - total, total)
    if (count === 0) return bytes.subarray(0, total)
    total += count
  }
  throw Object.assign(new RangeError(`The file has more than ${maxBytes} bytes`), { code: 'EFBIG' })
}

/**
 * Reads a regular file without taking its lock, and never gives half of a write. Like `readFileSync`, it throws the
 * system's errors as they are. A file of more than `maxBytes` gives the code `EFBIG`.
 */
export function readCommitted(
  file: string,
  { maxBytes = 2 ** 31 - 2 }: { readonly maxBytes?: number | undefined } = {},
): Bytes {
  const path = absolute(file)
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = retryIfBusy(() => fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK))
  try {
    let bytes = readFromStart(descriptor, maxBytes)
    // A write in place may end between the read and the look for its record, so two reads must agree.
    for (let reads = 1; reads < MAX_READS; reads++) {
      const record = attempt(() => readUndo(fs.realpathSync.native(path), () => fs.fstatSync(descriptor)))
      const again = readFromStart(descriptor, maxBytes)
      if (again.equals(bytes)) return (undone(bytes, record) as Bytes | undefined) ?? bytes
      bytes = again
    }
    return bytes
  } finally {
    fs.closeSync(descriptor)
  }
}

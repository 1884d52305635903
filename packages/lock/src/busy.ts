// Windows refuses a file for a moment while it is renamed, deleted or scanned.
import { systemCode } from './attempt.js'

const BUSY_MS = 2000

export function isBusy(error: unknown): boolean {
  return process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(systemCode(error) ?? '')
}

/** Runs a file operation, and again for a short while if the file is busy. */
export function retryIfBusy<T>(operation: () => T): T {
  for (let waited = 0; ; waited += 20) {
    try {
      return operation()
    } catch (error) {
      if (!isBusy(error) || waited >= BUSY_MS) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
    }
  }
}

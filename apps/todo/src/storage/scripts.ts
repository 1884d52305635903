import { closeSync, openSync, readSync, statSync } from 'node:fs'

/** Whether a file is a program. Some disks mark every file as executable, so that mark does not count for a `.txt`. */
export function isScript(file: string): boolean {
  try {
    const stats = statSync(file)
    if (!stats.isFile()) return false
    if (stats.mode & 0o111 && !/\.txt$/i.test(file)) return true
    const start = Buffer.alloc(2)
    const descriptor = openSync(file, 'r')
    readSync(descriptor, start)
    closeSync(descriptor)
    return start.toString() === '#!'
  } catch {
    return false
  }
}

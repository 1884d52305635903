import { existsSync, realpathSync, statSync } from 'node:fs'

/** Reading `/dev/zero` fills the memory, and reading a terminal or a pipe may wait for ever. */
export function refuseDevice(file: string, { allowPipe }: { allowPipe: boolean }): void {
  if (!existsSync(file)) return
  const stats = statSync(file)
  if (stats.isFile() || stats.isDirectory()) return
  const isPipe = stats.isFIFO() || stats.isSocket()
  if (isPipe ? allowPipe : realpathSync(file) === '/dev/null') return
  throw new Error(`cannot use ${file}: it is a ${isPipe ? 'pipe' : 'device'}, not a file`)
}

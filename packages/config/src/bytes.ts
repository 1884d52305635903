// Reads what a path names: a file, a pipe, or something that is refused.
import { readCommitted } from '@gli-ts/lock'
import { fs } from './builtins.js'
import { ConfigError } from './error.js'
import { MAX_BYTES, tooLarge } from './limits.js'
import { type Message, msg } from './message.js'
import { causeOf, systemCode } from './system-errors.js'

/** The shell starts both sides of `generate > pipe & app --config pipe` at once, so the writer may come a little later. */
const WRITER_MS = 500
const POLL_MS = 5

function cannotRead(file: string, reason: string, why: Message | string, cause?: unknown): ConfigError {
  const message = msg('cannot read the file: {cause}', { cause: why })
  return new ConfigError('CONFIG_READ', message, {
    file,
    reason,
    cause,
    facts: { systemCode: systemCode(cause) },
  })
}

export function unreadable(file: string, cause: unknown): ConfigError {
  if (cause instanceof ConfigError) return cause
  const code = systemCode(cause)
  if (code === 'EFBIG') return tooLarge(file)
  if (code !== 'ENOENT' && code !== 'ENOTDIR') return cannotRead(file, ...causeOf(cause), cause)
  const message =
    code === 'ENOTDIR'
      ? msg('the config file does not exist: part of its path is not a folder')
      : fs.lstatSync(file, { throwIfNoEntry: false })
        ? msg('the config file does not exist: it is a symbolic link that leads nowhere')
        : msg('the config file does not exist')
  return new ConfigError('CONFIG_NOT_FOUND', message, { file, cause, reason: 'not-found' })
}

/**
 * Refuses a folder, a socket and a device, which may never end or may wait for ever. The exceptions are `/dev/null` and
 * what the shell has opened for this process, as with `--config /dev/stdin` or `--config <(generate)`.
 */
export function kindOf(file: string): 'file' | 'named-pipe' | 'stream' {
  if (process.platform === 'win32' && /^\\\\[.?]\\pipe\\|\\nul$/i.test(file)) return 'stream'
  // After a plain `stat` of a pipe or socket, Node's loader stops following symbolic links. One with `bigint` is safe.
  const stats = fs.statSync(file, { bigint: true })
  if (stats.size > MAX_BYTES && stats.isFile()) throw tooLarge(file)
  if (stats.isFile()) return 'file'
  if (stats.isDirectory()) throw Object.assign(new Error(`EISDIR: ${file}`), { code: 'EISDIR' })
  if (/^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/.test(file)) return 'stream'
  if (stats.isFIFO()) return 'named-pipe'
  const device = fs.realpathSync.native(file)
  if (device === '/dev/null') return 'stream'
  if (/^\/dev\/(?:zero|full|u?random)$/.test(device)) throw tooLarge(file)
  throw cannotRead(file, 'not-a-file', msg('it is not a regular file'))
}

/** A named pipe is opened without waiting. A read then gives nothing if it has no writer, and EAGAIN if that is slow. */
function readStream(file: string, isNamedPipe: boolean): Buffer {
  const descriptor = fs.openSync(file, isNamedPipe ? fs.constants.O_NONBLOCK : 'r')
  const bytes = Buffer.allocUnsafe(MAX_BYTES + 1)
  let [total, waited, hadWriter] = [0, 0, !isNamedPipe]
  try {
    while (total <= MAX_BYTES) {
      let count: number | undefined
      try {
        count = fs.readSync(descriptor, bytes, total, bytes.length - total, null)
      } catch (error) {
        if (systemCode(error) !== 'EAGAIN') throw error
      }
      if (count === 0 && hadWriter) return bytes.subarray(0, total)
      hadWriter ||= count !== 0
      if (!hadWriter && waited >= WRITER_MS)
        throw cannotRead(file, 'no-writer', msg('it is a named pipe that no program writes to'))
      if (count) total += count
      else {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS)
        waited += POLL_MS
      }
    }
    throw tooLarge(file)
  } finally {
    fs.closeSync(descriptor)
  }
}

export function readBytes(file: string): Buffer {
  try {
    const kind = kindOf(file)
    return kind === 'file'
      ? readCommitted(file, { maxBytes: MAX_BYTES })
      : readStream(file, kind === 'named-pipe')
  } catch (error) {
    throw unreadable(file, error)
  }
}

import { Writable } from 'node:stream'

/**
 * Takes the process's stdout for the protocol. What the program still prints, as from a timer or from a command's
 * module while it loads, goes to stderr.
 */
export function claimStdout(): Writable {
  const { stdout, stderr } = process
  const write = stdout.write.bind(stdout)
  // What the entry script has printed cannot be taken back. Clients skip it, if it stands on a line of its own.
  if (stdout.bytesWritten > 0) write('\n')
  stdout.write = stderr.write.bind(stderr)
  const wire = new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, done) })
  // The callback has passed the failure on to the wire. Each reply that waits for a slow client listens there.
  stdout.on('error', () => {})
  return wire.setMaxListeners(0)
}

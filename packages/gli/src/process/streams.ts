// The process's own streams. Node builds each on first use, at a cost that a silent command should not pay.
import type { Writable } from 'node:stream'
import { keepOpen } from '../run/streams.js'

/** What is known of the input of the process. */
export interface InputState {
  /** Whether Ctrl-C was the last key. At a question the terminal is raw, so that key raises no signal. */
  interrupted: boolean
  /** Whether anything has started to read stdin. */
  wasRead?: () => boolean
  restore?: () => void
}

/** Tells `onFailure` when a write to stdout fails, and lets both outputs outlive a `pipeline` that ends them. */
export function watchStreams(onFailure: (error: NodeJS.ErrnoException) => void): InputState {
  const input: InputState = { interrupted: false }
  onFirstUse('stdin', (stdin) => watchInput(stdin, input))
  onFirstUse('stdout', (stream) => watchOutput(stream, onFailure))
  // With stderr gone, there is nowhere left to say so.
  onFirstUse('stderr', (stream) => watchOutput(stream, () => {}))
  return input
}

function watchOutput(stream: Writable, onFailure: (error: Error) => void): void {
  keepOpen(stream, onFailure)
  // Other runtimes report a failed write by the event alone.
  if (process.versions.bun || process.versions.deno)
    stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' && onFailure(error))
}

function watchInput(stdin: NodeJS.ReadStream, input: InputState): void {
  input.wasRead = (): boolean => stdin.readableFlowing !== null
  if (!stdin.isTTY) return
  const { push } = stdin
  // A listener would start the reading, and take keys from whoever is meant to get them.
  stdin.push = (chunk: Buffer | string | null, encoding): boolean => {
    if (chunk) input.interrupted = String(chunk).includes('\x03')
    return push.call(stdin, chunk, encoding)
  }
  input.restore = (): void => void (stdin.isRaw && stdin.setRawMode(false))
}

function onFirstUse<Name extends 'stdin' | 'stdout' | 'stderr'>(
  name: Name,
  use: (stream: NodeJS.Process[Name]) => void,
): void {
  const own = Object.getOwnPropertyDescriptor(process, name)
  if (!own?.get || !own.configurable) {
    use(process[name])
    return
  }
  Object.defineProperty(process, name, {
    get(): unknown {
      Object.defineProperty(process, name, own)
      use(process[name])
      return process[name]
    },
  })
}

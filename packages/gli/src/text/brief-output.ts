// Building `process.stdout` on a pipe loads Node's streams and sockets, which takes longer than a help page or a Tab.
import type { RunView } from '../run/view.js'
import type { Output } from '../types/io.js'

const fs = process.getBuiltinModule('node:fs')

/** Stdout for a built-in command that prints one text. It does without the stream where nobody can tell. */
export function briefOutput({ io, surroundings }: RunView): Output {
  if (io.stdout || !isUntouched() || mayBeTerminal()) return surroundings.stdout
  return {
    write(text): void {
      const bytes = Buffer.from(text)
      const written = isUntouched() ? writeNow(bytes) : 0
      // The stream waits for a slow reader, and is where failures are handled.
      if (written < bytes.length) surroundings.stdout.write(bytes.subarray(written))
    },
  }
}

/** Whether nothing can have written to `process.stdout` or patched it. Only Node itself keeps this list. */
function isUntouched(): boolean {
  const { moduleLoadList: loaded = [] } = process as { moduleLoadList?: string[] }
  return loaded.includes('NativeModule fs') && !loaded.includes('NativeModule stream')
}

function mayBeTerminal(): boolean {
  try {
    // After a plain `stat` of a pipe, Node's loader stops following links. With `bigint`, it does not see the answer.
    return fs.fstatSync(1, { bigint: true }).isCharacterDevice()
  } catch {
    return true
  }
}

function writeNow(bytes: Buffer): number {
  try {
    return fs.writeSync(1, bytes)
  } catch {
    return 0
  }
}

import type { Invocation } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { Streams } from '../types/streams.js'

/** Takes what a stream's `write` does. */
export type Write = (chunk: string | Uint8Array, ...more: never[]) => boolean

/** The stdout of a run whose command has a result. Under `--json`, only the result may reach it. */
export interface ResultOutput {
  readonly stream: Streams['stdout']
  /** Writes to `stream` even then. */
  readonly write: Write
  isWriting: boolean
  /** The command whose result is being printed, which in a chain has its own `--json`. */
  member?: Invocation | undefined
  /** Takes what the process prints under `--json`, in place of stderr. */
  redirect?: Write | undefined
}

export function resultOutput({ state }: RunView): ResultOutput | undefined {
  return state.get('result output') as ResultOutput | undefined
}

export function outputTo(stream: Streams['stdout']): ResultOutput {
  const output: ResultOutput = {
    stream,
    isWriting: false,
    write(...given): boolean {
      output.isWriting = true
      try {
        return (stream.write as Write)(...given)
      } finally {
        output.isWriting = false
      }
    },
  }
  return output
}

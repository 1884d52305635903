import type { Invocation } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import type { Streams } from '../types/streams.js'

/** Takes what a stream's `write` does. */
export type Write = (chunk: string | Uint8Array, ...more: never[]) => boolean

/** The stdout of a run whose command has a result. Under `--json`, only the result may reach it. */
export interface ResultOutput {
  readonly stream: Streams['stdout']
  readonly isTTY: boolean
  /** Writes to `stream` even then. */
  readonly write: Write
  /** While it is, the run's stdout is the real one. */
  isWriting: boolean
  /** The command whose result is being printed, which in a chain has its own `--json`. */
  member?: Invocation | undefined
  /** Takes what the process prints under `--json`, in place of stderr. */
  redirect?: Write | undefined
}

export function resultOutput({ state }: RunView): ResultOutput | undefined {
  return state.get('result output') as ResultOutput | undefined
}

/** It does not build `process.stdout` for a result that goes into a pipe at one stroke, since that takes milliseconds. */
export function outputOf(run: RunView): ResultOutput {
  let stream: Streams['stdout'] | undefined
  const asResult = <T>(use: () => T): T => {
    const { isWriting } = output
    output.isWriting = true
    try {
      return use()
    } finally {
      output.isWriting = isWriting
    }
  }
  const output: ResultOutput = {
    get stream(): Streams['stdout'] {
      stream ??= asResult(() => run.surroundings.stdout)
      return stream
    },
    get isTTY(): boolean {
      return Boolean((stream ?? asResult(() => briefOutput(run))).isTTY)
    },
    isWriting: false,
    write: (chunk) => asResult(() => (stream ?? briefOutput(run)).write(chunk as string) !== false),
  }
  return output
}

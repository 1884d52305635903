import type { RunContext } from '../types/context.js'
import type { ResultSpec } from '../types/output.js'

/** What a command declares about its output and its questions. */
export interface NodeOutput {
  /** What its action returns is its output. */
  readonly result?: ResultSpec<unknown, RunContext> | undefined
  /** What to ask before it runs. */
  readonly confirm?: string | ((context: RunContext) => unknown) | undefined
}

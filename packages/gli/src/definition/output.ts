import type { Option } from '@gli-ts/tree'
import type { RunContext } from '../types/context.js'
import type { ResultHook, ResultSpec } from '../types/output.js'

/** What a command declares about its output and its questions. */
export interface NodeOutput {
  /** What its action returns is its output. */
  readonly result?: ResultSpec<unknown, RunContext> | undefined
  /** They see each result at or below this level. A copy of the level shares the list, so a declaration replaces it. */
  readonly resultHooks?: readonly ResultHook<RunContext>[] | undefined
  /** What to ask before it runs. */
  readonly confirm?: string | ((context: RunContext) => unknown) | undefined
}

/** An option of the facade. `fromResult` marks the `--json` that `result` adds, which help and `config list` keep short. */
export interface AddedOption extends Option {
  readonly fromResult?: true
}

import type { Invocation } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import type { RunContext, UnknownOptions } from '../types/context.js'
import type { ResultHook, ResultHookSpec } from '../types/output.js'

/** An `onResult` hook, which carries its spec. */
export type DeclaredHook = ResultHook<RunContext> & ResultHookSpec<UnknownOptions>

/** Whether some hook prints this line's result for a program to read, so that stdout must hold nothing else. */
export function printsData({ levels, options: [global = {}] }: Invocation): boolean {
  return levels.some((level) =>
    nodeOf(level).resultHooks?.some((hook: DeclaredHook) => hook.printsData?.({ global })),
  )
}

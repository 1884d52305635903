import type { Invocation, Level } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import { contextAt } from './context.js'
import { withHooks } from './hooks.js'
import type { RunState } from './state.js'

/** Runs an invocation's hooks and its action. A chain has run the hooks above `from` for its members. */
export async function execute(run: RunState, invocation: Invocation, from = 0): Promise<void> {
  const { levels, chain } = invocation
  const last = levels.length - 1
  const outerLevels = run.levels
  run.levels = levels
  const work = (): unknown =>
    chain
      ? executeChain(run, invocation, chain)
      : nodeOf(levels[last] as Level).action?.(contextAt(run, invocation, last))
  await (levels.some((level) => nodeOf(level).hooks?.length)
    ? withHooks(run, invocation, from, work)
    : work())
  run.levels = outerLevels
}

async function executeChain(
  run: RunState,
  { levels, options }: Invocation,
  chain: readonly Invocation[],
): Promise<void> {
  const last = levels.length - 1
  for (const member of chain) {
    // Members get the chain's own objects for the outer options, with whatever a hook put there.
    await execute(
      run,
      { ...member, options: [...options.slice(0, last), ...member.options.slice(last)] },
      last,
    )
  }
}

import type { Invocation, Level } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import { contextAt } from './context.js'
import { withHooks } from './hooks.js'
import type { Frame, RunState } from './state.js'

/** Runs a command's hooks and its action, and gives what that returned. A chain has run the hooks above `from`. */
export async function execute(run: RunState, frame: Frame, from = 0): Promise<unknown> {
  const { levels, chain } = frame.invocation
  const outerLevels = run.levels
  let value: unknown
  const work = async (): Promise<void> => {
    value = await (chain ? executeChain(run, frame, chain) : act(run, frame))
  }
  if (!frame.caller) run.levels = levels
  await (levels.some((level) => nodeOf(level).hooks?.length) ? withHooks(run, frame, from, work) : work())
  if (!frame.caller) run.levels = outerLevels
  return value
}

async function act(run: RunState, frame: Frame): Promise<unknown> {
  const { invocation, caller } = frame
  const last = invocation.levels.length - 1
  const context = contextAt(run, frame, last)
  const value = await nodeOf(invocation.levels[last] as Level).action?.(context)
  if (!caller)
    await run.ask('present', invocation, value, (depth = last) =>
      depth === last ? context : contextAt(run, frame, depth),
    )
  return value
}

/** Gives the value of the last member. */
async function executeChain(run: RunState, frame: Frame, chain: readonly Invocation[]): Promise<unknown> {
  const { levels, options } = frame.invocation
  const last = levels.length - 1
  let value: unknown
  for (const member of chain) {
    // Members get the chain's own objects for the outer options, with whatever a hook put there.
    const invocation = { ...member, options: [...options.slice(0, last), ...member.options.slice(last)] }
    value = await execute(run, { invocation, caller: frame.caller }, last)
  }
  return value
}

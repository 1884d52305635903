import type { Invocation, Level } from '@gli-ts/tree'
import { type Hook, nodeOf } from '../dsl/definition.js'
import { PreconditionFailed } from '../errors.js'
import type { Context } from '../types/context.js'
import { contextAt } from './context.js'
import type { Run } from './run.js'
import { surround } from './surround.js'

const SKIPS = { pre: 'skipsPre', around: 'skipsAround', post: 'skipsPost' } as const

/** A hook with the depth of the level that declared it. */
type Placed<Kind extends Hook['kind']> = readonly [hook: Hook & { kind: Kind }, depth: number]

/** Runs an invocation's hooks and its action. A chain has run the hooks above `from` for its members. */
export async function execute(run: Run, invocation: Invocation, from = 0): Promise<void> {
  const { levels, chain } = invocation
  const last = levels.length - 1
  const outerLevels = run.levels
  run.levels = levels
  let shared: Context | undefined
  const context = (depth: number): Context => {
    run.lifetime.checkpoint()
    if (depth > 0 && depth < last) return contextAt(run, invocation, depth)
    shared ??= contextAt(run, invocation, last)
    return shared
  }

  for (const [hook, depth] of hooksOf(levels, 'pre', from)) {
    if ((await hook.run(context(depth))) === false)
      throw new PreconditionFailed('a precondition of this command was not met')
  }

  let work = async (): Promise<void> => {
    if (!chain) await nodeOf(levels[last] as Level).action?.(context(last))
    // Members get the chain's own objects for the outer options, with whatever a hook put there.
    for (const member of chain ?? []) {
      await execute(
        run,
        { ...member, options: [...invocation.options.slice(0, last), ...member.options.slice(last)] },
        last,
      )
    }
  }
  for (const [hook, depth] of hooksOf(levels, 'around', from).reverse()) {
    const inner = work
    work = () => surround((next) => hook.run(context(depth), next), inner)
  }
  await work()

  for (const [hook, depth] of hooksOf(levels, 'post', from).sort(([, a], [, b]) => b - a))
    await hook.run(context(depth))
  run.levels = outerLevels
}

/** The hooks of one kind, outermost first, less those above a command that skips them. */
function hooksOf<Kind extends keyof typeof SKIPS>(
  levels: readonly Level[],
  kind: Kind,
  from: number,
): Placed<Kind>[] {
  const placed: Placed<Kind>[] = []
  for (let depth = from; depth < levels.length; depth++) {
    const node = nodeOf(levels[depth] as Level)
    if (node[SKIPS[kind]]) placed.length = 0
    for (const hook of node.hooks ?? []) if (hook.kind === kind) placed.push([hook as Placed<Kind>[0], depth])
  }
  return placed
}

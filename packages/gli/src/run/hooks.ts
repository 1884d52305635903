import type { Level } from '@gli-ts/tree'
import { type Hook, nodeOf } from '../definition/definition.js'
import { DefinitionError, PreconditionFailed } from '../errors.js'
import { msg } from '../message.js'
import { contextAt } from './context.js'
import type { Frame, RunState } from './state.js'
import { TrackedPromise } from './tracked-promise.js'

const SKIPS = { pre: 'skipsPre', around: 'skipsAround', post: 'skipsPost' } as const

/** A hook with the depth of the level that declared it. */
interface Placed<Kind extends Hook['kind']> {
  readonly hook: Hook & { kind: Kind }
  readonly depth: number
}

/** Runs `action` within the hooks of the levels from the depth `from` on. */
export async function withHooks(
  run: RunState,
  frame: Frame,
  from: number,
  action: () => unknown,
): Promise<void> {
  const call = (hook: Hook & { kind: 'pre' | 'post' }, depth: number): Promise<unknown> =>
    run.lifetime.unlessIdle(
      Promise.resolve(hook.run(contextAt(run, frame, depth))),
      msg('a {kind} hook', { kind: hook.kind }),
    )
  for (const { hook, depth } of dueHooks(frame, 'pre', from)) {
    if ((await call(hook, depth)) === false) {
      throw new PreconditionFailed(msg('a precondition of this command was not met'))
    }
  }
  const work = dueHooks(frame, 'around', from).reduceRight(
    (inner, { hook, depth }) =>
      () =>
        surround((next) => hook.run(contextAt(run, frame, depth), next), inner),
    async (): Promise<void> => void (await action()),
  )
  await work()
  for (const { hook, depth } of dueHooks(frame, 'post', from).sort((a, b) => b.depth - a.depth)) {
    await call(hook, depth)
  }
}

/** A frame's hooks, less those that cover a command which invoked it. */
function dueHooks<Kind extends keyof typeof SKIPS>(frame: Frame, kind: Kind, from: number): Placed<Kind>[] {
  let due = hooksOf(frame.invocation.levels, kind, from)
  for (let { caller } = frame; caller; caller = caller.caller) {
    const covering = hooksOf(caller.invocation.levels, kind, 0).map(({ hook }) => hook)
    due = due.filter(({ hook }) => !covering.includes(hook))
  }
  return due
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
    if (node[SKIPS[kind]] || (node.builtin && !levels[depth - 1]?.command.builtin)) placed.length = 0
    for (const hook of node.hooks ?? []) if (hook.kind === kind) placed.push({ hook, depth } as Placed<Kind>)
  }
  return placed
}

/** Calls an `around` hook. If it forgets to await `next`, the action still finishes, and its failure still counts. */
async function surround(
  hook: (next: () => Promise<void>) => unknown,
  inner: () => Promise<void>,
): Promise<void> {
  let latest: TrackedPromise<void> | undefined
  let running = false
  await hook(() => {
    if (running) throw new DefinitionError('an around hook called next() while the action was still running')
    running = true
    const work = inner().finally(() => {
      running = false
    })
    latest = new TrackedPromise((resolve) => resolve(work))
    // Until the hook has returned, a failure that it ignores must not count as unhandled.
    latest.catch(() => {})
    latest.awaited = false
    return latest
  })
  if (running || !latest?.awaited) await latest
}

import { isDeepStrictEqual } from 'node:util'
import { type Invocation, keyOf, type Level, type Option, type Route } from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'
import type { RunView } from '../run/view.js'
import type { UnknownOptions } from '../types/context.js'
import { type Attempt, attemptsOf } from './attempt.js'
import { applyChanges } from './changes.js'
import { earlyGlobals, warnOfLateValues } from './early-globals.js'
import { callHook, hookName } from './hook-name.js'

/**
 * Calls the hooks, once. An alias can only be looked up after that, and its words may then set an option that a hook
 * has read. Only in that case are they called again, since the option would otherwise be ignored silently.
 */
export async function prepare(run: RunView, route: Route): Promise<void> {
  const attempts = attemptsOf(run)
  const earlier = attempts.at(-1)
  const isSame = (option: Option): boolean =>
    isDeepStrictEqual(earlier?.given.get(option), route.given.get(option))
  // Once a command runs, its folder and variables stay as they are.
  const isRunning = run.invocation && !run.invocation.levels.at(-1)?.command.builtin
  if (earlier && (isRunning || [...earlier.seen.keys()].every(isSame))) return earlier.done
  const given = new Map(Array.from(route.given, ([option, uses]) => [option, [...uses]]))
  const attempt: Attempt = { given, seen: new Map(), folders: new Map() }
  attempts.push(attempt)
  attempt.done = callHooks(run, route.levels[0] as Level, attempt)
  return attempt.done
}

/** Compares a resolved line with what the hooks saw, and warns of values that came too late for them. */
export function checkResolved(run: RunView, invocation: Invocation, { given }: Route): void {
  const attempt = attemptsOf(run).at(-1)
  if (!attempt) return
  if (invocation === run.invocation) {
    restoreFolders(attempt, invocation)
    warnOfLateValues(run, invocation, attempt.seen)
    return
  }
  for (const option of attempt.seen.keys()) {
    if (given.has(option) && !isDeepStrictEqual(given.get(option), attempt.given.get(option)))
      run.warn(`invoke(): ${optionName(option, run.app)} does not reach prepare(), which has run already`)
  }
}

/** `-C sub` names a folder from where the user stood, so it must not become `sub/sub`. */
function restoreFolders({ folders }: Attempt, { options, values }: Invocation): void {
  for (const [option, value] of folders) {
    const isOwn = values.get(option)?.source.kind !== 'config'
    if (isOwn) for (const name of option.names) (options[0] as UnknownOptions)[keyOf(name)] = value
  }
}

async function callHooks(run: RunView, root: Level, { given, seen, folders }: Attempt): Promise<void> {
  const { surroundings, lifetime } = run
  const hooks = run.app.prepare ?? []
  surroundings.prepared = undefined
  for (const [index, hook] of hooks.entries()) {
    const name = hookName('prepare()', index, hooks.length)
    const context = {
      global: await earlyGlobals(run, root, given, seen, folders),
      env: surroundings.env,
      get cwd(): string {
        return surroundings.cwd
      },
    }
    const { configFile } = (surroundings as RunView['surroundings']).prepared ?? {}
    const returned = callHook(name, hooks.length, () =>
      hook(configFile ? Object.assign(context, { configFile }) : context),
    )
    const cwd = applyChanges(run, name, await lifetime.unlessIdle(returned, name))
    for (const [option, value] of seen)
      if (cwd && option.type === 'path' && [value].flat().includes(cwd)) folders.set(option, value)
  }
  await run.ask('language')
}

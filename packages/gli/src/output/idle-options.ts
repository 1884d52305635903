import { longestName, type Route, spell } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import { msg } from '../message.js'
import type { RunView } from '../run/view.js'
import type { DeclaredHook } from './hook-spec.js'

/** Warns of each typed option that steers an `onResult` hook, on a line whose command has no result. */
export function warnOfIdleOptions(run: RunView, { scope, given }: Route): void {
  for (const level of scope) {
    const hooks: readonly DeclaredHook[] = nodeOf(level).resultHooks ?? []
    const names = hooks.flatMap(({ options = [] }) => options)
    for (const idle of level.options) {
      if (!given.has(idle) || !idle.names.some((name) => names.includes(name))) continue
      const option = spell(longestName(idle), run.app)
      run.warn(msg('{option} has no effect on this command', { option }))
    }
  }
}

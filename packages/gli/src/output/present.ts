// Shows a command's result to whoever ran it.
import type { Invocation } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import type { RunView } from '../run/view.js'
import type { RunContext } from '../types/context.js'
import { heldBack } from './held-back.js'
import { isStream, nameOf } from './job.js'
import { jsonText } from './json.js'
import { commandOf, isJsonSwitch, wantsJson } from './json-switch.js'
import { printResult } from './printing.js'
import { awaited } from './promises.js'
import { outputOf, resultOutput } from './result-output.js'

/** Runs once a line is resolved, and before any hook. */
export function beforeResult(run: RunView, invocation: Invocation): undefined {
  if (!commandOf(invocation)?.result) return
  shareJsonSwitch(invocation)
  if (!run.audience && invocation === run.invocation && !wantsJson(invocation)) heldBack(run).release()
}

/** Where an outer `--json` serves, `options.json` stands for it, as the type of `options` says. */
function shareJsonSwitch({ levels, options }: Invocation): void {
  const own = options.at(-1) ?? {}
  const outer = options[levels.findLastIndex((level) => level.options.some(isJsonSwitch))]
  if (outer && !('json' in own))
    Object.defineProperty(own, 'json', {
      get: () => outer.json,
      set: (json) => Object.assign(outer, { json }),
    })
}

export async function present(
  run: RunView,
  invocation: Invocation,
  value: unknown,
  contextAt: (depth?: number) => RunContext,
): Promise<void> {
  const { result } = commandOf(invocation) ?? {}
  if (!result) return
  if (run.audience) {
    await run.audience.result(
      isStream(value) ? jsonItems(value) : JSON.parse(jsonText(await awaited(value))),
      invocation,
    )
    return
  }
  const job = { run, invocation, contextAt, output: resultOutput(run) ?? outputOf(run) }
  job.output.member = invocation
  if (!invocation.levels.some((level) => nodeOf(level).resultHooks)) return printResult(job, value, {})
  // A promise in the value may reject while the module is still loading.
  const whole = run.lifetime.unlessIdle(
    Promise.resolve(isStream(value) ? value : awaited(value)),
    `the result of ${nameOf(invocation)}`,
  )
  const [{ throughHooks }, settled] = await Promise.all([import('./hooks.js'), whole])
  await throughHooks(job, value, settled, printResult)
}

async function* jsonItems(items: AsyncIterable<unknown>): AsyncIterable<unknown> {
  for await (const item of items) yield JSON.parse(jsonText(await awaited(item)))
}

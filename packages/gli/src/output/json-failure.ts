// A failure as one line of JSON.
import { family, type Level, type Route, resolveOption, type Value } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import { BadCommandLine, CustomExit, GliError } from '../errors.js'
import { masked } from '../failure/masking.js'
import type { RunView, Shown } from '../run/view.js'
import { heldBack } from './held-back.js'
import { harmless } from './json.js'
import { commandOf, isJsonSwitch, isOn, wantsJson } from './json-switch.js'

/** Shows the failures if the line asks for JSON of a command with a result, and says whether it does. */
export async function showAsJson(run: RunView, failures: readonly Shown[]): Promise<boolean> {
  const held = heldBack(run)
  if (!(await failsInJson(run))) {
    held.release()
    return false
  }
  // A failure in clean-up comes after the action's, and joins its line.
  held.failures.push(...failures.filter(({ error, message }) => message || !(error instanceof CustomExit)))
  // `exitNow('', 1)` has only an exit code to give.
  if (held.failures.length === 0) return true
  const first = (held.failures[0] as Shown).error
  const { code } = first as { code?: unknown }
  const message = held.failures.map((failure) => failure.message || wordless(failure.error)).join('\n')
  const error = {
    code:
      typeof code === 'string' && (first instanceof GliError || masked(run, code) === code) ? code : 'ERROR',
    message,
  }
  held.fail(`${harmless(JSON.stringify({ error }))}\n`)
  return true
}

/** What an error without a message says, such as that of `helpNow()`. JSON is never translated. */
function wordless(error: Error): string {
  return error instanceof BadCommandLine ? 'the command line is not valid' : error.name
}

async function failsInJson(run: RunView): Promise<boolean> {
  const { route, invocation, audience } = run
  if (!route || audience) return false
  const { result, runnable } = commandOf(route) ?? {}
  // A line that went astray before its command may still have been meant for one with a result.
  if (!result && runnable && !route.problem) return false
  if (!(invocation ? wantsJson(invocation) : await badLineWantsJson(run, route))) return false
  return Boolean(result) || leadsToResult(route)
}

/** The line was never resolved, so this looks up the one switch by itself. */
async function badLineWantsJson(run: RunView, route: Route): Promise<boolean> {
  const { argv } = run
  const switches = route.scope.flatMap((level) =>
    level.options.filter(isJsonSwitch).map((option) => ({ option, level })),
  )
  const isGiven = switches.some(({ option }) => route.given.has(option))
  // The switch may stand in the wrong place, or after a word that is no command.
  const isFlag =
    switches.length === 0 &&
    route.scope.some(({ options }) => options.some(({ names }) => names.includes('json')))
  if (
    route.problem &&
    !isGiven &&
    !isFlag &&
    argv.find((word) => word === '--json' || word === '--') === '--json'
  )
    return true
  if (switches.length === 0) return false

  const config = isGiven ? undefined : await run.ask('layer', route)?.catch(() => undefined)
  const found: Value[] = []
  for (const { option, level } of switches) {
    const value = await resolveOption(option, level, route.given, run.settings(config?.layer))
    if (!value.problem) found.push(value)
  }
  return isOn(found)
}

/** Whether the line stopped above some command with a result. An app that has none keeps its messages. */
async function leadsToResult({ levels, typed }: Route): Promise<boolean> {
  const below = await family(levels[typed - 1] as Level).catch(() => [])
  return below.some((level) => nodeOf(level).result)
}

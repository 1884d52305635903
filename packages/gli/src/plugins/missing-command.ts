import { keyOf, type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { AnyBlock } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { DefinitionError } from '../errors.js'
import { callHook, hookName } from '../prepare/hook-name.js'
import type { Found, RunView } from '../run/view.js'
import type { UnknownOptions } from '../types/context.js'
import { externalCommand } from './external-command.js'

/** The command for an unknown top-level word: from `commandMissing`, or else from PATH. */
export async function findMissing(
  run: RunView,
  word: string,
  soFar: Route,
  builder: AppBuilder,
): Promise<Found> {
  const hooks = run.app.commandMissing ?? []
  const global = hooks.length > 0 ? await globalsSoFar(run, soFar) : {}
  for (const [index, hook] of hooks.entries()) {
    const name = hookName('commandMissing', index, hooks.length)
    const answer = await run.lifetime.unlessIdle(
      callHook(name, hooks.length, () => hook(word, { global })),
      name,
    )
    if (typeof answer === 'function') return builder.unlisted(word, answer as AnyBlock)
    if (!Array.isArray(answer) ? answer : answer.some((each) => typeof each !== 'string'))
      throw new DefinitionError(
        `${name} gave ${typeof answer} for '${word}'; it must give a block, a list of words or nothing`,
      )
    if (Array.isArray(answer) && answer.length > 0) return answer
  }
  return run.app.externalCommands ? externalCommand(run, word) : undefined
}

/** A bad file or value is left out here. It is reported if the line comes to run. */
async function globalsSoFar(run: RunView, soFar: Route): Promise<UnknownOptions> {
  const root = soFar.levels[0] as Level
  await run.ask('prepare', soFar)?.catch(() => {})
  const config = await run.ask('layer', soFar)?.catch(() => undefined)
  const entries: [string, unknown][] = []
  for (const option of root.options.filter(({ builtin }) => !builtin)) {
    const found = await resolveOption(option, root, soFar.given, run.settings(config?.layer)).catch(
      () => undefined,
    )
    if (found && !found.problem) for (const name of option.names) entries.push([keyOf(name), found.value])
  }
  return Object.fromEntries(entries)
}

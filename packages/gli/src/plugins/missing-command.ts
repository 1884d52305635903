import { keyOf, type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { AnyBlock, Node } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { DefinitionError } from '../errors.js'
import type { RunView } from '../run/view.js'
import type { UnknownOptions } from '../types/context.js'
import { externalCommand } from './external-command.js'

/** The command for an unknown top-level word: from `commandMissing`, or else from PATH. */
export async function findMissing(
  run: RunView,
  word: string,
  soFar: Route,
  builder: AppBuilder,
): Promise<Node | undefined> {
  const block = await askForBlock(run, word, soFar)
  if (block) return builder.unlisted(word, block)
  return run.app.externalCommands ? externalCommand(run, word) : undefined
}

/** The block that the app's `commandMissing` has for `word`. */
async function askForBlock(run: RunView, word: string, soFar: Route): Promise<AnyBlock | undefined> {
  if (!run.app.commandMissing) return undefined
  const block = await run.app.commandMissing(word, { global: await globalsSoFar(run, soFar) })
  if (!block || typeof block === 'function') return (block || undefined) as AnyBlock | undefined
  throw new DefinitionError(
    `commandMissing gave ${typeof block} for '${word}'; it must give a block or nothing`,
  )
}

/** A bad file or value is left out here. It is reported if the line comes to run. */
async function globalsSoFar(run: RunView, soFar: Route): Promise<UnknownOptions> {
  const root = soFar.levels[0] as Level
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

import { keyOf, type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { AnyBlock } from '../dsl/definition.js'
import { DefinitionError } from '../errors.js'
import type { Run } from '../run/run.js'
import type { UnknownOptions } from '../types/context.js'

export { externalCommand } from '../run/external-command.js'

/** The block that the app's `commandMissing` has for `word`. */
export async function askForBlock(run: Run, word: string, soFar: Route): Promise<AnyBlock | undefined> {
  if (!run.app.commandMissing) return undefined
  const block = await run.app.commandMissing(word, { global: await globalsSoFar(run, soFar) })
  if (!block || typeof block === 'function') return (block || undefined) as AnyBlock | undefined
  throw new DefinitionError(
    `commandMissing gave ${typeof block} for '${word}'; it must give a block or nothing`,
  )
}

/** A bad file or value is left out here. It is reported if the line comes to run. */
async function globalsSoFar(run: Run, soFar: Route): Promise<UnknownOptions> {
  const root = soFar.levels[0] as Level
  const config =
    run.app.config &&
    (await (await import('./config-layer.js')).openConfig(run, soFar).catch(() => undefined))
  const entries: [string, unknown][] = []
  for (const option of root.options.filter(({ builtin }) => !builtin)) {
    const found = await resolveOption(option, root, soFar.given, run.settings(config?.layer)).catch(
      () => undefined,
    )
    if (found && !found.problem) for (const name of option.names) entries.push([keyOf(name), found.value])
  }
  return Object.fromEntries(entries)
}

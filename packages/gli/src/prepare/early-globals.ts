// The global options for hooks that run before config files are read.
import { isDeepStrictEqual } from 'node:util'
import {
  type Invocation,
  keyOf,
  type Level,
  type Option,
  type Route,
  resolveOption,
  variableOf,
} from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'
import { msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import type { UnknownOptions } from '../types/context.js'

/** The options that a hook has read, each with the value that it saw. */
export type Seen = Map<Option, unknown>

/**
 * The app's options as the line and variables give them. Reading one records it in `seen`, and reading a bad one throws
 * its error. `fixed` are values to take as they are.
 */
export async function earlyGlobals(
  run: RunView,
  root: Level,
  given: Route['given'],
  seen: Seen,
  fixed?: Seen,
): Promise<UnknownOptions> {
  const global: UnknownOptions = {}
  for (const option of root.options.filter(({ builtin }) => !builtin)) {
    const found = await resolveOption(option, root, given, run.settings())
    const line = { ...(run.route as Route), program: run.app, levels: [root], scope: [root], given }
    const get = found.problem
      ? thrower(await run.ask('explain', line, found.problem))
      : (): unknown => {
          seen.set(option, fixed?.has(option) ? fixed.get(option) : found.value)
          return seen.get(option)
        }
    for (const name of option.names)
      Object.defineProperty(global, keyOf(name), { enumerable: true, configurable: true, get })
  }
  return global
}

/** A hook must not act as if a bad value had not been given. */
function thrower(error: unknown): () => never {
  return () => {
    throw error
  }
}

/** Warns where a config file sets an option to another value than the one that a hook has already acted on. */
export function warnOfLateValues(run: RunView, { values, levels }: Invocation, seen: Seen): void {
  for (const [option, early] of seen) {
    const { value, source } = values.get(option) ?? {}
    if (source?.kind !== 'config' || isDeepStrictEqual(value, early)) continue
    const variable = variableOf(run.app, levels[0] as Level, option)
    const facts = {
      key: printable(source.key),
      file: printable(source.line ? `${source.file}:${source.line}` : source.file),
      option: optionName(option, run.app),
    }
    run.warn(
      variable
        ? msg(
            '{key} in {file} has no effect on what happens before config files are read; use {option} or set {variable}',
            { ...facts, variable },
          )
        : msg(
            '{key} in {file} has no effect on what happens before config files are read; use {option}',
            facts,
          ),
    )
  }
}

import { type Candidate, longestName, rootLevel } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { visible } from '../help/listing.js'
import type { CompletionContext } from '../types/context.js'
import { levelAt, splitPair } from './address.js'
import { settable } from './keys.js'

/** What Tab offers for `[command...] key`, or with `takesValue` for `[command...] key=value`. */
export function keyCompleter(
  app: AppDefinition,
  takesValue: boolean,
): (line: CompletionContext) => Promise<Candidate[]> {
  return async ({ args, word }) => {
    const path = args.filter((earlier) => !earlier.includes('='))
    const level = await levelAt(rootLevel(app), path)
    const commands =
      path.length === args.length ? visible(level.commands).filter(({ builtin }) => !builtin) : []
    const keys = visible(settable(level)).flatMap((option): Candidate[] => {
      const { kind, count, mustMatch, desc } = option
      const key = longestName(option)
      if (!takesValue || splitPair(word).value === undefined)
        return [{ value: takesValue ? `${key}=` : key, desc }]
      const choices = kind === 'switch' && !count ? [true, false] : Array.isArray(mustMatch) ? mustMatch : []
      return choices.map((choice) => `${key}=${choice}`)
    })
    return [...commands.map(({ names, desc }) => ({ value: names[0] as string, desc })), ...keys]
  }
}

// An alias in a project file must not reach an option with `config: 'user'`, by any way.
import { longestName, type Option, type Route, spell } from '@gli-ts/tree'
import { type Message, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { badAlias } from '../aliases/words.js'
import { ALIASES } from '../keys.js'
import { configState } from '../reading/state.js'

/** Throws if the word is an alias of this run that a project file holds. */
function refuse(run: RunView, word: string, reason: Message): void {
  const { aliases, projectFiles } = configState(run)
  const config = aliases.get(word)
  if (config && projectFiles.has(config.source([ALIASES, word])?.file ?? ''))
    throw badAlias(config, word, reason)
}

function nameOf({ app }: RunView, option: Option): { option: string } {
  return { option: spell(longestName(option), app) }
}

export function refusePassing(run: RunView, { replacements = [] }: Route): void {
  for (const { word, options } of replacements) {
    const option = options.find(({ userOnly }) => userOnly)
    if (option) refuse(run, word, msg('no project file can pass {option}', nameOf(run, option)))
  }
}

/** `config set` and `config delete` would carry such a change into the user's own file. */
export function refuseChanging(run: RunView, { replacements = [] }: Route, options: readonly Option[]): void {
  const option = options.find(({ userOnly }) => userOnly)
  if (!option) return
  for (const { word } of replacements)
    refuse(run, word, msg('no project file can change {option}', nameOf(run, option)))
}

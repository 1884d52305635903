// The users' own commands: what a file says of them, and what they may do.

import type { Config } from '@gli-ts/config'
import {
  findCommand,
  type Level,
  longestName,
  type Option,
  type Route,
  rootLevel,
  route,
  spell,
} from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { messageOf, msg } from '../../message.js'
import type { Alias, RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { isSettable } from '../keys.js'
import { refusePassing } from '../project/aliases.js'
import { isMaskedKey } from '../reading/secrets.js'
import { configState, openedFor } from '../reading/state.js'
import {
  aliasesIn,
  aliasText,
  badAlias,
  follow,
  isAliasName,
  isCommand,
  isOpenEnded,
  NOT_VALID,
  type Reason,
  wordsOf,
} from './words.js'

/** These only change what is shown, so an alias may pass them though no file can set them. */
const HARMLESS = ['help', 'version', 'json']

/** The words that stand for an unknown word, if it is an alias. */
export async function expandAlias(
  run: RunView,
  word: string,
  soFar: Required<Route>,
): Promise<string[] | undefined> {
  const config = await configWith(run, word, soFar)
  if (!config || (await isCommand(run.app, word))) return undefined
  const words = wordsOf(aliasesIn(config)[word])
  if (!Array.isArray(words)) throw badAlias(config, word, words)
  configState(run).aliases.set(word, config)
  return words
}

/**
 * The config that has this alias. Global options after the word may choose another file, or may turn out to be for a
 * command that passes them on, so the line is tried with them and then without.
 */
async function configWith(run: RunView, word: string, soFar: Required<Route>): Promise<Config | undefined> {
  const whole = await route(run.app, soFar.argv)
  let failure: unknown
  for (const line of [whole, soFar]) {
    try {
      const { loaded } = await openedFor(run, line)
      if (Object.hasOwn(aliasesIn(loaded), word)) return loaded
    } catch (error) {
      failure ??= error
    }
  }
  // A bad file never blocks help. A line that can run without the alias meets the failure when it does.
  if (failure && whole.problem && !whole.request) throw failure
  return undefined
}

/** Refuses a line in which an alias does what it may not. */
export async function checkAliases(run: RunView, line: Route): Promise<void> {
  const { aliases: configs } = configState(run)
  const aliases = Object.fromEntries([...configs].map(([name, config]) => [name, aliasesIn(config)[name]]))
  const fault = await faultIn(run, line, aliases)
  if (fault) throw badAlias(configs.get(fault[0]) as Config, ...fault)
  refusePassing(run, line)
}

/** The first alias of a routed line that loops, leads nowhere or passes a forbidden option, and the reason. */
async function faultIn(
  run: RunView,
  line: Route,
  aliases: Record<string, unknown>,
): Promise<[name: string, reason: Reason] | undefined> {
  const { problem, replacements = [], scope } = line
  const used = replacements.filter(({ word }) => Object.hasOwn(aliases, word))
  for (const { word, options } of used) {
    const forbidden = options.find((option) => !mayPass(option, scope, run.app))
    if (forbidden)
      return [
        word,
        msg('no config file can pass {option}', { option: spell(longestName(forbidden), run.app) }),
      ]
  }
  if (problem?.kind !== 'unknown-command' && problem?.kind !== 'unknown-option') return undefined
  const loop = problem.kind === 'unknown-command' ? problem.loop : undefined
  const owner = used.findLast(({ word }) =>
    loop ? loop.includes(word) : [wordsOf(aliases[word])].flat().includes(problem.word),
  )
  if (!owner) return undefined
  if (loop)
    return [owner.word, msg('it leads back to itself: {loop}', { loop: printable(loop.join(' -> ')) })]
  if (isMaskedKey(owner.word, run.app.options))
    return [owner.word, msg('it is no command; the option of that name belongs at the top of the file')]
  return [owner.word, messageOf((await run.ask('explain', line, problem)) as Error)]
}

function mayPass(option: Option, scope: readonly Level[], app: AppDefinition): boolean {
  const level = scope.find(({ options }) => options.includes(option))
  if (!level || isSettable(option, level)) return true
  const isOurs = option.builtin || level.command.builtin
  return Boolean(isOurs) && option !== app.config?.flag && HARMLESS.includes(longestName(option))
}

/** The aliases, for help and Tab. A bad file has none. */
export async function listAliases(run: RunView, line: Route): Promise<Alias[]> {
  const config = await openedFor(run, line).catch(() => undefined)
  const aliases = config ? aliasesIn(config.loaded) : {}
  const listed: Alias[] = []
  for (const [name, value] of Object.entries(aliases)) {
    const words = wordsOf(value)
    if (!Array.isArray(words) || !isAliasName(name)) continue
    try {
      if (await isCommand(run.app, name)) continue
      // Routing loads the commands on the way, and only an option can give a masked value.
      const isPlain =
        words.every((word) => /^\w[\w.:-]*$/.test(word)) &&
        findCommand(rootLevel(run.app), words[0] as string)
      const text = isPlain ? words.join(' ') : await aliasText(run.app, name, aliases)
      listed.push({ name, words, desc: text === NOT_VALID ? run.t(NOT_VALID) : printable(text) })
    } catch {
      // Its command is broken, which running it will tell.
    }
  }
  return listed
}

/** What is wrong with an alias, as far as that shows without running it. */
export async function aliasFault(
  run: RunView,
  name: string,
  aliases: Record<string, unknown>,
): Promise<Reason | undefined> {
  const { app } = run
  const words = wordsOf(aliases[name])
  if (!Array.isArray(words)) return words
  if (await isCommand(app, name)) return msg('an alias cannot hide a command')
  const line = await follow(app, [name], aliases)
  return isOpenEnded(app, line) ? undefined : (await faultIn(run, line, aliases))?.[1]
}

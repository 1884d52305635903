// Reads the `[command...] key` of a config command.

import {
  childLevel,
  family,
  findCommand,
  type Level,
  longestName,
  type Option,
  type Route,
  spell,
} from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { BadCommandLine, UnknownCommand } from '../../errors.js'
import { namesOf, suggest } from '../../failure/suggestions.js'
import { isHidden, visible } from '../../help/listing.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { quote } from '../../text/quote.js'
import { dataNames, EXTENDS, fileKeys, formerKeys, optionFor, PROFILES, settable } from '../keys.js'
import { maskedKeyIn, shownKey } from '../reading/secrets.js'

/** An option and the level that declares it. */
export interface Address {
  readonly level: Level
  readonly option: Option
}

export async function levelAt(root: Level, words: readonly string[]): Promise<Level> {
  let level = root
  for (const word of words) {
    const commands = level.commands.filter((command) => !command.builtin)
    const command = findCommand({ ...level, commands }, word)
    if (!command) {
      const suggestions = suggest(word, namesOf(commands))
      throw new UnknownCommand(msg('unknown command {name}', { name: quote(shownKey(word)) }), {
        value: shownKey(word),
        suggestions,
      })
    }
    level = await childLevel(level, command)
  }
  return level
}

/** The option that `key` means at a level. With legacy handling, a top-level command has those below it too. */
export async function findAddress(
  level: Level,
  key: string,
  legacy: boolean | undefined,
): Promise<Address | undefined> {
  for (const owner of legacy && level.path.length === 1 ? await family(level) : [level]) {
    const option = optionFor(key, settable(owner))
    if (option) return { level: owner, option }
  }
  return undefined
}

/** `findAddress` for a key that the user typed, who is told if it has a new name. */
export async function addressFor(run: RunView, level: Level, key: string): Promise<Address | undefined> {
  const address = await findAddress(level, key, run.app.legacy)
  if (address && formerKeys(address.option).includes(key))
    run.warn(
      msg('{key} has been renamed to {name}', { key: quote(key), name: quote(longestName(address.option)) }),
    )
  return address
}

/** The error for a key that `findAddress` did not find. It suggests a like key, or this one where it is declared. */
export async function unknownKey(app: AppDefinition, level: Level, key: string): Promise<BadCommandLine> {
  const details = { code: 'UNKNOWN_KEY', value: shownKey(key) }
  if (optionFor(key, visible(level.options)))
    return new BadCommandLine(msg('a config file cannot set {key}', { key: quote(key) }), details)
  const [top] = key.split('.')
  if (!level.parent && fileKeys(app).includes(top as string)) {
    const advice =
      top === PROFILES
        ? msg('to reach the keys of a profile, pass {option} NAME', { option: spell('profile', app) })
        : msg('{key} can only be changed by editing the file', { key: quote(EXTENDS) })
    return new BadCommandLine(advice, details)
  }

  const meant = key.split('.').at(-1) as string
  const elsewhere = (await family(level))
    .filter((lower) => !isHidden(lower) && optionFor(meant, visible(settable(lower))))
    .map((lower) => [...lower.path, meant].join(' '))
  const settings = level.parent ? [] : suggest(key.split('.')[0] as string, dataNames(app))
  const alike = [...settings, ...suggest(key, visible(settable(level)).map(longestName))]
  const suggestions = (elsewhere.length > 0 && settings.length === 0 ? elsewhere : alike).slice(0, 3)
  const facts = { key: quote(details.value), command: quote(level.path.join(' ')) }
  const message = level.parent
    ? msg('{key} is not an option of {command}', facts)
    : msg('{key} is not a global option', { key: facts.key })
  return new BadCommandLine(message, { ...details, suggestions })
}

/** An error about an unknown word, without that word if the line names a masked option whose value it may be. */
export async function withoutSecret(error: unknown, { levels, args, given }: Route): Promise<unknown> {
  if (!(error instanceof BadCommandLine) || !/^UNKNOWN_(KEY|COMMAND)$/.test(error.code)) return error
  const { code, value = '', suggestions = [] } = error
  const options = (await family(levels[0] as Level)).flatMap((level) => level.options)
  const words = [...args, ...[...given.keys()].map(longestName)]
  const key = words.map((word) => maskedKeyIn(word, options)).find(Boolean)
  const isTypo =
    suggestions.length > 0 && (!maskedKeyIn(value, options) || value.length <= (key ?? '').length + 1)
  if (key === undefined || isTypo || optionFor(value, options)?.mask) return error
  const message = msg(
    'a word is no key or command here; it is not repeated, since it may be the value of {name}; write {key}=VALUE as one word',
    { name: quote(key), key },
  )
  return new BadCommandLine(message, { code })
}

/** Splits `key=value`. `value` is `undefined` if there is no `=`. */
export function splitPair(word: string): { key: string; value: string | undefined } {
  const equals = word.indexOf('=')
  return equals < 0
    ? { key: word, value: undefined }
    : { key: word.slice(0, equals), value: word.slice(equals + 1) }
}

// Reads the `[command...] key` of a config command.
import { childLevel, family, findCommand, type Level, longestName, type Option } from '@gli-ts/tree'
import { BadCommandLine, UnknownCommand } from '../errors.js'
import { namesOf, suggest } from '../failure/suggestions.js'
import { isHidden, visible } from '../help/listing.js'
import { quote } from '../text/quote.js'
import { optionFor, settable } from './keys.js'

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
      throw new UnknownCommand(`unknown command ${quote(word)}`, { value: word, suggestions })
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

/** The error for a key that `findAddress` did not find. It suggests a like key, or this one where it is declared. */
export async function unknownKey(level: Level, key: string): Promise<BadCommandLine> {
  const details = { code: 'UNKNOWN_KEY', value: key }
  if (optionFor(key, visible(level.options)))
    return new BadCommandLine(`a config file cannot set ${quote(key)}`, details)

  const meant = key.split('.').at(-1) as string
  const elsewhere = (await family(level))
    .filter((lower) => !isHidden(lower) && optionFor(meant, visible(settable(lower))))
    .map((lower) => [...lower.path, meant].join(' '))
  const suggestions =
    elsewhere.length > 0 ? elsewhere.slice(0, 3) : suggest(key, visible(settable(level)).map(longestName))
  const owner = level.path.length > 0 ? `an option of '${level.path.join(' ')}'` : 'a global option'
  return new BadCommandLine(`${quote(key)} is not ${owner}`, { ...details, suggestions })
}

/** Splits `key=value`. `value` is `undefined` if there is no `=`. */
export function splitPair(word: string): { key: string; value: string | undefined } {
  const equals = word.indexOf('=')
  return equals < 0
    ? { key: word, value: undefined }
    : { key: word.slice(0, equals), value: word.slice(equals + 1) }
}

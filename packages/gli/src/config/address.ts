// Reads the `[command...] key` of a config command.
import { childLevel, family, findCommand, type Level, longestName, type Option } from '@gli-ts/tree'
import { BadCommandLine, UnknownCommand } from '../errors.js'
import { quote } from '../failure/quote.js'
import { namesOf, suggest } from '../failure/suggestions.js'
import { visible } from '../help/listing.js'
import { optionKeys, settable } from './keys.js'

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
    const option = settable(owner).find((candidate) => optionKeys(candidate).includes(key))
    if (option) return { level: owner, option }
  }
  return undefined
}

export function unknownKey(level: Level, key: string): BadCommandLine {
  const owner = level.path.length > 0 ? `an option of '${level.path.join(' ')}'` : 'a global option'
  const suggestions = suggest(key, visible(settable(level)).map(longestName))
  const mayBeLower = suggestions.length === 0 && level.commands.some((command) => !command.builtin)
  const advice = mayBeLower ? "; the key of a command's option follows the command's name and a space" : ''
  return new BadCommandLine(`${quote(key)} is not ${owner}${advice}`, {
    code: 'UNKNOWN_KEY',
    value: key,
    suggestions,
  })
}

/** Splits `key=value`. `value` is `undefined` if there is no `=`. */
export function splitPair(word: string): { key: string; value: string | undefined } {
  const equals = word.indexOf('=')
  return equals < 0
    ? { key: word, value: undefined }
    : { key: word.slice(0, equals), value: word.slice(equals + 1) }
}

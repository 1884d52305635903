import type { Config } from '@gli-ts/config'
import { type Route, route } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { BadConfig } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { joined, label, type Message, messageOf, msg } from '../../message.js'
import { printable, quote } from '../../text/quote.js'
import { shellWords } from '../../text/shell-words.js'
import { MASK, valueText } from '../../text/value-text.js'
import { ALIASES } from '../keys.js'
import { rawValue } from '../reading/file-values.js'
import { isMaskedKey } from '../reading/secrets.js'
import { Section } from '../reading/sections.js'
import { isSection, type Stored, valueAt } from '../settings/paths.js'

export const NOT_VALID = label('(not valid)')

/** Why an alias is not valid. */
export type Reason = Message | string

/** The words of an alias's value, or else what is wrong with it. */
export function wordsOf(value: unknown): string[] | Reason {
  const parts: unknown[] = [value].flat()
  if (parts.some((part) => typeof part === 'object')) return msg('it must be text, or a list of words')
  try {
    // A `#` starts no comment here, so it is set aside while the text is split.
    const split = (text: string): string[] =>
      shellWords(text.replaceAll('#', '\0')).map((word) => word.replaceAll('\0', '#'))
    const words = Array.isArray(value) ? parts.map(String) : split(String(value).trim())
    return words.length > 0 ? words : msg('it is empty')
  } catch (error) {
    return (error as { reason?: string }).reason === 'operator'
      ? msg('no shell runs it, so quote each of | & ; < > and line breaks')
      : messageOf(error as SyntaxError)
  }
}

/** Whether the app has a use of its own for this word. A default command's subcommands can be typed alone. */
export async function isCommand(app: AppDefinition, word: string): Promise<boolean> {
  const { typed, request } = await route(app, [word])
  return typed > 1 || request !== undefined
}

/** The aliases of a config as they stand there. A word such as `1.10` stays as it was typed. */
export function aliasesIn({ data, files }: Stored): Record<string, unknown> {
  const section = valueAt(data, [ALIASES])
  const sections = files.flatMap((file) => new Section(file).below([ALIASES], true))
  const asTyped = ([name, value]: [string, unknown]): [string, unknown] => {
    const isList = Array.isArray(value) && !value.includes(null)
    const found = isList && sections.flatMap((it) => it.find([name])).find(({ node }) => node.kind === 'list')
    return [name, found ? rawValue(found.node) : value]
  }
  return isSection(section) ? Object.fromEntries(Object.entries(section).map(asTyped)) : {}
}

/** Follows words as a run would, through these aliases alone. */
export function follow(
  app: AppDefinition,
  words: readonly string[],
  aliases: Record<string, unknown>,
): Promise<Route> {
  const missing = async (word: string): Promise<string[] | undefined> => {
    const found = Object.hasOwn(aliases, word) && !(await isCommand(app, word)) && wordsOf(aliases[word])
    return Array.isArray(found) ? found : undefined
  }
  return route(app, words, { missing })
}

/** An alias's text without the values that it gives to masked options. */
export async function aliasText(
  app: AppDefinition,
  name: string,
  aliases: Record<string, unknown>,
): Promise<string> {
  const value = aliases[name]
  const words = wordsOf(value)
  if (!Array.isArray(words)) return NOT_VALID
  const line = await follow(app, words, aliases)
  // What the router cannot place may be a masked value, as after a misspelt option.
  const isStray = line.problem?.kind === 'unknown-option' || line.problem?.kind === 'unknown-command'
  if (isStray && (!isOpenEnded(app, line) || isMaskedKey(name, app.options))) return NOT_VALID
  const { given } = line
  const secrets = [...given].flatMap(([{ mask }, uses]) => (mask ? uses : []))
  if (secrets.length === 0 && !Array.isArray(value)) return valueText(value).trim()
  const hide = (word: string, index: number): string => {
    // After `--token=`, the value may have slipped into the next word.
    if (secrets.includes('') && words[index - 1]?.endsWith('=')) return MASK
    const secret = secrets.find((text) => typeof text === 'string' && text !== '' && word.endsWith(text))
    return typeof secret === 'string' ? word.slice(0, -secret.length) + MASK : word
  }
  return words
    .map(hide)
    .map((word) => (/[\s'"\\]|^$/.test(word) ? JSON.stringify(word) : word))
    .join(' ')
}

export function isAliasName(name: string): boolean {
  return /^[^\s-]\S*$/.test(name) && printable(name) === name
}

/** Whether a line stops at a word that may be a command which is found only at run time. */
export function isOpenEnded(app: AppDefinition, { problem }: Route): boolean {
  const isOpen = Boolean(app.commandMissing || app.externalCommands)
  return isOpen && problem?.kind === 'unknown-command' && !problem.loop && !problem.level.parent
}

export function invalidAlias(name: string, reason: Reason): Message {
  return msg('invalid alias {name}: {reason}', { name: quote(name), reason })
}

export function badAlias(config: Config, name: string, reason: Reason): BadConfig {
  const source = {
    kind: 'config',
    file: '',
    line: undefined,
    key: `${ALIASES}.${name}`,
    ...config.source([ALIASES, name]),
  } as const
  return new BadConfig(joined([placeOf(source), invalidAlias(name, reason)], ': '), { source })
}

// Finds the words of a bad line that may be a masked value, though the router did not take them for one.
import { findOption, type Level, type Option } from '@gli-ts/tree'
import { endOfCluster, type Line } from './line.js'
import { isNear } from './suggestions.js'

/** A shorter text would be found inside a secret by chance. */
const SHORTEST_PART = 4

/** A word that names a masked option, rightly or nearly. */
interface Mention {
  readonly index: number
  /** `undefined` for a setting given to a built-in command, whose option may be any command's. */
  readonly option: Option | undefined
  /** What follows the name in the same word. */
  readonly attached: string
  /** Whether the option was left without a value, so that the next word is likely to be it. */
  readonly empty: boolean
}

/** A text that must not be repeated. */
export interface PossibleSecret {
  readonly option: Option | undefined
  /** False if the option had its value, and this would only be a further part of it. */
  readonly likely: boolean
}

/** Whether `text`, which is a word of the line or a part of one, may be a secret. */
export function possibleSecret(text: string, line: Line): PossibleSecret | undefined {
  const holds = (word: string): boolean =>
    word.split(',').includes(text) || word === text || (text.length >= SHORTEST_PART && word.includes(text))
  const [found] = mentionsIn(line)
    .flatMap((mention) => wordsAround(mention, line).map((around) => ({ ...around, option: mention.option })))
    .filter(({ word }) => text !== '' && holds(word))
    .sort((a, b) => Number(b.likely) - Number(a.likely))
  return found ?? possibleSecretWithin(text, line)
}

/** Whether `text` holds a masked option's name and more, as when YAML has folded that line into another value. */
export function possibleSecretWithin(text: string, line: Line): PossibleSecret | undefined {
  const names = Array.from(text.matchAll(/(?<![\p{L}\p{N}_-])[\p{L}\p{N}_-]+(?=[\s:=])/gu), ([name]) =>
    plain(name),
  )
  const option = maskedIn(line).find((masked) => longNames(masked).some((name) => names.includes(name)))
  return option && { option, likely: true }
}

/** The part of an unknown option's word that is safe to show; `undefined` if none is. */
export function safeSpelling(spelling: string, word: string, line: Line): string | undefined {
  const mentions = mentionsIn(line)
  const isValue = ({ index, empty }: Mention): boolean => {
    const [next = '', afterNext] = line.argv?.slice(index + 1) ?? []
    return (empty && next === word) || (/^[=:]$/.test(next) && afterNext === word)
  }
  if (mentions.some(isValue)) return undefined
  const own = mentions.find(({ index }) => line.argv?.[index] === word)
  return own ? spelling.slice(0, word.length - own.attached.length) : spelling
}

/** What became an argument, and so reaches an action, though it was likely meant as a masked value. */
export function secretsAmongArguments(line: Line): string[] {
  const { argv = [], args = [] } = line
  return mentionsIn(line).flatMap(({ index, attached, empty, option }) => {
    const word = argv[empty ? index + 1 : index] as string
    if (!option || !args.includes(word)) return []
    return empty ? word : attached.slice(1)
  })
}

function wordsAround({ index, attached, empty }: Mention, line: Line): { word: string; likely: boolean }[] {
  const { argv = [], levels } = line
  const hasValue = /^[=:]?./s.test(attached) && !empty
  const words = hasValue ? [{ word: argv[index] as string, likely: true }] : []
  // `app SECRET --token`
  if (!hasValue && index === argv.length - 1 && index > 0)
    words.push({ word: argv[index - 1] as string, likely: false })
  for (let at = index + 1; at < argv.length; at++) {
    const word = argv[at] as string
    const likely = !hasValue && (at === index + 1 || /^[=:]?$/.test(argv[at - 1] as string))
    if (!likely && (/^-./.test(word) || isCommand(word, levels))) break
    words.push({ word, likely })
  }
  return words
}

function mentionsIn(line: Line): Mention[] {
  const { argv = [], levels } = line
  const masked = maskedIn(line)
  const isBuiltin = levels.some(({ command }) => command.builtin)
  if (masked.length === 0 && !isBuiltin) return []
  return argv.flatMap((word, index) => {
    if (isCommand(word, levels)) return []
    const setting = isBuiltin ? /^[^-=:][^=:]*([=:].*)/s.exec(word)?.[1] : undefined
    const [option, attached = setting] = maskedBy(word, masked, line) ?? []
    if (attached === undefined) return []
    const takesNoNext = option?.implicit !== undefined ? !option.takesNext : /^--?no-/.test(word)
    const empty = /^[=:]$/.test(attached) || (attached === '' && takesNoNext)
    return { index, option, attached, empty }
  })
}

/** The masked option that a word names with any dashes, a typing error, or its value glued on. */
function maskedBy(word: string, masked: readonly Option[], { scope }: Line): [Option, string] | undefined {
  const [, dashes = '', name = '', after = ''] = /^([^\p{L}\p{N}]*)([\p{L}\p{N}_-]*)(.*)/su.exec(word) ?? []
  const exact = findOption(scope, name, true)
  if (exact) return exact.mask ? [exact, after] : undefined
  if (dashes === '' && !/^[=:]/.test(after)) return undefined
  for (const option of masked) {
    for (const known of longNames(option)) {
      const isShortened = name.length >= 3 && known.startsWith(plain(name))
      if (isShortened || isNear(name.replace(/^no-/, ''), known)) return [option, after]
      if (dashes && plain(name).startsWith(known)) return [option, name.slice(known.length) + after]
      // One letter may be missing from the name, so the value may start a letter earlier.
      if (dashes && isNear(name.slice(0, known.length), known))
        return [option, name.slice(known.length - 1) + after]
    }
  }
  const [last, attached = ''] = dashes ? endOfCluster(name + after, scope) : []
  // After two dashes, lower-case letters are more likely the name of another option.
  return last?.mask && (dashes.length === 1 || /^($|[=:A-Z]|[^=]*\d)/.test(attached))
    ? [last, attached]
    : undefined
}

function maskedIn({ scope }: Line): Option[] {
  return scope.flatMap(({ options }) => options.filter(({ mask }) => mask))
}

function longNames({ names, renamedFrom = [] }: Option): string[] {
  return [...names, ...renamedFrom].filter((name) => name.length > 1).map(plain)
}

function plain(name: string): string {
  return name.replace(/^-+/, '').replaceAll('_', '-').toLowerCase()
}

function isCommand(word: string, levels: readonly Level[]): boolean {
  return levels.some(({ parent, command }) => parent && command.names.includes(word))
}

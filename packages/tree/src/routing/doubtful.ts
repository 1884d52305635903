// The words that may not be what they seem. Few lines have one, so the router loads this only when it meets one.
import type { OptionToken, WordToken } from '@gli-ts/tokenizer'
import { findCommand, isSingleCommand } from '../levels.js'
import type { Level, Option } from '../model.js'
import { spell } from '../names.js'
import { descendByDefault, hasDefault, lastLevel } from '../trail.js'
import { isSpaced, namesCommand, optionsIn, tokensIn, trailAhead } from './look-ahead.js'
import { isForeign, takeOption } from './read-option.js'
import { refuseTypo } from './typos.js'
import type { Jump, Walk } from './walk.js'

/** An option that may be another program's or a typo, or whose value may be none or go on. */
export async function readDoubtfulOption(
  walk: Walk,
  token: OptionToken,
  option: Option | undefined,
): Promise<Jump> {
  const { name, long, index, offset, value } = token
  const word = walk.line.words[index] as string
  const startsWord = long || offset === 1 || walk.isGo
  const passesUnknown = lastLevel(walk.trail).command.passthrough === 'unknown'
  if (startsWord && passesUnknown && !optionsIn(walk, word)) return walk.passOn(index)
  if (option && walk.isHelp(option) && word === '-help') {
    walk.use(option, true, index)
    return walk.wordAt(index + 1)
  }
  if (startsWord && !long && word.length > 2 && (await refuseTypo(walk, index))) return walk.wordAt(index + 1)
  if (!option) return walk.rejectOption(token)
  if ((walk.isHelp(option) || option === walk.version) && hasValue(walk, token)) return walk.refuseValue(name)

  const isAttached = offset + name.length < word.length
  if (value !== undefined && !isAttached) {
    if (option.takesNext && (await hasOwnMeaning(walk, value))) {
      takeOption(walk, { ...token, value: undefined }, option)
      walk.open = undefined
      return walk.wordAt(index + 1)
    }
    // After a flag that needs a value, a word with plain hyphens is that value.
    if (option.takesNext || isForeign(value)) await refuseTypo(walk, index + 1)
  }
  takeOption(walk, token, option)
  const goesOn = option.tuple && value !== undefined && walk.open === option
  return goesOn ? readTuple(walk, option, index + (isAttached ? 1 : 2), isAttached) : undefined
}

/** Takes the words of a tuple after its first. If that one was attached, they are values whatever they look like. */
async function readTuple(walk: Walk, option: Option, start: number, takesAny: boolean): Promise<Jump> {
  const end = start + (option.tuple?.length ?? 1) - 1
  for (let index = start; index < end; index++) {
    const next = walk.line.words[index]
    if (next === undefined || (!takesAny && (next === '--' || readsAsOptions(walk, next)))) {
      if (next === undefined) walk.pending = option
      walk.problem ??= { kind: 'missing-value', option, next, taken: index - start + 1 }
      return walk.wordAt(index)
    }
    if (!takesAny && isForeign(next)) await refuseTypo(walk, index)
    walk.use(option, next, index)
  }
  return walk.wordAt(end)
}

/** Where a value can stand, a word with a space before any `=` is one, even if it starts with a flag's letter. */
function readsAsOptions(walk: Walk, word: string, trail = walk.trail): boolean {
  return !isSpaced(word) && optionsIn(walk, word, walk.lookup(trail)) !== undefined
}

/** Whether a word names a command that can come next, or options of a default command. */
async function hasOwnMeaning(walk: Walk, word: string): Promise<boolean> {
  if (word[0] !== '-') return namesCommand(walk, word)
  // The router stops at the first default command that takes an option, even if a later one hides it.
  for (let trail = walk.trail; hasDefault(trail); ) {
    trail = await descendByDefault(trail)
    if (readsAsOptions(walk, word, trail)) return true
  }
  return readsAsOptions(walk, word)
}

/** Whether something is attached to a switch: text after `=`, or as in `-v2.3` what is no option. */
function hasValue(walk: Walk, { value, long, index }: OptionToken): boolean {
  return value !== undefined || (!long && !optionsIn(walk, walk.line.words[index] as string))
}

/** A word that may be a typo or a default command's option. False means that it is neither. */
export async function readDoubtfulWord(walk: Walk, { text, index }: WordToken): Promise<Jump | false> {
  if (isForeign(text))
    return (await refuseTypo(walk, index, namesCommand(walk, walk.line.words[index + 1]))) && undefined
  if (!hasDefault(walk.trail) || walk.request()) return false
  // `-7` is a number, and `-m"Fix it"` a text, unless a default command declares that digit or letter.
  const [first] = tokensIn(walk, text, walk.lookup(await trailAhead(walk)))
  return first?.kind === 'option' && (await walk.enterDefaultWith({ ...first, index })) && walk.guessedFrom
}

/** Package managers put `--` before the words that they forward, where it makes arguments of the options. */
export function noteLostOption(walk: Walk): void {
  const { program, levels } = walk.trail
  // A program without commands has no other place for the `--` that an argument with a dash needs.
  if (walk.terminator === 0 && isSingleCommand(program)) return
  const { passthrough } = lastLevel(walk.trail).command
  const words = walk.result().args.slice(0, passthrough === 'all' ? 0 : passthrough ? 1 : undefined)
  const [first = ''] = words
  // Before a default command's arguments, `--` may well be there for a word such as `-x`.
  const lost = words.flatMap((word) => optionsIn(walk, word) ?? []).find(({ long }) => long || walk.typed > 1)
  const hidesCommand =
    walk.typed === 1 &&
    findCommand(levels[0] as Level, first) &&
    words.some((word) => /^--?[a-z]/i.test(word))
  const spelling = lost ? spell(lost.name, program) : hidesCommand && first
  if (spelling) walk.notices.push({ kind: 'early-terminator', spelling })
}

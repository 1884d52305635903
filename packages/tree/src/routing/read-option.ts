import type { OptionToken } from '@gli-ts/tokenizer'
import { HELP_OPTION } from '../builtins.js'
import { findOption, isNegation } from '../levels.js'
import type { Option } from '../model.js'
import { longestName, spell } from '../names.js'
import { ARGV } from '../option-values.js'
import { descendByDefault, hasDefault, lastLevel } from '../trail.js'
import { isForeign, refuseSlip } from './slips.js'
import { type Jump, optionsIn, type Walk } from './walk.js'

export async function readOption(walk: Walk, token: OptionToken): Promise<Jump> {
  const { name, long, index, offset } = token
  const word = walk.line.words[index] as string
  const option = walk.find(name, long)
  if (mayBelongToDefault(walk, token, option) && (await enterDefaultWith(walk, token))) return token
  const startsWord = long || offset === 1
  if (
    startsWord &&
    lastLevel(walk.trail).command.passthrough === 'unknown' &&
    !optionsIn(word, walk.lookup())
  )
    return walk.passOn(index)
  if (option === HELP_OPTION && word === '-help') {
    walk.use(option, true, index)
    return walk.wordAt(index + 1)
  }
  if (startsWord && !long && word.length > 2 && (await refuseSlip(walk, index))) return walk.wordAt(index + 1)
  if (!option) return walk.rejectOption(token)

  const tookNext = token.value !== undefined && offset + name.length === word.length
  if (tookNext && option.takesNext && (await hasOwnMeaning(walk, token.value as string))) {
    takeOption(walk, { ...token, value: undefined }, option)
    walk.open = undefined
    return walk.wordAt(index + 1)
  }
  // After a flag that needs a value, a word with one plain hyphen is that value.
  if (tookNext && (option.takesNext || isForeign(token.value as string))) await refuseSlip(walk, index + 1)
  takeOption(walk, token, option)
  return undefined
}

function mayBelongToDefault(walk: Walk, token: OptionToken, option: Option | undefined): boolean {
  if (!hasDefault(walk.trail) || walk.request()) return false
  // A default command may declare `-h`, but `app -h` alone is always a call for help.
  return option === undefined || (option === HELP_OPTION && !token.long && walk.line.words.length > 1)
}

/** Enters default commands up to the first that takes this option, or none if none does. */
export async function enterDefaultWith(walk: Walk, token: OptionToken): Promise<boolean> {
  for (let trail = walk.trail; hasDefault(trail); ) {
    trail = await descendByDefault(trail)
    const takesAny = lastLevel(trail).command.passthrough === 'unknown' && !walk.find(token.name, token.long)
    if (takesAny || findOption(trail.scope, token.name, token.long)) {
      walk.trail = trail
      walk.guessedFrom = token
      return true
    }
  }
  return false
}

/** Whether a word names a command that can come next, or options of a default command. */
async function hasOwnMeaning(walk: Walk, word: string): Promise<boolean> {
  return word[0] === '-'
    ? optionsIn(word, walk.lookup(await walk.ahead())) !== undefined
    : walk.namesCommand(word)
}

function takeOption(walk: Walk, token: OptionToken, option: Option): void {
  const { name, value, index } = token
  const negated = isNegation(option, name)
  const isRequest = option === HELP_OPTION || option === walk.version
  if ((negated || isRequest) && hasValue(walk, token)) {
    walk.problem ??= { kind: 'unexpected-value', spelling: spell(name) }
  } else if (value === undefined && option.kind === 'flag' && option.implicit === undefined && !negated) {
    const next = walk.line.words[index + 1]
    if (next === undefined) walk.pending = option
    walk.problem ??= { kind: 'missing-value', option, next }
  } else {
    walk.use(option, value ?? !negated, index)
    const no = negated ? 'no-' : ''
    if (option.renamedFrom?.includes(name.slice(no.length))) {
      const current = spell(no + longestName(option))
      walk.notices.push({ kind: 'renamed-option', former: spell(name), current, source: ARGV })
    }
  }
}

/** Whether something is attached to a switch: text after `=`, or as in `-v2.3` what is no option. */
function hasValue(walk: Walk, { value, long, index }: OptionToken): boolean {
  return value !== undefined || (!long && !optionsIn(walk.line.words[index] as string, walk.lookup()))
}

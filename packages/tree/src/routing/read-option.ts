import type { OptionToken } from '@gli-ts/tokenizer'
import { HELP_OPTION } from '../builtins.js'
import { findOption, isNegation } from '../levels.js'
import type { Option } from '../model.js'
import { longestName, spell } from '../names.js'
import { ARGV } from '../option-values.js'
import { descendByDefault, hasDefault, lastLevel } from '../trail.js'
import { isForeign, refuseSlip } from './slips.js'
import { type Jump, optionsIn, type Walk } from './walk.js'

/** Most options are what they seem, and need no waiting. */
export function readOption(walk: Walk, token: OptionToken): Jump | Promise<Jump> {
  const { name, long, index, value } = token
  const option = walk.find(name, long)
  const standsAlone = long || walk.line.words[index]?.length === 2
  return option && !option.builtin && !option.takesNext && standsAlone && !isForeign(value ?? '')
    ? takeOption(walk, token, option)
    : readDoubtful(walk, token, option)
}

/** An option that may be a default command's, another program's or a slip, or whose value may be none. */
async function readDoubtful(walk: Walk, token: OptionToken, option: Option | undefined): Promise<Jump> {
  const { name, long, index, offset, value } = token
  const word = walk.line.words[index] as string
  if (mayBelongToDefault(walk, token, option) && (await enterDefaultWith(walk, token))) return token
  const startsWord = long || offset === 1
  const passesUnknown = lastLevel(walk.trail).command.passthrough === 'unknown'
  if (startsWord && passesUnknown && !optionsIn(word, walk.lookup())) return walk.passOn(index)
  if (option === HELP_OPTION && word === '-help') {
    walk.use(option, true, index)
    return walk.wordAt(index + 1)
  }
  if (startsWord && !long && word.length > 2 && (await refuseSlip(walk, index))) return walk.wordAt(index + 1)
  if (!option) return walk.rejectOption(token)
  if ((option === HELP_OPTION || option === walk.version) && hasValue(walk, token))
    return walk.refuseValue(name)

  if (value !== undefined && offset + name.length === word.length) {
    if (option.takesNext && (await hasOwnMeaning(walk, value))) {
      takeOption(walk, { ...token, value: undefined }, option)
      walk.open = undefined
      return walk.wordAt(index + 1)
    }
    // After a flag that needs a value, a word with plain hyphens is that value.
    if (option.takesNext || isForeign(value)) await refuseSlip(walk, index + 1)
  }
  return takeOption(walk, token, option)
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

function takeOption(walk: Walk, token: OptionToken, option: Option): undefined {
  const { name, value, index } = token
  const negated = isNegation(option, name)
  if (negated && value !== undefined) return walk.refuseValue(name)
  if (value === undefined && !negated && option.kind === 'flag' && option.implicit === undefined)
    return missValue(walk, option, index)
  if (option.renamedFrom) noteFormerName(walk, option, name, negated ? 'no-' : '')
  return walk.use(option, value ?? !negated, index)
}

function missValue(walk: Walk, option: Option, index: number): undefined {
  const next = walk.line.words[index + 1]
  if (next === undefined) walk.pending = option
  walk.problem ??= { kind: 'missing-value', option, next }
}

function noteFormerName(walk: Walk, option: Option, name: string, no: string): void {
  if (!option.renamedFrom?.includes(name.slice(no.length))) return
  const current = spell(no + longestName(option))
  walk.notices.push({ kind: 'renamed-option', former: spell(name), current, source: ARGV })
}

/** Whether something is attached to a switch: text after `=`, or as in `-v2.3` what is no option. */
function hasValue(walk: Walk, { value, long, index }: OptionToken): boolean {
  return value !== undefined || (!long && !optionsIn(walk.line.words[index] as string, walk.lookup()))
}

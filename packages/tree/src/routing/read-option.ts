import type { OptionToken } from '@gli-ts/tokenizer'
import { isNegation } from '../levels.js'
import type { Option } from '../model.js'
import { longestName, spell } from '../names.js'
import { ARGV } from '../option-values.js'
import { hasDefault, lastLevel } from '../trail.js'
import type { Walk } from './walk.js'

/** Whether a word starts with a character that no ASCII keyboard has, which is cheaper to ask than for a dash. */
export function isForeign(word: string): boolean {
  return word.charCodeAt(0) > 0x7f
}

export function mayBelongToDefault(walk: Walk, token: OptionToken, option: Option | undefined): boolean {
  if (!hasDefault(walk.trail) || walk.request()) return false
  // A default command may declare `-h`, but `app -h` alone is always a call for help.
  return option === undefined || (walk.isHelp(option) && !token.long && walk.line.words.length > 1)
}

/** Whether an option is surely what it seems, as most are. */
export function isPlainOption(walk: Walk, { long, index, value }: OptionToken, option: Option): boolean {
  if (option.takesNext || option.tuple || isForeign(value ?? '')) return false
  const word = walk.line.words[index] as string
  const isRequest = walk.isHelp(option) || option === walk.version
  if (long || walk.isGo || word.length === 2) return !isRequest || value === undefined
  return !isRequest && isPlainCluster(walk, word)
}

/** Whether a word such as `-am` or `-n5` can be neither another program's nor a long name with one dash. */
function isPlainCluster({ trail }: Walk, word: string): boolean {
  if (hasDefault(trail) || lastLevel(trail).command.passthrough === 'unknown') return false
  const startOf = (text: string): string => text.replace(/[-_]/g, '').slice(0, 2).toLowerCase()
  const start = startOf(word)
  const startsAlike = ({ names, renamedFrom = [] }: Option): boolean =>
    names.concat(renamedFrom, 'no').some((name) => startOf(name) === start)
  return /^-[a-z\d][^-_]/i.test(word) && !trail.scope.some(({ options }) => options.some(startsAlike))
}

export function takeOption(walk: Walk, token: OptionToken, option: Option): undefined {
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
  walk.problem ??= { kind: 'missing-value', option, next, ...(option.tuple && { taken: 0 }) }
}

function noteFormerName(walk: Walk, option: Option, name: string, no: string): void {
  if (!option.renamedFrom?.includes(name.slice(no.length))) return
  const { program } = walk.trail
  const current = spell(no + longestName(option), program)
  walk.notices.push({ kind: 'renamed-option', former: spell(name, program), current, source: ARGV })
}

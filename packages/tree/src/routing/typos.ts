// Finds options that were typed with the wrong dashes, and would otherwise pass as arguments or as other options.
import type { OptionLookup } from '@gli-ts/tokenizer'
import type { Level } from '../model.js'
import { isShort, spell } from '../names.js'
import type { Trail } from '../trail.js'
import { isSpaced, optionsIn, trailAhead } from './look-ahead.js'
import { isForeign } from './read-option.js'
import type { Walk } from './walk.js'

/** An option as it was typed, without its value, and as it is spelled. */
interface Typo {
  readonly spelling: string
  readonly meant: string
}

// As literals, these patterns would load Unicode's tables in every run.
const DASH = '[\\p{Dash}\\xad\\u02d7\\u2043\\u2500\\u2796\\u30fc\\uff70]'
const INVISIBLE = '^[\\xa0\\u202f\\p{Cf}]+|\\p{Cf}'
/** A dash before "often" is no `-o ften`. An em dash stands for two hyphens, so no letter with its value follows one. */
const PROSE = "\\s|^.[\\p{L}'\\u2019-]{2,}[.,:;!?]*$|^[\\u2014\\u2015]\\p{L}[\\p{L}.][^=]*$"

/**
 * Refuses a word that names an option, also one of a default command, with the wrong dashes. Where it `hidesCommand`,
 * any name counts, since it may be that command's option.
 */
export async function refuseTypo(walk: Walk, index: number, hidesCommand = false): Promise<boolean> {
  const word = walk.line.words[index] as string
  const isPasted = isForeign(word) || isForeign(word.slice(1))
  const plain = isPasted ? word.replace(RegExp(DASH, 'gu'), '-').replace(RegExp(INVISIBLE, 'gu'), '') : word
  if (plain[0] !== '-' || (!isPasted && (walk.isGo || isPlainCluster(word, walk)))) return false
  // A word with a space before any `=` is no option, whatever its dashes.
  if (isSpaced(word)) return false
  const trail = await trailAhead(walk)
  const anyName: OptionLookup = (name, long) => (long !== isShort(name) ? 'flag' : undefined)
  const typoBy = (lookup: OptionLookup): Typo | undefined =>
    longTypo(word, plain, lookup, trail) ??
    (word[0] === '-' ? undefined : shortTypo(walk, word, plain, lookup))
  const typo =
    typoBy(walk.lookup(trail)) ??
    (hidesCommand && /^-+[a-z][\w-]*(=|$)/i.test(plain) ? typoBy(anyName) : undefined)
  if (typo) walk.refuseWord(index, typo)
  return typo !== undefined
}

/** Whether every letter of a word is an option. Two may spell a long name by chance, as in `-ip`; more do not. */
function isPlainCluster(word: string, walk: Walk): boolean {
  const letters = word.slice(1).replace(/=.*/s, '')
  const count = optionsIn(walk, word)?.length
  return count === letters.length && (count < 3 || !walk.find(letters, true))
}

function longTypo(
  word: string,
  plain: string,
  lookup: OptionLookup,
  { program, scope }: Trail,
): Typo | undefined {
  const end = word[0] === '-' ? /[=:].*/s : /=.*|(?<=\w)\xa0.*/s
  const typed = plain.replace(/^-+/, '').replace(end, '')
  const name = lookup(typed, true) ? typed : nearName(typed, plain.includes(`${typed}=`), scope)
  return name && lookup(name, true)
    ? { spelling: word.replace(end, ''), meant: spell(name, program) }
    : undefined
}

/** The name that differs from `typed` only in case and joints, or that it shortens before a value, as in `-out=log`. */
function nearName(typed: string, hasValue: boolean, scope: readonly Level[]): string | undefined {
  const bare = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()
  if (typed.length < 3) return undefined
  const names = scope.flatMap(({ options }) =>
    options.flatMap((option) => (option.hidden ? [] : option.names)),
  )
  return (
    names.flatMap((name) => [name, `no-${name}`]).find((name) => bare(name) === bare(typed)) ??
    names.find((name) => hasValue && name.startsWith(typed))
  )
}

function shortTypo(walk: Walk, word: string, plain: string, lookup: OptionLookup): Typo | undefined {
  const short = plain.replace(/^-+/, '-')
  const last = optionsIn(walk, short, lookup)?.at(-1)
  if (!last) return undefined
  const end = last.offset + last.name.length
  const dashes = word.length - short.length
  if (last.value && short[end] !== '=' && RegExp(PROSE, 'u').test(word.slice(dashes))) return undefined
  return { spelling: word.slice(0, dashes + end), meant: short.slice(0, end) }
}

// Finds options that were typed with the wrong dashes, and would otherwise pass as arguments or as other options.
import { type OptionLookup, type OptionToken, tokenize } from '@gli-ts/tokenizer'

/** An option as it was typed, without its value, and as it is spelled. */
export interface Slip {
  readonly spelling: string
  readonly meant: string
}

/** A word with `-` for all that looks like a dash, and without the invisible characters that come with a paste. */
export function withPlainDashes(word: string): string {
  // As literals, these patterns would load Unicode's tables in every run.
  return word.replace(RegExp(DASH, 'gu'), '-').replace(RegExp(INVISIBLE, 'gu'), '')
}

const DASH = '[\\p{Dash}\\xad\\u02d7\\u2043\\u2500\\u2796\\u30fc\\uff70]'
const INVISIBLE = '^[\\xa0\\u202f\\p{Cf}]+|\\p{Cf}'
const PROSE = "\\s|^.[\\p{L}'\\u2019-]{2,}[.,:;!?]*$"

/** The options of a word, if it is made of known ones and nothing else. */
export function optionsIn(word: string, lookup: OptionLookup): OptionToken[] | undefined {
  const tokens = [...tokenize([word], lookup)]
  return tokens.every(
    (token): token is OptionToken => token.kind === 'option' && !!lookup(token.name, token.long),
  )
    ? tokens
    : undefined
}

/** What is wrong with the dashes of `word`, if it names an option. `plain` starts with a dash. */
export function slipIn(word: string, plain: string, lookup: OptionLookup): Slip | undefined {
  const name = plain.replace(/^-+|[=\xa0].*/gs, '')
  if (lookup(name, true)) return { spelling: word.replace(/=.*|(?<=\w)\xa0.*/s, ''), meant: `--${name}` }
  const short = plain.replace(/^-+/, '-')
  const last = word[0] === '-' ? undefined : optionsIn(short, lookup)?.at(-1)
  if (!last) return undefined
  const end = last.offset + last.name.length
  // A dash before "often" is no `-o ften`.
  if (last.value && short[end] !== '=' && RegExp(PROSE, 'u').test(short)) return undefined
  return { spelling: word.slice(0, word.length - short.length + end), meant: short.slice(0, end) }
}

/** Whether a word starts with a character that no ASCII keyboard has, which is cheaper to ask than for a dash. */
export function isForeign(word: string): boolean {
  return word.charCodeAt(0) > 0x7f
}

// Questions about what a word would mean, which leave the walk as it is.
import { type OptionLookup, type OptionToken, type Token, tokenize } from '@gli-ts/tokenizer'
import { findCommand } from '../levels.js'
import { descendByDefault, hasDefault, type Trail } from '../trail.js'
import type { Walk } from './walk.js'

/** The trail with the default commands that the walk has yet to enter. */
export async function trailAhead(walk: Walk): Promise<Trail> {
  let { trail } = walk
  while (!walk.request() && hasDefault(trail)) trail = await descendByDefault(trail)
  return trail
}

export function tokensIn(walk: Walk, word: string, lookup: OptionLookup): Token[] {
  return [...tokenize([word], lookup, undefined, walk.trail.program.optionStyle)]
}

/** The options of a word, if it is made of known ones and nothing else. */
export function optionsIn(walk: Walk, word: string, lookup = walk.lookup()): OptionToken[] | undefined {
  const tokens = tokensIn(walk, word, lookup)
  const isKnown = (token: Token): token is OptionToken =>
    token.kind === 'option' && !!lookup(token.name, token.long)
  return tokens.every(isKnown) ? tokens : undefined
}

/** Whether a word has a space before any `=`, and so is text. */
export function isSpaced(word: string): boolean {
  return /^[^=]*[ \t\r\n]/.test(word)
}

/** Whether a word names a command that can come next. */
export function namesCommand(walk: Walk, word: string | undefined): boolean {
  if (word === undefined || walk.args.length > 0) return false
  const { levels, program } = walk.trail
  return levels
    .slice(walk.typed - 1)
    .some((level) => findCommand(level, word, program.prefixes) ?? walk.isHelpWord(level, word))
}

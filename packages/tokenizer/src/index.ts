export type { OptionKind, OptionLookup, OptionToken, TerminatorToken, Token, WordToken } from './token.js'
export { tokenize } from './tokenize.js'

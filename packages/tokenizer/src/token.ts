/** A `flag` takes an attached value or the next word. A `switch` takes one only after `=`. An `implicit` flag takes only an attached one. */
export type OptionKind = 'flag' | 'switch' | 'implicit'

/** Says what an option is, or `undefined` if none of that name is in scope. `name` has no dashes. */
export type OptionLookup = (name: string, long: boolean) => OptionKind | undefined

/** One option: `--name`, or one letter of a cluster. */
export interface OptionToken {
  readonly kind: 'option'
  /** The place of its word in argv. */
  readonly index: number
  /** The place of its name in that word. */
  readonly offset: number
  readonly name: string
  /** Whether it has two dashes or, in the style `'go'`, a name of several letters. */
  readonly long: boolean
  /** `undefined` if there is none, which for a flag means that it is missing. */
  readonly value: string | undefined
}

/** A word that is no option: a command or an argument. */
export interface WordToken {
  readonly kind: 'word'
  readonly index: number
  readonly text: string
  /** Whether it stands after `--`. */
  readonly literal: boolean
}

/** The first `--`. */
export interface TerminatorToken {
  readonly kind: 'terminator'
  readonly index: number
}

/** One piece of a command line. */
export type Token = OptionToken | WordToken | TerminatorToken

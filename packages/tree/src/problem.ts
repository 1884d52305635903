import type { Argument, Level, Option, Source } from './model.js'

/** An option that is set, and where. */
export interface Setting {
  readonly option: Option
  readonly source: Source
}

/** Why a line cannot run: a kind and its facts, for the caller to word. */
export type Problem =
  /** With `loop`, the word was replaced without end: these are the words on the way, the repeated one last. */
  | {
      readonly kind: 'unknown-command'
      readonly word: string
      readonly level: Level
      readonly loop?: readonly string[] | undefined
    }
  | { readonly kind: 'missing-command'; readonly level: Level }
  /** `word` is the whole word of argv, which may hold other options and a value. */
  | {
      readonly kind: 'unknown-option'
      readonly spelling: string
      readonly word: string
      readonly level: Level
      /** The right spelling, where only the dashes are wrong. */
      readonly meant?: string | undefined
    }
  /** `next` is the word that could not serve as the value. */
  | {
      readonly kind: 'missing-value'
      readonly option: Option
      readonly next: string | undefined
      /** For a tuple: how many of its words it got. */
      readonly taken?: number | undefined
    }
  | { readonly kind: 'unexpected-value'; readonly spelling: string }
  | {
      readonly kind: 'invalid-value'
      readonly subject: Option | Argument
      readonly source: Source
      /** `undefined` if the value is a list or a map where text belongs. */
      readonly text: string | undefined
      /** The check that failed. For `custom`, `cause` is what the converter threw. */
      readonly check: 'type' | 'mustMatch' | 'shape' | 'custom'
      readonly cause?: unknown
      /** For a tuple: the name of the word at fault. A wrong number of words is the check `shape`. */
      readonly part?: string | undefined
    }
  | { readonly kind: 'missing-option'; readonly options: readonly Option[] }
  | { readonly kind: 'conflict'; readonly first: Setting; readonly second: Setting }
  | { readonly kind: 'requirement'; readonly setting: Setting; readonly needs: Option }
  | { readonly kind: 'one-of'; readonly options: readonly Option[] }
  | { readonly kind: 'missing-argument'; readonly argument: Argument }
  | { readonly kind: 'extra-argument'; readonly word: string; readonly place: number }
  /** The tree refers to a command or option that it does not have, or a chain leads back to itself. */
  | {
      readonly kind: 'bad-reference'
      readonly key: 'defaultCommand' | 'chain' | 'conflicts' | 'requires' | 'oneOf'
      readonly name: string
      readonly level: Level
    }

/** A symbol, not a class: a file that loads on demand has its own copy of this module. */
const PROBLEM = Symbol.for('gli-ts.problem')

/** What to throw to carry a problem from deep in the router or resolver to its entry point, which returns it. */
export function refusal(problem: Problem): unknown {
  return { [PROBLEM]: problem }
}

/** The problem that a `refusal` carries. Any other error is thrown on. */
export function problemOf(error: unknown): Problem {
  const problem = (error as { [PROBLEM]?: Problem } | undefined)?.[PROBLEM]
  if (!problem) throw error
  return problem
}

import type { Choice } from '@gli-ts/tree'
import type { DefaultFor, Empty, Item, Usable, Written } from './values.js'

/** What an answer must be. The keys mean what they do for a flag. */
export interface AskSpec<Type, Choices extends Choice, Multiple, Default> {
  // The function is spelt out so that its parameter needs no annotation.
  /** A built-in type, a function or a Standard Schema. `'boolean'` asks for yes or no. A string by default. */
  type?: Type | ((text: string) => unknown) | undefined
  /** A pattern for the whole answer, or the choices, which are shown as a list. */
  mustMatch?: RegExp | readonly Choices[] | undefined
  /** Takes any number of values. */
  multiple?: Multiple | undefined
  /** Hides the typing, and keeps the answer out of errors. */
  mask?: boolean | undefined
  /** The value for an empty answer, and where nobody can answer. */
  default?: Default | undefined
}

/** Asks the user from an action or hook. */
export type Ask = <
  Type extends Usable<Empty> = never,
  const Choices extends Choice = never,
  Multiple extends boolean = false,
  Keys extends PropertyKey = never,
>(
  this: void,
  question: string,
  spec?: AskSpec<
    Type,
    Choices,
    Multiple,
    NoInfer<DefaultFor<Written<Type, Choices, Empty, Keys>, Multiple>>
  > &
    KeysIn<Keys>,
) => Promise<Multiple extends true ? Item<Type, Choices, Empty>[] : Item<Type, Choices, Empty>>

/** Lets the compiler infer which keys a spec has, and demands nothing. */
type KeysIn<Keys extends PropertyKey> = [Keys] extends [unknown] ? unknown : Record<Keys, unknown>

/** One entry of a list. */
export interface Offer {
  readonly value: string
  readonly desc?: string | undefined
}

/** A question for a value, or for a yes or no. */
export interface Question {
  readonly text: string
  /** Follows the text at a terminal, such as `[y/N]`. */
  readonly hint?: string | undefined
  readonly offers?: readonly Offer[] | undefined
  /** Whether an answer that is not among the offers will do. */
  readonly isOpen?: boolean | undefined
  /** Whether such an answer is listed before the offers that it is a part of. */
  readonly prefersTyped?: boolean | undefined
  /** Whether more than one of the offers can be taken. */
  readonly several?: boolean | undefined
  /** The offers that are chosen at the start. */
  readonly initial?: readonly string[] | undefined
  readonly masked?: boolean | undefined
  /** Whether keys that were typed before the question count as its answer. */
  readonly takesEarlyKeys?: boolean | undefined
}

/** A line that was typed, or the offers that were chosen. */
export type Answer = string | readonly string[]

/** Whoever answers a run's questions. */
export interface Person {
  answer(question: Question): Promise<Answer>
  /** Asks until the answer is a yes or a no. An empty one is `fallback`. */
  agrees(text: string, fallback: boolean): Promise<boolean>
}

/** A question for a value. */
export interface Question {
  readonly text: string
  readonly choices: readonly string[] | undefined
  /** Whether more than one of the choices can be taken. */
  readonly several: boolean
  readonly masked: boolean
}

/** Whoever answers a run's questions. */
export interface Person {
  /** What was typed or chosen. */
  answer(question: Question): Promise<readonly string[]>
  agrees(question: string): Promise<boolean>
}

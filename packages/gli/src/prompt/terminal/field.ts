import type { Answer } from '../person.js'

/** What a question is drawn on. */
export interface Screen {
  write(text: string): unknown
  readonly columns: number
  readonly rows: number
  /** Gives text the theme's style for a role. */
  paint(role: 'title' | 'term' | 'note', text: string): string
}

/** A question on the screen. */
export interface Field {
  /** Takes a key, and gives the answer if that was the last. */
  press(key: string): Answer | undefined
  /** Shows what the keys so far have done. With `anew`, the screen has lost all that was drawn. */
  draw(anew?: boolean): void
  /** Makes way for the shell, until it is drawn anew. */
  pause(): void
  /** Leaves the question and its answer, if any, on the screen, and the cursor on a new line. */
  close(answer: Answer | undefined): void
}

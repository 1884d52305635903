// The catalogues of gli-ts are checked against the literals in these calls.

/** A sentence with `{placeholders}`. The errors of gli-ts take one, and show it in the user's language. */
export interface Message {
  readonly text: string
  readonly values?: Readonly<Record<string, Message | string | number>> | undefined
}

export function msg(text: string, values?: Message['values']): Message {
  return { text, values }
}

/** Marks a description, which gli-ts translates where it shows it. */
export function label(text: string): string {
  return text
}

/** A text from elsewhere must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD')
}

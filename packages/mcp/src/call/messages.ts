// What a server and the process of one call tell each other, as lines of JSON. Both are the same program, so the
// shapes need no version.
import type { RawValue } from '@gli-ts/tree'

/** Set in the process of a call. */
export const CALL_VARIABLE = 'GLI_MCP_CALL'

/** The pipe between the two. The standard streams belong to the action, whatever it does with them. */
export const CHANNEL = 3

/** How many characters of one kind of output are held in memory. A reply has far fewer. */
export const KEPT = 1_000_000

/** One use of an option. A list or a record stays whole, so that its items can hold commas. */
export type Use = RawValue | boolean

/** A route as plain data. */
export interface Request {
  readonly path: readonly string[]
  /** `depth` is the place of the option's level in the scope. */
  readonly given: readonly { readonly depth: number; readonly name: string; readonly uses: readonly Use[] }[]
  readonly args: readonly RawValue[]
  /** The names of the optional arguments that are left out. */
  readonly skipped: readonly string[]
  readonly rest: readonly RawValue[]
}

/** The server's first line. `marker` separates what the program printed while it loaded from what the command prints. */
export interface Opening extends Request {
  readonly marker: string
}

/** How far a command has come. */
export interface Progress {
  readonly done?: number | undefined
  readonly total?: number | undefined
  readonly message?: string | undefined
}

/** An answer as the client's user gave it, not yet converted or checked. */
export type AnswerValue = string | number | boolean | readonly string[]

/** What a command wants to know from the client's user. It must not ask for a secret. */
export interface Question {
  readonly text: string
  readonly type: 'string' | 'integer' | 'number' | 'boolean'
  readonly choices?: readonly string[] | undefined
  readonly multiple?: boolean | undefined
  readonly default?: AnswerValue | undefined
}

/** What came of a question. It is `unasked` if the client cannot ask. */
export type Answer =
  { readonly kind: 'answered'; readonly value: AnswerValue } | { readonly kind: 'declined' | 'unasked' }

/** The reports after which a call waits for an `Answer`. */
export type Asked =
  | { readonly kind: 'ask'; readonly question: Question }
  | { readonly kind: 'confirm'; readonly question: Pick<Question, 'text'> }

/** From the call to the server. */
export type Report =
  | { readonly kind: 'begin' | 'overflow' }
  | { readonly kind: 'result' | 'item' | 'secret'; readonly value: unknown }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | Asked
  | { readonly kind: 'end'; readonly code: number }

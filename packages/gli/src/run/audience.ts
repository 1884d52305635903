import type { Invocation } from '@gli-ts/tree'
import type { Progress } from '../types/output.js'

/** What `context.ask` wants to know, for an audience. It is never a secret. */
export interface Question {
  readonly text: string
  readonly type: 'string' | 'integer' | 'number' | 'boolean'
  readonly choices?: readonly string[] | undefined
  readonly multiple?: boolean | undefined
  readonly default?: string | number | boolean | readonly string[] | undefined
}

/** An answer as it was given, not yet converted or checked. */
export type Reply = string | number | boolean | readonly string[]

/** Stands in for the person at the terminal, as an agent does. */
export interface Audience {
  result(value: unknown, invocation: Invocation): unknown
  confirm(question: string): Promise<boolean>
  /** Gives `undefined` if this audience cannot be asked, and rejects if it declines. */
  ask?(question: Question): Promise<Reply | undefined>
  progress(progress: Progress): void
}

import type { Completion } from '../candidates/completion.js'

export type Quote = '' | "'" | '"' | '`'

/** How a shell writes words. */
export interface Syntax {
  readonly escape: string
  /** What the escape character can stand before inside each kind of quotes. Outside them, that is anything unless `''` says. */
  readonly escapable: Readonly<Partial<Record<Quote, string>>>
  /** Whether a quote inside quotes is written by doubling it. */
  readonly doubling: boolean
  /** A sticky pattern for an environment variable; the group that matches is its name. */
  readonly variable?: RegExp
}

/** A word as it was typed. */
export interface Word {
  readonly source: string
  /** Without its quotes and escapes. */
  readonly text: string
  /** The same with variables filled in, as the program would get it. */
  readonly value: string
  /** The quote that is still open at its end. */
  readonly quote: Quote
  /** Whether it ends in an escape character that has nothing to escape yet. */
  readonly dangling: boolean
}

/** What a script needs to know. Each is safe to put between single quotes. */
export interface ScriptFacts {
  readonly name: string
  /** A name for the script's function. */
  readonly id: string
  /** The arguments that make the program answer. */
  readonly request: string
  /** The same for version 2, where the reply also says how much of the line to replace. */
  readonly wholeWordRequest: string
}

/** All that differs between shells. */
export interface Dialect {
  readonly syntax: Syntax
  script(facts: ScriptFacts): string
  /** What the script hands to the shell so that `word` grows by `rest`; `undefined` if that cannot be done. */
  insertion(word: Word, rest: string, completion: Completion): string | undefined
  /** For a shell that has version 2: the text that replaces the whole word. */
  wholeWord?(completion: Completion): string
}

export const POSIX: Syntax = {
  escape: '\\',
  escapable: { "'": '', '"': '"$`\\\n' },
  doubling: false,
  variable: /\$(?:(\w+)|\{(\w+)\})/y,
}

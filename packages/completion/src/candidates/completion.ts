import type { Route } from '@gli-ts/tree'

/** One way to go on with the word at the cursor. */
export interface Completion {
  /** The whole word, such as `--task=db:up`. It starts with what was typed, on Windows in any case if it is a path. */
  readonly value: string
  /** The end of `value` that a list shows, such as `db:up`. */
  readonly label: string
  /** One line, or `''`. */
  readonly desc: string
  /** Whether the word may go on, as after a folder, so that no space should follow. */
  readonly partial: boolean
}

interface Alias {
  readonly name: string
  readonly words: readonly string[]
  readonly desc?: string | undefined
}

/** Where a line is completed. */
export interface CompleteOptions {
  readonly env: Readonly<Record<string, string | undefined>>
  readonly cwd: string
  /** Gives `complete` callbacks more than `word`, `args`, `env` and `cwd`. It gets the route of the earlier words. */
  readonly context?: ((route: Route) => object | Promise<object>) | undefined
  /** Top-level names that stand for other words. They are offered like commands, and read as their words. */
  readonly aliases?: readonly Alias[] | undefined
  /** Translates the description of a command or an option. */
  readonly t?: ((text: string) => string) | undefined
  /** Gives the options that depend on the earlier words, such as the `cwd` of a `-C`. It gets their route, once. */
  readonly prepare?: ((route: Route) => Promise<Partial<CompleteOptions>>) | undefined
}

/** The completion of a whole word. */
export function offer(value: string, desc = '', partial = false): Completion {
  return { value, label: value, desc, partial }
}

/** The description of a command or an option, in the user's language. */
export function descOf({ desc }: { readonly desc?: string | undefined }, { t }: CompleteOptions): string {
  return desc ? (t?.(desc) ?? desc) : ''
}

/** Completions for the end of a word, as completions of all of it. */
export function behind(lead: string, completions: readonly Completion[]): Completion[] {
  return completions.map((completion) => ({ ...completion, value: lead + completion.value }))
}

/** Leaves each value once, and nothing that could break a line of the reply or steer the terminal. */
export function presentable(completions: readonly Completion[]): Completion[] {
  const byValue = new Map<string, Completion>()
  for (const completion of completions) {
    const { value, label, desc } = completion
    if (label === '' || /\p{Cc}/u.test(value) || byValue.has(value)) continue
    const line = process.getBuiltinModule('node:util').stripVTControlCharacters(desc)
    byValue.set(value, { ...completion, desc: line.replace(/[\s\p{Cc}]+/gu, ' ').trim() })
  }
  return [...byValue.values()]
}

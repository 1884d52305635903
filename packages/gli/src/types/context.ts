import type { Source } from '@gli-ts/tree'
import type { Ask } from './ask.js'
import type { Surroundings } from './io.js'
import type { Progress } from './output.js'
import type { Streams } from './streams.js'
import type { Translate } from './translations.js'
import type { NamesOf } from './values.js'

/** The command above a subcommand. */
export interface Parent<Options, Outer> {
  readonly options: Options
  /** `undefined` above a top-level command, whose outer options are `global`. */
  readonly parent: Outer
}

/** Options whose names are not known where the code stands. */
export type UnknownOptions = Record<string, unknown>

/** Any number of parents with any options. */
export type UnknownParent = { readonly options: UnknownOptions; readonly parent: UnknownParent } | undefined

/** The keys of the options of every parent. */
type ParentKeys<Outer> =
  Outer extends Parent<infer Options, infer Further>
    ? string extends keyof Options
      ? string
      : keyof Options | ParentKeys<Further>
    : never

/** The keys of every option in scope. */
export type OptionKeys<Options, Global, Outer> = keyof Options | keyof Global | ParentKeys<Outer>

/** Every way to name an option in scope. */
export type OptionName<Options, Global, Outer> = NamesOf<OptionKeys<Options, Global, Outer>> & string

/** A command by its primary names. */
export interface CommandName {
  readonly name: string
  readonly path: readonly string[]
}

// With a name of its own, it is compared by its resources. Generic methods would all count as alike.
type Use<out Resources> = <Name extends keyof Resources>(this: void, name: Name) => Promise<Resources[Name]>

// A type literal, since editors print an interface with all its type arguments before each of its members.
type Values<Options, Global, Outer, Args, Resources> = {
  /** The app's options. */
  readonly global: Global
  /** The command's own options, under every camel-cased name. */
  readonly options: Options
  /** The command above, with its options. */
  readonly parent: Outer
  /** The positional arguments, converted. */
  readonly args: Args
  /** The command that is running, by its primary names. */
  readonly command: CommandName
  // As a method, this lets a context stand in for one with fewer options.
  /** Says where the value of an option in scope came from. */
  source(this: void, name: OptionName<Options, Global, Outer>): Source
  /** Gives a setting, or a resource declared with `provide`. That is made once per run, and disposed of at its end. */
  readonly use: Use<Resources>
  /** Aborts on Ctrl-C. Reading it asks for a short grace period in which to stop. */
  readonly signal: AbortSignal
}

/** The running program, for plugins that serve any. */
export interface AppFacts {
  readonly name: string
  readonly version: string | undefined
}

/** What only a real run gives. */
interface RunOnly extends Streams {
  /** The program's name and version. */
  readonly app: AppFacts
  /** The words after `--`, for a command that declares `rest`. */
  readonly rest: string[]
  /** Runs another command inside this run. It resolves to that command's result, and throws its failure. */
  invoke(this: void, argv: readonly string[]): Promise<unknown>
  /** Shows how far the work has come: on a terminal's stderr, or to an MCP client. */
  progress(this: void, progress: Progress): void
  /** Asks the user, and gives the checked answer. Where nobody can answer it gives the `default`, or exits 64. */
  readonly ask: Ask
  /** Gives a text in the user's language, with its `{placeholders}` filled in. */
  readonly t: Translate
}

/** What actions, hooks and resource factories get. A function can ask for a part: `RunContext<{ limit: number }>`. */
export interface RunContext<
  Options = UnknownOptions,
  Global = UnknownOptions,
  Outer = UnknownParent,
  Args = unknown[],
  Resources = Record<string, unknown>,
> extends Values<Options, Global, Outer, Args, Resources>,
    RunOnly,
    Pick<Surroundings, 'env' | 'cwd'> {}

/**
 * The part of a context that a test can make by hand: `stdout` is anything with `write`. For Node's streams, `rest`,
 * `invoke` and `progress`, take `RunContext`.
 */
export interface Context<
  Options = UnknownOptions,
  Global = UnknownOptions,
  Outer = UnknownParent,
  Args = unknown[],
  Resources = Record<string, unknown>,
> extends Values<Options, Global, Outer, Args, Resources>,
    Surroundings {}

/** What a `complete` callback gets. The line is unfinished, so a value that is missing or bad is `undefined`. */
export interface CompletionContext<Global = UnknownOptions> extends Pick<Surroundings, 'env' | 'cwd'> {
  /** What has been typed of the value. */
  readonly word: string
  readonly global: Partial<Global>
  readonly options: UnknownOptions
  /** The arguments before this word, as typed. */
  readonly args: readonly string[]
  /** For a flag with `tuple`: the words of this use that come before the one being completed. */
  readonly tuple?: readonly string[] | undefined
}

/** What a run failed with. Every error of gli-ts has both fields, and so do many others. */
export interface Failure extends Error {
  readonly code?: unknown
  readonly exitCode?: unknown
}

/** What an `onError` hook gets beside the error. */
export interface ErrorContext<Global = UnknownOptions> extends Surroundings {
  /** The app's options; none if the failure came before they were converted. */
  readonly global: Partial<Global>
  /** The command that the line had reached, by its primary names. */
  readonly command: CommandName
}

/** The same as a run gives it, with Node's streams. */
export type RunErrorContext<Global = UnknownOptions> = Streams & ErrorContext<Global>

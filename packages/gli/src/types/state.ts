// What a builder's type remembers, and how it passes from a level to the one below.
import type { App } from './app.js'
import type { Context, Parent, UnknownOptions, UnknownParent } from './context.js'
import type { Declarations } from './declarations.js'
import type { ActionArgs, Empty, Flat } from './values.js'

export type Kind = 'app' | 'command'

/** Grows by intersection: `accept` adds types, `provide` resources, and two settings add `legacy` and `loose`. */
export interface Registry {
  types: Empty
  resources: Empty
}

/** What the describe-next calls have left for the next declaration. */
export interface Pending<
  Args extends unknown[] = unknown[],
  Named extends string[] = string[],
  Default = unknown,
> {
  args: Args
  /** `string[]` after `argName`, else `[]`. */
  named: Named
  default: Default
}

export type NoPending = Pending<[], [], undefined>

/** Makes a declaration fail to compile when `defaultValue` gave it a value of another type. */
export type PendingDefaultFits<Given, Wanted> = [Given] extends [Wanted | undefined]
  ? unknown
  : { 'the value given to defaultValue() must be': Wanted }

/** The builder that a command's block receives. */
export interface Command<
  Options = Empty,
  Global = Empty,
  Outer = unknown,
  Known extends Registry = Registry,
  Args extends unknown[] = [],
  Next extends Pending = NoPending,
> extends Declarations<'command', Options, Global, Outer, Known, Args, Next> {}

/** Declares a command's options, subcommands and action. */
export type Block<Builder> = (command: Builder) => unknown

/** The builder of the same kind in a new state. */
export type Self<
  K extends Kind,
  Options,
  Global,
  Outer,
  Known extends Registry,
  Args extends unknown[],
  Next extends Pending,
> = K extends 'app' ? App<Options, Known, Args, Next> : Command<Options, Global, Outer, Known, Args, Next>

export type GlobalOf<K extends Kind, Options, Global> = K extends 'app' ? Flat<Options> : Global

/** The builder for a command one level down. With legacy handling it starts with its parent's options. */
export type Subcommand<
  K extends Kind,
  Options,
  Global,
  Outer,
  Known extends Registry,
  Args extends unknown[],
> = K extends 'app'
  ? Command<Empty, Flat<Options>, undefined, Known, Args, NoPending>
  : Command<
      Known extends { legacy: true } ? Options : Empty,
      Global,
      Parent<Flat<Options>, Outer>,
      Known,
      Args,
      NoPending
    >

/** A hook covers many commands, so only the options of its own level and of the app are known. */
export type HookContext<K extends Kind, Options, Global, Known extends Registry> = Context<
  K extends 'app' ? UnknownOptions : Flat<Options>,
  GlobalOf<K, Options, Global>,
  UnknownParent,
  unknown[],
  Flat<Known['resources']>
>

/** The builder itself, or the one that a block returns. */
type BuilderOf<Owner> = Owner extends (command: never) => infer Builder ? Builder : Owner

/** The parameter type for a block in another file: `(list: CommandOf<typeof root>) => …`. `Owner` is an app, or a block that returns its builder. */
export type CommandOf<Owner> =
  BuilderOf<Owner> extends App<infer Options, infer Known, infer _Args, infer Next>
    ? Subcommand<'app', Options, Empty, undefined, Known, [...Next['args'], ...Next['named']]>
    : BuilderOf<Owner> extends Command<
          infer Options,
          infer Global,
          infer Outer,
          infer Known,
          infer _Args,
          infer Next
        >
      ? Subcommand<'command', Options, Global, Outer, Known, [...Next['args'], ...Next['named']]>
      : never

/** The parameter type for an action in another file: `(context: ContextOf<typeof declare>) => …`. `Owner` is an app, or a block that returns its builder. */
export type ContextOf<Owner> =
  BuilderOf<Owner> extends App<infer Options, infer Known, infer Args, infer Next>
    ? ActionContext<Options, Flat<Options>, undefined, Known, Args, Next>
    : BuilderOf<Owner> extends Command<
          infer Options,
          infer Global,
          infer Outer,
          infer Known,
          infer Args,
          infer Next
        >
      ? ActionContext<Options, Global, Outer, Known, Args, Next>
      : never

export type ActionContext<
  Options,
  Global,
  Outer,
  Known extends Registry,
  Args extends unknown[],
  Next extends Pending,
> = Context<
  Flat<Options>,
  Global,
  Outer,
  ActionArgs<[...Args, ...Next['args'], ...Next['named']], Known>,
  Flat<Known['resources']>
>

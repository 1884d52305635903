// What a builder's type remembers, and how it passes from a level to the one below.
// A condition that always holds, such as `K extends Kind`, makes editors show the result in place of the alias.
import type { App } from './app.js'
import type { Context, Parent, UnknownOptions, UnknownParent } from './context.js'
import type { Declarations } from './declarations.js'
import type { Empty, Flat, LooseArgs } from './values.js'

export type Kind = 'app' | 'command'

/**
 * What a builder knows besides its own options. A helper that fits any command passes it through:
 * `<Options, S extends Scope>(command: Command<Options, S>) => command.switch('json')`.
 */
export interface Scope<
  Global = unknown,
  Outer = unknown,
  Args extends unknown[] = unknown[],
  Types = unknown,
  Resources = unknown,
  Modes = unknown,
> {
  /** The app's options, as a command sees them. */
  readonly global: Global
  /** The commands above. */
  readonly parent: Outer
  /** The arguments that the command was declared with. */
  readonly args: Args
  /** What each name given to `accept` converts to. */
  readonly types: Types
  /** What each name given to `provide` stands for. */
  readonly resources: Resources
  /** `'loose'` and `'legacy'`, where the app has chosen them. */
  readonly modes: Modes
}

export type AppScope = Scope<Empty, undefined, [], Empty, Empty, never>

/** `S` with some of its parts replaced. */
export type Changed<S extends Scope, Parts> = Parts extends object
  ? Scope<
      S['global'],
      S['parent'],
      Parts extends { args: infer Args extends unknown[] } ? Args : S['args'],
      Parts extends { types: infer Types } ? Types : S['types'],
      Parts extends { resources: infer Resources } ? Resources : S['resources'],
      Parts extends { modes: infer Modes } ? Modes : S['modes']
    >
  : never

/** What the describe-next calls have left for the next declaration. `named` is `string[]` after `argName`. */
export type Pending<Args = unknown[], Named = string[], Default = unknown> = readonly [
  args: Args,
  named: Named,
  defaultValue: Default,
]

export type NoPending = Pending<[], [], undefined>

type PendingArgs<Next extends Pending> = [...Next[0], ...Next[1]]

/** Makes a declaration fail to compile when `defaultValue` gave it a value of another type. */
export type PendingDefaultFits<Given, Wanted> = [Given] extends [undefined]
  ? unknown
  : [Given] extends [Wanted | undefined]
    ? unknown
    : { 'the value given to defaultValue() must be': Wanted }

/** The builder that a command's block receives. Without type arguments, it fits a block that needs nothing of its app. */
export interface Command<
  Options = Empty,
  S extends Scope = Scope<Empty, unknown, [], Empty, Empty, 'legacy'>,
  Next extends Pending = NoPending,
> extends Declarations<'command', Options, S, Next> {}

/** Declares a command's options, subcommands and action. */
export type Block<Builder> = (command: Builder) => unknown

/** The builder of the same kind in a new state. */
export type Self<K extends Kind, Options, S extends Scope, Next extends Pending> = K extends 'app'
  ? App<Options, S, Next>
  : Command<Options, S, Next>

export type GlobalOf<K extends Kind, Options, S extends Scope> = K extends 'app' ? Flat<Options> : S['global']

/** The builder for a command one level down. With legacy handling it starts with its parent's options. */
export type Subcommand<
  K extends Kind,
  Options,
  S extends Scope,
  Next extends Pending,
  ArgName = undefined,
> = K extends Kind
  ? Command<
      K extends 'app' ? Empty : 'legacy' extends S['modes'] ? Options : Empty,
      Scope<
        GlobalOf<K, Options, S>,
        K extends 'app' ? undefined : Parent<Flat<Options>, S['parent']>,
        [ArgName] extends [undefined] ? PendingArgs<Next> : string[],
        S['types'],
        S['resources'],
        S['modes']
      >
    >
  : never

/** All the arguments of a level's action. */
export type DeclaredArgs<S extends Scope, Next extends Pending> = [...S['args'], ...PendingArgs<Next>]

export type ActionContext<K extends Kind, Options, S extends Scope, Next extends Pending> = K extends Kind
  ? Context<
      Flat<Options>,
      GlobalOf<K, Options, S>,
      S['parent'],
      'loose' extends S['modes'] ? LooseArgs<DeclaredArgs<S, Next>> : DeclaredArgs<S, Next>,
      S['resources']
    >
  : never

/** A hook covers many commands, so only the options of its own level and of the app are known. */
export type HookContext<K extends Kind, Options, S extends Scope> = K extends Kind
  ? Context<
      K extends 'app' ? UnknownOptions : Flat<Options>,
      GlobalOf<K, Options, S>,
      UnknownParent,
      unknown[],
      S['resources']
    >
  : never

/** The builder itself, or the one that a block returns. */
type BuilderOf<Owner> = Owner extends (command: never) => infer Builder ? Awaited<Builder> : Owner

/** What every builder has. Comparing whole builders would be slow, and their errors long. */
type Builder = { readonly defaultCommand: unknown }

type BuilderOrBlockReturningIt = Builder | ((command: never) => Builder | Promise<Builder>)

/**
 * The parameter type for a block in another file: `(list: CommandOf<typeof app>) => …`.
 * `Owner` is the level above: the app, or a block that returns its builder.
 */
export type CommandOf<Owner extends BuilderOrBlockReturningIt> =
  BuilderOf<Owner> extends App<infer Options, infer S, infer Next>
    ? Subcommand<'app', Options, S, Next>
    : BuilderOf<Owner> extends Command<infer Options, infer S, infer Next>
      ? Subcommand<'command', Options, S, Next>
      : never

/**
 * The parameter type for an action in another file: `(context: ContextOf<typeof declare>) => …`.
 * `Owner` is the action's own level: the app, or a block that returns its builder.
 */
export type ContextOf<Owner extends BuilderOrBlockReturningIt> =
  BuilderOf<Owner> extends App<infer Options, infer S, infer Next>
    ? ActionContext<'app', Options, S, Next>
    : BuilderOf<Owner> extends Command<infer Options, infer S, infer Next>
      ? ActionContext<'command', Options, S, Next>
      : never

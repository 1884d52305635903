// The builders' types, and how what they remember passes from a level to the one below.
// A condition that always holds, such as `K extends Kind`, makes editors show the result in place of the alias.
import type { Source } from '@gli-ts/tree'
import type { App } from './app.js'
import type { Context, OptionName, Parent, RunContext, UnknownOptions, UnknownParent } from './context.js'
import type { Declarations } from './declarations.js'
import type { Kind, NoPending, Pending, PendingArgs, Scope, State } from './scope.js'
import type { PendingWith, ScopeWith } from './sharing.js'
import type { AnySource } from './source.js'
import type { Empty, Flat, LooseArgs } from './values.js'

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

/** In an app with a `layer`, `source` can also name that. As the first overload, it is the one that a call gets. */
type WithLayers<K extends Kind, Options, S extends Scope> = 'layers' extends S['modes']
  ? unknown extends S['modes']
    ? unknown
    : {
        source(this: void, name: OptionName<Options, GlobalOf<K, Options, S>, S['parent']>): AnySource
      }
  : unknown

/** In an app with a `setting`, `source` also takes its name, or a dotted key within it. */
type WithSettings<S extends Scope> = 'settings' extends S['modes']
  ? unknown extends S['modes']
    ? unknown
    : { source(this: void, name: `${keyof S['resources'] & string}${'' | `.${string}`}`): Source }
  : unknown

export type ActionContext<K extends Kind, Options, S extends Scope, Next extends Pending> = K extends Kind
  ? WithLayers<K, Options, S> &
      WithSettings<S> &
      RunContext<
        Flat<Options>,
        GlobalOf<K, Options, S>,
        S['parent'],
        'loose' extends S['modes'] ? LooseArgs<DeclaredArgs<S, Next>> : DeclaredArgs<S, Next>,
        S['resources']
      >
  : never

/** A hook covers many commands, so only the options of its own level and of the app are known. */
export type HookContext<K extends Kind, Options, S extends Scope> = K extends Kind
  ? WithLayers<K, Options, S> &
      WithSettings<S> &
      RunContext<
        K extends 'app' ? UnknownOptions : Flat<Options>,
        GlobalOf<K, Options, S>,
        UnknownParent,
        unknown[],
        S['resources']
      >
  : never

/** What every builder has. Comparing whole builders would be slow, and their errors long. */
export type Builder = { readonly defaultCommand: unknown }

/** What a builder's type remembers. */
export type StateOf<Of> = Of extends { readonly programDesc: unknown }
  ? Of extends App<infer Options, infer S, infer Next>
    ? State<'app', Options, S, Next>
    : never
  : Of extends Command<infer Options, infer S, infer Next>
    ? State<'command', Options, S, Next>
    : never

/** The builder once `with` has applied a block from `In` to `Out`. One that does not return its builder adds nothing. */
export type SelfWith<K extends Kind, Options, S extends Scope, Next extends Pending, In, Out> = [
  Out,
] extends [Builder]
  ? Self<
      K,
      Options & StateOf<Out>['options'],
      ScopeWith<S, StateOf<In>['scope'], StateOf<Out>['scope']>,
      PendingWith<Next, StateOf<In>['next'], StateOf<Out>['next']>
    >
  : Self<K, Options, S, Next>

/** The builder itself, or the one that a block returns. */
type BuilderOf<Owner> = Owner extends (command: never) => infer Builder ? Awaited<Builder> : Owner

type BuilderOrBlockReturningIt = Builder | ((command: never) => Builder | Promise<Builder>)

/**
 * The parameter type for a block in another file, or for `with`: `(list: CommandOf<typeof app>) => …`.
 * `Owner` is the level above: the app, or a block that returns its builder.
 */
export type CommandOf<Owner extends BuilderOrBlockReturningIt> =
  StateOf<BuilderOf<Owner>> extends State<infer K, infer Options, infer S, infer Next>
    ? Subcommand<K, Options, S, Next>
    : never

/**
 * The parameter type for an action in another file: `(context: RunContextOf<typeof declare>) => …`.
 * `Owner` is the action's own level: the app, or a block that returns its builder.
 */
export type RunContextOf<Owner extends BuilderOrBlockReturningIt> =
  StateOf<BuilderOf<Owner>> extends State<infer K, infer Options, infer S, infer Next>
    ? ActionContext<K, Options, S, Next>
    : never

/**
 * The same as a plain `Context`, which a test can make by hand. For Node's streams, `rest`, `invoke` and `progress`,
 * take `RunContextOf`.
 */
export type ContextOf<Owner extends BuilderOrBlockReturningIt> =
  RunContextOf<Owner> extends RunContext<
    infer Options,
    infer Global,
    infer Outer,
    infer Args,
    infer Resources
  >
    ? Context<Options, Global, Outer, Args, Resources>
    : never

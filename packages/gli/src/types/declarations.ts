import type { Choice } from '@gli-ts/tree'
import type { ErrorContext, Failure, OptionKeys } from './context.js'
import type { ArgNameSpec, ArgSpec, CommandSpec, FlagSpec, Inferring, SwitchSpec } from './specs.js'
import type {
  ActionContext,
  Block,
  Changed,
  DeclaredArgs,
  GlobalOf,
  HookContext,
  Kind,
  NoPending,
  Pending,
  PendingDefaultFits,
  Scope,
  Self,
  Subcommand,
} from './state.js'
import type {
  ArgValues,
  Camel,
  DefaultFor,
  FlagValue,
  Item,
  NamesOf,
  SwitchValue,
  TypeSpec,
  Without,
  Written,
} from './values.js'

/**
 * The calls that an app and a command's block share. Each returns the same builder with what it declared added to its type.
 * `Options` are this level's, and `Next` is what waits for the next declaration.
 */
export interface Declarations<K extends Kind, Options, S extends Scope, Next extends Pending> {
  /** Describes the next flag, switch or command in one line. */
  desc(text: string): this
  /** Describes the next flag, switch or command at length. */
  longDesc(text: string): this
  /** Makes the next command leave out the `pre` hooks of this and outer levels. */
  skipsPre(): this
  /** Makes the next command leave out the `post` hooks of this and outer levels. */
  skipsPost(): this
  /** Makes the next command leave out the `around` hooks of this and outer levels. */
  skipsAround(): this

  /** Sets the default of the next flag or switch. */
  defaultValue<const Value>(value: Value): Self<K, Options, S, Pending<Next[0], Next[1], Value>>

  /** Names the next flag's value, or the next command's arguments, which then stay unchecked strings. */
  argName(text: string, spec?: ArgNameSpec): Self<K, Options, S, Pending<Next[0], string[], Next[2]>>

  /** Declares an option that takes a value. Each name, camel-cased, becomes a key of the options. */
  flag<
    const Name extends string,
    Type extends TypeSpec<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Required extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<Written<Type, Choices, S['types'], Keys>, Multiple>
      | undefined = undefined,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<PendingDefaultFits<Next[2], DefaultFor<Written<Type, Choices, S['types'], Keys>, Multiple>>>,
    spec?: FlagSpec<
      Type,
      Choices,
      Multiple,
      Required,
      Default,
      NoInfer<Written<Type, Choices, S['types'], Keys>>,
      GlobalOf<K, Options, S>
    > &
      Inferring<Keys, Default>,
  ): Self<
    K,
    Options &
      Record<
        Camel<Name>,
        FlagValue<
          Item<Type, Choices, S['types']>,
          Multiple,
          Required,
          undefined extends Default ? Next[2] : Default
        >
      >,
    S,
    Pending<Next[0], [], undefined>
  >

  /** Declares an option that is on or off. Each name, camel-cased, becomes a key of the options. */
  switch<const Name extends string, Count extends boolean = false>(
    names: (Name | readonly Name[]) & NoInfer<PendingDefaultFits<Next[2], SwitchValue<Count>>>,
    spec?: SwitchSpec<Count>,
  ): Self<K, Options & Record<Camel<Name>, SwitchValue<Count>>, S, Pending<Next[0], [], undefined>>

  /** Demands that exactly one of these options, all declared before, is set. */
  oneOf(names: readonly (NamesOf<OptionKeys<Options, S['global'], S['parent']>> & string)[]): this

  /** Declares a positional argument of the next command or action. */
  arg<
    Type extends TypeSpec<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Optional extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<Written<Type, Choices, S['types'], Keys>, Multiple>
      | undefined = undefined,
  >(
    name: string,
    spec?: ArgSpec<Type, Choices, Multiple, Optional, Default, GlobalOf<K, Options, S>> &
      Inferring<Keys, Default>,
  ): Self<
    K,
    Options,
    S,
    Pending<
      [...Next[0], ...ArgValues<Item<Type, Choices, S['types']>, Multiple, Optional, Default>],
      Next[1],
      Next[2]
    >
  >

  // The overloads differ in length, so that a mistake is reported against one of them only.
  /** Declares a command. The first name is the primary one. The block runs only when the command is reached. */
  command<Module = never>(
    names: string | readonly string[],
    specOrBlock?: CommandSpec<string, Module> | Block<Subcommand<K, Options, S, Next>>,
  ): Self<K, Options, S, NoPending>
  /** Declares a command. The first name is the primary one. The block runs only when the command is reached. */
  command<ArgName extends string | undefined = undefined, Module = never>(
    names: string | readonly string[],
    spec: CommandSpec<ArgName, Module>,
    block: Block<Subcommand<K, Options, S, Next, ArgName>> | undefined,
  ): Self<K, Options, S, NoPending>

  /** Sets what this level does when no subcommand is named. */
  action(
    action: (context: ActionContext<K, Options, S, Next>) => unknown,
  ): Self<K, Options, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>

  /** Describes the action where help lists it among subcommands. */
  defaultDesc(text: string): this
  /** Names the subcommand that runs when none is typed. */
  defaultCommand(name: string): this
  /** Adds a command line to this level's help. */
  example(line: string, spec?: { desc?: string | undefined }): this

  /** Runs before every action at or below this level. Returning `false` stops the run. */
  pre(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Wraps every action at or below this level; `next` runs it. */
  around(hook: (context: HookContext<K, Options, S>, next: () => Promise<void>) => unknown): this
  /** Runs after every action at or below this level that succeeded. */
  post(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Sees every failure at or below this level. Returning `false` drops the built-in message, but not the exit code. */
  onError(hook: (error: Failure, context: ErrorContext<GlobalOf<K, Options, S>>) => unknown): this

  /** Declares a resource for `use`. When the run ends it goes to `dispose`, else its own dispose symbol is called. */
  provide<const Name extends string, Resource>(
    name: Name,
    factory: (context: HookContext<K, Options, S>) => Resource,
    dispose?: (resource: Awaited<Resource>) => unknown,
  ): Self<
    K,
    Options,
    Changed<S, { resources: Without<S['resources'], Name> & Record<Name, Awaited<Resource>> }>,
    Next
  >
}

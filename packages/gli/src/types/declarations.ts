import type { Choice } from '@gli-ts/tree'
import type { Context, ParentKeys } from './context.js'
import type { Surroundings } from './io.js'
import type { ArgNameSpec, ArgSpec, CommandSpec, FlagSpec, SwitchSpec } from './specs.js'
import type {
  Block,
  GlobalOf,
  HookContext,
  Kind,
  NoPending,
  Pending,
  PendingDefaultFits,
  Registry,
  Self,
  Subcommand,
} from './state.js'
import type {
  ActionArgs,
  ArgValues,
  Camel,
  Declared,
  DefaultFor,
  FlagValue,
  Flat,
  Item,
  NamesOf,
  TypeSpec,
} from './values.js'

/**
 * The calls that an app and a command's block share. Each returns the same builder with what it declared added to its type.
 *
 * `Options` are this level's, `Global` the app's and `Outer` the parent commands'. `Known` holds accepted types,
 * resources and modes. `Args` are the arguments that the command was declared with, and `Next` is what waits for
 * the next declaration.
 */
export interface Declarations<
  K extends Kind,
  Options,
  Global,
  Outer,
  Known extends Registry,
  Args extends unknown[],
  Next extends Pending,
> {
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
  defaultValue<const Value>(
    value: Value,
  ): Self<K, Options, Global, Outer, Known, Args, Pending<Next['args'], Next['named'], Value>>

  /** Names the next flag's value, or the next command's arguments, which then stay unchecked strings. */
  argName(
    text: string,
    spec?: ArgNameSpec,
  ): Self<K, Options, Global, Outer, Known, Args, Pending<Next['args'], string[], Next['default']>>

  /** Declares an option that takes a value. Each name, camel-cased, becomes a key of the options. */
  flag<
    const Name extends string,
    Type extends TypeSpec<Known['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Required extends boolean = false,
    const Default extends DefaultFor<Item<Type, Choices, Known['types']>, Multiple> | undefined = undefined,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<PendingDefaultFits<Next['default'], DefaultFor<Item<Type, Choices, Known['types']>, Multiple>>>,
    spec?: FlagSpec<
      Type,
      Choices,
      Multiple,
      Required,
      Default,
      NoInfer<Declared<Item<Type, Choices, Known['types']>>>,
      GlobalOf<K, Options, Global>
    >,
  ): Self<
    K,
    Options &
      Record<
        Camel<Name>,
        FlagValue<
          Item<Type, Choices, Known['types']>,
          Multiple,
          Required,
          undefined extends Default ? Next['default'] : Default
        >
      >,
    Global,
    Outer,
    Known,
    Args,
    Pending<Next['args'], [], undefined>
  >

  /** Declares an option that is on or off. Each name, camel-cased, becomes a key of the options. */
  switch<const Name extends string, Count extends boolean = false>(
    names: (Name | readonly Name[]) &
      NoInfer<PendingDefaultFits<Next['default'], Count extends true ? number : boolean>>,
    spec?: SwitchSpec<Count>,
  ): Self<
    K,
    Options & Record<Camel<Name>, Count extends true ? number : boolean>,
    Global,
    Outer,
    Known,
    Args,
    Pending<Next['args'], [], undefined>
  >

  /** Demands that exactly one of these options is set. */
  oneOf(names: readonly NamesOf<keyof Options | keyof Global | ParentKeys<Outer>>[]): this

  /** Declares a positional argument of the next command or action. */
  arg<
    Type extends TypeSpec<Known['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Optional extends boolean = false,
    const Default extends DefaultFor<Item<Type, Choices, Known['types']>, Multiple> | undefined = undefined,
  >(
    name: string,
    spec?: ArgSpec<Type, Choices, Multiple, Optional, Default, GlobalOf<K, Options, Global>>,
  ): Self<
    K,
    Options,
    Global,
    Outer,
    Known,
    Args,
    Pending<
      [...Next['args'], ...ArgValues<Item<Type, Choices, Known['types']>, Multiple, Optional, Default>],
      Next['named'],
      Next['default']
    >
  >

  /** Declares a command. The first name is the primary one. The block runs only when the command is reached. */
  command(
    names: string | readonly string[],
    block?: Block<Subcommand<K, Options, Global, Outer, Known, [...Next['args'], ...Next['named']]>>,
  ): Self<K, Options, Global, Outer, Known, Args, NoPending>
  command(
    names: string | readonly string[],
    spec: CommandSpec<
      Block<Subcommand<K, Options, Global, Outer, Known, [...Next['args'], ...Next['named']]>>
    >,
    block?: Block<Subcommand<K, Options, Global, Outer, Known, [...Next['args'], ...Next['named']]>>,
  ): Self<K, Options, Global, Outer, Known, Args, NoPending>

  /** Sets what this level does when no subcommand is named. */
  action(
    action: (
      context: Context<
        Flat<Options>,
        GlobalOf<K, Options, Global>,
        Outer,
        ActionArgs<[...Args, ...Next['args'], ...Next['named']], Known>,
        Flat<Known['resources']>
      >,
    ) => unknown,
  ): Self<K, Options, Global, Outer, Known, [...Args, ...Next['args'], ...Next['named']], NoPending>

  /** Describes the action where help lists it among subcommands. */
  defaultDesc(text: string): this
  /** Names the subcommand that runs when none is typed. */
  defaultCommand(name: string): this
  /** Adds a command line to this level's help. */
  example(line: string, spec?: { desc?: string | undefined }): this

  /** Runs before every action at or below this level. Returning `false` stops the run. */
  pre(hook: (context: HookContext<K, Options, Global, Known>) => unknown): this
  /** Wraps every action at or below this level; `next` runs it. */
  around(hook: (context: HookContext<K, Options, Global, Known>, next: () => Promise<void>) => unknown): this
  /** Runs after every action at or below this level that succeeded. */
  post(hook: (context: HookContext<K, Options, Global, Known>) => unknown): this
  /** Sees every failure at or below this level. Returning `false` drops the built-in message, but not the exit code. */
  onError(hook: (error: Error, surroundings: Surroundings) => unknown): this

  /** Declares a resource for `use`. When the run ends it goes to `dispose`, else its own dispose symbol is called. */
  provide<const Name extends string, Resource>(
    name: Name,
    factory: (context: HookContext<K, Options, Global, Known>) => Resource,
    dispose?: (resource: Awaited<Resource>) => unknown,
  ): Self<K, Options, Global, Outer, Known & { resources: Record<Name, Awaited<Resource>> }, Args, Next>
}

import type { Choice } from '@gli-ts/tree'
import type { Failure, OptionKeys, RunErrorContext } from './context.js'
import type { DefaultCommandSpec } from './help.js'
import type {
  ArgHints,
  ArgNameHints,
  CommandHints,
  CommandNameHints,
  FlagHints,
  Hint,
  HintedCalls,
  NoText,
  OptionNameHints,
  SwitchHints,
} from './hints.js'
import type { Effect, Printed, ResultSpec } from './output.js'
import type { Changed, Kind, NoPending, Pending, PendingDefaultFits, Scope, State } from './scope.js'
import type { BlockFits } from './sharing.js'
import type {
  ArgNameSpec,
  ArgSpec,
  CommandSpec,
  Completing,
  FlagSpec,
  Inferring,
  SwitchSpec,
} from './specs.js'
import type {
  ActionContext,
  Block,
  DeclaredArgs,
  GlobalOf,
  HookContext,
  Self,
  SelfWith,
  StateOf,
  Subcommand,
} from './state.js'
import type {
  Alone,
  ArgValues,
  Camel,
  DefaultFor,
  FlagValue,
  Item,
  NamesOf,
  Negated,
  Repeats,
  SwitchValue,
  Unset,
  Usable,
  Without,
  Written,
} from './values.js'

/**
 * The calls that add to a builder's type. `Options` are this level's, and `Next` is what waits for the next declaration.
 * This is a type literal, since editors print an interface with all its type arguments before each of its members.
 */
type Additions<K extends Kind, Options, S extends Scope, Next extends Pending> = {
  /** Sets the default of the next flag or switch. */
  defaultValue<const Value>(value: Value): Self<K, Options, S, Pending<Next[0], Next[1], Value>>

  /** Names the next flag's value, or the next command's arguments, which then stay unchecked strings. */
  argName(text: string, spec?: ArgNameSpec): Self<K, Options, S, Pending<Next[0], string[], Next[2]>>

  /** Declares an option that takes a value. Each name, camel-cased, becomes a key of the options. */
  flag<
    const Name extends string,
    Type extends Usable<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Required extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<
          Written<Type, Choices, S['types'], Keys> | Alone<Implicit>,
          Repeats<Type, Multiple, Variadic>,
          Negated<Type, Negatable>
        >
      | undefined = undefined,
    const Implicit extends Written<Type, Choices, S['types'], Keys> | true | undefined = undefined,
    Negatable extends boolean = false,
    Variadic extends boolean = false,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<
        OptionNameHints[Name] &
          NoText<Keys> &
          PendingDefaultFits<
            Next[2],
            DefaultFor<
              Written<Type, Choices, S['types'], Keys> | Alone<Implicit>,
              Repeats<Type, Multiple, Variadic>,
              Negated<Type, Negatable>
            >
          >
      >,
    spec?: FlagSpec<Type, Choices, Default, Implicit> &
      Completing<Keys, GlobalOf<K, Options, S>> &
      Inferring<
        Keys,
        FlagHints,
        { default: Default } & {
          multiple?: Multiple
          required?: Required
          negatable?: Negatable
          variadic?: Variadic
        }
      >,
  ): Self<
    K,
    Options &
      Record<
        Camel<Name>,
        FlagValue<
          Item<Type, Choices, S['types']> | Alone<Implicit>,
          Type,
          Repeats<Type, Multiple, Variadic>,
          Negatable,
          Required,
          undefined extends Default ? Next[2] : Default
        >
      >,
    S,
    Pending<Next[0], [], undefined>
  >

  /** Declares an option that is on or off. Each name, camel-cased, becomes a key of the options. */
  switch<
    const Name extends string,
    Count extends boolean = false,
    Optional extends boolean = false,
    Keys extends PropertyKey = never,
  >(
    names: (Name | readonly Name[]) &
      NoInfer<OptionNameHints[Name] & NoText<Keys> & PendingDefaultFits<Next[2], SwitchValue<Count>>>,
    spec?: SwitchSpec<Count, Optional> & Inferring<Keys, SwitchHints>,
  ): Self<
    K,
    Options & Record<Camel<Name>, SwitchValue<Count> | Unset<Optional>>,
    S,
    Pending<Next[0], [], undefined>
  >

  /** Declares a positional argument of the next command or action. */
  arg<
    Type extends Usable<S['types']> = never,
    const Choices extends Choice = never,
    Multiple extends boolean = false,
    Optional extends boolean = false,
    Keys extends PropertyKey = never,
    const Default extends
      | DefaultFor<Written<Type, Choices, S['types'], Keys>, Multiple>
      | undefined = undefined,
    Name extends string = string,
  >(
    name: Name & NoInfer<ArgNameHints[Name] & NoText<Keys>>,
    spec?: ArgSpec<Type, Choices, Default> &
      Completing<Keys, GlobalOf<K, Options, S>> &
      Inferring<Keys, ArgHints, { default: Default } & { multiple?: Multiple; optional?: Optional }>,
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

  /**
   * Applies a block here, and adds what it declares: `with(paging)`. A block whose parameter is a `Command` fits
   * anywhere; one whose parameter is a `CommandOf<typeof root>` fits the commands of that app.
   */
  with<In = Self<K, Options, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>, Out = unknown>(
    block: ((command: In) => Out) &
      NoInfer<
        BlockFits<State<K, Options, S, Next>, StateOf<In>> &
          ([Out] extends [PromiseLike<unknown>] ? Hint<'the block cannot be async'> : unknown)
      >,
  ): SelfWith<K, Options, S, Next, In, Out>

  // The overloads differ in length, so that a mistake is reported against one of them only.
  /** Declares a command. The first name is the primary one. The block runs only when the command is reached. */
  command<Module = never, Name extends string = string, Keys extends PropertyKey = never>(
    names: (Name | readonly Name[]) & NoInfer<CommandNameHints[Name] & NoText<Keys>>,
    specOrBlock?:
      | (CommandSpec<string, Module> & Inferring<Keys, CommandHints>)
      | Block<Subcommand<K, Options, S, Next>>,
  ): Self<K, Options, S, NoPending>
  /** Declares a command. The first name is the primary one. The block runs only when the command is reached. */
  command<
    ArgName extends string | undefined = undefined,
    Module = never,
    Name extends string = string,
    Keys extends PropertyKey = never,
  >(
    names: (Name | readonly Name[]) & NoInfer<CommandNameHints[Name] & NoText<Keys>>,
    spec: CommandSpec<ArgName, Module> & Inferring<Keys, CommandHints>,
    block: Block<Subcommand<K, Options, S, Next, ArgName>> | undefined,
  ): Self<K, Options, S, NoPending>

  /** Sets what this level does when no subcommand is named. */
  action(
    action: (context: ActionContext<K, Options, S, Next>) => unknown,
  ): Self<K, Options, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>

  /** Sets an action whose return value is the output: a table or lines for people, and JSON with `--json`. */
  result<Result>(
    action: (context: ActionContext<K, Options, S, Next>) => Result,
    spec?: ResultSpec<Printed<Awaited<Result>>, ActionContext<K, Options, S, Next>>,
  ): Self<K, Options, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>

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

/** The calls that an app and a command's block share. Each returns the same builder, with what it declared. */
export interface Declarations<K extends Kind, Options, S extends Scope, Next extends Pending>
  extends Additions<K, Options, S, Next>,
    HintedCalls {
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

  /** Demands that exactly one of these options, all declared before, is set. */
  oneOf(names: readonly (NamesOf<OptionKeys<Options, S['global'], S['parent']>> & string)[]): this

  /** Gives the words after `--` to `context.rest`, and not to `args`. `name` is what help calls them. */
  rest(name: string, spec?: { desc?: string | undefined }): this
  /** Ends options at the first argument, and with `'unknown'` also at an unknown option. */
  passthrough(mode?: boolean | 'unknown'): this

  /** Says what this command does to the world. Its subcommands do not inherit it. */
  effect(effect: Effect): this
  /** Asks before any hook or the action runs, and adds `--yes`. The default is No. */
  confirm(
    question: string | ((context: ActionContext<K, Options, S, Next>) => string | Promise<string>),
  ): this

  /** Describes the action where help lists it among subcommands. */
  defaultDesc(text: string): this
  /** Names the subcommand that runs when none is typed. */
  defaultCommand(name: string, spec?: DefaultCommandSpec): this
  /** Adds a command line to this level's help. */
  example(line: string, spec?: { desc?: string | undefined }): this
  /** Adds a section to the end of this level's help. */
  helpSection(title: string, text: string): this

  /** Runs before every action at or below this level. Returning `false` stops the run. */
  pre(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Wraps every action at or below this level; `next` runs it. */
  around(hook: (context: HookContext<K, Options, S>, next: () => Promise<void>) => unknown): this
  /** Runs after every action at or below this level that succeeded. */
  post(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Sees every failure at or below this level. Returning `false` drops the built-in message, but not the exit code. */
  onError(hook: (error: Failure, context: RunErrorContext<GlobalOf<K, Options, S>>) => unknown): this
}

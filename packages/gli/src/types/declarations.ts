import type { Failure, OptionKeys, RunErrorContext } from './context.js'
import type { DefaultCommandSpec } from './help.js'
import type { HelpCalls } from './help-calls.js'
import type { CommandHints, CommandNameHints, Hint, HintedCalls, NoText } from './hints.js'
import type { EffectCalls, ResultCall } from './output-calls.js'
import type { Changed, Kind, NoPending, Pending, Scope, State } from './scope.js'
import type { BlockFits } from './sharing.js'
import type { CommandSpec, Inferring } from './specs.js'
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
import type { ValueCalls } from './value-calls.js'
import type { NamesOf, Without } from './values.js'

/**
 * The calls that add to a builder's type. `Options` are this level's, and `Next` is what waits for the next declaration.
 * This is a type literal, since editors print an interface with all its type arguments before each of its members.
 */
type Additions<K extends Kind, Options, S extends Scope, Next extends Pending> = {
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
  extends ValueCalls<K, Options, S, Next>,
    Additions<K, Options, S, Next>,
    ResultCall<K, Options, S, Next>,
    EffectCalls<K, Options, S, Next>,
    HelpCalls,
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

  /** Describes the action where help lists it among subcommands. */
  defaultDesc(text: string): this
  /** Names the subcommand that runs when none is typed. */
  defaultCommand(name: string, spec?: DefaultCommandSpec): this
  /** Adds a command line to this level's help. */
  example(line: string, spec?: { desc?: string | undefined }): this

  /** Runs before every action at or below this level. Returning `false` stops the run. */
  pre(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Wraps every action at or below this level; `next` runs it. */
  around(hook: (context: HookContext<K, Options, S>, next: () => Promise<void>) => unknown): this
  /** Runs after every action at or below this level that succeeded. */
  post(hook: (context: HookContext<K, Options, S>) => unknown): this
  /** Sees every failure at or below this level. Returning `false` drops the built-in message, but not the exit code. */
  onError(hook: (error: Failure, context: RunErrorContext<GlobalOf<K, Options, S>>) => unknown): this
}

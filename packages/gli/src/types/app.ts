import type { HelpPage } from '@gli-ts/help'
import type { ConfigCalls } from './config-calls.js'
import type { Declarations } from './declarations.js'
import type { Finding, ProgramDescription } from './description.js'
import type { VersionSpec } from './help.js'
import type { AppHelpCalls } from './help-calls.js'
import type { IO } from './io.js'
import type { LayerHook } from './layers.js'
import type { McpSpec } from './mcp.js'
import type { Preparation, PrepareContext } from './prepare.js'
import type { AppScope, Changed, NoPending, Pending, Scope } from './scope.js'
import type { Block, Subcommand } from './state.js'
import type { Catalogues } from './translations.js'
import type { Answer, Conversion, Converted, Empty, Flat } from './values.js'

/** Any finished app, whatever it declares. */
export interface Runnable {
  /** Runs one command line and resolves to its exit code. It never exits the process, and keeps no state. */
  run(argv: readonly string[], io?: IO): Promise<number>
  /** Runs on the real process: its arguments, streams, signals and exit code. `argv` replaces its words. */
  main(argv?: readonly string[]): Promise<void>
  /** The whole interface as versioned JSON. */
  describe(): Promise<ProgramDescription>
  /** Every definition error and naming remark in the whole tree. */
  check(): Promise<Finding[]>
  /** The help page of the app and of every listed command, as data for `@gli-ts/help`. */
  helpPages(): Promise<{ readonly path: readonly string[]; readonly page: HelpPage }[]>
}

/** An app: the builder that `gli` returns. */
export interface App<Options = Empty, S extends Scope = AppScope, Next extends Pending = NoPending>
  extends Declarations<'app', Options, S, Next>,
    AppHelpCalls,
    ConfigCalls<Options, S, Next>,
    Runnable {
  /** Describes the program in one line. */
  programDesc(text: string): this
  /** Describes the program at length. */
  programLongDesc(text: string): this
  /** Adds `--version`, and a VERSION section to help. */
  version(version: string, spec?: VersionSpec): this
  /** Sets the exit code of a bad command line, in place of 64. */
  usageExitCode(code: number): this
  /** Sets how many milliseconds an action has to stop after a signal; 2,000 by default. */
  gracePeriod(milliseconds: number): this
  /** Runs before any config file is read, and can change the run's folder, variables and config file. Several run in order. */
  prepare(prepare: (context: PrepareContext<Flat<Options>>) => Answer<Preparation>): this
  /** Adds a source of values, below variables and above config files. It is asked for each option that is still unset. */
  layer(
    name: string,
    read: LayerHook<Flat<Options>>,
  ): App<Options, Changed<S, { modes: S['modes'] | 'layers' }>, Next>

  /** Registers a name that later declarations can use as `type`. */
  accept<const Name extends string, Type extends Conversion>(
    name: Name,
    convert: Type,
  ): App<Options, Changed<S, { types: S['types'] & Record<Name, Converted<Type>> }>, Next>

  /** Passes the app to the default export of each module in a folder: a URL, an absolute or `~/` path, or one relative to the entry script. */
  commandsFrom(folder: string | URL): this
  /** Asks about an unknown top-level command. It gives a block, words that replace the name, or nothing. The first answer counts. */
  commandMissing(
    find: (
      name: string,
      context: { readonly global: Partial<Flat<Options>> },
    ) => Answer<Block<Subcommand<'app', Options, S, NoPending>> | readonly string[] | null>,
  ): this
  /** Runs the program `app-foo` from PATH for an unknown command `foo`. */
  externalCommands(): this

  /** Sets whether the number of arguments is checked. It is by default. Call it before the commands, whose `args` it changes. */
  arguments<Mode extends 'strict' | 'loose'>(
    mode: Mode,
  ): App<Options, Changed<S, { modes: Exclude<S['modes'], 'loose'> | Extract<Mode, 'loose'> }>, Next>
  /** With `'legacy'`, a top-level command and all below it share one set of options. */
  subcommandOptionHandling<Mode extends 'normal' | 'legacy'>(
    mode: Mode,
  ): App<Options, Changed<S, { modes: Exclude<S['modes'], 'legacy'> | Extract<Mode, 'legacy'> }>, Next>
  /** With `'go'`, every option takes one dash or two, as in go and terraform, and letters form no clusters. */
  optionStyle(style: 'gnu' | 'go'): this
  /** Lets a unique prefix name a command. */
  autocompleteCommands(enabled?: boolean): this

  /** Binds every option to a variable, such as `TODO_LIST_LIMIT`. */
  envPrefix(prefix: string): this

  /** Shows help and messages in the user's language. Each function imports the app's own catalogue for a locale. */
  translations(catalogues?: Catalogues): this

  /** Adds the `completion` command, which prints a script for the user's shell. */
  completion(): this
  /** Adds the `mcp` command, which serves the app's commands as tools by the Model Context Protocol. */
  mcp(spec?: McpSpec): this
}

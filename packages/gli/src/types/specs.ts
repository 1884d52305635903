// The spec objects of declarations. The type parameters are there to be inferred, never written.
import type { Candidate, Choice } from '@gli-ts/tree'
import type { CompletionContext } from './context.js'
import type { Hint, Hinted, TypeAdvice } from './hints.js'

/** How a command or option appears in help. */
interface ListingSpec {
  /** One line for lists. */
  desc?: string | undefined
  /** Paragraphs for a command's page and for generated docs. */
  longDesc?: string | undefined
  /** Works, but is never listed, suggested or completed. */
  hidden?: boolean | undefined
  /** Warns when used. A string says what to use instead. */
  deprecated?: boolean | string | undefined
  /** The heading to list it under. */
  group?: string | undefined
  /** Former names. They are hidden, still work, and warn with the present name. */
  renamedFrom?: string | readonly string[] | undefined
  /** JSON data for plugins, which `describe()` includes. */
  meta?: Readonly<Record<string, unknown>> | undefined
}

/**
 * Lets the compiler infer which keys a spec has, and the parts of `Shape`, without either showing in an editor.
 * The second branch is never taken, so all that it demands is that no key is a known mistake.
 */
export type Inferring<Keys extends PropertyKey, Hints, Shape = unknown> = [Keys] extends [unknown]
  ? Hinted<Keys, Hints>
  : Record<Keys, unknown> & Shape

/** Types `complete`, and shows the app's options only for a spec that has it. */
export type Completing<Keys, Global> = 'complete' extends Keys
  ? {
      complete?:
        | ((context: CompletionContext<Global>) => Iterable<Candidate> | Promise<Iterable<Candidate>>)
        | 'files'
        | 'folders'
        | undefined
    }
  : unknown

interface OptionSpec extends ListingSpec {
  /** The variable that sets it. `false` opts out of `envPrefix`. */
  env?: string | false | undefined
  /** `false` keeps config files from setting it, as suits a `--force`. With `'user'`, only the user's own files can. */
  config?: boolean | 'user' | undefined
  /** Options of this or an outer level that cannot be set with it. */
  conflicts?: string | readonly string[] | undefined
  /** Options of this or an outer level that must be set with it. */
  requires?: string | readonly string[] | undefined
}

interface ValueSpec<Type, Choices extends Choice> {
  // The function is spelt out so that its parameter needs no annotation.
  /** A built-in type, a name given to `accept`, a function or a Standard Schema. A string by default. */
  type?: Type | ((text: string) => unknown) | Hint<TypeAdvice> | undefined
  /** A pattern for the whole value, or the list of choices. */
  mustMatch?: RegExp | readonly Choices[] | undefined
  /** With a list of choices: any case matches, and the value is the declared spelling. */
  ignoreCase?: boolean | undefined
  /** Takes any number of values. */
  multiple?: boolean | undefined
  /** What Tab offers: `'files'`, `'folders'`, or what a function gives. */
  complete?: unknown
  /** Asks for a required value that nothing gave. A string is the question. */
  prompt?: boolean | string | undefined
}

/** The spec of an option that takes a value. */
export interface FlagSpec<Type, Choices extends Choice, Default, Implicit, Tuple>
  extends OptionSpec,
    ValueSpec<Type, Choices> {
  /** The value when nothing sets it. */
  default?: Default
  /** Must be set by the command line, a variable or a config file. */
  required?: boolean | undefined
  /** What help calls the value; `arg` by default. */
  argName?: string | undefined
  /** Keeps the value out of help, errors and config listings. */
  mask?: boolean | undefined
  /** The value when the flag stands alone, or `true`. Only an attached value, `--color=never`, then counts as its own. */
  implicit?: Implicit | undefined
  /** With `implicit`: the next word is its value too, unless that is an option, `--` or a command. */
  takesNext?: boolean | undefined
  /** Adds a `--no-` form, which gives `false`, or empties a flag that holds several values. */
  negatable?: boolean | undefined
  /** Like `multiple`, and takes every word up to the next option or `--`. */
  variadic?: boolean | undefined
  /** Takes one word for each of these names, as in `--arg name value`, and gives a tuple. */
  tuple?: Tuple | undefined
  /** With `multiple`: splits each use at this separator, so that `-l a,b -l c` gives three values. */
  split?: string | undefined
}

/** The spec of an option that is on or off, or counted. */
export interface SwitchSpec<Count, Optional> extends OptionSpec {
  /** Whether it has a `--no-` form. It has by default. */
  negatable?: boolean | undefined
  /** The value when nothing sets it. */
  default?: NoInfer<Count extends true ? number : boolean> | undefined
  /** Gives how often it was used: `-vvv` is 3. */
  count?: Count | undefined
  /** Gives `undefined` when nothing sets it, so that unset differs from `--no-`. */
  optional?: Optional | undefined
}

/** The spec of a positional argument. */
export interface ArgSpec<Type, Choices extends Choice, Default> extends ValueSpec<Type, Choices> {
  /** One line for the ARGUMENTS section of help. */
  desc?: string | undefined
  /** JSON data for plugins, which `describe()` includes. */
  meta?: Readonly<Record<string, unknown>> | undefined
  /** May be left out. Before a required argument, it then keeps its place as `undefined`. */
  optional?: boolean | undefined
  /** The value when it is left out. */
  default?: Default
}

/** How `argName` shows its text. */
export interface ArgNameSpec {
  optional?: boolean | undefined
  multiple?: boolean | undefined
}

/** Looks at the key alone. The block's type may come from the very app that is being declared, and would be circular. */
type HasDefaultExport<Module> = [Module] extends [never]
  ? unknown
  : 'default' extends keyof Module
    ? unknown
    : { 'the module needs a default export': true }

/** The spec of a command. */
export interface CommandSpec<ArgName, Module> extends ListingSpec {
  /** Names the arguments in help, and leaves them unchecked. */
  argName?: ArgName | undefined
  /** Ends options at the first argument, so that the rest reaches the action as typed. With `'unknown'`, an unknown option ends them too. */
  passthrough?: boolean | 'unknown' | undefined
  /** Sibling commands to run in order, in place of an action. */
  chain?: readonly string[] | undefined
  /** Imports the module whose default export is the block, when the command is needed. */
  load?: ((() => Promise<Module>) & HasDefaultExport<Module>) | undefined
  /** Treats it as a built-in command, as suits a plugin's: it gets no outer options or hooks, reads no config and is no MCP tool. */
  builtin?: boolean | undefined
  /** Leaves out the `pre` hooks of outer levels. */
  skipsPre?: boolean | undefined
  /** Leaves out the `post` hooks of outer levels. */
  skipsPost?: boolean | undefined
  /** Leaves out the `around` hooks of outer levels. */
  skipsAround?: boolean | undefined
}

import type { ValueType } from './value-types.js'

/** A value that `mustMatch` can list. */
export type Choice = string | number | bigint

/** One thing that Tab can offer. */
export type Candidate = string | { readonly value: string; readonly desc?: string | undefined }

/** JSON data for plugins. The tree only carries it. */
export type Meta = Readonly<Record<string, unknown>>

/** How an option or argument is listed in help. */
interface Listing {
  readonly desc?: string | undefined
  readonly longDesc?: string | undefined
  readonly hidden?: boolean | undefined
  /** `true`, or advice on what to use instead. */
  readonly deprecated?: boolean | string | undefined
  readonly group?: string | undefined
  readonly meta?: Meta | undefined
}

/** What an option and an argument share: how their text becomes a value. */
export interface ValueSpec {
  readonly type?: ValueType | undefined
  readonly mustMatch?: RegExp | readonly Choice[] | undefined
  /** Choices match in any case, and the value is the declared spelling. */
  readonly ignoreCase?: boolean | undefined
  /** Tab completes it as a path, though its text stays as typed. The tree only carries this. */
  readonly completePaths?: 'files' | 'folders' | undefined
  readonly multiple?: boolean | undefined
  readonly default?: unknown
  /** Whether, or with which question, to ask for a missing value. The tree only carries this. */
  readonly prompt?: boolean | string | undefined
  /** The tree only carries this; whoever completes a line calls it. */
  readonly complete?: ((context: never) => Iterable<Candidate> | Promise<Iterable<Candidate>>) | undefined
}

/** A flag, which takes a value, or a switch. */
export interface Option extends Listing, ValueSpec {
  readonly kind: 'flag' | 'switch'
  /** Without dashes. A name of one letter is a short option. */
  readonly names: readonly string[]
  readonly required?: boolean | undefined
  readonly argName?: string | undefined
  readonly mask?: boolean | undefined
  /** The value of a flag that is given without one. `true` stays `true`, whatever the type. */
  readonly implicit?: unknown
  /** With `implicit`: the next word is the value, unless it is an option, `--` or a command. */
  readonly takesNext?: boolean | undefined
  /** With `multiple`: takes every word up to the next option or `--`. */
  readonly variadic?: boolean | undefined
  /** It takes one word for each of these names, and gives a tuple. */
  readonly tuple?: readonly string[] | undefined
  /** With `multiple` or `pairs`: each use, and each text of a layer, is split into items at this text. */
  readonly split?: string | undefined
  /** Whether it has a `--no-` form, which makes a flag `false`, or empty if it holds several values. */
  readonly negatable?: boolean | undefined
  /** A switch that nothing sets is `undefined`, not `false`. */
  readonly optional?: boolean | undefined
  /** Former names, which still work and give a notice. */
  readonly renamedFrom?: readonly string[] | undefined
  readonly count?: boolean | undefined
  /** Its environment variable; `false` opts out of the program's `envPrefix`. */
  readonly env?: string | false | undefined
  /** `false` keeps it out of config files. The tree only carries this; a config layer obeys it. */
  readonly config?: boolean | undefined
  /** Only the user's own config files can set it, and no project file. The tree only carries this. */
  readonly userOnly?: boolean | undefined
  readonly conflicts?: readonly string[] | undefined
  readonly requires?: readonly string[] | undefined
  /** Read from argv alone, and left out of an invocation's values. */
  readonly builtin?: boolean | undefined
}

/** A positional argument. */
export interface Argument extends ValueSpec {
  readonly name: string
  readonly desc?: string | undefined
  readonly optional?: boolean | undefined
  readonly meta?: Meta | undefined
}

/** A command with all that stands below it. */
export interface Command extends Listing {
  /** The first is the primary name. */
  readonly names: readonly string[]
  /** Former names, which still work and give a notice. */
  readonly renamedFrom?: readonly string[] | undefined
  readonly options?: readonly Option[] | undefined
  readonly args?: readonly Argument[] | undefined
  /** Names the arguments in help and leaves them unchecked. */
  readonly argName?:
    | {
        readonly text: string
        readonly optional?: boolean | undefined
        readonly multiple?: boolean | undefined
      }
    | undefined
  /** Keeps the words after `--` apart from the arguments. */
  readonly rest?: { readonly name: string; readonly desc?: string | undefined } | undefined
  readonly commands?: readonly Command[] | undefined
  /** Whether it does something when no subcommand is named. */
  readonly runnable?: boolean | undefined
  readonly defaultCommand?: string | undefined
  /** Siblings to run in its place. */
  readonly chain?: readonly string[] | undefined
  readonly oneOf?: readonly (readonly string[])[] | undefined
  /** Options end: at the first argument; with `'unknown'`, also at an unknown option; with `'all'`, at the command's name. */
  readonly passthrough?: boolean | 'all' | 'unknown' | undefined
  /** What it does to the world. The tree only carries this. */
  readonly effect?: 'read' | 'write' | 'destructive' | undefined
  /** With the effect `write`: it only adds. The tree only carries this. */
  readonly additive?: boolean | undefined
  /** Needs nothing of the outer levels, so their values are neither converted nor required. */
  readonly builtin?: boolean | undefined
  /** Gives the whole command. Until a line reaches it, only its names and listing are needed. */
  readonly expand?: (() => Command | Promise<Command>) | undefined
}

/** The root of a tree, with the settings that hold throughout. */
export interface Program extends Command {
  /** Adds `--version`. */
  readonly version?: string | undefined
  /** A letter for `--version`, without its dash. */
  readonly versionShort?: string | undefined
  /** A top-level command and all below it share one set of options. */
  readonly legacy?: boolean | undefined
  /** The number of arguments is not checked. */
  readonly loose?: boolean | undefined
  /** A unique prefix names a command. */
  readonly prefixes?: boolean | undefined
  /** With `'go'`, every name takes one dash or two, and letters form no clusters. */
  readonly optionStyle?: 'gnu' | 'go' | undefined
  /** Changes how the built-in `help` command is listed. */
  readonly helpListing?: Pick<Command, 'desc' | 'hidden' | 'group'> | undefined
  readonly envPrefix?: string | undefined
}

/** A command as a line reached it. */
export interface Level {
  readonly command: Command
  /** The level above; `undefined` for the program. */
  readonly parent: Level | undefined
  /** The primary names that lead to it; empty for the program. */
  readonly path: readonly string[]
  /** Its options and commands, the built-in ones included. */
  readonly options: readonly Option[]
  readonly commands: readonly Command[]
}

/** Where a value came from. */
export type Source =
  | { readonly kind: 'argv' }
  | { readonly kind: 'env'; readonly variable: string }
  | {
      readonly kind: 'config'
      readonly file: string
      readonly line: number | undefined
      readonly key: string
    }
  | { readonly kind: 'default' }

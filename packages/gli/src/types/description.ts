// The interface JSON. Stored copies must stay readable: add optional keys only, or raise `format`.

/** A value that JSON can hold. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json }

interface Listing {
  readonly desc?: string
  readonly longDesc?: string
  readonly hidden?: true
  readonly deprecated?: true | string
  readonly group?: string
  /** Former names, which still work. */
  readonly renamedFrom?: readonly string[]
  /** Data for plugins. */
  readonly meta?: { readonly [key: string]: Json }
}

interface ValueDescription {
  /** A built-in type, a name given to `accept`, or `custom` for a function or schema. A switch is `boolean` or `count`. */
  readonly type: string
  readonly choices?: readonly string[]
  /** `mustMatch` as `/source/flags`. */
  readonly pattern?: string
  /** The choices match in any case. */
  readonly ignoreCase?: true
  /** Tab completes it as a path. */
  readonly completePaths?: 'files' | 'folders'
  readonly multiple?: true
  /** A masked default is `********`. */
  readonly default?: Json
  /** Whether, or with which question, a missing value is asked for. */
  readonly prompt?: true | string
}

/** A flag or switch in the interface JSON. */
export interface OptionDescription extends Listing, ValueDescription {
  readonly kind: 'flag' | 'switch'
  readonly names: readonly string[]
  readonly argName?: string
  readonly required?: true
  readonly mask?: true
  readonly implicit?: Json
  /** With `implicit`: the next word can be its value. */
  readonly takesNext?: true
  /** It takes every word up to the next option. */
  readonly variadic?: true
  /** It takes one word for each of these names. */
  readonly tuple?: readonly string[]
  /** Each use is split into items at this text. */
  readonly split?: string
  readonly negatable?: true
  /** A switch that can be unset. */
  readonly optional?: true
  /** Its variable, whether named or bound by `envPrefix`. */
  readonly env?: string
  /** The variables of its former names, and of those of its commands. */
  readonly formerEnv?: readonly string[]
  /** No config file can set it. */
  readonly noConfig?: true
  /** Only the user's own config files can set it, and no project file. */
  readonly userOnly?: true
  /** The longest names of the options it refers to. */
  readonly conflicts?: readonly string[]
  readonly requires?: readonly string[]
  readonly builtin?: true
}

/** A positional argument in the interface JSON. */
export interface ArgumentDescription extends ValueDescription {
  readonly name: string
  readonly desc?: string
  readonly meta?: Listing['meta']
  /** Also true of an argument with a default. */
  readonly optional?: true
}

/** A command in the interface JSON. */
export interface CommandDescription extends Listing {
  readonly names: readonly string[]
  readonly options: readonly OptionDescription[]
  readonly args: readonly ArgumentDescription[]
  /** The help text of arguments that are not checked. */
  readonly argName?: string
  /** What the words after `--` are, if they are no arguments. */
  readonly rest?: { readonly name: string; readonly desc?: string }
  readonly commands: readonly CommandDescription[]
  /** Whether it has an action or a chain. */
  readonly runnable?: true
  /** The primary name of its default subcommand. */
  readonly defaultCommand?: string
  /** Its help also lists the options of its default subcommand. */
  readonly showDefaultOptions?: true
  readonly defaultDesc?: string
  readonly chain?: readonly string[]
  readonly oneOf?: readonly (readonly string[])[]
  readonly passthrough?: true
  /** With `passthrough`: an unknown option also ends the options. */
  readonly passthroughUnknown?: true
  /** Its output is the value that it returns. */
  readonly result?: true
  /** The columns of its table, if it names them. */
  readonly columns?: readonly string[]
  /** It has a page of help, and nothing to run. */
  readonly topic?: true
  readonly effect?: 'read' | 'write' | 'destructive'
  /** With the effect `write`: it only adds. */
  readonly additive?: true
  /** It asks before it runs. */
  readonly confirm?: true
  readonly helpSections?: readonly { readonly title: string; readonly text: string }[]
  readonly examples?: readonly { readonly line: string; readonly desc?: string }[]
  readonly builtin?: true
}

/** What `describe` gives: the program as its own root command, with the settings that hold throughout. */
export interface ProgramDescription extends CommandDescription {
  /** The version of this JSON format. */
  readonly format: 1
  readonly version?: string
  readonly arguments: 'strict' | 'loose'
  readonly subcommandOptionHandling: 'normal' | 'legacy'
  /** Any name takes one dash or two, and letters form no clusters. */
  readonly optionStyle?: 'go'
  readonly autocompleteCommands?: true
  readonly externalCommands?: true
  /** The exit code for a wrong command line, if it is not 64. */
  readonly usageExitCode?: number
  /** The config file's name, and the places that are searched for it. */
  readonly config?: {
    readonly name: string
    /** All its names, if it has several. */
    readonly names?: readonly string[]
    readonly locate: readonly string[]
    /** The variable that names a file. */
    readonly env?: string
    readonly stopAt?: string
    /** The file can hold profiles. */
    readonly profiles?: true
    /** The file can extend others. */
    readonly extends?: true
  }
  /** The keys of the config file that hold the app's own data. */
  readonly settings?: readonly string[]
  /** The settings that hold secrets: `true` for a whole one, or the dotted keys within it. */
  readonly maskedSettings?: { readonly [name: string]: true | readonly string[] }
  /** The names of its own sources of values, in the order in which they are asked. */
  readonly layers?: readonly string[]
  readonly helpStyle?: 'modern'
  /** It is translated. These are the locales of its own catalogues. */
  readonly locales?: readonly string[]
  /** Users can define aliases. */
  readonly aliases?: true
  /** It can serve its commands by MCP. */
  readonly mcp?: true
}

/** One thing that `check` found. */
export interface Finding {
  /** An `error` breaks the app or its docs; a `remark` is advice. */
  readonly severity: 'error' | 'remark'
  readonly code:
    | 'definition'
    | 'example'
    | 'no-description'
    | 'no-long-form'
    | 'no-mnemonic'
    | 'unmasked-secret'
    | 'hides-builtin'
    | 'tool-name'
    | 'no-effect'
  /** A finer name for some findings whose `code` is `definition`, such as `node-option`. Later releases may add more. */
  readonly rule?: string
  /** The primary names that lead to the command; empty for the app. */
  readonly command: readonly string[]
  readonly message: string
}

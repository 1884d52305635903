import type { ConfigMap } from './tree.js'

export type Data = Record<string, unknown>

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Outcome<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** The part of the Standard Schema interface that is used here. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome<T> | Promise<Outcome<T>>
  }
}

/** A config file's name, or several that are tried in order in each place. A new file gets the first. */
export type ConfigName = string | readonly string[]

/** Where to look. Any other text is a fixed folder, such as `/etc/`. */
export type ConfigPlace = 'cwd' | 'parents' | 'home' | 'xdg' | (string & {})

/** Hooks for a format of your own. Both may be async. */
export interface EditOptions {
  /** Returns the data of the file at `path`, or `null` if it has none. */
  readonly onParse?: ((path: string) => unknown) | undefined
  /** Stores the whole edited data. A file read by `onParse` cannot be edited without it. */
  readonly onWrite?: ((path: string, data: Record<string, unknown>) => unknown) | undefined
}

/** The merge in progress, as `onLocate` sees it. */
export interface CurrentConfig {
  /** What has been merged so far. */
  readonly data: Record<string, unknown>
  /** Adds the keys of `located`, and of the files that it extends, that `data` lacks. */
  merge(located: ConfigFile): void
}

/** How to find and read a config. */
export interface ConfigSpec<T = Record<string, unknown>> extends EditOptions {
  /** The places to search, in order. Default: `['cwd', 'parents', 'home', 'xdg']`. */
  readonly locate?: ConfigPlace | readonly ConfigPlace[] | undefined
  /** Ends `parents` at the folder that holds an entry of this name, such as `.git`. */
  readonly stopAt?: string | undefined
  /** The only folders in which a file is looked for or written, `file` aside. It keeps a test from real files. */
  readonly within?: readonly string[] | undefined
  /** Merges every file found, the earlier place winning. By default only the first is read. */
  readonly merge?: boolean | undefined
  /** Lets the key `extends` name files, relative to this one, whose values lie below its own. */
  readonly extends?: boolean | undefined
  /** Leaves out project files, so that the user's own file is read or written even where one comes first. */
  readonly userOnly?: boolean | undefined
  /** Decides for each file found whether to merge it. Returning `false` ends the search. May be async. */
  readonly onLocate?: ((current: CurrentConfig, located: ConfigFile) => unknown) | undefined
  /** A file that replaces the search. It is relative to `cwd`, and `~/` expands. */
  readonly file?: string | undefined
  /** The folder name under the XDG config home. Default: the name without its leading dot and extension. */
  readonly app?: string | undefined
  /** Default: the working directory of the process. */
  readonly cwd?: string | undefined
  /** Default: the environment of the process. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** A Standard Schema (zod, valibot, arktype) that validates and types `data`. */
  readonly schema?: StandardSchema<T> | undefined
}

/** One parsed file. */
export interface ConfigFile {
  /** Absolute. */
  readonly path: string
  /** Its values, without the keys that are null. */
  readonly data: Record<string, unknown>
  /** The same content with lines, and with each scalar as it was typed. */
  readonly root: ConfigMap
  /** Set on a project file, which may have come with a clone: its path, or that of the project file that leads to it. */
  readonly project?: string
  /** The file whose `extends` named this one. */
  readonly extendedBy?: string
}

/** What `loadConfig` found. */
export interface Config<T = Record<string, unknown>> {
  readonly data: T
  /** The files in use, the winning one first. */
  readonly files: readonly ConfigFile[]
  /** One sentence for each file that the search had to skip, and for each key that a file sets twice, as `a` and `:a`. */
  readonly warnings: readonly string[]
  /** Where a key, dotted or as a path, got its value; `undefined` if no file sets it. */
  source(key: string | readonly string[]): { file: string; line: number | undefined } | undefined
}

/** A dotted key, or a path. A segment may list the spellings of one name; a new key gets the first. */
export type ConfigKey = string | readonly (string | readonly string[])[]

/** What can be stored under a key. */
export type ConfigValue =
  string | number | bigint | boolean | readonly ConfigValue[] | { readonly [key: string]: ConfigValue }

/** One key to store. */
export interface ConfigChange {
  readonly key: ConfigKey
  readonly value: ConfigValue
  /** For a list or map of texts: a member that the file already has with the same text, such as `80` for `'80'`, stays. */
  readonly asText?: boolean | undefined
}

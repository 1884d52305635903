// The functions of this folder are the start-up code of a built app. Each goes into the build as source text, so it can
// use nothing from outside its own body.

/** What a build knows of itself. */
export interface Identity {
  /** Names the build's caches and temporary folders: the app, and a digest of its code. */
  readonly id: string
  /** The folder of its scripts, from the launcher's. An executable has none, and holds them as assets. */
  readonly parts: string | undefined
}

/** What Node gives the launcher, and a `vm.Script` lacks. */
export interface Launcher {
  readonly filename: string
  readonly require: NodeJS.Require
  importModule(specifier: string, options?: ImportCallOptions): Promise<object>
}

/** What the launcher gives the scripts that it runs. */
export interface Host extends Launcher {
  readonly id: string
  /** Where the parts of the build lie, or would lie if they were not in an executable. It ends in a separator. */
  readonly folder: string
  readonly isExecutable: boolean
  readonly cache: Cache | undefined
  readonly compiled: readonly Compiled[]
  read(name: string): string
  /** Runs the script `name`, and gives its value. */
  evaluate<Value>(name: string): Value
}

/** A script that this run has compiled. */
export interface Compiled {
  readonly name: string
  readonly script: import('node:vm').Script
  /** The file that it was read from. */
  readonly origin: import('node:fs').Stats
  /** The header of its cache, if V8 took that. */
  readonly header: Float64Array | undefined
}

/** The code cache of one build, for one user and one Node. */
export interface Cache {
  readonly folder: string
  /** Whether no other user can change what `folder` holds. If `shared`, they may add files of their own, as in /tmp. */
  isPrivate(folder: string, shared?: boolean): boolean
}

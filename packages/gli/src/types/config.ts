import type { ConfigSpec as LoaderSpec } from '@gli-ts/config'

/** How an app finds, reads and writes its config file. */
export interface ConfigSpec
  extends Pick<LoaderSpec, 'locate' | 'stopAt' | 'merge' | 'onLocate' | 'onParse' | 'onWrite'> {
  /** `true` adds `--config-file` and `--config`, whose file replaces the search. A string or a list names the flag. It brings `--no-config`. */
  readonly flag?: boolean | string | readonly string[] | undefined
  /** A variable whose file replaces the search, unless the flag names one. */
  readonly env?: string | undefined
  /** Adds `--profile`, which chooses a section under `profiles` whose keys win over the file's others. */
  readonly profiles?: boolean | undefined
  /** Lets a file name others under the key `extends`, whose values lie below its own. */
  readonly extends?: boolean | undefined
  /** The name of the command that shows and edits the file; `config` by default. `false` leaves it out. */
  readonly command?: string | false | undefined
}

import type { Source } from './model.js'

/** A former name that was used, and the name to use in that same place: `--old` and `--new`, or two variables. */
export interface Renaming {
  readonly former: string
  readonly current: string
}

/** Something to warn of in a line that can run: a kind and its facts, for the caller to word. */
export type Notice =
  | (Renaming & { readonly kind: 'renamed-command' })
  | (Renaming & { readonly kind: 'renamed-option'; readonly source: Source })
  /** A `--` stood before the command, so `spelling`, an option or a command after it, is an argument. */
  | { readonly kind: 'early-terminator'; readonly spelling: string }

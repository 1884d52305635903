import type { Command, Level, Option } from './model.js'
import type { Notice } from './notice.js'
import type { Problem } from './problem.js'
import type { Trail } from './trail.js'

/** One use of an option in argv: its text, `true` if it stood alone, or `false` for its `--no-` form. A tuple has one for each word. */
export type Occurrence = string | boolean

/** A word that `missing` replaced. */
export interface Replacement {
  readonly word: string
  /** The options that the words in its place set. Those of a replacement within it are listed with that one. */
  readonly options: readonly Option[]
  /** The replacement that brought `word` into the line, unless it was typed. */
  readonly within: Replacement | undefined
}

/** What a command line names, before any value is converted. `route` gives the optional fields too. */
export interface Route extends Trail {
  /** The line as it was read, with each replacement in place. */
  readonly argv?: readonly string[]
  /** How many of `levels` were typed, the program included. The rest are default commands. */
  readonly typed: number
  readonly given: ReadonlyMap<Option, readonly Occurrence[]>
  readonly args: readonly string[]
  /** The words after `--`, if the command declares `rest`. */
  readonly rest?: readonly string[]
  readonly notices?: readonly Notice[]
  readonly replacements?: readonly Replacement[]
  /** What to show in place of a run: help for the last typed level, its command names (`help -c`), or the version. */
  readonly request: 'help' | 'commands' | 'version' | undefined
  /** The first thing wrong with the line. A request clears it, unless `help` was asked about no known command. */
  readonly problem: Problem | undefined
  /** The level whose subcommand the first argument could have been, had it named one. */
  readonly branch: Level | undefined
  /** Whether options have ended, by `--` or `passthrough`. */
  readonly literal: boolean
  /** The flag that ends the line without its value. */
  readonly pending: Option | undefined
  /**
   * For a route that was made from data, not read from a line: `given` holds items, which are not split again, and
   * `skipped` names the optional arguments that have no word in `args`.
   */
  readonly exact?: { readonly skipped: readonly string[] } | false
}

/** How `route` goes about a line. */
export interface RouteOptions {
  /**
   * Asked for a top-level command that the program does not have. `soFar` holds the words before it. It gives the
   * command, or words to read in place of this one.
   */
  readonly missing?:
    | ((word: string, soFar: Required<Route>) => Promise<Command | readonly string[] | undefined>)
    | undefined
}

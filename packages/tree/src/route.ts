import type { Command, Level, Option } from './model.js'
import type { Problem } from './problem.js'
import type { Trail } from './trail.js'

/** One use of an option in argv: its text, `true` if it stood alone, or `false` for its `--no-` form. */
export type Occurrence = string | boolean

/** What a command line names, before any value is converted. */
export interface Route extends Trail {
  /** How many of `levels` were typed, the program included. The rest are default commands. */
  readonly typed: number
  readonly given: ReadonlyMap<Option, readonly Occurrence[]>
  readonly args: readonly string[]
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
}

/** How `route` goes about a line. */
export interface RouteOptions {
  /** Asked for a top-level command that the program does not have. `soFar` holds the words before it. */
  readonly missing?: ((word: string, soFar: Route) => Promise<Command | undefined>) | undefined
}

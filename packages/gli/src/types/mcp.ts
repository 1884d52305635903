import type { Effect } from './output.js'

/** A command that could be a tool. */
export interface McpCommand {
  /** Its primary name. */
  readonly name: string
  /** The primary names that lead to it. */
  readonly path: readonly string[]
  readonly effect?: Effect | undefined
}

/** Which commands an app serves as tools. */
export interface McpSpec {
  /** Keeps the commands for which it returns `true`. */
  only?: ((command: McpCommand) => boolean) | undefined
}

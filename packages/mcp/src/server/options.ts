import type { Readable, Writable } from 'node:stream'
import type { Launch } from '../call/launch.js'

/** How `serve` runs calls, and where it talks. */
export interface ServeOptions {
  /** Starts the program so that it reaches `takeCall`. */
  readonly launch: Launch
  /** How long a cancelled call may take to clean up, in milliseconds. The default is 4000. */
  readonly patience?: number | undefined
  /** Ends the calls that are running, and then the server. */
  readonly signal?: AbortSignal | undefined
  /** Called once the server waits for a client. */
  readonly onReady?: (() => void) | undefined
  readonly stdin?: Readable | undefined
  readonly stdout?: Writable | undefined
}

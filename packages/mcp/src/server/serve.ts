import type { Readable, Writable } from 'node:stream'
import type { Launch } from '../call/launch.js'
import type { Suite } from '../tools/suite.js'

/** How `serve` runs calls, and where it talks. */
export interface ServeOptions {
  /** Starts the program so that it reaches `takeCall`. */
  readonly launch: Launch
  /** How long a cancelled call may take to clean up, in milliseconds. The default is 4000. */
  readonly patience?: number | undefined
  /** Ends the calls that are running, and then the server. */
  readonly signal?: AbortSignal | undefined
  readonly stdin?: Readable | undefined
  readonly stdout?: Writable | undefined
}

/** Serves a suite's tools until the client leaves. It rejects with what to install if the SDK is missing. */
export async function serve(suite: Suite, options: ServeOptions): Promise<void> {
  // A call's process imports this package too, and should not pay for the server.
  await (await import('./entry.js')).runServer(suite, options)
}

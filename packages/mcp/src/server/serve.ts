import type { Suite } from '../tools/suite.js'
import type { ServeOptions } from './options.js'

/** Serves a suite's tools until the client leaves. It rejects with what to install if the SDK is missing. */
export async function serve(suite: Suite, options: ServeOptions): Promise<void> {
  // A call's process imports this package too, and should not pay for the server.
  await (await import('./entry.js')).runServer(suite, options)
}

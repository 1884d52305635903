import type { Level } from '@gli-ts/tree'
import type { PageRun } from './listing.js'
import { usageLines } from './modern/usage.js'
import { firstSynopsis } from './synopsis.js'

/** The one line that sums up a level under an error message, in the app's help style and the run's language. */
export function usageLine(run: PageRun, level: Level): string {
  return run.app.helpStyle === 'modern' ? (usageLines(run, level)[0] as string) : firstSynopsis(run, level)
}

import type { Level } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { briefSynopsis } from './synopsis.js'

/** The one line that sums up a level under an error message, in the app's help style and the run's language. */
export function usageLine(run: RunView, level: Level): string {
  return briefSynopsis(run.app, level)
}

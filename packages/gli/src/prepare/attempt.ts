import type { Option, Route } from '@gli-ts/tree'
import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import type { Seen } from './early-globals.js'

/** One pass through the app's `prepare` hooks. */
export interface Attempt {
  /** The options that the line had given by then. */
  readonly given: Route['given']
  readonly seen: Seen
  /** The path options that gave the working directory, with their values from before it changed. */
  readonly folders: Seen
  done?: Promise<void>
}

export function attemptsOf(run: RunView): Attempt[] {
  return stateOf(run, 'prepare', () => [])
}

/** Whether a `prepare` hook of this run has read the option, so that a config file comes too late to set it. */
export function isReadByPrepare(run: RunView, option: Option): boolean {
  return attemptsOf(run).at(-1)?.seen.has(option) ?? false
}

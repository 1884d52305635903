import type { AppBuilder } from '../dsl/app-builder.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import type { RunView, Steps } from './view.js'

/** Imports a feature's on-demand entry. */
export type Load<Entry> = () => Promise<Entry>

/** The app's builder once the top has put it together. */
export interface WholeApp extends AppBuilder {
  /** A run on the real process that is never started, for looking at the app. */
  idleRun(): RunView
}

/** The declaration calls of these names, under `Key`. Each name must have its function. */
type Calls<Key extends string, Builder, Name extends PropertyKey> = [Name] extends [never]
  ? { readonly [Own in Key]?: undefined }
  : { readonly [Own in Key]: Record<Name, (this: Builder, ...given: never[]) => unknown> }

/** What a feature does in a run. */
export interface FeatureSteps extends Partial<Steps> {
  /** Adds what follows from a level's declarations, once all its blocks have run. For the app, that is on every run. */
  addImplied?(builder: CommandBuilder): Promise<void> | undefined
}

/**
 * The part of a feature that every run loads: its steps, its `appCalls` for the app alone, and its `calls` for the app
 * and for a command's block.
 */
export type Feature<AppCall extends PropertyKey = never, Call extends PropertyKey = never> = FeatureSteps &
  Calls<'appCalls', WholeApp, AppCall> &
  Calls<'calls', CommandBuilder, Call>

/** What a feature keeps for one run, under a name of its own. A module cannot keep it: each on-demand file has a copy. */
export function stateOf<State>(run: Pick<RunView, 'state'>, name: string, initial: () => State): State {
  if (!run.state.has(name)) run.state.set(name, initial())
  return run.state.get(name) as State
}

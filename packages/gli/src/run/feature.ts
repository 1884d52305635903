import type { AppBuilder } from '../dsl/app-builder.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import type { RunView, Steps } from './view.js'

/** Imports a feature's on-demand entry. */
export type Load<Entry> = () => Promise<Entry>

type Calls<Builder> = Record<string, (this: Builder, ...given: never[]) => unknown>

/** The app's builder once the top has put it together. */
export interface WholeApp extends AppBuilder {
  /** A run on the real process that is never started, for looking at the app. */
  idleRun(): RunView
}

/** The part of a feature that every run loads: its declaration calls, and the steps that it takes. */
export interface Feature extends Partial<Steps> {
  /** Calls for the app and for a command's block. */
  readonly calls?: Calls<CommandBuilder>
  /** Adds what follows from a level's declarations, once all its blocks have run. For the app, that is on every run. */
  settle?(builder: CommandBuilder): Promise<void> | undefined
  /** Calls for the app alone. */
  readonly appCalls?: Calls<WholeApp>
}

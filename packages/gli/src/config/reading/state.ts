import type { Config } from '@gli-ts/config'
import type { Invocation, Level, Route, Source } from '@gli-ts/tree'
import type { GliError } from '../../errors.js'
import { stateOf } from '../../run/feature.js'
import type { OpenLayer, RunView } from '../../run/view.js'
import type { ConfigFiles } from './files.js'

/** The profile that a line uses. */
export interface Profile {
  readonly name: string
  readonly source: Source
}

/** What some files hold for one line. */
export interface ConfigView {
  /** The files as they were read. */
  readonly whole: Config
  /** The same, with the keys of the profile over the others. */
  readonly loaded: Config
  readonly files: ConfigFiles
  /** The names of all profiles. */
  readonly profiles?: readonly string[] | undefined
  readonly profile?: Profile | undefined
  /** Why the chosen profile cannot be used. Only a built-in command goes on then. */
  readonly fault?: GliError | undefined
}

/** The config of one line. */
export interface OpenConfig extends OpenLayer, ConfigView {
  /** Reads the user's own file, if a project file hides it. */
  readonly hidden?: (() => Promise<Config>) | undefined
  warn(levels: readonly Level[]): Promise<void> | undefined
}

/** One search's files. Aliases, options and settings share a reading, since a pipe gives its content once. */
export interface Reading {
  readonly id: string
  readonly config: Promise<Config>
  /** The user's own file, if a project file hides it and a line needs it. */
  userConfig?: Promise<Config>
}

/** What a run remembers of its config. */
interface ConfigState {
  reading?: Reading | undefined
  /** The config of the run's own line. */
  current?: OpenConfig
  /** The value of each setting that has been used. */
  settings?: Map<string, Promise<unknown>> | undefined
  /** Each alias that has been expanded, with the config that held it. */
  readonly aliases: Map<string, Config>
  /** The path of each project file that has been read, with that of the found file that extends it, or else its own. */
  readonly projectFiles: Map<string, string>
  /** Invoked lines that needed no notice, and whose results may yet reach a command that does. One of each kind is kept. */
  invoked?: Map<string, Invocation>
}

export function configState(run: RunView): ConfigState {
  return stateOf<ConfigState>(run, 'config', () => ({ aliases: new Map(), projectFiles: new Map() }))
}

export function openedFor(run: RunView, route: Route): Promise<OpenConfig> {
  return run.ask('layer', route) as Promise<OpenConfig>
}

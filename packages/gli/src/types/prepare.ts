import type { Surroundings } from './io.js'

/** What `prepare` gets, before any config file is read. */
export interface PrepareContext<Global> extends Pick<Surroundings, 'cwd' | 'env'> {
  /** The app's options, as far as the command line and variables give them. */
  readonly global: Partial<Global>
  /** The config file that an earlier `prepare` has chosen. */
  readonly configFile?: string | undefined
}

/** What `prepare` changes for the rest of the run. The process itself stays as it is. */
export interface Preparation {
  /** The folder for the config search, `path` values and the context. */
  readonly cwd?: string | undefined
  /** Variables to add to the run's. */
  readonly env?: Surroundings['env'] | undefined
  /** The config file to read in place of the search. */
  readonly configFile?: string | undefined
}

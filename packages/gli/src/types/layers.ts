import type { AppFacts, CommandName } from './context.js'
import type { Surroundings } from './io.js'
import type { Answer } from './values.js'

/** An option that a layer is asked about. */
export interface LayerOption {
  /** Its longest name, without dashes. */
  readonly name: string
  /** The command that declares it. The path of a global option is empty. */
  readonly command: CommandName
  readonly mask: boolean
  readonly meta: Readonly<Record<string, unknown>> | undefined
}

/** What a layer gets beside the option. */
export interface LayerContext<Global> extends Pick<Surroundings, 'cwd' | 'env'> {
  /** The app's options, as far as the command line and variables give them. */
  readonly global: Partial<Global>
  /** The config profile in use, wherever it was chosen. Keep the secrets of each profile apart. */
  readonly profile: string | undefined
  /** The program's name and version. */
  readonly app: AppFacts
  /** Aborts when the run is interrupted. */
  readonly signal: AbortSignal
}

/** Gives an option's text, several for one that is `multiple`, or nothing to leave it to the layers below. */
export type LayerHook<Global> = (
  option: LayerOption,
  context: LayerContext<Global>,
) => Answer<string | readonly string[] | null>

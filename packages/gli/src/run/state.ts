import type { Invocation, Level, Route } from '@gli-ts/tree'
import type { Lifetime } from './lifetime.js'
import type { Resources } from './resources.js'
import type { OtherLine, RunView } from './view.js'

/** A command that is being run. */
export interface Frame {
  readonly invocation: Invocation
  /** The command that invoked it, if any. */
  readonly caller?: Frame | undefined
}

/** What the parts of a run share, beyond what features see. */
export interface RunState extends RunView {
  route: Route | undefined
  invocation: Invocation | undefined
  levels: readonly Level[]
  readonly otherLines: Set<OtherLine>
  readonly lifetime: Lifetime
  /** There from the first `use` on. */
  resources: Resources | undefined
  invoke(caller: Frame, argv: readonly string[]): Promise<unknown>
}

import type { Level } from '@gli-ts/tree'
import type { Lifetime } from './lifetime.js'
import type { Resources } from './resources.js'
import type { RunView } from './view.js'

/** What the parts of a run share, beyond what features see. */
export interface RunState extends RunView {
  levels: readonly Level[]
  readonly lifetime: Lifetime
  /** There from the first `use` on. */
  resources: Resources | undefined
}

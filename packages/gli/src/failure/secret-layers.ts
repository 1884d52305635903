import type { Layer } from '@gli-ts/tree'
import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'

/** The layers that the run has opened, by name. They are searched for secrets only once there is a text to mask. */
export function secretLayers(run: RunView): Map<string, Layer> {
  return stateOf(run, 'secret layers', () => new Map())
}

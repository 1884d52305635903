import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'

/** While a question has the terminal, progress must not draw over it. */
export function screenUse(run: RunView): { isAsking: boolean } {
  return stateOf(run, 'screen', () => ({ isAsking: false }))
}

// How the notice shows a value.
import type { Level } from '@gli-ts/tree'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { valueText } from '../../text/value-text.js'
import { withoutSlip } from '../reading/secrets.js'

/** Nothing is cut, since the end of a long value may be what matters. */
export function shown({ app }: RunView, scope: readonly Level[], value: unknown): string {
  const options = [...app.options, ...scope.flatMap((level) => level.options)]
  const items = Array.isArray(value) && value.length > 0 ? value : [value]
  return items.map((item) => `'${printable(withoutSlip(valueText(item), options))}'`).join(', ')
}

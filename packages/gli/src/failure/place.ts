import type { Source } from '@gli-ts/tree'
import { printable } from '../text/quote.js'

/** Where a variable or a config file set something, to open a message with. */
export function placeOf(source: Source): string {
  if (source.kind === 'env') return source.variable
  if (source.kind !== 'config') return source.kind
  return printable(source.file) + (source.line === undefined ? '' : `:${source.line}`)
}

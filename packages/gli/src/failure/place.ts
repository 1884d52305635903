import { printable } from '../text/quote.js'
import type { AnySource } from '../types/source.js'

/** The variable, layer, or file and line that set something. */
export function placeOf(source: AnySource): string {
  if (source.kind === 'env') return source.variable
  if (source.kind === 'layer') return source.name
  if (source.kind !== 'config') return source.kind
  return printable(source.file) + (source.line === undefined ? '' : `:${source.line}`)
}

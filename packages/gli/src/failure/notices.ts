import type { Notice } from '@gli-ts/tree'
import { printable, quote } from '../text/quote.js'
import { placeOf } from './place.js'

/** What to warn of, each thing once. */
export function warningsFor(notices: readonly Notice[]): string[] {
  return [...new Set(notices.map(warningFor))]
}

function warningFor(notice: Notice): string {
  if (notice.kind === 'early-terminator') {
    return `${notice.spelling} is taken as an argument, since '--' stands before it; to give options, leave out the '--'`
  }
  const { former, current } = notice
  if (notice.kind === 'renamed-command')
    return `the command ${quote(former)} was renamed to ${quote(current)}`
  return notice.source.kind === 'config'
    ? `${placeOf(notice.source)}: ${quote(former)} was renamed to ${quote(current)}`
    : `${printable(former)} was renamed to ${printable(current)}`
}

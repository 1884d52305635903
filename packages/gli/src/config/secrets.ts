// A slip beside a masked option can put its value where a key belongs. Messages must not repeat such a key.
import type { Option } from '@gli-ts/tree'
import { optionKeys } from './keys.js'

/** A key up to its first separator, which is all that is known to be no value in `token:SECRET` or `token SECRET`. */
export function shownKey(key: string): string {
  return key.replace(/(?<=[^\s:=.])[\s:=].*/s, '...')
}

/** The key of the masked option that a word starts with. A single letter counts only before a separator. */
export function maskedKeyIn(word: string, options: readonly Option[]): string | undefined {
  const start = word.replace(/^-+/, '').toLowerCase()
  return options
    .flatMap((option) => (option.mask ? optionKeys(option) : []))
    .find((key) => start.startsWith(key.toLowerCase()) && (key.length > 1 || !/^.\w/.test(start)))
}

// A typo beside a masked option can put its value where a key belongs. Messages must not repeat such a key.
import type { Option } from '@gli-ts/tree'
import { MASK } from '../../text/value-text.js'
import { optionKeys } from '../keys.js'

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

/** Cuts a text after `token:` or `token=`. YAML folds such a line into the value above it, if it is indented. */
export function withoutSlip(text: string, options: readonly Option[]): string {
  for (const { 0: start, 1: key = '', index } of text.matchAll(/(?<![^\s'"]):?([\w-]{2,}) ?[:=](?=.)/gs))
    if (isMaskedKey(key, options)) return text.slice(0, index) + start + MASK
  return text
}

export function isMaskedKey(key: string, options: readonly Option[]): boolean {
  return options.some((option) => option.mask && optionKeys(option).includes(key))
}

import { unicodeEscape } from '../message.js'
import type { ConfigValue } from '../types.js'
import { isList } from './values.js'

/** Double-quoted text that JSON, TOML and both versions of YAML read alike. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape)
}

/** A finite number. Digits past the safe range would read back as a bigint, and YAML 1.1 needs a dot before `e`. */
export function numeral(value: number): string {
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
  return text.replace(/^(-?\d)e/, '$1.0e')
}

const DATE =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:[T ](?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d+)?(?:Z|[+-][01]\d:[0-5]\d)?)?$/

/** February 30 fits the pattern, but is no date. */
function isDate(text: string): boolean {
  return DATE.test(text) && new Date(text.slice(0, 10)).toJSON().startsWith(text.slice(0, 10))
}

/** A scalar in the quotes, the base or the date type of `sample`, another value's text, if YAML and TOML can both write it so. */
export function likeSample(value: ConfigValue, sample: string): string | undefined {
  if (typeof value === 'string') {
    if (/^\d{4}-\d\d-\d\d/.test(sample) && isDate(value)) return value
    if (sample[0] === "'" && !/['\p{C}\p{Zl}\p{Zp}]/u.test(value)) return `'${value}'`
    return sample[0] === '"' || sample[0] === "'" ? quoted(value) : undefined
  }
  const prefix = /^0(?:x(?=[\da-fA-F_]+$)|o(?=[0-7_]+$))/.exec(sample)?.[0]
  if (!prefix || typeof value !== 'number' || !Number.isSafeInteger(value) || value < 0) return undefined
  const digits = value.toString(prefix === '0x' ? 16 : 8)
  return prefix + (/[A-F]/.test(sample) ? digits.toUpperCase() : digits)
}

export interface Notation {
  text(value: string): string
  /** A key with the sign that follows it. */
  key(name: string): string
  /** What stands before `inf` and `nan`. */
  readonly specialPrefix: string
  /** What stands inside the braces of a map, at both ends. */
  readonly padding: string
}

/** A value on one line. */
export function inline(value: ConfigValue, notation: Notation): string {
  if (typeof value === 'string') return notation.text(value)
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return numeral(value)
    return `${value < 0 ? '-' : ''}${notation.specialPrefix}${Number.isNaN(value) ? 'nan' : 'inf'}`
  }
  if (typeof value !== 'object') return String(value)
  if (isList(value)) return `[${value.map((item) => inline(item, notation)).join(', ')}]`
  const members = Object.entries(value).map(([name, item]) => notation.key(name) + inline(item, notation))
  return members.length === 0 ? '{}' : `{${notation.padding}${members.join(', ')}${notation.padding}}`
}

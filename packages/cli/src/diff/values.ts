import type { ArgumentDescription } from 'gli-ts'
import type { Breakage } from './change.js'
import { toRegExp } from './interface-shape.js'

/** What options and arguments have in common. */
type Value = Pick<ArgumentDescription, 'type' | 'choices' | 'pattern' | 'ignoreCase'>
type Json = ArgumentDescription['default']

/** Changes of type that take all the same text, and give it the same meaning. */
const WIDENINGS = ['integer to number', 'integer to bigint', 'boolean to count']

/** Changes in which text is accepted, and in how it is read. */
export function* acceptanceChanges(label: string, before: Value, after: Value): Generator<Breakage> {
  const types = `${before.type} to ${after.type}`
  if (before.type !== after.type && !WIDENINGS.includes(types)) {
    yield { code: 'type', message: `the type of ${label} changed from ${types}` }
  }
  if (before.choices) {
    const lost = before.choices.filter((choice) => !matches(after, choice))
    if (lost.length > 0) yield { code: 'choices', message: `${label} no longer accepts ${lost.join(', ')}` }
    const isCaseLost = after.choices
      ? !after.ignoreCase
      : after.pattern !== undefined && !/\/\w*i\w*$/.test(after.pattern)
    if (before.ignoreCase && isCaseLost)
      yield { code: 'choices', message: `${label} no longer accepts its choices in any case` }
  } else if (after.choices) {
    yield { code: 'choices', message: `${label} now accepts only ${after.choices.join(', ')}` }
  } else if (after.pattern !== undefined && after.pattern !== before.pattern) {
    yield { code: 'choices', message: `${label} must now match ${after.pattern}` }
  }
}

/** Whether some text that was refused may now pass. A changed pattern counts as a narrowing instead. */
export function acceptsMore(before: Value, after: Value): boolean {
  if (WIDENINGS.includes(`${before.type} to ${after.type}`) && !after.choices) return true
  if (!before.choices) return before.pattern !== undefined && !after.choices && after.pattern === undefined
  if (!after.choices) return true
  return (
    Boolean(after.ignoreCase && !before.ignoreCase) || after.choices.some((each) => !matches(before, each))
  )
}

export function* defaultChanges(
  label: string,
  before: Json,
  after: Json,
  isMasked = false,
): Generator<Breakage> {
  if (isMasked ? (before === undefined) === (after === undefined) : sameValue(before, after)) return
  const [was, now] = [before, after].map((value) => JSON.stringify(value) ?? 'none')
  yield { code: 'default', message: `the default of ${label} changed from ${was} to ${now}` }
}

/** Whether text passes the choices or the pattern. */
export function matches({ choices, pattern, ignoreCase }: Value, text: string): boolean {
  if (choices && ignoreCase) return choices.some((choice) => choice.toUpperCase() === text.toUpperCase())
  if (choices) return choices.includes(text)
  return pattern === undefined || toRegExp(pattern)?.test(text) === true
}

/** Compares values as they would be typed, since `5` and `'5'`, or `'a'` and `['a']`, declare the same. */
export function sameValue(before: Json, after: Json): boolean {
  return asTyped(before) === asTyped(after)
}

function asTyped(value: Json): string | undefined {
  if (value === undefined || value === null) return undefined
  if (typeof value !== 'object') return String(value)
  const items = Array.isArray(value)
    ? value.map(asTyped)
    : Object.entries(value)
        .map(([key, item]) => `${key}=${asTyped(item)}`)
        .sort()
  return items.length > 0 ? items.join(',') : undefined
}

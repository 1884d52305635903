import type { Level } from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'

/** Each `meta` of a level that `describe()` could not write as it is. */
export function metaMistakes({ command, options }: Level): string[] {
  const owners = [
    { name: 'the command', meta: command.meta },
    ...options.map((option) => ({ name: optionName(option), meta: option.meta })),
    ...(command.args ?? []),
  ]
  return owners
    .filter(
      ({ meta }) => meta !== undefined && (Object(meta) !== meta || Array.isArray(meta) || !isJson(meta)),
    )
    .map(({ name }) => `the meta of ${name} must be an object of JSON data`)
}

/** `outer` holds the lists and objects that `value` is in, since data with a circle has no JSON. */
function isJson(value: unknown, outer: readonly unknown[] = []): boolean {
  if (typeof value !== 'object' || value === null)
    return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  const isList = Array.isArray(value)
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  return (
    (isList || isPlain) &&
    !outer.includes(value) &&
    Object.values(value).every((item) => (item === undefined && !isList) || isJson(item, [...outer, value]))
  )
}

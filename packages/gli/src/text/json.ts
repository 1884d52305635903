import type { Json } from '../types/description.js'

/** A value as JSON can hold it. What has no form of its own there, such as a bigint, becomes text. */
export function toJson(value: unknown): Json {
  const text = JSON.stringify(value, (_key, item: unknown) => {
    if (item instanceof Set) return [...item]
    if (item instanceof Map) return Object.fromEntries(item)
    const isText =
      typeof item === 'bigint' ||
      item instanceof RegExp ||
      (typeof item === 'number' && !Number.isFinite(item))
    return isText ? String(item) : item
  })
  return text === undefined ? null : JSON.parse(text)
}

// Dotted keys into the plain data of settings and aliases.
import type { FilePart } from '../reading/sections.js'

export type Data = Record<string, unknown>

/** What some files hold. */
export interface Stored {
  readonly data: Data
  readonly files: readonly FilePart[]
}

export function isSection(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** What stands at a path, without falling through to `Object.prototype`. */
export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (outer, key) =>
      typeof outer === 'object' && outer !== null && Object.hasOwn(outer, key)
        ? (outer as Data)[key]
        : undefined,
    data,
  )
}

/** `upper` with what only `lower` has, section by section. A list is one value. */
export function over(upper: unknown, lower: unknown): unknown {
  if (!isSection(upper) || !isSection(lower)) return upper ?? lower
  const keys = [...new Set([...Object.keys(upper), ...Object.keys(lower)])]
  return Object.fromEntries(keys.map((key) => [key, over(valueAt(upper, [key]), valueAt(lower, [key]))]))
}

/** A copy of the data with this value at the path. */
export function withValue(data: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value
  return { ...(isSection(data) ? data : {}), [key]: withValue(valueAt(data, [key]), rest, value) }
}

/** A dot within a name is written `\.`. */
export function splitKey(key: string): string[] {
  return key.split(/(?<!\\)\./).map((name) => name.replaceAll('\\.', '.'))
}

export function joinKey(path: readonly string[]): string {
  return path.map((name) => name.replaceAll('.', '\\.')).join('.')
}

export function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((name, index) => name === path[index])
}

/** Each value in a section, at any depth, with its path. A list is one value. */
export function leaves(
  value: unknown,
  path: readonly string[],
  withEmpty = false,
): [path: readonly string[], value: unknown][] {
  if (value === undefined) return []
  if (!isSection(value) || (withEmpty && Object.keys(value).length === 0)) return [[path, value]]
  return Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, key], withEmpty))
}

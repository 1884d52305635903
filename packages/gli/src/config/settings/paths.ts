// Dotted keys into the plain data of settings and aliases.
import type { Config } from '@gli-ts/config'

export type Data = Record<string, unknown>

/** What some files hold. */
export type Stored = Pick<Config, 'data' | 'files'>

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
export function leaves(value: unknown, path: readonly string[]): [path: readonly string[], value: unknown][] {
  if (value === undefined) return []
  if (!isSection(value)) return [[path, value]]
  return Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, key]))
}

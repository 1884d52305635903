import { type ConfigMap, type ConfigNode, isUnset } from './tree.js'
import type { Data } from './types.js'

export function isData(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/** Reads a key without falling through to `Object.prototype`. */
export function own(data: unknown, key: string): unknown {
  return typeof data === 'object' && data !== null && Object.hasOwn(data, key)
    ? (data as Data)[key]
    : undefined
}

/** Assigns a key, be it `__proto__`. */
export function put(data: Data, key: string, value: unknown): void {
  if (key !== '__proto__') data[key] = value
  else Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true })
}

export function dataOf(map: ConfigMap): Data {
  const data: Data = {}
  for (const { key, node } of map.entries) if (!isUnset(node)) put(data, key, plainValue(node))
  return data
}

function plainValue(node: ConfigNode): unknown {
  if (node.kind === 'scalar') return node.value
  return node.kind === 'list' ? node.items.map(plainValue) : dataOf(node)
}

/** Adds to `target` what it lacks, section by section. Lists count as single values. */
export function fill(target: Data, source: Data): Data {
  for (const key of Object.keys(source)) {
    const present = own(target, key)
    const value = source[key]
    if (present === undefined || present === null) put(target, key, copy(value))
    else if (isData(present) && isData(value)) fill(present, value)
  }
  return target
}

export function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  return isData(value) ? fill({}, value) : value
}

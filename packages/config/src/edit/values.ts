import { own } from '../data.js'
import { type ConfigMap, type ConfigNode, isUnset } from '../tree.js'
import type { ConfigValue } from '../types.js'

export type ValueMap = { readonly [key: string]: ConfigValue }

export function isList(value: ConfigValue | undefined): value is readonly ConfigValue[] {
  return Array.isArray(value)
}

export function isMap(value: ConfigValue | undefined): value is ValueMap {
  return typeof value === 'object' && !isList(value)
}

export function isEmpty(value: ValueMap | readonly ConfigValue[]): boolean {
  if (isList(value)) return value.length === 0
  return counted(value) === 0
}

const counts = new WeakMap<ValueMap, number>()

/** Remembered, because each of a table's many keys may ask. */
function counted(map: ValueMap): number {
  if (!counts.has(map)) counts.set(map, Object.keys(map).length)
  return counts.get(map) as number
}

export function valueIn(map: ValueMap, name: string): ConfigValue | undefined {
  return own(map, name) as ConfigValue | undefined
}

/** Wraps a value in one map for each name. */
export function nest(path: readonly string[], value: ConfigValue): ConfigValue {
  return path.reduceRight<ConfigValue>((inner, name) => ({ [name]: inner }), value)
}

export function nestNode(path: readonly string[], node: ConfigNode): ConfigNode {
  const line = undefined
  return path.reduceRight<ConfigNode>(
    (inner, key) => ({ kind: 'map', entries: [{ key, node: inner, line }], line }),
    node,
  )
}

const indexes = new WeakMap<ConfigMap, Map<string, ConfigNode | undefined>>()

/** What a tree holds under a name, unless that occurs twice. */
export function nodeIn(node: ConfigNode | undefined, name: string): ConfigNode | undefined {
  if (node?.kind !== 'map') return undefined
  let index = indexes.get(node)
  if (!index) {
    index = new Map()
    for (const entry of node.entries) index.set(entry.key, index.has(entry.key) ? undefined : entry.node)
    indexes.set(node, index)
  }
  return index.get(name)
}

/** Whether the file already says this. A key that is null counts as absent. */
export function holds(node: ConfigNode | undefined, value: ConfigValue | undefined): boolean {
  if (!node) return false
  if (node.kind === 'scalar') {
    return Object.is(node.value, value) || (typeof value === 'bigint' && node.text === String(value))
  }
  if (node.kind === 'list') {
    const { items } = node
    return isList(value) && value.length === items.length && value.every((it, at) => holds(items[at], it))
  }
  if (!isMap(value)) return false
  const entries = node.entries.filter((entry) => !isUnset(entry.node))
  return (
    entries.every((entry) => holds(entry.node, valueIn(value, entry.key))) &&
    new Set(entries.map(({ key }) => key)).size === counted(value)
  )
}

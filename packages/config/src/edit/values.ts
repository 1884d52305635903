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

/** Remembers each answer, for a question that every member of a large value may ask about it. */
function remembered<Of extends object, Answer>(compute: (subject: Of) => Answer): (subject: Of) => Answer {
  const answers = new WeakMap<Of, Answer>()
  return (subject) => {
    if (!answers.has(subject)) answers.set(subject, compute(subject))
    return answers.get(subject) as Answer
  }
}

const counted = remembered((map: ValueMap) => Object.keys(map).length)
const holdsOnlyMaps = remembered((list: readonly ConfigValue[]) => list.every(isMap))

export function isMapList(value: ConfigValue | undefined): value is readonly ValueMap[] {
  return isList(value) && value.length > 0 && holdsOnlyMaps(value)
}

export function isEmpty(value: ValueMap | readonly ConfigValue[]): boolean {
  return (isList(value) ? value.length : counted(value)) === 0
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

const indexOf = remembered(({ entries }: ConfigMap) => {
  const index = new Map<string, ConfigNode | undefined>()
  for (const { key, node } of entries) index.set(key, index.has(key) ? undefined : node)
  return index
})

/** What a tree holds under a name, unless that occurs twice. */
export function nodeIn(node: ConfigNode | undefined, name: string): ConfigNode | undefined {
  return node?.kind === 'map' ? indexOf(node).get(name) : undefined
}

/** Whether the file already says this. A key that is null counts as absent. */
export function alreadyEquals(node: ConfigNode | undefined, value: ConfigValue | undefined): boolean {
  if (!node) return false
  if (node.kind === 'scalar') {
    return (
      Object.is(node.value, value) ||
      (typeof value === 'bigint' && node.value === Number(value) && Number.isSafeInteger(node.value))
    )
  }
  if (node.kind === 'list') {
    const { items } = node
    return (
      isList(value) && value.length === items.length && value.every((it, at) => alreadyEquals(items[at], it))
    )
  }
  if (!isMap(value)) return false
  const entries = node.entries.filter((entry) => !isUnset(entry.node))
  return (
    entries.every((entry) => alreadyEquals(entry.node, valueIn(value, entry.key))) &&
    new Set(entries.map(({ key }) => key)).size === counted(value)
  )
}

// Ruby tells `commands:` from `:commands:`, so one map can hold both. Such twins count as one key here.
import { type ConfigEntry, type ConfigMap, type ConfigNode, isUnset } from './tree.js'

/** Told of a value that gives way to its twin's, with the keys that lead to both. */
export type OnClash = (path: readonly string[], lost: ConfigEntry, kept: ConfigEntry) => void

/** The map with each key once: twin sections are joined, and of two values the later stays. */
export function unite(map: ConfigMap, onClash?: OnClash, path: readonly string[] = []): ConfigMap {
  const byKey = new Map<string, ConfigEntry>()
  for (const entry of map.entries) {
    const twin = byKey.get(entry.key)
    if (!twin || isUnset(twin.node)) byKey.set(entry.key, entry)
    else if (twin.node.kind === 'map' && entry.node.kind === 'map') {
      const entries = [...twin.node.entries, ...entry.node.entries]
      byKey.set(entry.key, { ...twin, node: { ...twin.node, entries } })
    } else if (!isUnset(entry.node)) {
      if (contentOf(twin.node) !== contentOf(entry.node)) onClash?.([...path, entry.key], twin, entry)
      byKey.set(entry.key, entry)
    }
  }
  const entries = Array.from(byKey.values(), (entry) => {
    const node = uniteBelow(entry.node, onClash, path, entry.key)
    return node === entry.node ? entry : { ...entry, node }
  })
  return isSame(entries, map.entries) ? map : { ...map, entries }
}

function uniteBelow(
  node: ConfigNode,
  onClash: OnClash | undefined,
  outer: readonly string[],
  key: string,
): ConfigNode {
  if (node.kind === 'scalar') return node
  const path = [...outer, key]
  if (node.kind === 'map') return unite(node, onClash, path)
  const items = node.items.map((item, index) => uniteBelow(item, onClash, path, String(index)))
  return isSame(items, node.items) ? node : { ...node, items }
}

/** What has no twins is kept and not copied, since a large file fits in a small heap just once. */
function isSame(made: readonly unknown[], given: readonly unknown[]): boolean {
  return made.length === given.length && made.every((item, index) => item === given[index])
}

function contentOf(node: ConfigNode): string {
  return JSON.stringify(node, (key, value) => (key === 'line' || key === 'value' ? undefined : value))
}

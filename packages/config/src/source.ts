import { own } from './data.js'
import { type ConfigEntry, type ConfigMap, type ConfigNode, isUnset } from './tree.js'
import type { Config, ConfigFile, Data } from './types.js'

type Located = Pick<ConfigEntry, 'node' | 'line'>

/** Builds `Config.source`. Maps are indexed on first use, so asking for every key stays linear. */
export function sourceFinder(files: readonly ConfigFile[], merged: Data): Config['source'] {
  const indexes = new Map<ConfigMap, Map<string, ConfigEntry>>()

  function child(node: ConfigNode, key: string): Located | undefined {
    if (node.kind === 'scalar') return undefined
    if (node.kind === 'list') {
      const item = node.items[Number(key)]
      return item && { node: item, line: item.line }
    }
    let index = indexes.get(node)
    if (!index) {
      index = new Map(node.entries.filter((entry) => !isUnset(entry.node)).map((entry) => [entry.key, entry]))
      indexes.set(node, index)
    }
    return index.get(key)
  }

  return (key) => {
    const path = typeof key === 'string' ? key.split('.') : key
    // A later file may hold the key in a section that an earlier file's plain value hides.
    if (path.reduce<unknown>(own, merged) === undefined) return undefined
    for (const file of files) {
      let found: Located | undefined = { node: file.root, line: undefined }
      for (const segment of path) found &&= child(found.node, segment)
      if (found) return { file: file.path, line: found.line }
    }
    return undefined
  }
}

import { type ConfigNode, isUnset } from '../tree.js'

function hasOnlyNumbers(node: ConfigNode): boolean {
  if (node.kind === 'scalar') return typeof node.value === 'number'
  const members = node.kind === 'list' ? node.items : node.entries.map((entry) => entry.node)
  return members.length > 0 && members.every(hasOnlyNumbers)
}

/**
 * Shows trees as a reader sees them who takes every value as text, so that `80` and `"80"` are the same. Where the
 * `present` values are all numbers, a new integer is one too.
 */
export function textView(present: readonly ConfigNode[]): (node: ConfigNode) => ConfigNode {
  const numeric = present.some(hasOnlyNumbers)
  return function view(node): ConfigNode {
    if (node.kind === 'list') return { ...node, items: node.items.map(view) }
    if (node.kind === 'map')
      return { ...node, entries: node.entries.map((it) => ({ ...it, node: view(it.node) })) }
    if (isUnset(node)) return node
    return {
      ...node,
      value: numeric && /^(?:0|-?[1-9]\d{0,14})$/.test(node.text) ? Number(node.text) : node.text,
    }
  }
}

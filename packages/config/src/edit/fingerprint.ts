import { type ConfigNode, isUnset } from '../tree.js'
import type { Spellings } from './keys.js'

/**
 * A text that is equal for equal data, whatever the order of keys. It leaves out keys that are null, the key
 * `except`, and the sections on the way there that hold nothing else.
 */
export function fingerprint(node: ConfigNode, except: Spellings = []): string {
  if (node.kind === 'scalar')
    return typeof node.value === 'string' ? JSON.stringify(node.value) : String(node.value)
  if (node.kind === 'list') return `[${node.items.map((item) => fingerprint(item)).join()}]`
  const [names = [], ...rest] = except
  const members: string[] = []
  for (const { key, node: child } of node.entries) {
    const onTheWay = names.includes(key)
    if (isUnset(child) || (onTheWay && rest.length === 0)) continue
    const print = fingerprint(child, onTheWay ? rest : [])
    if (!onTheWay || print !== '{}') members.push([JSON.stringify(key), print].join(':'))
  }
  return `{${[...new Set(members)].sort().join()}}`
}

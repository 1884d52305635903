import { ConfigError } from '../error.js'
import { MAX_DEPTH, tooDeep } from '../limits.js'
import { type Message, msg, quoteKey } from '../message.js'
import { type ConfigEntry, type ConfigNode, isUnset } from '../tree.js'
import type { ConfigKey } from '../types.js'

/** For each level of a key, the names it may go by. */
export type Spellings = readonly (readonly string[])[]

export function spellingsOf(key: ConfigKey, file: string): Spellings {
  const levels = (typeof key === 'string' ? key.split('.', MAX_DEPTH + 1) : key).map((names) =>
    [names].flat(),
  )
  if (levels.length === 0 || levels.some((names) => names.length === 0))
    throw new TypeError('A key needs a name')
  if (levels.length > MAX_DEPTH) throw tooDeep(file)
  return levels
}

export function nameOf(key: Spellings): string {
  return key.map(([name]) => name).join('.')
}

export function refusal(
  file: string,
  key: Spellings,
  reason: string,
  cause: Message,
  line?: number,
): ConfigError {
  const name = nameOf(key)
  return new ConfigError('CONFIG_EDIT', msg('cannot change {key}: {cause}', { key: quoteKey(name), cause }), {
    reason,
    file,
    line,
    key: name,
  })
}

/** For each way to follow the key through the tree, the entries passed, as far as they exist. */
function routes(node: ConfigNode, [names, ...rest]: Spellings): ConfigEntry[][] {
  const entries = names && node.kind === 'map' ? node.entries.filter(({ key }) => names.includes(key)) : []
  if (entries.length === 0) return [[]]
  return entries.flatMap((entry) => routes(entry.node, rest).map((route) => [entry, ...route]))
}

/** The entries that hold the key, under any spelling. */
export function entriesAt(root: ConfigNode, key: Spellings): ConfigEntry[] {
  return routes(root, key).flatMap((route) => route[key.length - 1] ?? [])
}

/** The distinct paths under which the key is present. */
export function presentPaths(root: ConfigNode, key: Spellings): string[][] {
  const paths = routes(root, key)
    .filter((route) => route.length === key.length)
    .map((route) => route.map((entry) => entry.key))
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()]
}

/** Where a value goes: to every spelling present, or else into the deepest section that exists. */
export function targetPaths(root: ConfigNode, key: Spellings, file: string): string[][] {
  const present = presentPaths(root, key)
  if (present.length > 0) return present
  const route = routes(root, key).reduce((best, it) => (it.length >= best.length ? it : best))
  const last = route.at(-1)
  if (last && last.node.kind !== 'map' && !isUnset(last.node)) {
    const cause = msg('{key} holds a value, not a section', { key: quoteKey(last.key) })
    throw refusal(file, key, 'not-a-section', cause, last.line)
  }
  return [key.map(([name], level) => route[level]?.key ?? (name as string))]
}

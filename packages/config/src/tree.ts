import { ConfigError } from './error.js'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from './limits.js'
import { msg, quoteKey } from './message.js'

/** A single value. */
export interface ConfigScalar {
  readonly kind: 'scalar'
  /** As typed, once unquoted: `no`, `1.10`, `007`. */
  readonly text: string
  /** What the format makes of it; `null` is unset. An integer beyond the safe range is a bigint. */
  readonly value: string | number | bigint | boolean | null
  readonly line: number | undefined
}

/** A YAML sequence, or a JSON or TOML array. */
export interface ConfigList {
  readonly kind: 'list'
  readonly items: readonly ConfigNode[]
  readonly line: number | undefined
}

/** A section, or the whole file. */
export interface ConfigMap {
  readonly kind: 'map'
  readonly entries: readonly ConfigEntry[]
  readonly line: number | undefined
}

/** A key with its value. Ruby's `:limit` has the key `limit`, so a key can occur twice in a map. */
export interface ConfigEntry {
  readonly key: string
  readonly node: ConfigNode
  readonly line: number | undefined
}

/** Any part of a file. Lines count from 1, and are unset for data from `onParse`. */
export type ConfigNode = ConfigScalar | ConfigList | ConfigMap

export function isUnset(node: ConfigNode): boolean {
  return node.kind === 'scalar' && node.value === null
}

/** Reads integer text without losing digits. */
export function exactInteger(text: string): number | bigint {
  const number = Number(text)
  // BigInt takes more than linear time, and no setting has thousands of digits.
  return Number.isSafeInteger(number) || text.length > 4096 ? number : BigInt(text)
}

export function duplicateKey(file: string, line: number | undefined, path: readonly string[]): ConfigError {
  const key = path.join('.')
  return new ConfigError('CONFIG_DUPLICATE_KEY', msg('duplicate key {key}', { key: quoteKey(key) }), {
    file,
    line,
    key,
    reason: 'duplicate-key',
  })
}

/** The top of a file must be a map; a file with no content counts as an empty one. */
export function asRoot(node: ConfigNode | undefined, file: string): ConfigMap {
  if (node === undefined || isUnset(node)) return { kind: 'map', entries: [], line: undefined }
  if (node.kind === 'map') return node
  const message = msg(
    node.kind === 'list'
      ? 'the top level must be a mapping of keys to values, not a list'
      : 'the top level must be a mapping of keys to values, not a single value',
  )
  throw new ConfigError('CONFIG_SHAPE', message, {
    file,
    line: node.line,
    reason: 'not-a-mapping',
    facts: { found: node.kind },
  })
}

/** Builds a tree without lines. The limits also end a cycle, and objects that are shared over and over. */
export function treeOf(data: unknown, file: string, depth = 1, built = { count: 0 }): ConfigNode {
  if (++built.count > MAX_VALUES) throw tooMany(file)
  const line = undefined
  const value = data instanceof Date || data instanceof URL ? data.toJSON() : data
  if (typeof value === 'string') return { kind: 'scalar', text: value, value, line }
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') {
    return { kind: 'scalar', text: String(value), value, line }
  }
  if (typeof value !== 'object' || value === null) return { kind: 'scalar', text: '', value: null, line }
  if (depth > MAX_DEPTH) throw tooDeep(file)
  const child = (item: unknown): ConfigNode => treeOf(item, file, depth + 1, built)
  if (Array.isArray(value)) return { kind: 'list', items: Array.from(value, child), line }
  const pairs = value instanceof Map ? [...value] : Object.entries(value)
  return {
    kind: 'map',
    entries: pairs.map(([key, item]) => ({ key: String(key), node: child(item), line })),
    line,
  }
}

import { ConfigError } from '../error.js'
import { checkValueCount, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter, skip } from '../lines.js'
import { msg } from '../message.js'
import {
  type ConfigEntry,
  type ConfigMap,
  type ConfigNode,
  type ConfigScalar,
  duplicateKey,
} from '../tree.js'
import { syntaxError } from './syntax-error.js'
import {
  type TomlLibrary,
  type TomlPair,
  type TomlValue,
  tomlKeys,
  tomlOutline,
  tomlScalar,
} from './toml-outline.js'

/**
 * The whole key that starts at a line and column. The text before it is valid, so its outline ends within whatever
 * holds the key: for the second `b` of `a = [{ b = 1, b = 2 }]`, in the list `a` and in its item 0.
 */
function keyAt(library: TomlLibrary, text: string, line: number, column: number): string[] {
  let start = 0
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1
  const offset = start + column - 1
  const tables = tomlOutline(library, text.slice(0, offset))
  const { keys = [], pairs = [], end = 0 } = tables.at(-1) ?? {}
  const own = tomlKeys(library, text, skip(/[ \t]*\[*/y, text, offset)).keys
  if (end > offset || text[offset] === '[') return own
  const path = [...keys]
  for (let open: Pick<TomlValue, 'items' | 'pairs'> = { pairs }; ; ) {
    const pair = open.pairs?.at(-1)
    const inner = pair?.value ?? open.items?.at(-1)
    if (!inner || inner.end <= offset) return [...path, ...own]
    path.push(...(pair?.keys ?? [String((open.items?.length ?? 0) - 1)]))
    open = inner
  }
}

function rejection(library: TomlLibrary, error: unknown, text: string, file: string): ConfigError {
  const { message, line, column = 1 } = error as Error & { line?: number; column?: number }
  // The lines after the first show the source.
  const cause = message.replace(/^Invalid TOML document: |\n.*/gs, '')
  if (cause.includes('nested') || error instanceof RangeError) return tooDeep(file, line)
  if (cause.includes('redefine') && line !== undefined) {
    try {
      return duplicateKey(file, line, keyAt(library, text, line, column))
    } catch {
      return new ConfigError('CONFIG_DUPLICATE_KEY', msg('duplicate key'), {
        file,
        line,
        reason: 'duplicate-key',
      })
    }
  }
  return syntaxError('toml', 'syntax', cause, { file, line })
}

export function parseToml(library: TomlLibrary, source: string, file: string): ConfigMap {
  checkValueCount(source, /[,[{=.]/g, file)
  try {
    library.parse(source, { integersAsBigInt: 'asNeeded', maxDepth: MAX_DEPTH + 5 })
    return build(library, source, file)
  } catch (error) {
    throw error instanceof ConfigError ? error : rejection(library, error, source, file)
  }
}

interface OpenMap extends ConfigMap {
  readonly entries: ConfigEntry[]
}

function build(library: TomlLibrary, source: string, file: string): ConfigMap {
  const lineAt = lineCounter(source)
  /** What headers and dotted keys can add to later, by parent and key. */
  const open = new Map<ConfigMap, Map<string, ConfigNode>>()

  function newMap(depth: number, line: number): OpenMap {
    if (depth > MAX_DEPTH) throw tooDeep(file, line)
    return { kind: 'map', entries: [], line }
  }

  function reopen(parent: OpenMap, key: string, line: number, create: () => ConfigNode): ConfigNode {
    const known = open.get(parent) ?? new Map<string, ConfigNode>()
    let node = known.get(key)
    if (!node) {
      node = create()
      open.set(parent, known.set(key, node))
      parent.entries.push({ key, node, line })
    }
    return node
  }

  /** Follows keys down from a map. A list of tables stands for its latest table. */
  function descend(
    from: OpenMap,
    fromDepth: number,
    keys: readonly string[],
    line: number,
  ): [OpenMap, number] {
    let [map, depth] = [from, fromDepth]
    for (const key of keys) {
      const node = reopen(map, key, line, () => newMap(depth + 1, line))
      depth += node.kind === 'list' ? 2 : 1
      map = (node.kind === 'list' ? node.items.at(-1) : node) as OpenMap
    }
    return [map, depth]
  }

  function addPairs(map: OpenMap, depth: number, pairs: readonly TomlPair[]): OpenMap {
    for (const { keys, start, value } of pairs) {
      const line = lineAt(start)
      const [parent, parentDepth] = descend(map, depth, keys.slice(0, -1), line)
      parent.entries.push({ key: keys.at(-1) as string, node: convert(value, parentDepth + 1), line })
    }
    return map
  }

  function convert({ start, end, items, pairs }: TomlValue, depth: number): ConfigNode {
    const line = lineAt(start)
    if (pairs) return addPairs(newMap(depth, line), depth, pairs)
    if (items && depth > MAX_DEPTH) throw tooDeep(file, line)
    if (items) return { kind: 'list', items: items.map((item) => convert(item, depth + 1)), line }
    const typed = source.slice(start, end)
    const parsed = tomlScalar(library, typed)
    // A date stays text. Line ends inside a string are the same whichever system saved the file.
    if (typeof parsed === 'object') return { kind: 'scalar', text: typed, value: typed, line }
    if (typeof parsed !== 'string')
      return { kind: 'scalar', text: typed, value: parsed as ConfigScalar['value'], line }
    const text = typed.includes('\r') ? String(tomlScalar(library, typed.replaceAll('\r\n', '\n'))) : parsed
    return { kind: 'scalar', text, value: text, line }
  }

  const root = newMap(1, 1)
  for (const { keys, repeats, start, pairs } of tomlOutline(library, source)) {
    const line = lineAt(start)
    if (repeats) {
      const [parent, depth] = descend(root, 1, keys.slice(0, -1), line)
      const list = reopen(parent, keys.at(-1) as string, line, () => ({ kind: 'list', items: [], line }))
      if (list.kind === 'list') (list.items as ConfigNode[]).push(newMap(depth + 2, line))
    }
    addPairs(...descend(root, 1, keys, line), pairs)
  }
  return root
}

import type { AliasEvent, Event, ScalarEvent } from 'js-yaml'
import { ConfigError, type ConfigErrorCode } from '../error.js'
import { MAX_ALIASED_VALUES, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter } from '../lines.js'
import { type Message, msg } from '../message.js'
import {
  asRoot,
  type ConfigEntry,
  type ConfigMap,
  type ConfigNode,
  type ConfigScalar,
  duplicateKey,
  isUnset,
} from '../tree.js'
import { type Place, syntaxError } from './syntax-error.js'
import { noBreakSpace } from './typos.js'
import { rubyCheck, symbolOrText, tagOf, type YamlLibrary, yamlEvents } from './yaml-events.js'
import { plainValue } from './yaml-scalars.js'

/** Tags that only describe plain data. Ruby's name a class, which is ignored. */
const KNOWN_TAG = /^(?:!?|!!(?:str|int|float|bool|null|seq|map|timestamp|merge)|!binary|!ruby\/.*)$/

export function parseYaml(library: YamlLibrary, source: string, file: string): ConfigMap {
  const { EVENT_ID, SCALAR_STYLE } = library
  const isRuby = rubyCheck(source)
  const events = yamlEvents(library, source, file)
  const lineAt = lineCounter(source)
  const anchors = new Map<string, ConfigNode>()
  const path: string[] = []
  let aliased = 0
  let line = 1

  const here = (): Place => ({ file, line, key: path.join('.') || undefined })

  function fail(code: ConfigErrorCode, reason: string, message: Message): never {
    throw new ConfigError(code, message, { ...here(), reason })
  }

  /** Whether the open collection has another member; if not, closes it. */
  function more(): boolean {
    if (events.at(-1)?.type !== EVENT_ID.POP) return true
    events.pop()
    return false
  }

  /** Charges an alias with everything it expands to, a long text or key as several values. */
  function charge(node: ConfigNode, depth: number, key = ''): void {
    aliased += 1 + ((key.length + (node.kind === 'scalar' ? node.text.length : 0)) >> 7)
    if (aliased > MAX_ALIASED_VALUES)
      fail('CONFIG_LIMIT', 'too-many-aliases', msg('aliases expand too far: the limit is 100,000 values'))
    if (node.kind === 'scalar') return
    if (depth >= MAX_DEPTH) throw tooDeep(file, line)
    if (node.kind === 'list') for (const item of node.items) charge(item, depth + 1)
    else for (const entry of node.entries) charge(entry.node, depth + 1, entry.key)
  }

  function readAlias(event: AliasEvent): ConfigNode {
    line = lineAt(event.anchorStart)
    const node = anchors.get(source.slice(event.anchorStart, event.anchorEnd))
    if (!node)
      throw syntaxError(
        'yaml',
        'unknown-alias',
        msg('an alias names no earlier anchor; quote text that starts with *'),
        here(),
      )
    charge(node, path.length)
    return node
  }

  function readScalar(event: ScalarEvent, underSymbol: boolean): ConfigScalar {
    const symbol = underSymbol ? symbolOrText(library, source, event, isRuby) : undefined
    const text = symbol?.text ?? library.getScalarValue(source, event)
    // YAML counts a no-break space as a letter, so a line that is indented or split by one means something else.
    if (event.style === SCALAR_STYLE.PLAIN && /^(?:[\w-]+:)?\u00a0/.test(text)) {
      throw syntaxError('yaml', ...noBreakSpace(), here())
    }
    const tag = tagOf(source, event)
    // Ruby writes accented text this way when it was given in the C locale.
    if (tag === '!binary') {
      const decoded = Buffer.from(text, 'base64').toString()
      return { kind: 'scalar', text: decoded, value: decoded, line }
    }
    // A section that has lost its last key keeps its tag.
    if (event.valueStart < 0 && /^!(?:!map|!seq|ruby\/(?:hash|array|object))/.test(tag))
      return { kind: 'scalar', text, value: null, line }
    const typed = tag ? /^!!(?:int|float|bool|null)$/.test(tag) : event.style === SCALAR_STYLE.PLAIN
    return { kind: 'scalar', text, value: typed && !symbol?.symbol ? plainValue(text) : text, line }
  }

  function readList(underSymbol: boolean): ConfigNode {
    const start = line
    const items: ConfigNode[] = []
    while (more()) items.push(readUnder(String(items.length), underSymbol))
    return { kind: 'list', items, line: start }
  }

  function readKey(): { key: string; symbol: boolean; merges: boolean } {
    const event = events.at(-1) as Event
    const node = readNode(false)
    if (node.kind !== 'scalar')
      fail('CONFIG_SHAPE', 'key-not-text', msg('a key must be text, not a list or a mapping'))
    if (event.type !== EVENT_ID.SCALAR) return { key: node.text, symbol: false, merges: false }
    const { text, symbol } = symbolOrText(library, source, event, isRuby)
    return { key: text, symbol, merges: node.text === '<<' && event.style === SCALAR_STYLE.PLAIN }
  }

  function readMap(): ConfigNode {
    const start = line
    const entries: ConfigEntry[] = []
    const merged: ConfigNode[] = []
    const seen = new Set<string>()
    while (more()) {
      const { key, symbol, merges } = readKey()
      const keyLine = line
      const spelling = symbol ? `\0${key}` : key
      if (seen.has(spelling)) throw duplicateKey(file, keyLine, [...path, key])
      const node = readUnder(key, symbol)
      if (merges) merged.push(node)
      else {
        seen.add(spelling)
        entries.push({ key, node, line: keyLine })
      }
    }
    if (merged.length > 0) inherit(entries, merged)
    return { kind: 'map', entries, line: start }
  }

  /** Applies `<<`: a map's own keys win, then the earlier of the merged maps. */
  function inherit(entries: ConfigEntry[], merged: readonly ConfigNode[]): void {
    const taken = new Set(entries.map((entry) => entry.key))
    for (const parent of merged.flatMap((node) => (node.kind === 'list' ? node.items : [node]))) {
      if (parent.kind !== 'map') fail('CONFIG_SHAPE', 'invalid-merge', msg('<< can merge only mappings'))
      for (const entry of parent.entries) if (!taken.has(entry.key)) entries.push(entry)
      for (const entry of parent.entries) taken.add(entry.key)
    }
  }

  function readUnder(key: string, underSymbol: boolean): ConfigNode {
    path.push(key)
    const node = readNode(underSymbol)
    path.pop()
    return node
  }

  function readNode(underSymbol: boolean): ConfigNode {
    const event = events.pop() as Event
    if (event.type === EVENT_ID.ALIAS) return readAlias(event)
    if (!('tagStart' in event)) throw syntaxError('yaml', 'syntax', msg('a key or value is missing'), here())
    const scalar = event.type === EVENT_ID.SCALAR
    // An empty scalar has no offset, and stays on the line of what came before it.
    const offset = Math.max(scalar ? event.valueStart : event.start, event.tagStart)
    if (offset >= 0) line = lineAt(offset)
    if (!KNOWN_TAG.test(tagOf(source, event))) {
      fail('CONFIG_SYNTAX', 'unsupported-tag', msg('unsupported YAML tag; quote text that starts with !'))
    }
    if (!scalar && path.length >= MAX_DEPTH) throw tooDeep(file, line)
    let node: ConfigNode
    if (scalar) node = readScalar(event, underSymbol)
    else node = event.type === EVENT_ID.SEQUENCE ? readList(underSymbol) : readMap()
    if (event.anchorStart >= 0) anchors.set(source.slice(event.anchorStart, event.anchorEnd), node)
    return node
  }

  let root: ConfigNode | undefined
  while (events.pop()) {
    const node = readNode(false)
    more()
    // A stray `---` makes a document with nothing in it, which is not ambiguous.
    if (isUnset(node)) continue
    line = node.line ?? line
    if (root)
      fail(
        'CONFIG_SHAPE',
        'second-document',
        msg('a second YAML document starts here; a config file holds only one'),
      )
    root = node
  }
  return asRoot(root, file)
}

// Reads the YAML that most config files are: sections, lists and comments, with each value on one line. Compiling the
// full parser takes milliseconds. Any other text, and so every mistake, is left to it.
import type { ConfigEntry, ConfigMap, ConfigNode, ConfigScalar } from '../tree.js'
import { plainValue } from './yaml-scalars.js'

/** Within these, a file cannot reach the limits on values and depth. */
const LONGEST = 100_000
const DEEPEST_INDENT = 40

/** Tabs, control characters, no-break spaces, and all else that YAML may not take for a letter. */
const UNUSUAL = /[^\n -~\u00a1-\u2027\u202a-\ud7ff]/

/** The indent, the dash of an item, a key, and the rest. */
const LINE = /^( *)(-(?: +|$))?(?:(\w[\w./-]{0,200}):(?: +|$))?(.*)/

/** Text in quotes without escapes, or text without quotes that starts with no indicator. A comment may follow. */
const SCALAR =
  /^(?:"([^"\\]*)"|'([^']*)'|((?:-?[^ \-?:,[\]{}#&*!|>'"%@`])(?:[^ :]|:(?=[^ ])| +(?=[^ #]))*))(?: +#.*| *)$/

/** `[a, b]` or `{}`. An item that holds a comma is split into two that are no scalars. */
const BRACKETS = /^(?:\[([^[\]{}:#]*)\]|\{\})(?: +#.*| *)$/

/** A key, or else the dash of an item. `- a: 1` is two of them. */
interface Member {
  readonly indent: number
  readonly key: string | undefined
  /** The value on the same line. */
  readonly node: ConfigNode | undefined
  readonly line: number
}

/** The same tree that the full parser gives, or `undefined` if the text needs that. */
export function parseSimpleYaml(text: string): ConfigMap | undefined {
  const members = text.length <= LONGEST ? membersOf(text.replaceAll('\r\n', '\n')) : undefined
  if (!members) return undefined
  if (members.length === 0) return { kind: 'map', entries: [], line: undefined }
  const root = collectionFrom(members.reverse())
  return root?.kind === 'map' && members.length === 0 ? root : undefined
}

function membersOf(text: string): Member[] | undefined {
  if (UNUSUAL.test(text)) return undefined
  const members: Member[] = []
  let line = 0
  for (const content of text.split('\n')) {
    line++
    if (content === '---' && members.length === 0) continue
    const [, spaces = '', dash = '', key, rest = ''] = LINE.exec(content) ?? []
    const hasValue = rest !== '' && rest[0] !== '#'
    if (!dash && key === undefined && !hasValue) continue
    const node = hasValue ? (scalarOf(rest, line) ?? bracketsOf(rest, line)) : undefined
    const indent = spaces.length + dash.length
    if ((hasValue && !node) || (!dash && key === undefined) || indent > DEEPEST_INDENT) return undefined
    if (dash)
      members.push({
        indent: spaces.length,
        key: undefined,
        node: key === undefined ? node : undefined,
        line,
      })
    if (key !== undefined) members.push({ indent, key, node, line })
  }
  return members
}

function scalarOf(source: string, line: number): ConfigScalar | undefined {
  const [, double, single, plain] = SCALAR.exec(source) ?? []
  const text = double ?? single ?? plain
  if (text === undefined) return undefined
  return { kind: 'scalar', text, value: plain === undefined ? text : plainValue(text), line }
}

function bracketsOf(source: string, line: number): ConfigNode | undefined {
  const [whole, list] = BRACKETS.exec(source) ?? []
  if (!whole) return undefined
  if (list === undefined) return { kind: 'map', entries: [], line }
  const items = list === '' ? [] : list.split(',').map((item) => scalarOf(item.replace(/^ +/, ''), line))
  return items.every((item) => item !== undefined) ? { kind: 'list', items, line } : undefined
}

/** Takes one list or section off the end of `members`, which are in reverse. A member that fits nowhere is left. */
function collectionFrom(members: Member[]): ConfigNode | undefined {
  const first = members.at(-1) as Member
  const isList = first.key === undefined
  const entries: ConfigEntry[] = []
  const keys = new Set<string | undefined>()
  for (let member = members.at(-1); member?.indent === first.indent; member = members.at(-1)) {
    const { key, line } = member
    if (isList !== (key === undefined)) break
    members.pop()
    const node = member.node ?? valueBelow(member, members)
    if (!node || (!isList && keys.has(key))) return undefined
    keys.add(key)
    entries.push({ key: key ?? '', node, line })
  }
  const { line } = first
  return isList
    ? { kind: 'list', items: entries.map(({ node }) => node), line }
    : { kind: 'map', entries, line }
}

/** A list may stand at the indent of its key. A key with nothing below it is unset. */
function valueBelow({ indent, key, line }: Member, members: Member[]): ConfigNode | undefined {
  const next = members.at(-1)
  const isOwnList = key !== undefined && next?.key === undefined && next?.indent === indent
  if (isOwnList || (next && next.indent > indent)) return collectionFrom(members)
  return key === undefined ? undefined : { kind: 'scalar', text: '', value: null, line }
}

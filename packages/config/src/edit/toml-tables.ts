import type { TomlPair, TomlTable } from '../formats/toml-outline.js'
import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { deletion, type EditText, insertion, type Patch } from './patch.js'
import { planList, WrittenKeys } from './plan.js'
import { revise } from './revise.js'
import { arrangeRows } from './rows.js'
import { beforeBreak, indentAt, lineAbove, lineEnd, lineStart, nextLine } from './text.js'
import { dotted, pairText, slotOf, tomlDialect } from './toml-dialect.js'
import { isEmpty, isList, isMap, isMapList, nestNode, nodeIn, type ValueMap, valueIn } from './values.js'

// A TOML map can be spread over headers and dotted keys, and a list over `[[headers]]`. Each part is changed where it
// stands. Setting `db` to `{ host: 'b', pool: { size: 2, idle: 9 } }`:
//
//   [db]               [db]
//   host = "a"         host = "b"
//   port = 1           pool.size = 2
//   pool.size = 2      pool.idle = 9

type Path = readonly string[]

/** The tables of one item of a list: its `[[header]]` and those below that. */
type Item = [TomlTable, ...TomlTable[]]

/** The end of a table with the comments that follow its last key, and those further down that are commented-out keys. */
export function tableEnd(text: string, table: TomlTable): number {
  let end = lineEnd(text, table.pairs.at(-1)?.end ?? table.end)
  let attached: number | undefined = end
  for (let at = nextLine(text, end); at < text.length; at = nextLine(text, at)) {
    const line = text.slice(at, lineEnd(text, at))
    // What stands right above a header, even a commented-out one, is about the header.
    if (/^[ \t#]*\[/.test(line)) return end
    if (line.trim() === '') [end, attached] = [attached ?? end, undefined]
    else if (attached !== undefined) attached = at + line.length
    if (/^[ \t#]*[\w"'.-]+[ \t]*=/.test(line)) end = at + line.length
  }
  return attached ?? end
}

/** Removes a table, and the blank line above it. */
export function tableRemoval(text: string, table: TomlTable): Patch {
  const from = lineStart(text, table.start)
  const spaced = from > 0 && lineAbove(text, from) === beforeBreak(text, from)
  return deletion(spaced ? lineAbove(text, from) : from, nextLine(text, tableEnd(text, table)))
}

export function pairRemoval(text: string, { start, end }: TomlPair): Patch {
  return deletion(lineStart(text, start), nextLine(text, end))
}

export function tableLines(
  path: Path,
  entries: readonly [string, ConfigValue][],
  repeats: boolean,
): string[] {
  const header = repeats ? `[[${dotted(path)}]]` : `[${dotted(path)}]`
  return [header, ...entries.map(([name, item]) => pairText([name], item))]
}

/** Where a map's new keys go. */
interface InsertionPoint {
  /** Below this key or header, with these names before their own. Unset if only deeper headers name the map. */
  line?: { readonly start: number; readonly end: number; readonly prefix: Path; readonly sample: string }
  /** The last header below the map, and the map's own path. */
  below?: { readonly table: TomlTable; readonly path: Path }
}

/** Changes the tables and keys below the first `depth` names of a path, so that they hold a given map. */
class Revision {
  readonly writtenKeys: WrittenKeys = new WrittenKeys()
  private readonly patches: Patch[][] = []
  private readonly insertionPoints = new Map<ValueMap, InsertionPoint>()
  private readonly lists = new Map<ConfigValue, { old: ConfigNode | undefined; items: Item[] }>()

  constructor(
    private readonly input: EditText,
    private readonly depth: number,
    private readonly old: ConfigNode | undefined,
    private readonly value: ValueMap,
  ) {}

  private noteInsertionPoint(map: ValueMap, point: InsertionPoint): void {
    this.insertionPoints.set(map, { ...this.insertionPoints.get(map), ...point })
  }

  /** `skipped` of each key's names lie above `map`. */
  private takePairs(
    pairs: readonly TomlPair[],
    skipped: number,
    old: ConfigNode | undefined,
    map: ValueMap,
  ): void {
    const { text } = this.input
    for (const pair of pairs) {
      const keys = pair.keys.slice(skipped)
      const sample = text.slice(pair.value.start, pair.end).startsWith("'") ? "''" : ''
      const value = this.writtenKeys.follow(map, keys, (inner, depth) =>
        this.noteInsertionPoint(inner, {
          line: { ...pair, prefix: pair.keys.slice(0, skipped + depth), sample },
        }),
      )
      const step = { slot: slotOf(pair), old: keys.reduce(nodeIn, old), value }
      this.patches.push(
        value === undefined ? [pairRemoval(text, pair)] : revise(this.input, tomlDialect(text), step, false),
      )
    }
  }

  take(table: TomlTable): void {
    const { text } = this.input
    let [map, old] = [this.value, this.old]
    for (let depth = this.depth; depth < table.keys.length; depth++) {
      const name = table.keys[depth] as string
      const isLast = depth === table.keys.length - 1
      const inner = valueIn(map, name)
      old = nodeIn(old, name)
      this.noteInsertionPoint(map, { below: { table, path: table.keys.slice(0, depth) } })
      const isRepeated = old?.kind === 'list'
      if (isRepeated ? !isMapList(inner) : !isMap(inner) || (!isLast && isEmpty(inner))) {
        this.patches.push([tableRemoval(text, table)])
        return
      }
      this.writtenKeys.mark(map, name)
      if (isList(inner)) {
        const list = this.lists.get(inner) ?? { old, items: [] }
        this.lists.set(inner, list)
        if (isLast) list.items.push([table])
        else list.items.at(-1)?.push(table)
        return
      }
      map = inner as ValueMap
    }
    if (table.keys.length >= this.depth)
      this.noteInsertionPoint(map, { line: { ...table, prefix: [], sample: '' } })
    this.takePairs(table.pairs, Math.max(this.depth - table.keys.length, 0), old, map)
  }

  private arrange(items: readonly Item[], old: ConfigNode | undefined, values: readonly ValueMap[]): Patch[] {
    const { input } = this
    const { keys } = (items[0] as Item)[0]
    return arrangeRows(input, items, planList(items, old, values), {
      rowOf(item) {
        const end = tableEnd(input.text, item.at(-1) as TomlTable)
        return { start: item[0].start, end, extent: end }
      },
      inner({ slot, old: before, value }) {
        const revision = new Revision(input, keys.length, before, value as ValueMap)
        for (const table of slot ?? []) revision.take(table)
        return revision.finish()
      },
      write: ({ value }) => tableLines(keys, Object.entries(value as ValueMap), true),
      spaced: true,
    })
  }

  /** New keys follow their neighbours. A new map gets a header if those beside it have one. */
  private additions(map: ValueMap, { line, below }: InsertionPoint): [keys: Patch[], tables: Patch[]] {
    const { text, lineBreak } = this.input
    const missing = this.writtenKeys.missing(map)
    const getsHeader = (value: ConfigValue): value is ValueMap => below !== undefined && isMap(value)
    const plain = missing.filter(([, value]) => !getsHeader(value))
    const keys = line
      ? plain.map(([name, value]) =>
          insertion(
            nextLine(text, line.end),
            indentAt(text, line.start) + pairText([...line.prefix, name], value, line.sample) + lineBreak,
          ),
        )
      : []
    if (!below) return [keys, []]
    const tables = missing.flatMap(([name, value]) =>
      getsHeader(value) ? [tableLines([...below.path, name], Object.entries(value), false)] : [],
    )
    if (!line && plain.length > 0) tables.unshift(tableLines(below.path, plain, false))
    const end = nextLine(text, tableEnd(text, below.table))
    return [keys, tables.map((lines) => insertion(end, ['', ...lines, ''].join(lineBreak)))]
  }

  /** Where insertions meet, keys must come before the headers that end their table. */
  finish(): Patch[] {
    const lists = [...this.lists].flatMap(([values, { old, items }]) =>
      this.arrange(items, old, values as readonly ValueMap[]),
    )
    const added = [...this.insertionPoints].map(([map, point]) => this.additions(map, point))
    return [
      ...this.patches,
      ...added.map(([keys]) => keys),
      lists,
      ...added.map(([, tables]) => tables),
    ].flat()
  }
}

/**
 * Changes what `tables` hold under `path`, key by key. Each of their pairs must lie under that path. Gives no
 * patches if the value is of a kind that they cannot express.
 */
export function reviseTables(
  input: EditText,
  tables: readonly TomlTable[],
  path: Path,
  old: ConfigNode,
  value: ConfigValue,
): Patch[] | undefined {
  const key = path.at(-1) as string
  const parent = { [key]: value }
  const revision = new Revision(input, path.length - 1, nestNode([key], old), parent)
  for (const table of tables) revision.take(table)
  return revision.writtenKeys.missing(parent).length === 0 ? revision.finish() : undefined
}

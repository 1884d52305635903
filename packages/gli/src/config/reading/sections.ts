import type { ConfigEntry, ConfigFile, ConfigMap, ConfigNode } from '@gli-ts/config'
import type { Source } from '@gli-ts/tree'
import { BadConfig } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { type Message, msg } from '../../message.js'
import { quote } from '../../text/quote.js'

/** A config file, or one of its profiles as if that were a file. */
export interface FilePart extends ConfigFile {
  /** The keys that lead to a profile, as in `profiles.work.`. */
  readonly prefix?: string | undefined
}

/** A key of a file, with the way to it. */
export interface Found {
  readonly node: ConfigNode
  readonly source: Extract<Source, { kind: 'config' }>
}

export function isUnset(node: ConfigNode): boolean {
  return node.kind === 'scalar' && node.value === null
}

export function noSection(source: Found['source']): Message {
  return msg('{place}: {key} must be a section of keys', { place: placeOf(source), key: quote(source.key) })
}

/** A map in a file, indexed so that looking up every option of a level stays linear. */
export class Section {
  private readonly index = new Map<string, ConfigEntry[]>()
  private readonly children = new Map<ConfigNode, Section>()

  constructor(
    readonly file: FilePart,
    readonly map: ConfigMap = file.root,
    readonly prefix: string = file.prefix ?? '',
  ) {
    for (const entry of map.entries) this.index.set(entry.key, [...(this.index.get(entry.key) ?? []), entry])
  }

  keys(): Iterable<string> {
    return this.index.keys()
  }

  /** What stands under any of these keys, nulls included. */
  find(keys: readonly string[]): Found[] {
    return keys
      .flatMap((key) => this.index.get(key) ?? [])
      .map(({ key, node, line }) => ({
        node,
        source: { kind: 'config', file: this.file.path, line, key: this.prefix + key },
      }))
  }

  /** The sections under any of these keys. Another value there is an error, unless the caller is `lenient`. */
  below(keys: readonly string[], lenient = false): Section[] {
    return this.find(keys).flatMap(({ node, source }) => {
      if (isUnset(node) || (lenient && node.kind !== 'map')) return []
      if (node.kind !== 'map') throw new BadConfig(noSection(source), { source })
      const child = this.children.get(node) ?? new Section(this.file, node, `${source.key}.`)
      this.children.set(node, child)
      return child
    })
  }
}

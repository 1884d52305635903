import type { EditedFile } from '@gli-ts/lock'
import { dataOf } from '../data.js'
import { type Decoded, encode } from '../encoding.js'
import { ConfigError } from '../error.js'
import { formatOf } from '../formats/extension.js'
import { MAX_BYTES, tooLarge } from '../limits.js'
import { msg } from '../message.js'
import { type Parse, readText } from '../read.js'
import { type ConfigMap, type ConfigNode, treeOf } from '../tree.js'
import type { ConfigValue } from '../types.js'
import type { Draft, DraftOpener } from './draft.js'
import type { Editor } from './editor.js'
import { fingerprint } from './fingerprint.js'
import { jsonEditor } from './json.js'
import { entriesAt, presentPaths, refusal, type Spellings, targetPaths } from './keys.js'
import { textView } from './text-view.js'
import { tomlEditor } from './toml.js'
import { nestNode } from './values.js'
import { yamlEditor } from './yaml.js'

async function loadFormat(file: string): Promise<[Parse, Editor]> {
  switch (formatOf(file)) {
    case 'json': {
      const { parse, library } = await import('../readers/json.js')
      return [parse, jsonEditor(library, file)]
    }
    case 'toml': {
      const { parse, library } = await import('../readers/toml.js')
      return [parse, tomlEditor(library)]
    }
    case 'yaml': {
      const { parse, library } = await import('../readers/yaml.js')
      return [parse, yamlEditor(library, file)]
    }
  }
}

function changesOthers(file: string, key: Spellings): ConfigError {
  const cause =
    formatOf(file) === 'yaml'
      ? msg(
          'other values would change with it, as happens with aliases and block text; edit the file by hand',
        )
      : msg('the file would not read back with this value and its other values intact')
  return refusal(file, key, 'changes-others', cause)
}

const nodesAt = (root: ConfigMap, key: Spellings): ConfigNode[] =>
  entriesAt(root, key).map(({ node }) => node)

/**
 * Where a key is written, and what stands there. Ruby writes an option's other names as aliases (`t: &1 [a]`, `tag: *1`).
 * Those follow their anchor, so they get no `old` value.
 */
function targetsOf(
  root: ConfigMap,
  key: Spellings,
  file: string,
): { path: string[]; old: (ConfigNode | undefined)[] }[] {
  const seen = new Set<ConfigNode>()
  return targetPaths(root, key, file).map((path) => ({
    path,
    old: nodesAt(
      root,
      path.map((name) => [name]),
    ).map((node) => (seen.has(node) ? undefined : seen.add(node) && node)),
  }))
}

/** Edits the text itself, and accepts a change only if the result parses to exactly the intended data. */
export async function textDrafts(file: string): Promise<DraftOpener> {
  const [parse, editor] = await loadFormat(file)

  return async (fresh): Promise<Draft> => {
    const original: Decoded = fresh ? { text: editor.blank, charset: 'utf8', bom: false } : readText(file)
    let { text } = original

    /** Keeps only what is needed of the tree, because a large file fits in a small heap just once. */
    function inspect<T>(key: Spellings, pick: (root: ConfigMap) => T): [T, string] {
      const root = parse(text, file)
      return [pick(root), fingerprint(root, key)]
    }

    /** Says whether the edit gave the intended data, and was taken. */
    function accept(edit: () => string, isIntended: (root: ConfigMap) => boolean): boolean {
      try {
        const edited = edit()
        if (!isIntended(parse(edited, file))) return false
        text = edited
        return true
      } catch (error) {
        if (error instanceof ConfigError && error.code !== 'CONFIG_LIMIT') return false
        throw error
      }
    }

    return {
      set(key: Spellings, given: ConfigValue, asText?: boolean): void {
        const [[present, paths], others] = inspect(
          key,
          (root) => [nodesAt(root, key), targetsOf(root, key, file)] as const,
        )
        const holdsTexts =
          typeof given === 'object' && Object.values(given).every((it) => typeof it === 'string')
        const view = asText && holdsTexts ? textView(present) : (node: ConfigNode): ConfigNode => node
        const wanted = view(treeOf(given, file))
        const intended = fingerprint(wanted)
        const areIntended = (nodes: readonly ConfigNode[]): boolean =>
          nodes.length > 0 && nodes.every((node) => fingerprint(view(node)) === intended)
        if (areIntended(present)) return
        // A copy, since the editors tell the maps in a value apart by identity.
        const value = dataOf(nestNode(['it'], wanted) as ConfigMap).it as ConfigValue
        const targets = paths.map(({ path, old }) => ({
          path,
          old: old.map((node) => (node ? view(node) : wanted)),
        }))
        const edit = (keeps: boolean) => (): string =>
          targets.reduce((rest, { path, old }) => editor.set(rest, path, value, keeps ? old : []), text)
        const isIntended = (root: ConfigMap): boolean =>
          areIntended(nodesAt(root, key)) && fingerprint(root, key) === others
        // An alias that looked unchanged may follow an anchor that changed. The second try writes its value out.
        const tries = formatOf(file) === 'yaml' ? [true, false] : [true]
        if (!tries.some((keeps) => accept(edit(keeps), isIntended))) throw changesOthers(file, key)
      },
      remove(key: Spellings): boolean {
        const [paths, others] = inspect(key, (root) => presentPaths(root, key))
        if (paths.length === 0) return false
        const before = text
        const edit = (): string => paths.reduce(editor.remove, text)
        if (!accept(edit, (root) => fingerprint(root, key) === others)) throw changesOthers(file, key)
        if (text === before)
          throw refusal(file, key, 'from-alias', msg('it comes from an alias; edit the file by hand'))
        return true
      },
      async save({ write }: EditedFile): Promise<void> {
        if (!fresh && text === original.text) return
        const bytes = encode(text, original)
        if (bytes.length > MAX_BYTES) throw tooLarge(file)
        write(bytes)
      },
    }
  }
}

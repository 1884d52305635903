import { type Decoded, encode } from '../encoding.js'
import { ConfigError } from '../error.js'
import { formatOf } from '../formats/extension.js'
import { loadParser } from '../formats/format.js'
import { MAX_BYTES, tooLarge } from '../limits.js'
import { readText } from '../read.js'
import { type ConfigMap, treeOf } from '../tree.js'
import type { ConfigValue } from '../types.js'
import type { Draft, DraftOpener } from './draft.js'
import type { Editor } from './editor.js'
import { fingerprint } from './fingerprint.js'
import { jsonEditor } from './json.js'
import { entriesAt, presentPaths, refusal, type Spellings, targetPaths } from './keys.js'
import type { Store } from './store.js'
import { tomlEditor } from './toml.js'
import { yamlEditor } from './yaml.js'

async function loadEditor(file: string): Promise<Editor> {
  switch (formatOf(file)) {
    case 'json':
      return jsonEditor(await import('@humanwhocodes/momoa'), file)
    case 'toml':
      return tomlEditor(await import('smol-toml'))
    case 'yaml':
      return yamlEditor(await import('js-yaml'), file)
  }
}

function harmful(file: string, key: Spellings): ConfigError {
  const reason =
    formatOf(file) === 'yaml'
      ? 'other values would change with it, as happens with aliases and block text; edit the file by hand'
      : 'the file would not read back with this value and its other values intact'
  return refusal(file, key, reason)
}

/** Edits the text itself, and accepts a splice only if the result parses to exactly the intended data. */
export async function textDrafts(file: string): Promise<DraftOpener> {
  const [parse, editor] = await Promise.all([loadParser(file), loadEditor(file)])

  return async (fresh): Promise<Draft> => {
    const original: Decoded = fresh ? { text: editor.blank, charset: 'utf8', bom: false } : readText(file)
    let { text } = original

    /** Keeps only what is needed of the tree, because a large file fits in a small heap just once. */
    function survey(key: Spellings, pathsIn: (root: ConfigMap) => string[][]): [string[][], string] {
      const root = parse(text)
      return [pathsIn(root), fingerprint(root, key)]
    }

    function accept(key: Spellings, others: string, edit: () => string): ConfigMap {
      try {
        const edited = edit()
        const root = parse(edited)
        if (fingerprint(root, key) !== others) throw harmful(file, key)
        text = edited
        return root
      } catch (error) {
        throw error instanceof ConfigError && error.code !== 'CONFIG_LIMIT' ? harmful(file, key) : error
      }
    }

    return {
      set(key: Spellings, value: ConfigValue): void {
        const intended = fingerprint(treeOf(value, file))
        const [paths, others] = survey(key, (root) => targetPaths(root, key, file))
        const root = accept(key, others, () =>
          paths.reduce((rest, path) => editor.set(rest, path, value), text),
        )
        const stored = entriesAt(root, key)
        if (stored.length === 0 || stored.some(({ node }) => fingerprint(node) !== intended))
          throw harmful(file, key)
      },
      remove(key: Spellings): boolean {
        const [paths, others] = survey(key, (root) => presentPaths(root, key))
        if (paths.length === 0) return false
        const before = text
        accept(key, others, () => paths.reduce(editor.remove, text))
        if (text === before) throw refusal(file, key, 'it comes from an alias; edit the file by hand')
        return true
      },
      async save({ commit }: Store): Promise<void> {
        if (!fresh && text === original.text) return
        const bytes = encode(text, original)
        if (bytes.length > MAX_BYTES) throw tooLarge(file)
        commit(bytes)
      },
    }
  }
}

import type { EditedFile } from '@gli-ts/lock'
import { copy, own, put } from '../data.js'
import { callOnParse } from '../read.js'
import { readConfigFile } from '../readers/choose.js'
import { asRoot, treeOf } from '../tree.js'
import type { ConfigValue, Data, EditOptions } from '../types.js'
import type { Draft, DraftOpener } from './draft.js'
import { presentPaths, type Spellings, targetPaths } from './keys.js'

function store(data: Data, [name = '', ...rest]: readonly string[], value: unknown): Data {
  const section = own(data, name)
  put(data, name, rest.length === 0 ? value : store(sectionCopy(section), rest, value))
  return data
}

function discard(data: Data, [name = '', ...rest]: readonly string[]): Data {
  const section = rest.length > 0 ? discard(sectionCopy(own(data, name)), rest) : {}
  if (Object.keys(section).length > 0) put(data, name, section)
  else delete data[name]
  return data
}

/** The parser's objects may be shared or cached, so each one on the way to a key is copied. */
function sectionCopy(section: unknown): Data {
  if (section instanceof Map) return Object.fromEntries(section)
  return { ...(section as Data | undefined) }
}

/** Edits plain data and hands it to `onWrite`. */
export function dataDrafts(
  file: string,
  options: EditOptions,
  onWrite: NonNullable<EditOptions['onWrite']>,
): DraftOpener {
  async function read(): Promise<Data> {
    if (!options.onParse) return (await readConfigFile(file, {})).data
    const parsed = await callOnParse(file, options.onParse)
    asRoot(treeOf(parsed, file), file)
    return sectionCopy(parsed)
  }

  return async (fresh): Promise<Draft> => {
    const data = fresh ? {} : await read()
    let changed = fresh
    return {
      set(key: Spellings, value: ConfigValue): void {
        for (const path of targetPaths(treeOf(data, file), key, file)) store(data, path, copy(value))
        changed = true
      },
      remove(key: Spellings): boolean {
        const paths = presentPaths(treeOf(data, file), key)
        for (const path of paths) discard(data, path)
        changed ||= paths.length > 0
        return paths.length > 0
      },
      async save({ writeWith }: EditedFile): Promise<void> {
        if (changed) await writeWith(() => onWrite(file, data))
      },
    }
  }
}

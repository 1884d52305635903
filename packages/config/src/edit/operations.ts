import { fs } from '../builtins.js'
import { isData } from '../data.js'
import { ConfigError } from '../error.js'
import { absolute } from '../folders.js'
import { MAX_DEPTH, tooDeep } from '../limits.js'
import { unreadable } from '../read.js'
import type { ConfigChange, ConfigKey, EditOptions } from '../types.js'
import { dataDrafts } from './data-draft.js'
import type { DraftOpener } from './draft.js'
import { spellingsOf } from './keys.js'
import { type Modes, type Store, withStore } from './store.js'
import { textDrafts } from './text-draft.js'

type WriteOptions = EditOptions & { readonly shared?: boolean | undefined }

const PRIVATE: Modes = [0o600, 0o700]
const SHARED: Modes = [0o644, 0o755]

async function draftsFor(file: string, options: EditOptions): Promise<DraftOpener> {
  if (options.onWrite) return dataDrafts(file, options, options.onWrite)
  if (!options.onParse) return textDrafts(file)
  throw new ConfigError('CONFIG_EDIT', 'cannot edit a file that onParse reads without an onWrite', { file })
}

function checkValue(value: unknown, file: string, depth: number): void {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return
  if (!Array.isArray(value) && !isData(value)) {
    throw new TypeError('A config value is a string, number, bigint, boolean, array or plain object')
  }
  if (depth > MAX_DEPTH) throw tooDeep(file)
  for (const item of Array.isArray(value) ? value : Object.values(value)) checkValue(item, file, depth + 1)
}

async function write(
  file: string,
  changes: readonly ConfigChange[],
  options: WriteOptions,
  startsFresh: (store: Store) => boolean,
): Promise<void> {
  const checked = changes.map(({ key, value, asText }) => {
    checkValue(value, file, 1)
    return { key: spellingsOf(key, file), value, asText }
  })
  const open = await draftsFor(file, options)
  await withStore(file, options.shared ? SHARED : PRIVATE, async (store) => {
    const fresh = startsFresh(store)
    store.checkWritable()
    const draft = await open(fresh)
    for (const { key, value, asText } of checked) {
      draft.set(key, value, asText)
      store.beat()
    }
    await draft.save(store)
  })
}

export function set(path: string, changes: readonly ConfigChange[], options: WriteOptions): Promise<void> {
  return write(absolute(path, {}), changes, options, (store) => !store.exists)
}

export function init(
  path: string,
  changes: readonly ConfigChange[],
  options: WriteOptions & { readonly force?: boolean | undefined },
): Promise<void> {
  const file = absolute(path, {})
  return write(file, changes, options, (store) => {
    if (store.exists && !options.force)
      throw new ConfigError('CONFIG_EXISTS', 'the file already exists', { file })
    return true
  })
}

function isMissing(file: string): boolean {
  try {
    fs.statSync(file, { bigint: true })
    return false
  } catch (error) {
    const failure = unreadable(file, error)
    if (failure.code === 'CONFIG_NOT_FOUND') return true
    throw failure
  }
}

export async function remove(
  path: string,
  keys: readonly ConfigKey[],
  options: EditOptions,
): Promise<boolean[]> {
  const file = absolute(path, {})
  const spellings = keys.map((key) => spellingsOf(key, file))
  const open = await draftsFor(file, options)
  if (isMissing(file)) return keys.map(() => false)
  return withStore(file, PRIVATE, async (store) => {
    if (!store.exists) return keys.map(() => false)
    const draft = await open(false)
    const found = spellings.map((key) => {
      store.beat()
      return draft.remove(key)
    })
    if (found.includes(true)) store.checkWritable()
    await draft.save(store)
    return found
  })
}

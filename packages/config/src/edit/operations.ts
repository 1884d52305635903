import type { EditedFile } from '@gli-ts/lock'
import { fs } from '../builtins.js'
import { unreadable } from '../bytes.js'
import { isData } from '../data.js'
import { ConfigError } from '../error.js'
import { absolute } from '../folders.js'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from '../limits.js'
import { msg } from '../message.js'
import type { ConfigChange, ConfigKey, EditOptions } from '../types.js'
import { dataDrafts } from './data-draft.js'
import type { DraftOpener } from './draft.js'
import { spellingsOf } from './keys.js'
import { editConfigFile } from './locking.js'
import { textDrafts } from './text-draft.js'

type WriteOptions = EditOptions & { readonly shared?: boolean | undefined }

async function draftsFor(file: string, options: EditOptions): Promise<DraftOpener> {
  if (options.onWrite) return dataDrafts(file, options, options.onWrite)
  if (!options.onParse) return textDrafts(file)
  throw new ConfigError('CONFIG_EDIT', msg('cannot edit a file that onParse reads without an onWrite'), {
    file,
    reason: 'no-on-write',
  })
}

/** The limits also end a cycle, and objects that are shared over and over. */
function checkValue(value: unknown, file: string, depth: number, seen = { count: 0 }): void {
  if (++seen.count > MAX_VALUES) throw tooMany(file)
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return
  if (!Array.isArray(value) && !isData(value)) {
    throw new TypeError('A config value is a string, number, bigint, boolean, array or plain object')
  }
  if (depth > MAX_DEPTH) throw tooDeep(file)
  for (const item of Array.isArray(value) ? value : Object.values(value))
    checkValue(item, file, depth + 1, seen)
}

async function write(
  file: string,
  changes: readonly ConfigChange[],
  options: WriteOptions,
  startsFresh: (edited: EditedFile) => boolean,
): Promise<void> {
  const checked = changes.map(({ key, value, asText }) => {
    const levels = spellingsOf(key, file)
    checkValue(value, file, levels.length + 1)
    return { key: levels, value, asText }
  })
  const open = await draftsFor(file, options)
  await editConfigFile(file, options.shared, async (edited) => {
    const fresh = startsFresh(edited)
    edited.checkWritable()
    const draft = await open(fresh)
    for (const { key, value, asText } of checked) {
      draft.set(key, value, asText)
      edited.heartbeat()
    }
    await draft.save(edited)
  })
}

export function set(path: string, changes: readonly ConfigChange[], options: WriteOptions): Promise<void> {
  return write(absolute(path, {}), changes, options, (edited) => !edited.exists)
}

export function init(
  path: string,
  changes: readonly ConfigChange[],
  options: WriteOptions & { readonly force?: boolean | undefined },
): Promise<void> {
  const file = absolute(path, {})
  return write(file, changes, options, (edited) => {
    if (edited.exists && !options.force)
      throw new ConfigError('CONFIG_EXISTS', msg('the file already exists'), { file, reason: 'exists' })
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
  return editConfigFile(file, false, async (edited) => {
    if (!edited.exists) return keys.map(() => false)
    const draft = await open(false)
    const found = spellings.map((key) => {
      edited.heartbeat()
      return draft.remove(key)
    })
    if (found.includes(true)) edited.checkWritable()
    await draft.save(edited)
    return found
  })
}

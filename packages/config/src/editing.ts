import type { LockedFile } from '@gli-ts/lock'
import type { ConfigChange, ConfigKey, EditOptions } from './types.js'

interface WriteOptions extends EditOptions {
  /** Creates a missing file, and its folders, for every user to read. By default they are private. */
  readonly shared?: boolean | undefined
}

// Most runs only read, so the code that edits and locks loads on first use.
const operations = (): Promise<typeof import('./edit/operations.js')> => import('./edit/operations.js')

/** Stores the changes in one locked, atomic write that touches only their keys. Creates a missing file. */
export async function setConfig(
  path: string,
  changes: readonly ConfigChange[],
  options: WriteOptions = {},
): Promise<void> {
  await (await operations()).set(path, changes, options)
}

/** Removes the keys, and the sections that this empties. Says for each key whether it was there. */
export async function deleteConfig(
  path: string,
  keys: readonly ConfigKey[],
  options: EditOptions = {},
): Promise<boolean[]> {
  return (await operations()).remove(path, keys, options)
}

/** Creates a file with just these values. An existing one is refused, or with `force` replaced. */
export async function initConfig(
  path: string,
  changes: readonly ConfigChange[],
  options: WriteOptions & { readonly force?: boolean | undefined } = {},
): Promise<void> {
  await (await operations()).init(path, changes, options)
}

/** Runs `work` once under the lock of any file, which it may write as safely as a config. A new file gets `mode`. */
export async function lockFile<T>(
  path: string,
  work: (file: LockedFile) => T | Promise<T>,
  options: { readonly mode?: number | undefined } = {},
): Promise<T> {
  return (await import('./edit/locking.js')).lockAnyFile(path, work, options.mode)
}

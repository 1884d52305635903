import type { ConfigValue } from '../types.js'
import type { Spellings } from './keys.js'

/** The content of a file while it is being edited. */
export interface Draft {
  set(key: Spellings, value: ConfigValue): void
  /** Says whether the key was there. */
  remove(key: Spellings): boolean
  /** Stores the content, if it changed. `commit` replaces the file with the given bytes. */
  save(commit: (bytes: Buffer) => void): Promise<void>
}

/** Starts a draft from the file's content, or from nothing. */
export type DraftOpener = (fresh: boolean) => Promise<Draft>

import type { EditedFile } from '@gli-ts/lock'
import type { ConfigValue } from '../types.js'
import type { Spellings } from './keys.js'

/** The content of a file while it is being edited. */
export interface Draft {
  set(key: Spellings, value: ConfigValue, asText?: boolean): void
  /** Says whether the key was there. */
  remove(key: Spellings): boolean
  /** Stores the content, if it changed. */
  save(file: EditedFile): Promise<void>
}

/** Starts a draft from the file's content, or from nothing. */
export type DraftOpener = (fresh: boolean) => Promise<Draft>

import type { Found } from './locate.js'
import type { Message } from './message.js'
import type { ConfigFile } from './types.js'

/** What the main file has already. It is handed in, so that the readers need no copy of it. */
export interface Finder {
  read(path: string): ConfigFile | Promise<ConfigFile>
  isUsersOwn(path: string): boolean
  skipWarning(found: Found): Message
}

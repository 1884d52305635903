import { ConfigError } from '../error.js'
import { type Message, msg } from '../message.js'
import type { Format } from './extension.js'

export interface Place {
  readonly file: string | undefined
  readonly line: number | undefined
  readonly key?: string | undefined
}

/** `cause` is a string where the words are the parser's own. */
export function syntaxError(
  format: Format,
  reason: string,
  cause: Message | string,
  place: Place,
): ConfigError {
  const message = msg('invalid {format}: {cause}', { format: format.toUpperCase(), cause })
  return new ConfigError('CONFIG_SYNTAX', message, { ...place, reason, facts: { format } })
}

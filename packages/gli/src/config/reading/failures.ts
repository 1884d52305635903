// Turns the errors of the config package into the framework's.
import { ConfigError } from '@gli-ts/config'
import { BadConfig, GliError } from '../../errors.js'
import { joined, MESSAGE, type Message, messageOf, msg } from '../../message.js'
import { shownKey } from './secrets.js'

/** A file that cannot be written is not a bad one, so it has another exit code. */
export function rethrow(cause: unknown, advice?: Message | false): never {
  if (!(cause instanceof ConfigError)) throw cause
  const { code, file = '', line, key = '' } = cause
  const message = joined([messageOf(cause), advice], '; ')
  if (/^CONFIG_(EXISTS|WRITE|EDIT)$/.test(code)) throw new GliError(message, code, 1, { cause })
  throw new BadConfig(message, { source: { kind: 'config', file, line, key: shownKey(key) }, cause })
}

/** `variable` is the one that named the file. */
export function rethrowReading(cause: unknown, variable: string | undefined): never {
  const isAbsent = cause instanceof ConfigError && cause.reason === 'not-found'
  return rethrow(cause, isAbsent && variable !== undefined && msg('{variable} names it', { variable }))
}

/** The sentences that the config package lists, as messages that can be translated. */
export function messagesIn(list: readonly string[], plain = list): readonly (Message | string)[] {
  return (list as { [MESSAGE]?: Message[] })[MESSAGE] ?? plain
}

import { ConfigError } from './error.js'
import { msg } from './message.js'

export const MAX_BYTES: number = 4 * 1024 * 1024
export const MAX_DEPTH = 100
export const MAX_ALIASED_VALUES = 100_000
export const MAX_VALUES = 250_000

export function tooLarge(file: string): ConfigError {
  return new ConfigError('CONFIG_LIMIT', msg('the file is too large: the limit is 4 MiB'), {
    file,
    reason: 'too-large',
    facts: { limit: MAX_BYTES },
  })
}

export function tooDeep(file: string, line?: number): ConfigError {
  const facts = { limit: MAX_DEPTH }
  const message = msg('nested too deeply: the limit is {limit} levels', facts)
  return new ConfigError('CONFIG_LIMIT', message, { file, line, reason: 'too-deep', facts })
}

export function tooMany(file: string): ConfigError {
  return new ConfigError('CONFIG_LIMIT', msg('too many values: the limit is about 250,000'), {
    file,
    reason: 'too-many-values',
    facts: { limit: MAX_VALUES },
  })
}

/**
 * Parsers spend hundreds of bytes on a value, so 4 MiB of `1,1,1` would exhaust a small heap before its
 * values could be counted. The punctuation that can open a value gives an upper bound beforehand.
 */
export function checkValueCount(text: string, punctuation: RegExp, file: string): void {
  if (text.length <= MAX_VALUES) return
  let count = 0
  for (const _ of text.matchAll(punctuation)) if (++count > MAX_VALUES) throw tooMany(file)
}

// Leads from a missing secret to the command that stores it.
import { type BadCommandLine, GliError } from 'gli-ts'
import { msg, printable } from '../message.js'

/** Where the keychain was asked for a masked flag. */
export interface Sought {
  readonly program: string
  readonly key: string
  readonly profile: string | undefined
}

/** `flags` are by name. What an `onError` hook throws is shown after the failure, whose code and exit code stay. */
export function advise(error: BadCommandLine, flags: ReadonlyMap<string, Sought | undefined>): void {
  if (error.code !== 'MISSING_OPTION') return
  for (const option of error.options ?? []) {
    const sought = flags.get(option.replace(/^--?/, ''))
    if (!sought) continue
    const { program, key, profile } = sought
    const words = [program, 'secret', 'set', key, ...(profile ? ['--profile', shellWord(profile)] : [])]
    const facts = { key: printable(key), command: printable(words.join(' ')) }
    throw new GliError(
      msg('the keychain gave no {key}; to store one, run: {command}', facts),
      error.code,
      error.exitCode,
    )
  }
}

function shellWord(text: string): string {
  return /^[\w.@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

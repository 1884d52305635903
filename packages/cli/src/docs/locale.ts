import { exitNow, type ProgramDescription } from 'gli-ts'
import type { Texts } from '../entry/probe.js'

/** Checks the value of `--locale`, which may be written as in `LANG`. */
export function localeName(text: string): string {
  if (!/^[a-z]{2,3}([-_][a-z\d]+)*(\.[\w-]+)?(@\w+)?$/i.test(text))
    throw new Error('write a locale such as de or pt_BR')
  return text
}

/** Translates the headings that a document adds to the app's pages. It refuses a locale that would leave all in English. */
export function translator(
  program: ProgramDescription,
  locale: string | undefined,
  texts: Texts | undefined,
): (text: string) => string {
  if (!locale) return (text) => text
  if (!program.locales || !texts)
    return exitNow(`--locale needs an app that calls translations(), and ${program.names[0]} does not`)
  const { translated } = texts
  if (Object.keys(translated).length === 0 && !/^en(?![a-z])/i.test(locale))
    exitNow(
      `there is no translation for '${locale}'; --format messages --locale ${locale} prints the texts to translate`,
    )
  return (text) => (typeof translated[text] === 'string' ? translated[text] : text)
}

// Which languages a run asks for.
import type { Surroundings } from '../types/io.js'

/** The locales that the variables name, the preferred one first. */
export function wantedLocales(env: Surroundings['env']): string[] {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG
  // As in gettext, a script that sets the C locale gets English, whatever LANGUAGE says.
  if (locale === 'C' || locale === 'POSIX') return []
  const system =
    !locale && process.platform === 'win32' ? new Intl.DateTimeFormat().resolvedOptions().locale : ''
  const all = [...(env.LANGUAGE ?? '').split(':'), locale ?? system].filter(Boolean)
  // Systems write `zh_TW:zh` as they write `de_AT:de`, and mean no other script by it.
  return all.filter((each, at) => each !== 'zh' || !all.slice(0, at).some(isTraditional))
}

/** What the modifier of a locale, as in `sr_RS@latin`, is called in a tag. `@euro` says nothing of the language. */
const MODIFIERS: Readonly<Record<string, string>> = {
  latin: 'latn',
  cyrillic: 'cyrl',
  devanagari: 'deva',
  euro: '',
}

/** One spelling for a locale: `de_AT.UTF-8@euro` and `de-AT` both give `de-at`, and `sr_RS@latin` gives `sr-latn-rs`. */
export function tagOf(locale: string): string {
  const [name = '', modifier = ''] = locale.toLowerCase().split('@')
  const [language, ...parts] = name.replace(/\..*/s, '').split(/[-_]/)
  return [language, ...[MODIFIERS[modifier] ?? modifier, ...parts].filter(Boolean)].join('-')
}

export function withoutModifier(locale: string): string {
  return locale.replace(/@.*/s, '')
}

/** The catalogues that can serve a locale, the closest first: `de-at`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  const [language = '', ...parts] = tagOf(locale).split('-')
  if (language === 'zh') {
    // Plain `zh` is simplified Chinese, which is no fallback for those who read the traditional script.
    const script = isTraditional(locale) ? ['zh-hant', 'zh-tw'] : ['zh-hans', 'zh-cn', 'zh']
    return [...new Set([tagOf(locale), ...parts.map((part) => `zh-${part}`), ...script])]
  }
  const longer = parts.map((_, index) => [language, ...parts.slice(0, parts.length - index)].join('-'))
  return [...new Set([...longer, tagOf(withoutModifier(locale)), language])]
}

function isTraditional(locale: string): boolean {
  return /^zh(?!.*-hans\b).*-(hant|tw|hk|mo)\b/.test(tagOf(locale))
}

// Which languages a run asks for.
import type { Surroundings } from '../types/io.js'

/** The locales that the variables name, the preferred one first. */
export function wantedLocales(env: Surroundings['env']): string[] {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG
  // As in gettext, a script that sets the C locale gets English, whatever LANGUAGE says.
  if (locale === 'C' || locale === 'POSIX') return []
  const system =
    !locale && process.platform === 'win32' ? new Intl.DateTimeFormat().resolvedOptions().locale : ''
  return [...(env.LANGUAGE ?? '').split(':'), locale ?? system].filter(Boolean)
}

/** One spelling for a locale: `de_AT.UTF-8@euro` and `de-AT` both give `de-at`. */
export function tagOf(locale: string): string {
  return locale
    .replace(/[.@].*/s, '')
    .replaceAll('_', '-')
    .toLowerCase()
}

/** The catalogues that can serve a locale, the closest first: `de-at`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  const [language = '', ...parts] = tagOf(locale).split('-')
  if (language === 'zh') {
    // Plain `zh` is simplified Chinese, which is no fallback for those who read the traditional script.
    const isTraditional = !parts.includes('hans') && parts.some((part) => /^(hant|tw|hk|mo)$/.test(part))
    const script = isTraditional ? ['zh-hant', 'zh-tw'] : ['zh-hans', 'zh-cn', 'zh']
    return [...new Set([tagOf(locale), ...parts.map((part) => `zh-${part}`), ...script])]
  }
  const longer = parts.map((_, index) => [language, ...parts.slice(0, parts.length - index)].join('-'))
  return [...longer, language]
}

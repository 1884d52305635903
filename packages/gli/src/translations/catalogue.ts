// Loads catalogues, and checks their entries.
import type { AppDefinition } from '../definition/definition.js'
import type { Catalogue } from '../types/translations.js'
import { tagOf } from './locale.js'

/** A catalogue that has not been loaded yet. */
export interface Listed {
  /** As the app wrote it. */
  readonly locale: string
  readonly load: () => unknown
}

/** gli-ts's own messages. */
export const SHIPPED: Readonly<Record<string, () => Promise<{ default: Catalogue }>>> = {
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  ja: () => import('./ja.js'),
  zh: () => import('./zh.js'),
}

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']

/** The app's catalogues. Those of a later call come first, since they win. */
export function ownCatalogues({ translations = [] }: AppDefinition): Listed[] {
  return translations
    .toReversed()
    .flatMap((all) => Object.entries(all).map(([locale, load]) => ({ locale, load })))
}

/** The app's catalogues for these tags, in their order. */
export function ownFor(app: AppDefinition, tags: readonly string[]): Listed[] {
  return tags.flatMap((tag) => ownCatalogues(app).filter(({ locale }) => tagOf(locale) === tag))
}

export function shippedFor(tags: readonly string[]): Listed[] {
  return Object.entries(SHIPPED).flatMap(([locale, load]) => (tags.includes(locale) ? { locale, load } : []))
}

export async function loadCatalogue({ load }: Listed): Promise<Catalogue> {
  let catalogue = await load()
  if (Object.prototype.toString.call(catalogue) === '[object Module]')
    catalogue = (catalogue as Catalogue).default
  // What was compiled to CommonJS has its default export one level further down. A text is the entry for 'default'.
  while (isRecord(catalogue) && 'default' in catalogue && typeof catalogue.default !== 'string')
    catalogue = catalogue.default
  if (!isRecord(catalogue)) throw new Error('its default export is not an object of texts')
  return catalogue as Catalogue
}

/** What is wrong with the translation of `text`, if anything. An empty one is not wrong: it is yet to be written. */
export function faultOf(text: string, entry: unknown): string | undefined {
  const forms = typeof entry === 'string' ? { other: entry } : entry
  if (!isRecord(forms)) return 'is neither a text nor an object of plural forms'
  const unknown = Object.keys(forms).find((form) => !FORMS.includes(form))
  if (unknown !== undefined) return `has the plural form '${unknown}'; the forms are ${FORMS.join(', ')}`
  if (!('other' in forms)) return "lacks the plural form 'other'"
  const wanted = placeholdersOf(text)
  for (const [form, translation] of Object.entries(forms)) {
    if (typeof translation !== 'string') return `has no text for the plural form '${form}'`
    if (!translation) continue
    const found = placeholdersOf(translation)
    const extra = found.find((name) => !wanted.includes(name))
    if (extra) return `has ${extra}, which is not in the English text`
    // "One note" can do without its number.
    const lost = wanted.find((name) => !found.includes(name) && (name !== '{count}' || form === 'other'))
    if (lost) return `lacks ${lost}`
  }
  return undefined
}

/** Plural forms count only once `other`, on which the rest fall back, is filled in. */
export function isWritten(entry: Catalogue[string] | undefined): boolean {
  return Boolean(typeof entry === 'string' ? entry : entry?.other)
}

function placeholdersOf(text: string): string[] {
  return text.match(/\{\w+\}/g) ?? []
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

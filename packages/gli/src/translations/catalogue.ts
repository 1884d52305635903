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
  if (typeof entry !== 'string' && !(isForms(entry) && 'other' in entry))
    return "is neither a text nor plural forms with 'other'"
  const wanted = placeholdersOf(text)
  for (const [form, translation] of typeof entry === 'string' ? [['other', entry]] : Object.entries(entry)) {
    if (!translation) continue
    const found = placeholdersOf(translation)
    const extra = found.find((name) => !wanted.includes(name))
    if (extra) return `has ${extra}, which the text has not`
    // "One note" can do without its number.
    const lost = wanted.find((name) => !found.includes(name) && (name !== '{count}' || form === 'other'))
    if (lost) return `lacks ${lost}`
  }
  return undefined
}

function placeholdersOf(text: string): string[] {
  return text.match(/\{\w+\}/g) ?? []
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isForms(value: unknown): value is Record<string, string> {
  const entries = isRecord(value) ? Object.entries(value) : []
  return (
    entries.length > 0 && entries.every(([form, text]) => FORMS.includes(form) && typeof text === 'string')
  )
}

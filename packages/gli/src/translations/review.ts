// Compares an app's catalogues with its texts, for `check()` and `gli doc`.
import type { AppDefinition } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import type { RunView } from '../run/view.js'
import type { Finding } from '../types/description.js'
import type { Catalogue } from '../types/translations.js'
import {
  faultOf,
  isWritten,
  type Listed,
  loadCatalogue,
  ownCatalogues,
  ownFor,
  shippedFor,
} from './catalogue.js'
import { declaredTexts } from './declared-texts.js'
import { fallbacksOf, tagOf } from './locale.js'

/** How many texts a remark names. */
const SHOWN = 3

/** What `gli doc` gets. */
export interface Texts {
  /** The texts to translate, each with the locale's present translation or else `''`. */
  readonly messages: Catalogue
  /** All that the locale has a translation for, gli-ts's own messages included. */
  readonly translated: Catalogue
}

export async function textsOf(run: RunView): Promise<Texts> {
  const app = await run.complete()
  const tags = app.locale ? fallbacksOf(app.locale) : []
  if (app.locale && !isLocale(app.locale))
    throw new DefinitionError(`'${app.locale}' is no locale, such as de or pt_BR`)
  const own = await merged(ownFor(app, tags), Boolean)
  const translated = await merged([...ownFor(app, tags), ...shippedFor(tags)])
  // A language that gli-ts does not bring needs its messages translated too.
  const lacksBuiltin = tags.length > 0 && !tags.includes('en') && shippedFor(tags).length === 0
  // The list may replace the catalogue, so it keeps all that is there: rewordings, and texts that no scan can find.
  const texts = [
    ...(await ownTexts(app, { withValueNames: true })),
    ...(lacksBuiltin ? await builtinTexts() : []),
    ...Object.keys(own),
  ]
  return {
    messages: Object.fromEntries(texts.map((text) => [text, entryOf(own, text) ?? ''])),
    translated,
  }
}

export async function translationFindings(app: AppDefinition): Promise<Finding[]> {
  const findings: Finding[] = []
  const note = (severity: Finding['severity'], message: string): void =>
    void findings.push({ severity, code: 'definition', rule: 'translation', command: [], message })
  const texts = await ownTexts(app, { withValueNames: false })
  const known = new Set([...(await ownTexts(app, { withValueNames: true })), ...(await builtinTexts())])
  const broken = new Set<string>()
  for (const listed of ownCatalogues(app)) {
    const { locale } = listed
    const catalogue = await load(listed).catch((error) => {
      broken.add(locale)
      note('error', error.message)
      return {}
    })
    if (!isLocale(locale))
      note('error', `'${locale}' is no locale, such as de or pt_BR, so its catalogue is never used`)
    for (const [text, entry] of Object.entries(catalogue)) {
      const fault = faultOf(text, entry)
      if (fault) note('error', `the '${locale}' translation of ${JSON.stringify(text)} ${fault}`)
      else {
        const idle = formsNeverChosen(locale, entry).join(', ')
        if (idle)
          note(
            'remark',
            `the '${locale}' translation of ${JSON.stringify(text)} has plural forms that the language never uses: ${idle}`,
          )
      }
    }
    // Without the texts in the app's code, which only `gli check` reads, any entry might be in use.
    const unused = app.codeTexts ? Object.keys(catalogue).filter((text) => !known.has(text)) : []
    if (unused.length > 0)
      note('remark', `the '${locale}' catalogue has unused translations: ${some(unused)}`)
  }
  for (const locale of new Set(ownCatalogues(app).map((each) => each.locale))) {
    const tags = fallbacksOf(locale)
    if (tags.includes('en') || broken.has(locale)) continue
    const translated = await merged(ownFor(app, tags).filter((each) => !broken.has(each.locale)))
    const missing = texts.filter((text) => !entryOf(translated, text))
    if (missing.length > 0) note('remark', `the '${locale}' catalogue lacks translations: ${some(missing)}`)
  }
  return findings
}

/** The app's texts, less those that gli-ts translates itself. */
async function ownTexts(
  app: AppDefinition,
  { withValueNames }: { withValueNames: boolean },
): Promise<string[]> {
  const builtin = new Set(await builtinTexts())
  return [...new Set([...(await declaredTexts(app, withValueNames)), ...(app.codeTexts ?? [])])].filter(
    (text) => !builtin.has(text),
  )
}

/** Every shipped catalogue has all of gli-ts's messages, so any of them lists them. */
async function builtinTexts(): Promise<string[]> {
  return Object.keys(await merged(shippedFor(['zh'])))
}

function load(listed: Listed): Promise<Catalogue> {
  return loadCatalogue(listed).catch((cause) => {
    const message = `the '${listed.locale}' catalogue cannot be loaded: ${cause?.message ?? cause}`
    throw new DefinitionError(message)
  })
}

/** Such as `zero` in German, where a count of 0 takes `other`. */
function formsNeverChosen(locale: string, entry: Catalogue[string]): string[] {
  const [language = ''] = tagOf(locale).split('-')
  if (
    typeof entry === 'string' ||
    !isLocale(locale) ||
    Intl.PluralRules.supportedLocalesOf(language).length === 0
  )
    return []
  const used: readonly string[] = new Intl.PluralRules(language).resolvedOptions().pluralCategories
  return Object.keys(entry).filter((form) => !used.includes(form))
}

/** The first catalogue that has a translation wins. */
async function merged(listed: readonly Listed[], counts = isWritten): Promise<Catalogue> {
  const all = await Promise.all(listed.toReversed().map(load))
  return Object.fromEntries(all.flatMap(Object.entries).filter(([, entry]) => counts(entry)))
}

function entryOf(catalogue: Catalogue, text: string): Catalogue[string] | undefined {
  return Object.hasOwn(catalogue, text) ? catalogue[text] : undefined
}

function some(texts: readonly string[]): string {
  const shown = texts
    .slice(0, SHOWN)
    .map((text) => JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text))
  return shown.join(', ') + (texts.length > SHOWN ? ` and ${texts.length - SHOWN} more` : '')
}

function isLocale(name: string): boolean {
  return /^[a-z]{2,3}(-[a-z\d]+)*$/.test(tagOf(name))
}

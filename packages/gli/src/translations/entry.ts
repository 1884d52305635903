import type { Lookup } from '../message.js'
import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import type { Catalogue } from '../types/translations.js'
import { faultOf, type Listed, loadCatalogue, ownFor, shippedFor } from './catalogue.js'
import { fallbacksOf, tagOf, wantedLocales, withoutModifier } from './locale.js'
import { withPunctuation } from './punctuation.js'

interface Loaded {
  readonly locale: string
  readonly catalogue: Catalogue
}

/** Gives the run the catalogues of the first language that its user wants and that there are any for. */
export async function loadLanguage(run: RunView): Promise<void> {
  const { app, io, surroundings } = run
  const wanted = (io.locale ? [io.locale] : wantedLocales(surroundings.env)).map(fallbacksOf)
  const listedFor = (tags: readonly string[]): Listed[] => [...ownFor(app, tags), ...shippedFor(tags)]
  const tags = wanted.find((each) => each.includes('en') || listedFor(each).length > 0) ?? []
  const state = stateOf(run, 'translations', () => ({
    tags: undefined as string | undefined,
    hasWarned: false,
  }))
  if (state.tags === tags.join()) return
  state.tags = tags.join()

  // It is English, since it is about the very catalogue that would translate it.
  const warn = (locale: string, fault: string): void => {
    if (state.hasWarned) return
    state.hasWarned = true
    run.warn(`the '${locale}' translation is broken, so English is shown: ${printable(fault)}`)
  }
  const loadAll = async (listed: readonly Listed[]): Promise<Loaded[]> => {
    const loaded: Loaded[] = []
    for (const each of listed) {
      try {
        loaded.push({ ...each, catalogue: await run.lifetime.unlessIdle(loadCatalogue(each), 'its import') })
      } catch (error) {
        warn(each.locale, String((error as Error | undefined)?.message ?? error).split('\n')[0] as string)
        return []
      }
    }
    return loaded
  }
  run.translation = undefined
  const local = await loadAll(listedFor(tags.filter((tag) => tag !== 'en')))
  const english = await loadAll(ownFor(app, ['en']))
  run.translation = {
    local: withPunctuation(lookupIn([...local, ...english], warn)),
    english: withPunctuation(lookupIn(english, warn)),
  }
}

function lookupIn(all: readonly Loaded[], warn: (locale: string, fault: string) => void): Lookup {
  return (text, values) => {
    for (const { locale, catalogue } of all) {
      const entry = Object.hasOwn(catalogue, text) ? catalogue[text] : undefined
      if (entry === undefined) continue
      const fault = faultOf(text, entry)
      if (fault) warn(locale, `the entry for '${text}' ${fault}`)
      else {
        const translation =
          typeof entry === 'string' ? entry : entry[formOf(locale, values?.count)] || entry.other
        if (translation) return translation
      }
    }
    return undefined
  }
}

function formOf(locale: string, count: unknown): Intl.LDMLPluralRule {
  if (count === undefined) return 'other'
  try {
    return new Intl.PluralRules(tagOf(withoutModifier(locale))).select(Number(count))
  } catch {
    // `Intl` knows no language of that name.
    return 'other'
  }
}

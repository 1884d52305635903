import { Mistake } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { Catalogues } from '../types/translations.js'

/** The call through which the `gli` command asks an app about its texts. */
const TEXTS: unique symbol = Symbol.for('gli-ts.texts')

export function translations(
  load: Load<typeof import('./entry.js')>,
  loadReview: Load<typeof import('./review.js')>,
): Feature<'translations' | typeof TEXTS> {
  return {
    appCalls: {
      translations(catalogues: Catalogues = {}): unknown {
        return this.declare('translations', undefined, () => {
          if (!catalogues || Object.values(catalogues).some((each) => typeof each !== 'function'))
            throw new Mistake("it takes a function for each locale: { de: () => import('./de.js') }")
          this.set({ translations: [...(this.app.translations ?? []), catalogues] })
        })
      },
      async [TEXTS](request: { locale?: string; codeTexts?: string[] }): Promise<unknown> {
        return (await loadReview()).textsOf(this.set(request).idleRun())
      },
    },
    language: (run) => run.app.translations && load().then((it) => it.loadLanguage(run)),
    findings: (_run, app) => app.translations && loadReview().then((it) => it.translationFindings(app)),
  }
}

import type { Ruler } from '@gli-ts/table/layout'

/** Gets a ruler ready for these texts. Loading string-width takes longer than starting an app, so ASCII does without. */
export async function prepareRuler(ruler: Ruler, texts: readonly string[]): Promise<void> {
  if (!texts.every((text) => ruler.isReadyFor(text))) ruler.measure = (await import('string-width')).default
}

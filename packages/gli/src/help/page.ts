import type { HelpPage } from '@gli-ts/help'
import type { Level } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { render } from '../message.js'
import { gliPage } from './gli/page.js'
import type { Extras, PageRun } from './listing.js'
import { modernPage } from './modern/page.js'

/** The page of the last of `levels`, in English. */
export function pageOf(app: AppDefinition, levels: readonly Level[], extras: Extras): Promise<HelpPage> {
  const run: PageRun = { app, t: (text, values) => render({ text: String(text), values }) }
  return (app.helpStyle === 'modern' ? modernPage : gliPage)(run, levels, extras)
}

import type { HelpPage, HelpSection } from '@gli-ts/help'
import type { Level } from '@gli-ts/tree'
import { DefinitionError } from '../errors.js'
import { msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { hookContext } from './hook-context.js'

/** The page as the `onHelp` hooks leave it, or nothing if one of them has shown it. */
export async function hookedPage(run: RunView, level: Level, made: HelpPage): Promise<HelpPage | undefined> {
  const { onHelp = [] } = run.app
  const context = hookContext(run, level)
  // A hook may change the page in place, and parts of it are the app's own declarations.
  let page = structuredClone(made)
  for (const hook of onHelp) {
    const answer: unknown = await hook(page, context as never)
    if (answer === false) return undefined
    // A boolean or a number is what a short arrow function happens to give, as from `write` or `push`.
    if (answer && (typeof answer === 'object' || typeof answer === 'string')) page = answer as HelpPage
    const flaw = flawOf(page)
    if (flaw) throw new DefinitionError(`an onHelp hook must return a page, false or nothing, but ${flaw}`)
  }
  return page
}

/** The same for a page that goes with a failure, which a hook that fails must not hide. */
export function hookedPageOfFailure(
  run: RunView,
  level: Level,
  made: HelpPage,
): Promise<HelpPage | undefined> {
  return hookedPage(run, level, made).catch((error) => {
    run.warn(msg('an onHelp hook failed: {reason}', { reason: printable(String(error?.message ?? error)) }))
    return made
  })
}

/** What would stop a renderer. JavaScript has no compiler to say so. */
function flawOf({ name, summary = '', details = '', footer = '', sections }: HelpPage): string | undefined {
  if (!isText(name) || !Array.isArray(sections)) return 'its answer lacks a name or sections'
  if (!isText(summary) || !isText(details)) return 'the summary or the details are no text'
  if (!isText(footer)) return 'the footer is no text'
  const index = sections.findIndex((section) => !isSection(Object(section)))
  return index < 0
    ? undefined
    : `sections[${index}] needs a title and one of text, usage, entries and examples`
}

function isSection(section: HelpSection): boolean {
  if (!isText(section.title)) return false
  if ('text' in section) return isText(section.text)
  if ('usage' in section) return isListOf(section.usage, (line) => line)
  if ('entries' in section) return isListOf(section.entries, (entry) => entry?.term)
  return isListOf(section.examples, (example) => example?.line)
}

function isListOf<Item>(items: readonly Item[], textOf: (item: Item) => unknown): boolean {
  return Array.isArray(items) && items.map(textOf).every(isText)
}

function isText(value: unknown): boolean {
  return typeof value === 'string'
}

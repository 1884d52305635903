// From a request to text on a stream. Each style's entry has its own copy of this, so that a page loads one file.
import type { HelpPage, renderHelp } from '@gli-ts/help'
import type { Level, Route } from '@gli-ts/tree'
import type { Alias, RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import { printable } from '../text/quote.js'
import { widthOf } from '../text/terminal.js'
import { paint, usesColor } from '../text/theme.js'
import type { Output } from '../types/io.js'
import { compare, type PageMaker, visible } from './listing.js'

export interface HelpStyle {
  readonly pageOf: PageMaker
  readonly render: typeof renderHelp
}

/** Answers a call for help, for the names of commands, or for a topic. */
export async function showIn(style: HelpStyle, run: RunView, route: Route): Promise<number> {
  const stdout = briefOutput(run)
  const levels = route.request ? route.levels.slice(0, route.typed) : route.levels
  const level = levels.at(-1) as Level
  const aliases = (!level.parent && (await run.ask('aliases', route))) || []
  if (route.request === 'commands') {
    stdout.write(commandNames(level, aliases, route.args[0] ?? ''))
    return 0
  }
  const entries = aliases.map(({ name, desc }) => ({ term: printable(name), desc: printable(desc) }))
  const page = await hooked(run, level, await style.pageOf(run, levels, { aliases: entries }))
  if (page) stdout.write(await rendered(style, run, page, stdout))
  return 0
}

/** The page of the last of `levels`, to go with a failure on `stream`. */
export async function textIn(
  style: HelpStyle,
  run: RunView,
  levels: readonly Level[],
  stream: Output,
): Promise<string> {
  const page = await hooked(run, levels.at(-1) as Level, await style.pageOf(run, levels), true)
  return page ? rendered(style, run, page, stream) : ''
}

async function hooked(
  run: RunView,
  level: Level,
  page: HelpPage,
  hasFailed = false,
): Promise<HelpPage | undefined> {
  if (!run.app.onHelp) return page
  const { hookedPage, hookedPageOfFailure } = await import('./hooks.js')
  return (hasFailed ? hookedPageOfFailure : hookedPage)(run, level, page)
}

async function rendered(style: HelpStyle, run: RunView, page: HelpPage, stream: Output): Promise<string> {
  const { wrap, theme = {}, helpStyle } = run.app
  const styled = (role: 'title' | 'term' | 'note'): ((text: string) => string) | undefined =>
    theme[role] === undefined ? undefined : (text) => paint(run, stream, role, text)
  // The build inlines the static import, which saves finding a package. That copy cannot measure wide characters.
  const render = isNarrow([page, run.t('NAME'), run.t('{title}:')])
    ? style.render
    : (await import('@gli-ts/help')).renderHelp
  return render(
    { ...page, style: helpStyle },
    {
      wrap,
      width: widthOf(stream, run.surroundings.env),
      isTTY: stream.isTTY,
      color: usesColor(run, stream),
      styles: { title: styled('title'), term: styled('term'), note: styled('note') },
      t: (text, values) => run.t(text, values),
    },
  )
}

/** Whether all text is in Latin letters and common punctuation, which the renderer measures without help. */
function isNarrow(texts: unknown): boolean {
  // JSON writes a lone surrogate as an escape.
  return !/[\x80-\x9f\xad\u0250-\u200f\u2028-\uffff]|\\ud/.test(JSON.stringify(texts))
}

function commandNames(level: Level, aliases: readonly Alias[], prefix: string): string {
  return visible(level.commands)
    .flatMap((command) => command.names)
    .concat(aliases.map(({ name }) => printable(name)))
    .filter((name) => name.startsWith(prefix))
    .sort(compare)
    .map((name) => `${name}\n`)
    .join('')
}

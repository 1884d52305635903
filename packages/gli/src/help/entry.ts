import { renderGliHelp } from '@gli-ts/help'
import type { Level, Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { Output } from '../types/io.js'
import { gliPage } from './gli/page.js'
import { type HelpStyle, showIn, textIn } from './show.js'

const STYLE: HelpStyle = { pageOf: gliPage, render: renderGliHelp }

export function showHelp(run: RunView, route: Route): Promise<number> {
  return showIn(STYLE, run, route)
}

/** The page of the last of `levels` in the app's style, to go with a failure on `stream`. */
export async function helpText(run: RunView, levels: readonly Level[], stream: Output): Promise<string> {
  if (run.app.helpStyle === 'modern') return (await import('./modern/entry.js')).helpText(run, levels, stream)
  return textIn(STYLE, run, levels, stream)
}

import { renderModernHelp } from '@gli-ts/help'
import type { Level, Route } from '@gli-ts/tree'
import type { RunView } from '../../run/view.js'
import type { Output } from '../../types/io.js'
import { type HelpStyle, showIn, textIn } from '../show.js'
import { modernPage } from './page.js'

const STYLE: HelpStyle = { pageOf: modernPage, render: renderModernHelp }

export function showHelp(run: RunView, route: Route): Promise<number> {
  return showIn(STYLE, run, route)
}

export function helpText(run: RunView, levels: readonly Level[], stream: Output): Promise<string> {
  return textIn(STYLE, run, levels, stream)
}

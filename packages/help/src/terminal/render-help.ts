import type { HelpPage } from '../page.js'
import { renderGliHelp } from './gli/page.js'
import type { HelpOptions } from './layout.js'
import { renderModernHelp } from './modern/page.js'

/** Renders a page as terminal text that ends in one newline, in the layout of its `style`. */
export function renderHelp(page: HelpPage, options: HelpOptions = {}): string {
  return page.style === 'modern' ? renderModernHelp(page, options) : renderGliHelp(page, options)
}

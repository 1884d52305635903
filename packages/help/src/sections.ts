import type { HelpSection } from './page.js'
import { plainText } from './text/escapes.js'

/** Whether a section has anything to show. Every renderer leaves out those that do not. */
export function hasContent(section: HelpSection): boolean {
  if ('text' in section) return isVisible(section.text)
  if ('usage' in section) return section.usage.some(isVisible)
  if ('entries' in section)
    return section.entries.some(({ term, desc = '', note = '' }) => isVisible(term + desc + note))
  return section.examples.some(({ line, desc = '' }) => isVisible(line + desc))
}

function isVisible(text: string): boolean {
  return plainText(text).trim() !== ''
}

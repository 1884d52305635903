import type { Event, ScalarEvent } from 'js-yaml'
import { ConfigError } from '../error.js'
import { checkValueCount, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter } from '../lines.js'
import { unwrapped } from './yaml-unwrap.js'

export type YamlLibrary = typeof import('js-yaml')

const UNDER_INDENTED = 'deficient indentation'

function syntaxError(error: unknown, text: string, file: string): ConfigError {
  const { reason = 'not readable', mark } = error as { reason?: string; mark?: { position: number } }
  const position = mark?.position ?? 0
  const line = lineCounter(text)(Math.min(position, text.trimEnd().length))
  if (reason.includes('maxDepth')) return tooDeep(file, line)
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1))?.[0]
  // Only the complaints about tags quote the source.
  const cause = indent?.includes('\t')
    ? 'tabs cannot indent; use spaces'
    : reason
        .replace(UNDER_INDENTED, 'a closing bracket, a closing quote or a comma is missing')
        .replace(/^(tag name|undeclared tag|there is a previously).*/s, 'malformed tag')
  return new ConfigError('CONFIG_SYNTAX', `invalid YAML: ${cause}`, { file, line })
}

function parseLeniently(library: YamlLibrary, text: string): Event[] {
  // The library also counts scalars and keys as levels; the exact limit is checked on the tree.
  const options = { maxDepth: MAX_DEPTH + 5 }
  try {
    return library.parseEvents(text, options)
  } catch (error) {
    const copy = unwrapped(text)
    if (copy === text) throw error
    const events = library.parseEvents(copy, options)
    // Values are taken from the real text, where they may have line breaks to fold.
    for (const event of events) if (event.type === library.EVENT_ID.SCALAR) event.fast = false
    return events
  }
}

/** The library's events in reverse, so that reading them with `pop` frees each one. */
export function yamlEvents(library: YamlLibrary, text: string, file: string): Event[] {
  checkValueCount(text, /[,[{]|[-?:](?!\S)|^\.\.\./gm, file)
  try {
    return parseLeniently(library, text).reverse()
  } catch (error) {
    throw syntaxError(error, text, file)
  }
}

export function tagOf(text: string, event: { tagStart: number; tagEnd: number }): string {
  return event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd)
}

/** A scalar's text, with the colon of a Ruby symbol (`:name`, `:"two words"`) taken off if it is one. */
export function symbolOrText(
  library: YamlLibrary,
  source: string,
  event: ScalarEvent,
): { text: string; symbol: boolean } {
  const text = library.getScalarValue(source, event)
  const tag = tagOf(source, event)
  if (tag === '!ruby/symbol' || tag === '!ruby/sym') return { text, symbol: true }
  const bare = tag === '!' || (tag === '' && event.style === library.SCALAR_STYLE.PLAIN)
  if (!bare || !/^:[^:]/.test(text)) return { text, symbol: false }
  return { text: text.slice(1).replace(/^(["'])(.*)\1$/s, '$2'), symbol: true }
}

import type { Event, ScalarEvent } from 'js-yaml'
import { ConfigError } from '../error.js'
import { checkValueCount, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter } from '../lines.js'

export type YamlLibrary = typeof import('js-yaml')

function syntaxError(error: unknown, text: string, file: string): ConfigError {
  const { reason = 'not readable', mark } = error as { reason?: string; mark?: { position: number } }
  const position = mark?.position ?? 0
  const line = lineCounter(text)(Math.min(position, text.trimEnd().length))
  if (reason.includes('maxDepth')) return tooDeep(file, line)
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1))?.[0]
  // Only the complaints about tags quote the source.
  const cause = indent?.includes('\t')
    ? 'tabs cannot indent; use spaces'
    : reason.replace(/^(tag name|undeclared tag|there is a previously).*/s, 'malformed tag')
  return new ConfigError('CONFIG_SYNTAX', `invalid YAML: ${cause}`, { file, line })
}

/** The library's events in reverse, so that reading them with `pop` frees each one. */
export function yamlEvents(library: YamlLibrary, text: string, file: string): Event[] {
  checkValueCount(text, /[,[{]|[-?:](?!\S)|^\.\.\./gm, file)
  try {
    // The library also counts scalars and keys as levels; the exact limit is checked on the tree.
    return library.parseEvents(text, { maxDepth: MAX_DEPTH + 5 }).reverse()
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

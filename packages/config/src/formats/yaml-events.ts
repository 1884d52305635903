import type { Event, ScalarEvent } from 'js-yaml'
import type { ConfigError } from '../error.js'
import { checkValueCount, MAX_DEPTH, tooDeep } from '../limits.js'
import { lineCounter } from '../lines.js'
import { msg } from '../message.js'
import { syntaxError } from './syntax-error.js'
import { unwrapped } from './yaml-unwrap.js'

export type YamlLibrary = Pick<
  typeof import('js-yaml'),
  'parseEvents' | 'getScalarValue' | 'EVENT_ID' | 'SCALAR_STYLE' | 'COLLECTION_STYLE' | 'CHOMPING_MODE'
>

function rejection(error: unknown, text: string, file: string): ConfigError {
  const { reason = 'not readable', mark } = error as { reason?: string; mark?: { position: number } }
  const position = mark?.position ?? 0
  const line = lineCounter(text)(Math.min(position, text.trimEnd().length))
  if (reason.includes('maxDepth')) return tooDeep(file, line)
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1))?.[0]
  const place = { file, line }
  if (indent?.includes('\t'))
    return syntaxError('yaml', 'tab-indent', msg('tabs cannot indent; use spaces'), place)
  if (reason.includes('deficient indentation'))
    return syntaxError(
      'yaml',
      'syntax',
      msg('a closing bracket, a closing quote or a comma is missing'),
      place,
    )
  // Only the complaints about tags quote the source.
  const isAboutTag = /^(?:tag name|undeclared tag|there is a previously)/.test(reason)
  return syntaxError('yaml', 'syntax', isAboutTag ? msg('malformed tag') : reason, place)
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
    throw rejection(error, text, file)
  }
}

export function tagOf(text: string, event: { tagStart: number; tagEnd: number }): string {
  return event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd)
}

/** Gives a check of whether the file has a key that is plainly a Ruby symbol. It looks at most once. */
export function rubyCheck(source: string): () => boolean {
  let isRuby: boolean | undefined
  return () => {
    isRuby ??= /^[ ?-]*:(?!\d\d)[^\s:][^\n:]*:(?!\S)|^ *:["']|!ruby\/sym/m.test(source)
    return isRuby
  }
}

/**
 * A scalar's text, with the colon of a Ruby symbol (`:name`, `:"two words"`) taken off if it is one. `:8080` is an
 * address to listen on, except in a file with other symbols.
 */
export function symbolOrText(
  library: YamlLibrary,
  source: string,
  event: ScalarEvent,
  isRuby: () => boolean,
): { text: string; symbol: boolean } {
  const text = library.getScalarValue(source, event)
  const tag = tagOf(source, event)
  if (tag === '!ruby/symbol' || tag === '!ruby/sym') return { text, symbol: true }
  const bare = tag === '!' || (tag === '' && event.style === library.SCALAR_STYLE.PLAIN)
  if (!bare || !/^:[^:]/.test(text) || (/^:\d\d/.test(text) && !isRuby())) return { text, symbol: false }
  return { text: text.slice(1).replace(/^(["'])(.*)\1$/s, '$2'), symbol: true }
}

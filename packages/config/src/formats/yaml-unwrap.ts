import { skip } from '../lines.js'

// YAML wants every line within brackets or quotes indented deeper than their key. libyaml, and with it Ruby and
// Python, does not, and so people write `tag: [\n  a,\n]`. The library has no switch for that. It gets a copy in
// which such values stand on one line, with spaces for line breaks, tabs and comments, so that all offsets hold.

const BLANKS = /[ \t]*/y
const REST_OF_LINE = /[^\r\n]*(?:\r\n?|\n)?/y
const INDICATOR = /[-?:](?!\S)/y
const PROPERTY = /(?:[&!]\S*|---(?!\S))/y
const QUOTE_END = { '"': /\\.|"/gs, "'": /''|'/g }
const PLAIN_END = /:(?!\S)|[ \t]#|[\r\n]|$/g
const FLOW_PLAIN_END = /[,[\]{}]|:(?![^\s,[\]{}])|\s#|$/g
const LINE_END = /[ \t]+#|[ \t]*(?:[\r\n]|$)/y

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

/** The offset after the closing quote, or infinity if there is none. */
function quotedEnd(text: string, start: number, quote: '"' | "'"): number {
  for (let at = start + 1; ; ) {
    const match = search(QUOTE_END[quote], text, at)
    if (!match) return Infinity
    at = match.index + match[0].length
    if (match[0] === quote) return at
  }
}

/** The value in brackets or quotes at `start`, with its comments blanked out; `undefined` if it is broken. */
function enclosed(text: string, start: number): string | undefined {
  let [value, at, depth, afterPlain] = ['', start, 0, false]
  do {
    const sign = text.charAt(at)
    let end = at + 1
    if (sign === '"' || sign === "'") end = quotedEnd(text, at, sign)
    else if (sign === '[' || sign === '{') depth++
    else if (sign === ']' || sign === '}') depth--
    else if (sign === '#') end = skip(/[^\r\n]*/y, text, at)
    else if (sign === '&' || sign === '!') end = skip(/[^\s,[\]{}]*/y, text, at)
    else if (!/[\s,:?]/.test(sign)) {
      // Without the comment between them, two values that lack a comma would read as one.
      if (afterPlain) return undefined
      end = search(FLOW_PLAIN_END, text, end)?.index ?? end
    }
    if (end > text.length) return undefined
    if (!/[\s#]/.test(sign)) afterPlain = !/["'[\]{}&!,:?]/.test(sign)
    value += sign === '#' ? ' '.repeat(end - at) : text.slice(at, end)
    at = end
  } while (depth > 0)
  // libyaml also lets a comment touch the closing sign.
  return value + ' '.repeat(skip(/#[^\r\n]*/y, text, at) - at)
}

/** The start of the first line after the one at `from` that is indented by no more than `indent`. */
function blockEnd(text: string, from: number, indent: number): number {
  for (let at = skip(REST_OF_LINE, text, from); ; at = skip(REST_OF_LINE, text, at)) {
    const first = skip(BLANKS, text, at)
    if (first === text.length || (first - at <= indent && !/[\r\n]/.test(text.charAt(first)))) return at
  }
}

/** The text with each value in brackets or quotes on one line, up to the first that is broken. */
export function unwrapped(text: string): string {
  let copy = ''
  /** The column of the key or dash that the next value belongs to. */
  let indent = -1
  for (let line = 0; line < text.length; ) {
    let at = skip(BLANKS, text, line)
    let node = at
    let next: number | undefined
    while (next === undefined) {
      const sign = text.charAt(at)
      if (skip(INDICATOR, text, at) > at) {
        indent = node - line
        node = at = skip(BLANKS, text, at + 1)
      } else if (skip(PROPERTY, text, at) > at) at = skip(BLANKS, text, skip(PROPERTY, text, at))
      else if (/^[#\r\n]?$/.test(sign)) next = skip(REST_OF_LINE, text, at)
      else if (/["'[{]/.test(sign)) {
        const value = enclosed(text, at)
        const end = at + (value?.length ?? 0)
        const isWrapped = value !== undefined && /[\r\n]/.test(value)
        if (!value || (isWrapped && (!search(LINE_END, text, end) || /^(?:---|\.\.\.)(?!\S)/m.test(value))))
          return copy + text.slice(copy.length)
        // The library also trips over a tab between a key and its bracket.
        const from = Math.max(copy.length, skip(BLANKS, text, line))
        copy += text.slice(copy.length, from) + (text.slice(from, at) + value).replace(/[\t\r\n]/g, ' ')
        at = skip(BLANKS, text, end)
      } else {
        // A key, or else text that runs on over the deeper lines and may hold any sign.
        const end = search(PLAIN_END, text, at + 1)?.index ?? at
        if (text[end] === ':') at = end
        else next = blockEnd(text, at, Math.max(indent, 0))
      }
    }
    line = next
  }
  return copy + text.slice(copy.length)
}

// Builds the regular expressions that find a secret in text, in the encodings in which programs pass it on.

/** A shorter secret would be found inside ordinary words, so it counts only as a word of its own. */
export const SHORTEST_PART = 4

/** An engine refuses a very long pattern, so a long secret is found piece by piece. */
const PIECE = 128

/** A shorter start of a secret tells little, and may be a common prefix. */
const SHORTEST_START = 8

/** Encoders wrap base64 between its groups of four characters. */
const LINE_BREAK = String.raw`(?:(?:\r|\\r)?(?:\n|\\n) *)?`

const BACKSLASH = '(?:\\\\|%(?:25)?5[Cc])'
/** The end of an escape, such as `%22` or `\n`. Its digits and letters belong to no number or word. */
const AFTER_ESCAPE =
  '(?<=%(?:25)?[\\dA-Fa-f]{2}|\\\\(?:[nrt]|x[\\dA-Fa-f]{2}|u[\\dA-Fa-f]{4})|\\[[\\d;]{0,16}m)'

/** What stands for a character besides its code, in JSON, HTML, a query or a shell's quotes. */
const OTHER_FORMS: Readonly<Record<string, readonly string[]>> = {
  ' ': ['\\+', '%2[Bb]'],
  '"': ['&quot;'],
  "'": ['&apos;', "'\\\\''", `'"'"'`],
  '&': ['&amp;'],
  '<': ['&lt;'],
  '>': ['&gt;'],
  '\b': [`${BACKSLASH}b`],
  '\f': [`${BACKSLASH}f`],
  '\n': [`${BACKSLASH}n`],
  '\r': [`${BACKSLASH}r`],
  '\t': [`${BACKSLASH}t`],
}

/** As base64 is written for a URL, or escaped for one or for JSON. */
const BASE64_FORMS: Readonly<Record<string, string>> = { '+': '(?:[+-]|%2[Bb])', '/': '(?:\\\\?/|_|%2[Ff])' }

export function patternsFor(secret: string): RegExp[] {
  return sourcesFor(secret).map((source) => new RegExp(source, 'g'))
}

function sourcesFor(secret: string): string[] {
  if (secret.length < SHORTEST_PART)
    return [String.raw`(?:(?<!\w|\d\.)|${AFTER_ESCAPE})${escaped(secret)}(?!\w|\.\d)`]
  // The password 1234 is not in the number 91234.
  const asText = /^\d{1,15}$/.test(secret)
    ? [String.raw`(?:(?<!\d\.?)|${AFTER_ESCAPE})${secret}(?!\.?\d)`]
    : piecesOf([...secret]).map((piece) => escaped(piece.join('')))
  const bytes = bytesOf(secret)
  // A few bytes in hexadecimal can be a number.
  const asHex = piecesOf(bytes.length < 6 ? [] : bytes).map((piece) =>
    piece.map((byte) => hex(byte, 2)).join('[ :]?'),
  )
  return [...asText, ...cutShort(secret), ...asHex, ...[0, 1, 2].flatMap((offset) => inBase64(bytes, offset))]
}

/** The start of a secret before an ellipsis, as in the `"hunter2-hu"... is not valid JSON` of `JSON.parse`. */
function cutShort(secret: string): string[] {
  // Backslashes and quotes can be doubled, so a run of them, taken one by one, could match in too many ways.
  const [start = ''] = secret.split(/[\\"']/)
  const characters = [...start].slice(0, PIECE / 2).map(escaped)
  if (characters.length <= SHORTEST_START) return []
  const rest = characters.slice(SHORTEST_START).reduceRight((later, next) => `(?:${next}${later})?`, '')
  return [`${characters.slice(0, SHORTEST_START).join('')}${rest}(?=(?:\\\\?["'])?(?:\\.{3}|\\u2026))`]
}

/** The last piece overlaps the one before it, so that none is short. */
function piecesOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / PIECE) }, (_, index) =>
    items.slice(0, (index + 1) * PIECE).slice(-PIECE),
  )
}

/**
 * Matches the text with any of its punctuation escaped, since no two encoders agree on which to escape:
 * `a b/c` is also `a+b%2Fc`, `a%20b/c` and `a b\/c`.
 */
function escaped(text: string): string {
  return text.replace(/([^A-Za-z\d])\1*/gu, (run, character: string) => {
    const count = run.length / character.length
    const forms = `(?:${formsOf(character).join('|')})`
    if (character === '\\') return `${forms}{${count},${count * 8}}`
    // CSV, SQL and YAML double a quote.
    const most = character === '"' || character === "'" ? count * 2 : count
    return `(?:${BACKSLASH}{0,7}${forms}){${count},${most}}?`
  })
}

/** The character itself comes last, since `%` and `&` also start their own escapes. */
function formsOf(character: string): string[] {
  const code = character.codePointAt(0) as number
  const units = character.split('').map((unit) => unit.charCodeAt(0))
  return [
    bytesOf(character)
      .map((byte) => `%(?:25){0,2}${hex(byte, 2)}`)
      .join(''),
    units.map((unit) => String.raw`\\{1,4}u${hex(unit, 4)}`).join(''),
    String.raw`\\x${hex(code, 2)}`,
    `&#(?:0*${code}|[Xx]0*${hex(code, 1)});`,
    ...(OTHER_FORMS[character] ?? []),
    units.map((unit) => `\\u${unit.toString(16).padStart(4, '0')}`).join(''),
  ]
}

/**
 * Base64 encodes three bytes at a time, so a secret within a longer text, as in `Basic base64(user:password)`, has
 * three spellings. The character at either end also holds bits of a neighbour, and so can be any.
 */
function inBase64(bytes: readonly number[], offset: number): string[] {
  const padded = [...Array<number>(offset).fill(0), ...bytes]
  const encoded = btoa(padded.map((byte) => String.fromCharCode(byte)).join(''))
  const certain = Array.from(
    encoded,
    (character, at) => (BASE64_FORMS[character] ?? character) + (at % 4 === 3 ? LINE_BREAK : ''),
  ).slice(Math.ceil((offset * 4) / 3), Math.floor((padded.length * 4) / 3))
  const any = '[\\w+/-]?'
  const [before, after] = [offset > 0 ? any : '', padded.length % 3 > 0 ? `${any}={0,2}` : '']
  // A line break after the secret is no part of it.
  return piecesOf(certain).map((piece) => before + piece.join('') + (after || '(?<!\\s|\\\\n)'))
}

function bytesOf(text: string): number[] {
  return [...new TextEncoder().encode(text)]
}

/** Matches a number in hexadecimal, in either case. */
function hex(value: number, width: number): string {
  const digits = value.toString(16).padStart(width, '0')
  return digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
}

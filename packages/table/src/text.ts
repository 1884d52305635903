// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal

const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const LINK = /\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g

/** Splits text at its colours and other styles, which get the odd places. */
export const STYLE = /(\x1b\[[\d;:]*m)/

export const RESET = '\x1b[0m'

/** Escapes control characters, so that a value can neither steer the terminal nor break a row. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0).toString(16)
    return NAMED[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`)
  })
}

/** The same for text that a program has styled. Its styles stay if `color` is on, and a link becomes its text. */
export function styledText(text: string, color: boolean | undefined): string {
  const parts = text.replace(LINK, '').split(STYLE)
  return parts.map((part, at) => (at % 2 === 0 ? printable(part) : color ? part : '')).join('')
}

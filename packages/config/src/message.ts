// Text for end users. It stays a template with values, so that gli-ts can show it in any language.

export interface Message {
  readonly text: string
  readonly values?: Readonly<Record<string, string | number | Message>> | undefined
}

/** The key under which an error keeps its `Message`, and a list of warnings theirs. */
export const MESSAGE: unique symbol = Symbol.for('gli-ts.message')

/** Write the text as a literal, since translations are checked against these calls. */
export function msg(text: string, values: Message['values'] = {}): Message {
  const escaped = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? printable(value) : value,
  ])
  return { text, values: Object.fromEntries(escaped) }
}

/** The problem behind its place, as in `app.yml:3: duplicate key`. */
export function about(
  file: string | undefined,
  line: number | undefined,
  problem: Message | string,
): Message {
  const values = { problem: typeof problem === 'string' ? printable(problem) : problem }
  if (file === undefined) return { text: '{problem}', values }
  const place = printable(line === undefined ? file : `${file}:${line}`)
  return { text: '{place}: {problem}', values: { place, ...values } }
}

export function inEnglish({ text, values = {} }: Message): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder
    return typeof value === 'object' ? inEnglish(value) : String(value)
  })
}

export function withMessage<T extends object>(holder: T, value: Message | readonly Message[]): T {
  return Object.defineProperty(holder, MESSAGE, { value })
}

/** Escapes control characters, so that a name from a file cannot steer the terminal. */
function printable(text: string): string {
  // Ranges, because a Unicode property is looked up as soon as the module is compiled.
  return text.replace(/[^ -~\u00a0-\uffff]/g, unicodeEscape)
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** A typo such as `token:SECRET` makes a value part of a key, so a key is shown only up to a separator. */
export function shownKey(key: string): string {
  const shown = key.slice(0, 200).replace(/(?<=[^\s:=.])[\s:=].*/s, '')
  return shown === key ? key : `${shown}...`
}

export const quoteKey = (key: string): string => `"${shownKey(key)}"`

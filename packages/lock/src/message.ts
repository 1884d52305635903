// Text for end users. It stays a template with values, so that gli-ts can show it in any language.

export interface Message {
  readonly text: string
  readonly values: Readonly<Record<string, string | Message>>
}

/** Write the text as a literal, since translations are checked against these calls. */
export function msg(text: string, values: Message['values'] = {}): Message {
  const escaped = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? printable(value) : value,
  ])
  return { text, values: Object.fromEntries(escaped) }
}

/** The problem, behind the name of its file. */
export function about(file: string, problem: Message): Message {
  return { text: '{place}: {problem}', values: { place: printable(file), problem } }
}

export function inEnglish({ text, values }: Message): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder
    return typeof value === 'string' ? value : inEnglish(value)
  })
}

/** Escapes control characters, so that a file's name cannot steer the terminal. */
function printable(text: string): string {
  return text.replace(
    /[^ -~\u00a0-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const LONGEST_ECHO = 200

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Escapes control characters, so that text from outside can neither steer the terminal nor forge a line. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0).toString(16)
    return NAMED[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`)
  })
}

/** What a user typed, as a message repeats it. */
export function quote(text: string): string {
  return `'${printable(text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}...` : text)}'`
}

/** A word of a command line in advice, quoted if need be, so that it can be pasted. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_%+:,./-][\p{L}\p{N}_@%+=:,./-]*$/u.test(text)) return text
  // Both cmd and PowerShell take double quotes. Only PowerShell expands a `$` there, and it takes single ones too.
  if (process.platform === 'win32')
    return printable(
      /[$`]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text.replaceAll('"', '""')}"`,
    )
  if (printable(text) !== text) return `$'${printable(text.replace(/['\\]/g, '\\$&'))}'`
  // In fish, a backslash escapes a quote or a backslash even within single quotes.
  return `'${text.replace(/'|\\(?=['\\]|$)/g, "'\\$&'")}'`
}

// Renderers turn a bare URL into a link and would show any backslash put inside it, so it becomes an autolink.
const URL_OR_MARKUP = /(https?:\/\/[\w#%&+,./:;=?@~-]*[\w#/=-])|[\\`*[\]<>|#&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi

/** Escapes one line so that it reads as typed, also at the start of a block. */
export function markdownText(text: string): string {
  return text
    .replace(URL_OR_MARKUP, (match, url?: string) => (url ? `<${url}>` : `\\${match}`))
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

export function codeSpan(text: string): string {
  if (text === '') return ''
  const ticks = '`'.repeat(longestTickRun(text) + 1)
  const padding = text.includes('`') ? ' ' : ''
  return ticks + padding + text + padding + ticks
}

export function codeBlock(lines: readonly string[], language: string): string {
  const code = lines.join('\n')
  const fence = '`'.repeat(Math.max(3, longestTickRun(code) + 1))
  return `${fence}${language}\n${code}\n${fence}`
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest: number, run: string) => Math.max(longest, run.length), 0)
}

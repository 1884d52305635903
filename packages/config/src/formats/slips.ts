import { ConfigError } from '../error.js'
import { lineCounter, skip } from '../lines.js'
import type { Format } from './extension.js'

export const NO_BREAK_SPACE = 'a no-break space stands where an ordinary space belongs'

/** What people often type or paste by mistake. A parser names only the token that it expected instead. */
const SLIPS: readonly { pattern: RegExp; reason: string; formats?: readonly Format[] }[] = [
  { pattern: /^```/, reason: 'a Markdown code fence; remove the lines with ```' },
  { pattern: /^[ \t]*\u00a0|[:=,]\u00a0|\u00a0=/, reason: NO_BREAK_SPACE },
  {
    pattern: /(?:^|[:=,[{])[ \t]*[\u2018\u201c\u201e]/,
    reason: 'typographic quotes; use straight ones',
    formats: ['json', 'toml'],
  },
  { pattern: /^ *[\w-]+:[^\s/]\S*$/, reason: 'a space must follow the colon of a key', formats: ['yaml'] },
  { pattern: /^ *[\w-]+ *= *[^\s=]/, reason: 'write "key: value", not "key = value"', formats: ['yaml'] },
  {
    pattern: /^ *[\w:-]+: +(?:[@`%]|[^\s"'[{#&!][^#]*: )/,
    reason: 'text that holds ": ", or starts with @, ` or %, needs quotes',
    formats: ['yaml'],
  },
  { pattern: /^\s*(?:"[^"]*"|[\w-]+) *[:=] *"[^"]*$/, reason: 'a closing quote is missing' },
  { pattern: /"[A-Za-z]:\\[^\\]/, reason: 'within double quotes, write each backslash twice' },
  {
    pattern: /^\s*(?:"[^"]*"|[\w-]+) *[:=] *(?!(?:true|false|null|inf|nan)\b)[A-Za-z]/,
    reason: 'text needs double quotes, and true and false are lower case',
    formats: ['json', 'toml'],
  },
]

function lineOf(text: string, line: number): string {
  let start = 0
  for (let passed = 1; passed < line; passed++) start = skip(/[^\r\n]*(?:\r\n|\r|\n)/y, text, start)
  return text.slice(start, skip(/[^\r\n]*/y, text, start))
}

/** The error in plainer words, if a known slip is behind it. */
export function explain(error: unknown, text: string, format: Format): unknown {
  if (!(error instanceof ConfigError) || error.line === undefined) return error
  if (error.code !== 'CONFIG_SYNTAX' && error.code !== 'CONFIG_SHAPE') return error
  const reworded = (reason: string, line: number): ConfigError =>
    new ConfigError('CONFIG_SYNTAX', `invalid ${format.toUpperCase()}: ${reason}`, { file: error.file, line })

  const loneReturn = format === 'toml' ? text.search(/\r(?!\n)/) : -1
  if (loneReturn >= 0) return reworded('lines must end in LF or CRLF, not CR', lineCounter(text)(loneReturn))
  // A broken key or an open quote is taken for the start of a longer text, and trips the parser a line later.
  for (const line of format !== 'toml' && error.line > 1 ? [error.line, error.line - 1] : [error.line]) {
    const typed = lineOf(text, line)
    const slip = SLIPS.find(
      ({ pattern, formats }) => formats?.includes(format) !== false && pattern.test(typed),
    )
    if (slip) return reworded(slip.reason, line)
  }
  return error
}

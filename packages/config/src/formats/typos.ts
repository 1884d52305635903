// What people often type or paste by mistake. A parser names only the token that it expected instead.
import { ConfigError } from '../error.js'
import { lineCounter, skip } from '../lines.js'
import { type Message, msg } from '../message.js'
import type { Format } from './extension.js'
import { syntaxError } from './syntax-error.js'

type Typo = [reason: string, cause: Message]

export function noBreakSpace(): Typo {
  return ['no-break-space', msg('a no-break space stands where an ordinary space belongs')]
}

function typoIn(line: string, isYaml: boolean): Typo | undefined {
  if (line.startsWith('```')) return ['code-fence', msg('a Markdown code fence; remove the lines with ```')]
  if (/^[ \t]*\u00a0|[:=,]\u00a0|\u00a0=/.test(line)) return noBreakSpace()
  if (!isYaml && /(?:^|[:=,[{])[ \t]*[\u2018\u201c\u201e]/.test(line))
    return ['typographic-quotes', msg('typographic quotes; use straight ones')]
  if (isYaml && /^ *[\w-]+:[^\s/]\S*$/.test(line))
    return ['no-space-after-colon', msg('a space must follow the colon of a key')]
  if (isYaml && /^ *[\w-]+ *= *[^\s=]/.test(line))
    return ['equals-sign', msg('write "key: value", not "key = value"')]
  if (isYaml && /^ *[\w:-]+: +(?:[@`%]|[^\s"'[{#&!][^#]*: )/.test(line))
    return ['needs-quotes', msg('text that holds ": ", or starts with @, ` or %, needs quotes')]
  if (/^\s*(?:"[^"]*"|[\w-]+) *[:=] *"[^"]*$/.test(line))
    return ['open-quote', msg('a closing quote is missing')]
  if (/"[A-Za-z]:\\[^\\]/.test(line))
    return ['backslash', msg('within double quotes, write each backslash twice')]
  if (!isYaml && /^\s*(?:"[^"]*"|[\w-]+) *[:=] *(?!(?:true|false|null|inf|nan)\b)[A-Za-z]/.test(line))
    return ['needs-quotes', msg('text needs double quotes, and true and false are lower case')]
  return undefined
}

function lineOf(text: string, line: number): string {
  let start = 0
  for (let passed = 1; passed < line; passed++) start = skip(/[^\r\n]*(?:\r\n|\r|\n)/y, text, start)
  return text.slice(start, skip(/[^\r\n]*/y, text, start))
}

function explained(error: unknown, text: string, format: Format): unknown {
  if (!(error instanceof ConfigError) || error.line === undefined) return error
  if (error.code !== 'CONFIG_SYNTAX' && error.code !== 'CONFIG_SHAPE') return error
  const { file } = error
  const loneReturn = format === 'toml' ? text.search(/\r(?!\n)/) : -1
  if (loneReturn >= 0) {
    const cause = msg('lines must end in LF or CRLF, not CR')
    return syntaxError(format, 'line-ends', cause, { file, line: lineCounter(text)(loneReturn) })
  }
  // A broken key or an open quote is taken for the start of a longer text, and trips the parser a line later.
  for (const line of format !== 'toml' && error.line > 1 ? [error.line, error.line - 1] : [error.line]) {
    const typo = typoIn(lineOf(text, line), format === 'yaml')
    if (typo) return syntaxError(format, ...typo, { file, line })
  }
  return error
}

/** Runs `parse`, and puts its error in plainer words if a known typo is behind it. */
export function explainingTypos<T>(text: string, format: Format, parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    throw explained(error, text, format)
  }
}

import type { CompleteOptions } from './candidates/completion.js'
import type { Quote, Syntax, Word } from './shells/dialect.js'

/** A command as the shell has it, up to the cursor. */
export interface SplitLine {
  /** The program's arguments before the cursor's word. */
  readonly before: readonly string[]
  readonly word: Word
  /** Whether the cursor's word is the file of a redirection. */
  readonly redirected: boolean
}

const BLANK = /(?:[ \t\r\n]|\\\n)*/y
const REDIRECTION = /(?![<>]\()(?:\d*|&)[<>]+[&|?]?/y
const SUBSTITUTION = /[$<>]?\(|`/y
const QUOTED_SUBSTITUTION = /\$\(|`/y
const ASSIGNMENT = /^\w+=/

/** Splits a line as the shell would, but runs nothing: a substitution stays the text that it is. */
export function splitLine(line: string, syntax: Syntax, env: CompleteOptions['env']): SplitLine | undefined {
  const words: string[] = []
  let at = 0
  const skip = (pattern: RegExp): boolean => {
    const found = matchAt(pattern, line, at)
    at += found?.[0].length ?? 0
    return found !== null
  }
  for (;;) {
    skip(BLANK)
    const redirected = skip(REDIRECTION)
    skip(BLANK)
    const word = readWord(line, at, syntax, env)
    at += word.source.length
    if (at === line.length) return words.length > 0 ? { before: words.slice(1), word, redirected } : undefined
    if (!redirected && (words.length > 0 || !ASSIGNMENT.test(word.source))) words.push(word.value)
  }
}

function readWord(line: string, start: number, syntax: Syntax, env: CompleteOptions['env']): Word {
  let text = ''
  let value = ''
  let quote: Quote = ''
  let dangling = false
  let at = start
  const take = (length: number, literal = line.slice(at, at + length), meaning = literal): void => {
    text += literal
    value += meaning
    at += length
  }

  while (at < line.length) {
    const char = line[at] as string
    const next = line[at + 1]
    const escapable: string | undefined = syntax.escapable[quote]
    if (char === syntax.escape && escapable !== '' && (!next || (escapable?.includes(next) ?? true))) {
      dangling = !next
      take(next ? 2 : 1, next === '\n' ? '' : (next ?? ''))
    } else if (char === quote && next === quote && syntax.doubling) {
      take(2, char)
    } else if (char === quote || (!quote && char in syntax.escapable)) {
      quote = quote ? '' : (char as Quote)
      take(1, '')
    } else if (quote && quote !== '"') {
      take(1)
    } else if (matchAt(quote ? QUOTED_SUBSTITUTION : SUBSTITUTION, line, at)) {
      take(substitutionEnd(line, at, syntax) - at)
    } else if (!quote && /[ \t\r\n<>]/.test(char)) {
      break
    } else {
      const [source = char, ...names] = (syntax.variable && matchAt(syntax.variable, line, at)) ?? []
      const known = env[names.find(Boolean) ?? '']
      // A name that reaches the cursor may not be finished.
      take(
        source.length,
        source,
        typeof known === 'string' && at + source.length < line.length ? known : source,
      )
    }
  }
  return { source: line.slice(start, at), text, value, quote, dangling }
}

/** Where the backticks or parentheses that open at `start` close, or else the end of the line. */
function substitutionEnd(line: string, start: number, syntax: Syntax): number {
  let depth = 0
  let quote = ''
  for (let at = start; at < line.length; at++) {
    const char = line[at] as string
    if (char === syntax.escape && quote !== "'") at++
    else if (char === quote) quote = ''
    else if (!quote && '\'"`'.includes(char)) quote = char
    else if (!quote && char === '(') depth++
    else if (!quote && char === ')') depth--
    if (at > start && depth === 0 && !quote) return at + 1
  }
  return line.length
}

function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(line)
}

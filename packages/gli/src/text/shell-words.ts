import { MESSAGE, type Message, msg, render } from '../message.js'

const SINGLE = "'[^']*'"
const DOUBLE = String.raw`"(?:[^"\\]|\\.)*"`
const ESCAPED = String.raw`\\.`
const SUBSTITUTION = String.raw`\$\([^)]*\)`
const PLACEHOLDER = String.raw`<[\w.-]+>`
const WORD = String.raw`(?:${SINGLE}|${DOUBLE}|${ESCAPED}|${SUBSTITUTION}|${PLACEHOLDER}|[^\s'"\\|&;<>])+`
const TOKEN = new RegExp(
  String.raw`(?<blank>[^\S\n]+|\\\n|#[^\n]*)|(?<redirect>(?!${PLACEHOLDER})\d?[<>]+&?|&>+)|(?<end>[|&;\n]+)|(?<word>${WORD})|.`,
  'gs',
)
const QUOTED = new RegExp(`${SINGLE}|${DOUBLE}|${ESCAPED}`, 'gs')

/** The words of each command in a line of POSIX shell, without its redirections. Nothing is expanded. */
export function shellCommands(line: string): string[][] {
  const commands: string[][] = [[]]
  let redirected = false
  for (const { kind, text } of tokens(line)) {
    if (kind === 'end') commands.push([])
    else if (kind === 'word' && !redirected) commands.at(-1)?.push(text)
    redirected = kind === 'redirect'
  }
  return commands.filter((words) => words.length > 0)
}

/** The words of a single command. */
export function shellWords(line: string): string[] {
  return tokens(line.replace(/^\s+|\n\s*$/g, '')).map(({ kind, text }) => {
    if (kind === 'word') return text
    const operator = JSON.stringify(text)
    throw badLine(
      'operator',
      msg('the line has {operator}, which needs a shell; quote it, or pass an array', { operator }),
    )
  })
}

function badLine(reason: 'operator' | 'backslash' | 'quote', message: Message): SyntaxError {
  return Object.defineProperty(Object.assign(new SyntaxError(render(message)), { reason }), MESSAGE, {
    value: message,
  })
}

function tokens(line: string): { kind: 'word' | 'redirect' | 'end'; text: string }[] {
  return [...line.matchAll(TOKEN)].flatMap(({ 0: text, groups: { blank, redirect, end, word } = {} }) => {
    if (blank) return []
    if (redirect || end) return { kind: redirect ? 'redirect' : 'end', text }
    if (text === '\\') throw badLine('backslash', msg('the line ends in a backslash'))
    if (!word) throw badLine('quote', msg('a quote is not closed'))
    return { kind: 'word', text: word.replace(QUOTED, unquote) }
  })
}

function unquote(part: string): string {
  if (part[0] === '\\') return part === '\\\n' ? '' : part.slice(1)
  const inner = part.slice(1, -1)
  return part[0] === "'" ? inner : inner.replace(/\\\n|\\(["\\$`])/g, '$1')
}

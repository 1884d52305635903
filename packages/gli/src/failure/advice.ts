// Guesses how a word came to stand where it is of no use. Each piece of advice is the end of a message.
import { findOption, longestName, type Option, spell } from '@gli-ts/tree'
import { endOfCluster, type Line } from './line.js'
import type { Suspect } from './secrets.js'

export function optionName(option: Option): string {
  return spell(longestName(option))
}

/** Advice on a word that is no acceptable command or argument, or `''`. */
export function strayAdvice(word: string, line: Line): string {
  const advice = dashAdvice(word, line) ?? switchAdvice(line) ?? bareFlagAdvice(line)
  return advice ? `; ${advice}` : ''
}

/** Says why a word is left out of a message. */
export function secretAdvice({ option }: Suspect): string {
  const hidden = '; it is not shown, as it may hold a secret'
  return option
    ? `${hidden}. Write ${optionName(option)}=VALUE as one word, in quotes if it has a space`
    : hidden
}

/** Names a flag that may have taken the word which an argument lacks, or gives `''`. */
export function greedAdvice({ argv = [], given = new Map() }: Line): string {
  const tookWord = ([{ variadic, takesNext }, uses]: [Option, readonly unknown[]]): boolean =>
    Boolean(variadic ? uses.length > 1 : takesNext) && argv.includes(uses.at(-1) as string)
  const [flag] = [...given].findLast(tookWord) ?? []
  if (!flag) return ''
  const taken = flag.variadic ? 'every word up to the next option' : 'the word after it'
  return `; ${optionName(flag)} takes ${taken}, so put the arguments first, or '--' before them`
}

function dashAdvice(word: string, { notices = [], argv = [] }: Line): string | undefined {
  const early = notices.find((notice) => notice.kind === 'early-terminator')
  if (early) return `the '--' before the command makes an argument of ${early.spelling}`
  if (/^--?\p{L}/u.test(word) && argv.includes('--')) return "no word after '--' is an option"
  const name = /^(?!-)\p{Dash}+(\p{L}[\p{L}\p{N}-]*)(=|$)/u.exec(word)?.[1]
  return name && `an option starts with plain hyphens, as in ${spell(name)}`
}

/** `--dry-run false`, also with a `=` and a space between them */
function switchAdvice({ argv = [], args = [], scope }: Line): string | undefined {
  for (const [index, word] of argv.entries()) {
    const next = argv[index + (argv[index + 1] === '=' ? 2 : 1)] ?? ''
    if (word[0] !== '-' || !/^(true|false|yes|no|on|off|\d+)$/i.test(next) || !args.includes(next)) continue
    const name = word.replace(/^--?|=$/g, '')
    const [option, attached] =
      word[1] === '-' ? [findOption(scope, name, true), ''] : endOfCluster(name, scope)
    if (option?.kind !== 'switch' || attached !== '') continue
    if (name.startsWith('no-') && !option.names.includes(name)) return `--${name} takes no value`
    if (option.count || !/^\d/.test(next) || /^[01]$/.test(next))
      return `a switch takes a value only after '=', as in ${optionName(option)}=${next}`
  }
  return undefined
}

/** `--color never` */
function bareFlagAdvice({ given = new Map() }: Line): string | undefined {
  const [bare] =
    [...given].find(([{ kind, takesNext }, uses]) => kind === 'flag' && !takesNext && uses.includes(true)) ??
    []
  return bare && `a value of ${optionName(bare)} must be attached to it with '='`
}

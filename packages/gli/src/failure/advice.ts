// Guesses why a word of the line is in the wrong place. Each hint follows an error message, after a semicolon.
import { findOption, longestName, type Option, type Program, spell } from '@gli-ts/tree'
import { joined, type Message, msg } from '../message.js'
import { endOfCluster, type Line } from './line.js'
import type { PossibleSecret } from './misplaced-secrets.js'

/** An option as messages name it. Without `program`, a long name has two dashes. */
export function optionName(option: Option, program?: Pick<Program, 'optionStyle'>): string {
  return spell(longestName(option), program)
}

export function withHints(message: Message, ...hints: (Message | undefined)[]): Message {
  return hints.some(Boolean) ? joined([message, ...hints], '; ') : message
}

/** A hint on a word that is no acceptable command or argument. */
export function wordHint(word: string, line: Line): Message | undefined {
  return dashHint(word, line) ?? switchHint(line) ?? bareFlagHint(line)
}

/** Says why a word is left out of a message. */
export function secretHint({ option }: PossibleSecret, { program, scope }: Line): Message {
  // A built-in command takes an option's name as an argument, as in `secret set token`.
  return option && !option.tuple && !scope.at(-1)?.command.builtin
    ? msg(
        'it is not shown, as it may hold a secret. Write {option}=VALUE as one word, in quotes if it has a space',
        {
          option: optionName(option, program),
        },
      )
    : msg('it is not shown, as it may hold a secret')
}

/** Names a flag that may have taken the word which an argument lacks. */
export function variadicHint({ program, argv = [], given = new Map() }: Line): Message | undefined {
  const tookWord = ([{ variadic, takesNext }, uses]: [Option, readonly unknown[]]): boolean =>
    Boolean(variadic ? uses.length > 1 : takesNext) && argv.includes(uses.at(-1) as string)
  const [flag] = [...given].findLast(tookWord) ?? []
  if (!flag) return undefined
  return msg(
    flag.variadic
      ? "{option} takes every word up to the next option, so put the arguments first, or '--' before them"
      : "{option} takes the word after it, so put the arguments first, or '--' before them",
    { option: optionName(flag, program) },
  )
}

function dashHint(word: string, { program, notices = [], argv = [] }: Line): Message | undefined {
  const early = notices.find((notice) => notice.kind === 'early-terminator')
  if (early)
    return msg("the '--' before the command makes an argument of {option}", { option: early.spelling })
  if (/^--?\p{L}/u.test(word) && argv.includes('--')) return msg("no word after '--' is an option")
  const name = /^(?!-)\p{Dash}+(\p{L}[\p{L}\p{N}-]*)(=|$)/u.exec(word)?.[1]
  if (!name) return undefined
  return msg('an option starts with plain hyphens, as in {example}', { example: spell(name, program) })
}

/** `--dry-run false`, also with a `=` and a space between them */
function switchHint({ program, argv = [], args = [], scope }: Line): Message | undefined {
  for (const [index, word] of argv.entries()) {
    const next = argv[index + (argv[index + 1] === '=' ? 2 : 1)] ?? ''
    if (word[0] !== '-' || !/^(true|false|yes|no|on|off|\d+)$/i.test(next) || !args.includes(next)) continue
    const name = word.replace(/^--?|=$/g, '')
    const isWholeName = word[1] === '-' || program.optionStyle === 'go'
    const [option, attached] = isWholeName ? [findOption(scope, name, true), ''] : endOfCluster(name, scope)
    if (option?.kind !== 'switch' || attached !== '') continue
    if (name.startsWith('no-') && !option.names.includes(name))
      return msg('{option} takes no value', { option: spell(name, program) })
    const example = `${optionName(option, program)}=${next}`
    if (option.count || !/^\d/.test(next) || /^[01]$/.test(next))
      return msg("a switch takes a value only after '=', as in {example}", { example })
  }
  return undefined
}

/** `--color never` */
function bareFlagHint({ program, given = new Map() }: Line): Message | undefined {
  const [bare] =
    [...given].find(([{ kind, takesNext }, uses]) => kind === 'flag' && !takesNext && uses.includes(true)) ??
    []
  return (
    bare && msg("a value of {option} must be attached to it with '='", { option: optionName(bare, program) })
  )
}

// Words the problems whose message would repeat a word of the line, which may be a secret that has slipped.
import { findOption, type Level, type Problem } from '@gli-ts/tree'
import { BadCommandLine, UnknownCommand, UnknownCommandArgument, UnknownGlobalArgument } from '../errors.js'
import { printable, quote } from '../text/quote.js'
import { optionName, secretAdvice, strayAdvice } from './advice.js'
import type { Line } from './line.js'
import { safeSpelling, suspectOf } from './secrets.js'
import { namesOf, suggest, suggestOption } from './suggestions.js'

export type Of<Kind extends Problem['kind']> = Extract<Problem, { kind: Kind }>

export function unknownCommand({ word, level }: Of<'unknown-command'>, line: Line): UnknownCommand {
  const command = level.path
  const where = command.length > 0 ? ` for '${command.join(' ')}'` : ''
  const suggestions = suggest(word, [...namesOf(level.commands), ...(line.aliases ?? [])])
  const suspect = suspectOf(word, line)
  // After a masked option with its value, a word that looks like a command is one.
  if (suspect && (suspect.likely || suggestions.length === 0))
    return new UnknownCommand(`unknown command${where}${secretAdvice(suspect)}`, { command, suggestions: [] })
  const message = `unknown command ${quote(word)}${where}${strayAdvice(word, line)}`
  return new UnknownCommand(message, { command, value: word, suggestions })
}

export function unknownOption(problem: Of<'unknown-option'>, line: Line): BadCommandLine {
  const { word, level, meant } = problem
  const command = level.path
  const Kind = command.length > 0 ? UnknownCommandArgument : UnknownGlobalArgument
  const option = safeSpelling(problem.spelling, word, line)
  if (option === undefined) {
    const advice = secretAdvice(suspectOf(word, line) ?? { option: undefined, likely: true })
    return new Kind(`unknown option${advice}`, { command, suggestions: [] })
  }
  const refuse = (advice: string, suggestions: string[]): BadCommandLine =>
    new Kind(`unknown option ${quote(option)}${advice}`, { command, option, suggestions })
  if (option !== problem.spelling && findOption(line.scope, option.replace(/^--/, ''), true))
    return new Kind(`unknown option that starts with ${quote(option)}; put '=' before its value`, {
      command,
      option,
      suggestions: [],
    })
  if (meant && option === problem.spelling)
    return refuse(/^--\w/.test(option) ? '' : slipAdvice(option, meant, word, line), [meant])
  const owner = ownerOf(option, level, line)
  if (owner) return refuse(`; it belongs after '${owner.path.join(' ')}'`, [])
  if (line.usual && ownerOf(option, level, { ...line, scope: [line.usual] }))
    return refuse(`; it belongs to '${line.usual.path.join(' ')}', the default command`, [])
  return refuse('', suggestOption(option, word, line.scope))
}

/** How to write an option whose dashes are wrong, and how to keep its word as it is. */
function slipAdvice(typed: string, meant: string, word: string, line: Line): string {
  const value = suspectOf(word, line) ? '' : word.slice(typed.length).replace(/^:/, '=').replace('\xa0', ' ')
  const rule = /^-[ -~]*$/.test(typed) ? 'a long option takes two dashes' : 'an option takes plain hyphens'
  const [flag] = [...(line.given ?? [])].find(([, uses]) => uses.includes(word)) ?? []
  const otherwise = flag ? `attach it to ${optionName(flag)} with '='` : "put '--' before it"
  return `; ${rule}, as in ${printable(meant + value)}. If it is meant as text, ${otherwise}`
}

/** The command below `level` that declares this option. */
function ownerOf(spelling: string, level: Level, { scope }: Line): Level | undefined {
  const long = spelling.startsWith('--')
  return scope.find((inner) => {
    const option =
      inner.path.length > level.path.length && findOption([inner], spelling.slice(long ? 2 : 1), long)
    return option && !option.hidden
  })
}

export function extraArgument(word: string, command: readonly string[], line: Line): BadCommandLine {
  const details = { code: 'EXTRA_ARGUMENT', command }
  // The value of an optional flag is an argument wherever it stands.
  const [bare] = [...(line.given ?? [])].find(([{ mask }, uses]) => mask && uses.includes(true)) ?? []
  const suspect = suspectOf(word, line) ?? (bare && { option: bare, likely: true })
  const { rest } = (line.levels.at(-1) as Level).command
  const advice = strayAdvice(word, line) || (rest ? `; the words for ${quote(rest.name)} go after '--'` : '')
  if (!suspect)
    return new BadCommandLine(`unexpected argument ${quote(word)}${advice}`, { ...details, value: word })
  return new BadCommandLine(`unexpected argument${strayAdvice('', line)}${secretAdvice(suspect)}`, details)
}

export function missingValue({ option, next }: Of<'missing-value'>, line: Line): string {
  const name = optionName(option)
  if (next === undefined) return `${name} needs a value`
  if (option.mask || suspectOf(next, line))
    return `${name} needs a value; write one that starts with a dash as ${name}=VALUE`
  return `${name} needs a value; if that is ${quote(next)}, write ${name}=${printable(next)}`
}

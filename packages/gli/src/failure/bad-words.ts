// Builds the error messages that quote a word of the line, with possible secrets left out.
import { findOption, type Level, type Problem } from '@gli-ts/tree'
import { isTopic } from '../definition/definition.js'
import { BadCommandLine, UnknownCommand, UnknownCommandArgument, UnknownGlobalArgument } from '../errors.js'
import { type Message, msg } from '../message.js'
import { quote, shellWord } from '../text/quote.js'
import { allOf } from '../text/series.js'
import { optionName, secretHint, withHints, wordHint } from './advice.js'
import type { Line } from './line.js'
import { possibleSecret, safeSpelling } from './misplaced-secrets.js'
import { namesOf, suggest, suggestOption } from './suggestions.js'

export type Of<Kind extends Problem['kind']> = Extract<Problem, { kind: Kind }>

export function unknownCommand({ word, level }: Of<'unknown-command'>, line: Line): UnknownCommand {
  const command = level.path
  const parent = command.join(' ')
  const suggestions = suggest(word, [...namesOf(level.commands), ...(line.aliases ?? [])])
  const secret = possibleSecret(word, line)
  // After a masked option with its value, a word that looks like a command is one.
  if (secret && (secret.likely || suggestions.length === 0)) {
    const message = parent ? msg("unknown command for '{parent}'", { parent }) : msg('unknown command')
    return new UnknownCommand(withHints(message, secretHint(secret, line)), { command, suggestions: [] })
  }
  const message = parent
    ? msg("unknown command {word} for '{parent}'", { word: quote(word), parent })
    : msg('unknown command {word}', { word: quote(word) })
  return new UnknownCommand(withHints(message, wordHint(word, line)), { command, value: word, suggestions })
}

export function unknownOption(problem: Of<'unknown-option'>, line: Line): BadCommandLine {
  const { word, level, meant } = problem
  const command = level.path
  const Kind = command.length > 0 ? UnknownCommandArgument : UnknownGlobalArgument
  const option = safeSpelling(problem.spelling, word, line)
  if (option === undefined) {
    const hint = secretHint(possibleSecret(word, line) ?? { option: undefined, likely: true }, line)
    return new Kind(withHints(msg('unknown option'), hint), { command, suggestions: [] })
  }
  const shown = { option: quote(option) }
  const refuse = (hint: Message | undefined, suggestions: string[] = []): BadCommandLine =>
    new Kind(withHints(msg('unknown option {option}', shown), hint), { command, option, suggestions })
  if (option !== problem.spelling && findOption(line.scope, option.replace(longPrefix(line), ''), true)) {
    const message = msg("unknown option that starts with {option}; put '=' before its value", shown)
    return new Kind(message, { command, option, suggestions: [] })
  }
  if (meant && option === problem.spelling)
    return refuse(/^--\w/.test(option) ? undefined : wrongDashesHint(option, meant, word, line), [meant])
  const owner = ownerOf(option, level, line)
  if (owner) return refuse(msg("it belongs after '{command}'", { command: owner.path.join(' ') }))
  const { defaultCommand } = line
  if (defaultCommand && ownerOf(option, level, { ...line, scope: [defaultCommand] }))
    return refuse(
      msg("it belongs to '{command}', the default command", { command: defaultCommand.path.join(' ') }),
    )
  return refuse(undefined, suggestOption(option, word, line))
}

function longPrefix({ program }: Line): RegExp {
  return program.optionStyle === 'go' ? /^--?/ : /^--/
}

/** How to write an option whose dashes are wrong, and how to keep its word as it is. */
function wrongDashesHint(typed: string, meant: string, word: string, line: Line): Message {
  const after = possibleSecret(word, line) ? '' : word.slice(typed.length)
  const separator = /^[\s:=]?/.exec(after)?.[0] ?? ''
  const value = after.slice(separator.length)
  const example = meant + separator.replace(':', '=').replace(/\s/, ' ') + (value && shellWord(value))
  const lacksDash = /^-[ -~]*$/.test(typed) && line.program.optionStyle !== 'go'
  const [flag] = [...(line.given ?? [])].find(([, uses]) => uses.includes(word)) ?? []
  if (!flag) {
    return msg(
      lacksDash
        ? "a long option takes two dashes, as in {example}. If it is meant as text, put '--' before it"
        : "an option takes plain hyphens, as in {example}. If it is meant as text, put '--' before it",
      { example },
    )
  }
  return msg(
    lacksDash
      ? "a long option takes two dashes, as in {example}. If it is meant as text, attach it to {option} with '='"
      : "an option takes plain hyphens, as in {example}. If it is meant as text, attach it to {option} with '='",
    { example, option: optionName(flag, line.program) },
  )
}

/** The command below `level` that declares this option. */
function ownerOf(spelling: string, level: Level, line: Line): Level | undefined {
  const long = longPrefix(line).test(spelling)
  return line.scope.find((inner) => {
    const option =
      inner.path.length > level.path.length && findOption([inner], spelling.replace(/^--?/, ''), long)
    return option && !option.hidden
  })
}

export function extraArgument(word: string, command: readonly string[], line: Line): BadCommandLine {
  const details = { code: 'EXTRA_ARGUMENT', command }
  // The value of an optional flag is an argument wherever it stands.
  const [bare] = [...(line.given ?? [])].find(([{ mask }, uses]) => mask && uses.includes(true)) ?? []
  const secret = possibleSecret(word, line) ?? (bare && { option: bare, likely: true })
  if (secret) {
    const message = withHints(msg('unexpected argument'), wordHint('', line), secretHint(secret, line))
    return new BadCommandLine(message, details)
  }
  const level = line.levels.at(-1) as Level
  const { rest } = level.command
  const hint =
    wordHint(word, line) ?? (rest && msg("the words for {name} go after '--'", { name: quote(rest.name) }))
  const message = withHints(msg('unexpected argument {word}', { word: quote(word) }), hint)
  // After the topic `env`, the word `clear` may be meant for the command `env:clear`.
  const siblings = isTopic(level.command) ? namesOf(level.parent?.commands ?? []) : []
  const suggestions = siblings.filter((name) => name === `${command.at(-1)}:${word}`)
  return new BadCommandLine(message, {
    ...details,
    value: word,
    ...(suggestions.length > 0 && { suggestions }),
  })
}

export function missingValue({ option: flag, next, taken = 0 }: Of<'missing-value'>, line: Line): Message {
  const option = optionName(flag, line.program)
  const { tuple = [] } = flag
  if (tuple.length > 1) {
    const facts = { option, count: tuple.length, names: allOf(tuple), missing: quote(tuple[taken] ?? '') }
    const example = `${option}=${tuple.map((name) => shellWord(name.toUpperCase())).join(' ')}`
    return withHints(
      msg('{option} needs {count} values, {names}, but {missing} is missing', facts),
      next === undefined ? undefined : msg('if a value starts with a dash, write {example}', { example }),
    )
  }
  if (next === undefined) return msg('{option} needs a value', { option })
  if (flag.mask || possibleSecret(next, line))
    return msg('{option} needs a value; write one that starts with a dash as {option}=VALUE', { option })
  const example = `${option}=${shellWord(next)}`
  return msg('{option} needs a value; if that is {word}, write {example}', {
    option,
    word: quote(next),
    example,
  })
}

// Turns what the tree found wrong into the error that `onError` and the user see.
import { type Level, type Option, type Problem, type Route, type Trail, variableOf } from '@gli-ts/tree'
import { BadCommandLine, BadConfig, type GliError } from '../errors.js'
import { visible } from '../help/listing.js'
import { type Message, msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { quote } from '../text/quote.js'
import { allOf, anyOf } from '../text/series.js'
import type { AnySource } from '../types/source.js'
import { optionName, variadicHint, withHints } from './advice.js'
import { authorMistake, endlessReplacement } from './author-mistakes.js'
import { extraArgument, missingValue, unknownCommand, unknownOption } from './bad-words.js'
import { invalidValue } from './invalid-value.js'
import { defaultBelow, type Line, withLaterCommands } from './line.js'
import { placeOf } from './place.js'

/** The error for a problem with a run's line. */
export async function errorFor(run: RunView, route: Route, problem: Problem): Promise<GliError> {
  const isUnknown = problem.kind === 'unknown-option' || problem.kind === 'unknown-command'
  if (!isUnknown) return errorOf(problem, route)
  const mayBeAlias = problem.kind === 'unknown-command' && !problem.level.parent
  const aliases = mayBeAlias ? await run.ask('aliases', route) : undefined
  const defaultCommand = problem.kind === 'unknown-option' ? await defaultBelow(problem.level) : undefined
  return errorOf(problem, {
    ...(await withLaterCommands(route)),
    defaultCommand,
    aliases: aliases?.map(({ name }) => name),
  })
}

export function errorOf(problem: Problem, line: Line): GliError {
  const command = ('level' in problem ? problem.level : (line.levels.at(-1) as Level)).path
  const bad = (code: string, message: Message, facts: object = {}): BadCommandLine =>
    new BadCommandLine(message, { code, command, ...facts })
  const nameOf = (option: Option): string => optionName(option, line.program)

  switch (problem.kind) {
    case 'unknown-command':
      return problem.loop ? endlessReplacement(problem.loop, line) : unknownCommand(problem, line)
    case 'missing-command': {
      // Any other level than the line's own was reached by a chain, which the user cannot change.
      const wasTyped = problem.level.commands.length > 0 && problem.level === line.levels.at(-1)
      const message = msg("the command '{command}' needs a subcommand", { command: command.join(' ') })
      return wasTyped ? bad('MISSING_COMMAND', message) : authorMistake(problem, line)
    }
    case 'unknown-option':
      return unknownOption(problem, line)
    case 'missing-value':
      return bad('MISSING_VALUE', missingValue(problem, line), { option: nameOf(problem.option) })
    case 'unexpected-value': {
      const facts = { option: problem.spelling }
      return bad('UNEXPECTED_VALUE', msg('{option} takes no value; write it alone', facts), facts)
    }
    case 'invalid-value':
      return invalidValue(problem, command, line)
    case 'missing-option': {
      const options = problem.options.map(nameOf)
      const names = allOf(problem.options.map((option) => withVariable(option, line)))
      const message =
        options.length > 1
          ? msg('{options} are required', { options: names })
          : msg('{option} is required', { option: names })
      return bad('MISSING_OPTION', message, { option: options[0], options })
    }
    case 'conflict': {
      const { first, second } = problem
      const message = msg('{option} cannot be used with {other}', {
        option: withSource(nameOf(first.option), first.source),
        other: withSource(nameOf(second.option), second.source),
      })
      const facts = { options: [first.option, second.option].map(nameOf), source: first.source }
      return first.source.kind === 'argv'
        ? bad('CONFLICTING_OPTIONS', message, facts)
        : new BadConfig(message, { command, ...facts })
    }
    case 'requirement': {
      const [given, other] = [nameOf(problem.setting.option), nameOf(problem.needs)]
      const message = msg('{option} requires {other}', {
        option: withSource(given, problem.setting.source),
        other,
      })
      return bad('MISSING_OPTION', message, { option: other, options: [given, other] })
    }
    case 'one-of': {
      const listed = visible(problem.options)
      const options = (listed.length > 0 ? listed : problem.options).map(nameOf)
      const message =
        options.length > 1
          ? msg('one of {options} is required', { options: anyOf(options) })
          : msg('{option} is required', { option: anyOf(options) })
      return bad('MISSING_OPTION', message, { options })
    }
    case 'missing-argument': {
      const { name } = problem.argument
      const message = withHints(msg("the argument '{name}' is missing", { name }), variadicHint(line))
      return bad('MISSING_ARGUMENT', message, { argument: name })
    }
    case 'extra-argument':
      return extraArgument(problem.word, command, line)
    case 'bad-reference':
      return authorMistake(problem, line)
  }
}

function withVariable(subject: Option, { program, scope }: Trail): Message | string {
  const option = optionName(subject, program)
  const level = scope.find(({ options }) => options.includes(subject))
  const variable = level && variableOf(program, level, subject)
  return variable ? msg('{option} (or {variable})', { option, variable }) : option
}

function withSource(option: string, source: AnySource): Message | string {
  if (source.kind === 'argv') return option
  if (source.kind === 'default') return msg('{option} (set by default)', { option })
  if (source.kind === 'layer')
    return msg('{option} (set by the layer {layer})', { option, layer: quote(source.name) })
  return msg('{option} (set by {place})', { option, place: placeOf(source) })
}

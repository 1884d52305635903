// Words what the tree found wrong, as the error that `onError` and the user see.
import { findOption, type Level, type Option, type Problem, type Trail, variableOf } from '@gli-ts/tree'
import {
  BadCommandLine,
  BadConfig,
  DefinitionError,
  type GliError,
  UnknownCommand,
  UnknownCommandArgument,
  UnknownGlobalArgument,
} from '../errors.js'
import { invalidValue, optionName } from './invalid-value.js'
import { placeOf } from './place.js'
import { printable, quote, series } from './quote.js'
import { namesOf, spellingsIn, suggest } from './suggestions.js'

type Of<Kind extends Problem['kind']> = Extract<Problem, { kind: Kind }>

export function errorOf(problem: Problem, trail: Trail): GliError {
  const command = ('level' in problem ? problem.level : (trail.levels.at(-1) as Level)).path
  const bad = (code: string, message: string, facts: object = {}): BadCommandLine =>
    new BadCommandLine(message, { code, command, ...facts })

  switch (problem.kind) {
    case 'unknown-command':
      return unknownCommand(problem.word, problem.level)
    case 'missing-command':
      return problem.level.commands.length > 0
        ? bad('MISSING_COMMAND', `the command '${command.join(' ')}' needs a subcommand`)
        : new DefinitionError(`in '${fullName(trail, problem.level)}': it has no action, chain or subcommand`)
    case 'unknown-option':
      return unknownOption(problem, trail)
    case 'missing-value':
      return bad('MISSING_VALUE', missingValue(problem), { option: optionName(problem.option) })
    case 'unexpected-value':
      return bad('UNEXPECTED_VALUE', `${problem.spelling} takes no value`, { option: problem.spelling })
    case 'invalid-value':
      return invalidValue(problem, command)
    case 'missing-option': {
      const options = problem.options.map(optionName)
      const names = problem.options.map((option) => withVariable(option, trail))
      const message = `${series(names, 'and')} ${names.length > 1 ? 'are' : 'is'} required`
      return bad('MISSING_OPTION', message, { option: options[0], options })
    }
    case 'conflict': {
      const { first, second } = problem
      const message = `${settingText(first)} cannot be used with ${settingText(second)}`
      const facts = { options: [first.option, second.option].map(optionName), source: first.source }
      return first.source.kind === 'argv'
        ? bad('CONFLICTING_OPTIONS', message, facts)
        : new BadConfig(message, { command, ...facts })
    }
    case 'requirement': {
      const { setting, needs } = problem
      const facts = { option: optionName(needs), options: [setting.option, needs].map(optionName) }
      return bad('MISSING_OPTION', `${settingText(setting)} requires ${facts.option}`, facts)
    }
    case 'one-of': {
      const options = problem.options.map(optionName)
      return bad('MISSING_OPTION', `one of ${series(options, 'or')} is required`, { options })
    }
    case 'missing-argument': {
      const { name } = problem.argument
      return bad('MISSING_ARGUMENT', `the argument '${name}' is missing`, { argument: name })
    }
    case 'extra-argument':
      return bad('EXTRA_ARGUMENT', `unexpected argument ${quote(problem.word)}`, { value: problem.word })
    case 'bad-reference':
      return new DefinitionError(`in '${fullName(trail, problem.level)}': ${badReference(problem)}`)
  }
}

export function unknownCommand(word: string, level: Level): UnknownCommand {
  const where = level.path.length > 0 ? ` for '${level.path.join(' ')}'` : ''
  return new UnknownCommand(`unknown command ${quote(word)}${where}`, {
    command: level.path,
    value: word,
    suggestions: suggest(word, namesOf(level.commands)),
  })
}

function unknownOption({ spelling, level }: Of<'unknown-option'>, { scope }: Trail): BadCommandLine {
  const long = spelling.startsWith('--')
  const owner = scope.find(
    (inner) =>
      inner.path.length > level.path.length &&
      [findOption([inner], spelling.slice(long ? 2 : 1), long)].some((option) => option && !option.hidden),
  )
  const advice = owner ? `; it belongs to '${owner.path.join(' ')}'` : ''
  // A single letter is no evidence for a long name, but its other case may have been meant.
  const known = spellingsIn(scope).filter((name) => long || !name.startsWith('--'))
  const details = {
    command: level.path,
    option: spelling,
    suggestions: owner ? [] : suggest(spelling, known),
  }
  const Kind = level.path.length > 0 ? UnknownCommandArgument : UnknownGlobalArgument
  return new Kind(`unknown option ${quote(spelling)}${advice}`, details)
}

function missingValue({ option, next }: Of<'missing-value'>): string {
  const name = optionName(option)
  if (next === undefined) return `${name} needs a value`
  if (option.mask) return `${name} needs a value; write one that starts with a dash as ${name}=VALUE`
  return `${name} needs a value; if that is ${quote(next)}, write ${name}=${printable(next)}`
}

function withVariable(option: Option, { program, scope }: Trail): string {
  const level = scope.find(({ options }) => options.includes(option))
  const variable = level && variableOf(program, level, option)
  return optionName(option) + (variable ? ` (or ${variable})` : '')
}

function settingText({ option, source }: Of<'conflict'>['first']): string {
  return optionName(option) + (source.kind === 'argv' ? '' : ` (set by ${placeOf(source)})`)
}

function badReference({ key, name, level }: Of<'bad-reference'>): string {
  if (key === 'defaultCommand') return `defaultCommand names '${name}', which is not one of its commands`
  if (key !== 'chain') return `${key} names '${name}', which is no option of this or an outer level`
  return `chain names '${name}', which is no sibling of '${level.path.at(-1)}' or leads back to it`
}

function fullName({ program }: Trail, level: Level): string {
  return [program.names[0], ...level.path].join(' ')
}

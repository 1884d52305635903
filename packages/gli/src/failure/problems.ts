// Words what the tree found wrong, as the error that `onError` and the user see.
import { type Level, type Option, type Problem, type Route, type Trail, variableOf } from '@gli-ts/tree'
import { BadCommandLine, BadConfig, DefinitionError, type GliError } from '../errors.js'
import { visible } from '../help/listing.js'
import type { RunView } from '../run/view.js'
import { printable, series } from '../text/quote.js'
import { greedAdvice, optionName } from './advice.js'
import { invalidValue } from './invalid-value.js'
import { defaultBelow, type Line, withLaterCommands } from './line.js'
import { placeOf } from './place.js'
import { extraArgument, missingValue, type Of, unknownCommand, unknownOption } from './stray-words.js'

/** The error for a problem with a run's line. */
export async function errorFor(run: RunView, route: Route, problem: Problem): Promise<GliError> {
  const isStray = problem.kind === 'unknown-option' || problem.kind === 'unknown-command'
  if (!isStray) return errorOf(problem, route)
  const mayBeAlias = problem.kind === 'unknown-command' && !problem.level.parent
  const aliases = mayBeAlias ? await run.ask('aliases', route) : undefined
  const usual = problem.kind === 'unknown-option' ? await defaultBelow(problem.level) : undefined
  return errorOf(problem, {
    ...(await withLaterCommands(route)),
    usual,
    aliases: aliases?.map(({ name }) => name),
  })
}

export function errorOf(problem: Problem, trail: Line): GliError {
  const command = ('level' in problem ? problem.level : (trail.levels.at(-1) as Level)).path
  const bad = (code: string, message: string, facts: object = {}): BadCommandLine =>
    new BadCommandLine(message, { code, command, ...facts })

  switch (problem.kind) {
    case 'unknown-command':
      return problem.loop ? endlessReplacement(problem.loop, trail) : unknownCommand(problem, trail)
    case 'missing-command': {
      // Any other level than the line's own was reached by a chain, which the user cannot change.
      const wasTyped = problem.level.commands.length > 0 && problem.level === trail.levels.at(-1)
      return wasTyped
        ? bad('MISSING_COMMAND', `the command '${command.join(' ')}' needs a subcommand`)
        : new DefinitionError(
            `in '${fullName(trail, problem.level)}': it has no action, chain or default command; an action goes in the command's block: command(name, (c) => c.action(...))`,
          )
    }
    case 'unknown-option':
      return unknownOption(problem, trail)
    case 'missing-value':
      return bad('MISSING_VALUE', missingValue(problem, trail), { option: optionName(problem.option) })
    case 'unexpected-value':
      return bad('UNEXPECTED_VALUE', `${problem.spelling} takes no value; write it alone`, {
        option: problem.spelling,
      })
    case 'invalid-value':
      return invalidValue(problem, command, trail)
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
      const listed = visible(problem.options)
      const options = (listed.length > 0 ? listed : problem.options).map(optionName)
      const message = `${options.length > 1 ? 'one of ' : ''}${series(options, 'or')} is required`
      return bad('MISSING_OPTION', message, { options })
    }
    case 'missing-argument': {
      const { name } = problem.argument
      return bad('MISSING_ARGUMENT', `the argument '${name}' is missing${greedAdvice(trail)}`, {
        argument: name,
      })
    }
    case 'extra-argument':
      return extraArgument(problem.word, command, trail)
    case 'bad-reference':
      return new DefinitionError(`in '${fullName(trail, problem.level)}': ${badReference(problem)}`)
  }
}

function endlessReplacement(loop: readonly string[], { program }: Trail): DefinitionError {
  const way = printable(loop.slice(0, 10).join(' -> '))
  return new DefinitionError(`in '${program.names[0]}': commandMissing replaces words in a loop: ${way}`)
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

/** A command as it is typed, such as `git remote add`. */
export function fullName({ program }: Trail, level: Level): string {
  return [program.names[0], ...level.path].join(' ')
}

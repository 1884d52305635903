import {
  type Argument,
  findReferenced,
  type Level,
  type Option,
  resolveOption,
  type Trail,
  variableOf,
} from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'
import { valueText } from '../text/value-text.js'

/** What is wrong with a level's options and arguments, though a run would not say so. */
export async function optionMistakes(level: Level, trail: Trail): Promise<string[]> {
  const mistakes = level.options.flatMap((option) => clashes(option, level, trail))
  for (const subject of [...level.options, ...(level.command.args ?? [])]) {
    if (!(await breaksOwnRule(subject, level))) continue
    mistakes.push(
      `the default of ${'kind' in subject ? optionName(subject, trail.program) : subject.name} does not fit its type or mustMatch`,
    )
  }
  return mistakes
}

function clashes(option: Option, level: Level, { program, scope }: Trail): string[] {
  const name = optionName(option, program)
  const { split, mustMatch } = option
  const choices = Array.isArray(mustMatch) ? mustMatch : []
  const earlier = scope.slice(
    0,
    scope.findIndex(({ path }) => path.join(' ') === level.path.join(' ')),
  )
  const twin =
    program.legacy &&
    earlier.slice(1).find((other) => option.names.some((own) => findReferenced([other], own)))
  // A variable that the author named may be shared on purpose.
  const bound = option.env === undefined && variableOf(program, level, option)
  const isShared =
    bound &&
    earlier.some((other) => other.options.some((outer) => variableOf(program, other, outer) === bound))
  return [
    option.required && option.default !== undefined && `${name} is required, so its default is never used`,
    split &&
      choices.some((choice) => `${choice}`.includes(split)) &&
      `a choice of ${name} holds '${split}', at which its text is split, and so cannot be typed`,
    !fitsTuple(option) &&
      `the default of ${name} must be a list of ${option.multiple ? 'lists of ' : ''}${option.tuple?.length} values`,
    twin && `with legacy handling, ${name} shares a name with an option of '${twin.path.join(' ')}'`,
    isShared && `${bound} would set both ${name} and an outer option; give one of them its own env`,
  ].flatMap((mistake) => mistake || [])
}

function fitsTuple({ tuple, multiple, default: value }: Option): boolean {
  if (!tuple || value === undefined || value === false) return true
  const fits = (item: unknown): boolean => Array.isArray(item) && item.length === tuple.length
  return multiple ? Array.isArray(value) && value.every(fits) : fits(value)
}

/** Whether a flag's default is what its `--no-` form or its bare name gives, which no type has to take. */
function hasTypelessDefault({ default: value, negatable, implicit }: Option): boolean {
  return value === false ? negatable === true : value === true && implicit === true
}

/** Whether the default would be refused if it were typed. What a function or schema gives has no text to try. */
async function breaksOwnRule(subject: Option | Argument, level: Level): Promise<boolean> {
  const { type, mustMatch, multiple, default: value } = subject
  if (value === undefined || value === '' || typeof (type ?? '') !== 'string') return false
  if (type === 'map' || type === 'pairs' || ('kind' in subject && hasTypelessDefault(subject))) return false
  const { tuple, split, ignoreCase } = subject as Option
  const texts = (tuple ? [value].flat(2) : multiple ? [value].flat() : [value]).map(valueText)
  const flag: Option = {
    kind: 'flag',
    names: [],
    type,
    mustMatch,
    multiple,
    ignoreCase,
    split: typeof value === 'string' ? split : undefined,
  }
  return (await resolveOption(flag, level, new Map([[flag, texts]]))).problem !== undefined
}

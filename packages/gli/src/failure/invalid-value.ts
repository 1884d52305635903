import { type Argument, type BuiltinTypes, longestName, type Option, type Problem } from '@gli-ts/tree'
import { BadCommandLine, BadConfig } from '../errors.js'
import { printable, quote, series } from '../text/quote.js'
import { optionName, secretAdvice, strayAdvice } from './advice.js'
import type { Line } from './line.js'
import { placeOf } from './place.js'
import { suspectOf, suspectWithin } from './secrets.js'
import { suggest } from './suggestions.js'

type InvalidValue = Extract<Problem, { kind: 'invalid-value' }>

const EXPECTED: { readonly [Type in keyof BuiltinTypes]: string } = {
  string: 'text',
  integer: 'a decimal integer',
  number: 'a number',
  bigint: 'a decimal integer',
  boolean: 'true or false (or yes/no, on/off, 1/0)',
  list: 'a list of single values',
  map: 'key=value pairs, parted by commas',
  pairs: 'key=value',
  path: 'a path',
  url: 'a URL, such as https://example.com',
  date: 'an ISO 8601 date, such as 2030-01-31',
}

export function invalidValue(
  problem: InvalidValue,
  command: readonly string[],
  line: Line,
): BadCommandLine | BadConfig {
  const { subject, source } = problem
  const isOption = 'kind' in subject
  const isTyped = source.kind === 'argv'
  const isOwnSecret = isOption && subject.mask
  const suspect = isOwnSecret ? undefined : (isTyped ? suspectOf : suspectWithin)(problem.text ?? '', line)
  const masked = isOwnSecret || suspect
  const value = masked ? undefined : problem.text
  const choices = Array.isArray(subject.mustMatch) ? subject.mustMatch.map(String) : []
  const details = {
    command,
    source,
    value,
    suggestions: value === undefined ? [] : suggest(value, choices),
    ...(isOption ? { option: optionName(subject) } : { argument: subject.name }),
    // What a converter says may repeat the value.
    ...(problem.check === 'custom' && !masked && { cause: problem.cause }),
  }
  const name = source.kind === 'config' ? quote(source.key) : isOption ? optionName(subject) : subject.name
  const reason = 'cause' in details ? causeText(details.cause) : expectation(problem)
  const message = `invalid value ${value === undefined ? '' : `${quote(value)} `}for ${name}${reason && `: ${reason}`}`
  if (!isTyped) return new BadConfig(`${placeOf(source)}: ${message}`, details)
  const advice =
    (isOption ? formAdvice(subject, value) : strayAdvice(value ?? '', line)) +
    (suspect ? secretAdvice(suspect) : '')
  return new BadCommandLine(message + advice, { ...details, code: 'INVALID_VALUE' })
}

/** `--minify false` and `--sourcemap true` */
function formAdvice(option: Option, value: string | undefined): string {
  if (value === 'false' && option.negatable) return `; to turn it off, write --no-${longestName(option)}`
  return value === 'true' && option.implicit === true
    ? `; to turn it on, write ${optionName(option)} alone`
    : ''
}

function causeText(cause: unknown): string {
  return printable(cause instanceof Error ? cause.message : String(cause))
}

function expectation({ subject, check, text }: InvalidValue): string {
  const { mustMatch } = subject
  if (check === 'custom') return ''
  if (check === 'mustMatch') {
    return `expected ${Array.isArray(mustMatch) ? series(mustMatch.map(String), 'or') : `a match for ${mustMatch}`}`
  }
  if (subject.type === 'integer' && /^[+-]?\d+$/.test(text ?? '')) return 'the integer is too large'
  const expected = `expected ${expectedType(subject)}`
  const isCollection = subject.type === 'list' || subject.type === 'map' || subject.type === 'pairs'
  return check === 'shape' && !isCollection ? `${expected}, not a list or a section` : expected
}

function expectedType(subject: Option | Argument): string {
  if ('kind' in subject && subject.kind === 'switch') return subject.count ? 'a count' : EXPECTED.boolean
  return EXPECTED[typeof subject.type === 'string' ? subject.type : 'string']
}

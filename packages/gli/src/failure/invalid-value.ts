import { type Argument, type BuiltinTypes, longestName, type Option, type Problem, spell } from '@gli-ts/tree'
import { BadCommandLine, BadConfig } from '../errors.js'
import { joined, label, type Message, messageOf, msg } from '../message.js'
import { printable, quote } from '../text/quote.js'
import { allOf, anyOf } from '../text/series.js'
import type { AnySource } from '../types/source.js'
import { optionName, secretHint, withHints, wordHint } from './advice.js'
import type { Line } from './line.js'
import { possibleSecret, possibleSecretWithin } from './misplaced-secrets.js'
import { placeOf } from './place.js'
import { suggest } from './suggestions.js'

type InvalidValue = Extract<Problem, { kind: 'invalid-value' }>

/** For each type, what to say of bad text, and of a list or a section in its place. */
const EXPECTED: { readonly [Type in keyof BuiltinTypes | 'count']: readonly [string, string?] } = {
  string: [label('expected text'), label('expected text, not a list or a section')],
  integer: [
    label('expected a decimal integer'),
    label('expected a decimal integer, not a list or a section'),
  ],
  number: [label('expected a number'), label('expected a number, not a list or a section')],
  bigint: [label('expected a decimal integer'), label('expected a decimal integer, not a list or a section')],
  count: [label('expected a count'), label('expected a count, not a list or a section')],
  boolean: [
    label('expected true or false (or yes/no, on/off, 1/0)'),
    label('expected true or false (or yes/no, on/off, 1/0), not a list or a section'),
  ],
  list: [label('expected a list of single values')],
  map: [label('expected key=value pairs, separated by commas')],
  pairs: [label('expected key=value')],
  path: [label('expected a path'), label('expected a path, not a list or a section')],
  url: [
    label('expected a URL, such as https://example.com'),
    label('expected a URL, such as https://example.com, not a list or a section'),
  ],
  date: [
    label('expected an ISO 8601 date, such as 2030-01-31'),
    label('expected an ISO 8601 date, such as 2030-01-31, not a list or a section'),
  ],
}

export function invalidValue(
  problem: InvalidValue,
  command: readonly string[],
  line: Line,
): BadCommandLine | BadConfig {
  const { subject, source, part } = problem
  const isOption = 'kind' in subject
  const isTyped = source.kind === 'argv'
  const isOwnSecret = isOption && subject.mask
  const findSecret = isTyped ? possibleSecret : possibleSecretWithin
  const secret = isOwnSecret ? undefined : findSecret(problem.text ?? '', line)
  const masked = isOwnSecret || secret
  const value = masked ? undefined : problem.text
  const choices = Array.isArray(subject.mustMatch) ? subject.mustMatch.map(String) : []
  const ownName = isOption ? optionName(subject, line.program) : subject.name
  const details = {
    command,
    source,
    value,
    suggestions: value === undefined ? [] : suggest(value, choices),
    ...(isOption ? { option: ownName } : { argument: ownName }),
    // What a converter says may repeat the value.
    ...(problem.check === 'custom' && !masked && { cause: problem.cause }),
  }
  const name = (source.kind === 'config' ? quote(source.key) : ownName) + (part ? ` <${part}>` : '')
  const invalid =
    value === undefined
      ? msg('invalid value for {name}', { name })
      : msg('invalid value {value} for {name}', { value: quote(value), name })
  const message = joined(
    [invalid, 'cause' in details ? causeText(details.cause) : expectation(problem)],
    ': ',
  )
  if (!isTyped) return new BadConfig(withPlace(source, message), details)
  const hint = isOption ? onOffHint(subject, value, line) : wordHint(value ?? '', line)
  const hinted = withHints(message, hint, secret && secretHint(secret, line))
  return new BadCommandLine(hinted, { ...details, code: 'INVALID_VALUE' })
}

function withPlace(source: AnySource, message: Message): Message {
  return source.kind === 'layer'
    ? msg('the layer {layer}: {message}', { layer: quote(source.name), message })
    : joined([placeOf(source), message], ': ')
}

/** `--minify false` and `--sourcemap true` */
function onOffHint(option: Option, value: string | undefined, { program }: Line): Message | undefined {
  if (value === 'false' && option.negatable)
    return msg('to turn it off, write {option}', { option: spell(`no-${longestName(option)}`, program) })
  if (value !== 'true' || option.implicit !== true) return undefined
  return msg('to turn it on, write {option} alone', { option: optionName(option, program) })
}

function causeText(cause: unknown): Message | string {
  const english = cause instanceof Error ? cause.message : String(cause)
  const isPrintable = printable(english) === english
  return cause instanceof Error && isPrintable ? messageOf(cause) : printable(english)
}

function expectation({ subject, check, text, part }: InvalidValue): Message | undefined {
  const { mustMatch, type } = subject
  if (check === 'custom') return undefined
  if (check === 'mustMatch') {
    return Array.isArray(mustMatch)
      ? msg('expected {choices}', { choices: anyOf(mustMatch.map((choice) => String(choice) || "''")) })
      : msg('expected a match for {pattern}', { pattern: String(mustMatch) })
  }
  const { tuple } = subject as Option
  if (tuple && check === 'shape' && !part) {
    const facts = { count: tuple.length, names: allOf(tuple) }
    return msg(
      tuple.length === 1 ? 'expected {count} value, {names}' : 'expected {count} values, {names}',
      facts,
    )
  }
  if (type === 'integer' && /^[+-]?\d+$/.test(text ?? '')) return msg('the integer is too large')
  const [ofText, ofShape = ofText] = EXPECTED[typeOf(subject)]
  return { text: check === 'shape' ? ofShape : ofText }
}

function typeOf(subject: Option | Argument): keyof typeof EXPECTED {
  if ('kind' in subject && subject.kind === 'switch') return subject.count ? 'count' : 'boolean'
  return typeof subject.type === 'string' ? subject.type : 'string'
}

import type { Argument, Option, RawValue } from '@gli-ts/tree'
import type { Request, Use } from '../call/messages.js'
import { isRepeated, isRequired } from './input-schema.js'
import { type Input, isOptional } from './inputs.js'
import type { CallableTool } from './tools.js'

/** An input that no command line could stand for. Whether a value is acceptable is for the run to say. */
export class InputError extends Error {}

/** Puts each value of a tool's input in its place. None of them is ever parsed as part of a line. */
export function readInput({ level, trail, inputs }: CallableTool, input: Record<string, unknown>): Request {
  const unknown = Object.keys(input).filter((key) => !inputs.has(key))
  if (unknown.length > 0) {
    const known = inputs.size > 0 ? [...inputs.keys()].join(', ') : 'no input'
    throw new InputError(`unknown input '${unknown.join("', '")}'; this tool takes ${known}`)
  }
  const given: Request['given'][number][] = []
  const args: [string, Argument, RawValue[]][] = []
  let rest: RawValue[] = []
  for (const [key, entry] of inputs) {
    // Some hosts send null for every key that the model left out.
    const value = Object.hasOwn(input, key) ? (input[key] ?? undefined) : undefined
    const uses = value === undefined ? [] : usesOf(key, entry, value)
    if (entry.kind === 'option') {
      const place = { depth: trail.scope.indexOf(entry.level), name: entry.subject.names[0] as string }
      if (value !== undefined) given.push({ ...place, uses })
    } else if (entry.kind === 'rest') {
      rest = uses as RawValue[]
    } else {
      args.push([key, entry.subject, uses as RawValue[]])
    }
  }
  return {
    path: level.path,
    given,
    args: args.flatMap(([, , words]) => words),
    skipped: skippedOf(args),
    rest,
  }
}

/** The arguments that are left out. A later one cannot stand in for them, as it could on a command line. */
function skippedOf(args: readonly [string, Argument, RawValue[]][]): string[] {
  return args.flatMap(([key, argument, words]) => {
    if (words.length > 0) return []
    if (!isOptional(argument)) throw new InputError(`the input '${key}' is required`)
    return argument.name
  })
}

function usesOf(key: string, input: Input, value: unknown): Use[] {
  const subject: Partial<Option> = input.subject
  const refuse = (expected: string): never => {
    throw new InputError(`the input '${key}' takes ${expected}`)
  }
  const text = (item: unknown): string => {
    if (typeof item === 'string') return item.includes('\0') ? refuse('no NUL character') : item
    const isExact = typeof item === 'number' && (subject.type === 'number' || Math.abs(item) < 2 ** 53)
    if (isExact || (typeof item === 'boolean' && subject.type === 'boolean')) return String(item)
    return refuse(
      subject.type === 'integer' || subject.type === 'number' ? `a ${subject.type} value` : 'text',
    )
  }
  const list = (given: unknown): unknown[] => {
    const items = unquoted(given)
    return Array.isArray(items) ? items : refuse('an array')
  }
  const words = (given: unknown, names: readonly string[]): string[] =>
    list(given).length === names.length
      ? list(given).map(text)
      : refuse(`${names.length} items: ${names.join(', ')}`)
  const entries = (record: unknown): [string, string][] =>
    typeof record === 'object' && record !== null && !Array.isArray(record)
      ? Object.entries(record).map(([name, item]) =>
          /^[^=]+$/.test(name) ? [text(name), text(item)] : refuse("keys that are not empty and hold no '='"),
        )
      : refuse('an object')
  // Where text is a value, "false" is that text.
  const bare = (item: unknown): unknown =>
    subject.type === 'integer' || subject.type === 'number' ? unquoted(item) : item
  const one = (item: unknown): Use => {
    if (bare(item) === true && subject.implicit !== undefined && subject.type !== 'boolean') return true
    if (subject.type === 'list') return list(item).map(text)
    return subject.type === 'map' ? Object.fromEntries(entries(unquoted(item))) : text(item)
  }

  if (subject.kind === 'switch') {
    const state = unquoted(value)
    if (subject.count && Number.isSafeInteger(state) && (state as number) >= 0) return [String(state)]
    return typeof state === 'boolean' ? [state] : refuse(subject.count ? 'a count' : 'true or false')
  }
  if (bare(value) === false && subject.negatable && subject.type !== 'boolean') return [false]
  const { tuple } = subject
  if (tuple && !subject.multiple) return words(value, tuple)
  if (tuple && !list(value).every((item) => Array.isArray(unquoted(item))))
    refuse(`an array of arrays, each of ${tuple.length} items: ${tuple.join(', ')}`)
  if (subject.type !== 'pairs' && !isRepeated(subject)) return [one(value)]
  const uses =
    subject.type === 'pairs'
      ? entries(unquoted(value)).map((pair) => pair.join('='))
      : list(value).flatMap((item) => (tuple ? words(item, tuple) : [one(item)]))
  return uses.length === 0 && isRequired(input) ? refuse('at least one item') : uses
}

/** Models often send a boolean, number, array or object as its JSON in a string, such as `"false"`. */
function unquoted(value: unknown): unknown {
  if (typeof value !== 'string') return value
  try {
    return JSON.parse(/^(true|false)$/i.test(value) ? value.toLowerCase() : value)
  } catch {
    return value
  }
}

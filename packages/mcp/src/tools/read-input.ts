import type { Argument, Option, RawValue } from '@gli-ts/tree'
import type { Request, Use } from '../call/messages.js'
import { isRepeated, isRequired, textOf } from './input-schema.js'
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
  return { path: level.path, given, args: inOrder(args), rest }
}

/** Arguments are dealt out by position, so a gap would hand a value to the wrong one. */
function inOrder(args: readonly [string, Argument, RawValue[]][]): RawValue[] {
  const last = args.findLastIndex(([, , words]) => words.length > 0)
  return args.flatMap(([key, argument, words], place) => {
    if (words.length > 0) return words
    if (!isOptional(argument)) throw new InputError(`the input '${key}' is required`)
    if (place > last || argument.multiple) return []
    const standIn = typeof (argument.type ?? '') === 'string' ? textOf(argument.default) : undefined
    if (standIn === undefined) throw new InputError(`the input '${args[last]?.[0]}' needs '${key}' too`)
    return [standIn]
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
  const list = (items: unknown): unknown[] => (Array.isArray(items) ? items : refuse('an array'))
  const entries = (record: unknown): [string, string][] =>
    typeof record === 'object' && record !== null && !Array.isArray(record)
      ? Object.entries(record).map(([name, item]) =>
          /^[^=]+$/.test(name) ? [text(name), text(item)] : refuse("keys that are not empty and hold no '='"),
        )
      : refuse('an object')
  const one = (item: unknown): Use => {
    if (item === true && subject.implicit !== undefined && subject.type !== 'boolean') return true
    if (subject.type === 'list') return list(item).map(text)
    return subject.type === 'map' ? Object.fromEntries(entries(item)) : text(item)
  }

  if (subject.kind === 'switch') {
    if (subject.count && Number.isSafeInteger(value) && (value as number) >= 0) return [String(value)]
    return typeof value === 'boolean' ? [value] : refuse(subject.count ? 'a count' : 'true or false')
  }
  if (value === false && subject.negatable && subject.type !== 'boolean') return [false]
  if (subject.type !== 'pairs' && !isRepeated(subject)) return [one(value)]
  const uses = subject.type === 'pairs' ? entries(value).map((pair) => pair.join('=')) : list(value).map(one)
  return uses.length === 0 && isRequired(input) ? refuse('at least one item') : uses
}

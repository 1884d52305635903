import type { ProgramDescription } from 'gli-ts'
import { Unreadable } from '../unreadable.js'

const FORMAT: ProgramDescription['format'] = 1

/** Gives the path of the first part of a value that does not fit, if there is one. */
type Shape = (value: unknown, path: string) => string | undefined

const text: Shape = (value, path) => (typeof value === 'string' ? undefined : path)
const texts = listOf(text)
const names: Shape = (value, path) => texts(value, path) ?? text((value as string[])[0], path)
const pattern: Shape = (value, path) => (typeof value === 'string' && toRegExp(value) ? undefined : path)
const valueFields = { type: text, choices: optional(texts), pattern: optional(pattern) }

// Only what the comparison reads is checked. Other keys may come with later releases.
const command: Shape = objectWith({
  names,
  renamedFrom: optional(texts),
  rest: optional(objectWith({ name: text })),
  options: listOf(
    objectWith({
      ...valueFields,
      kind: text,
      names,
      renamedFrom: optional(texts),
      env: optional(text),
      formerEnv: optional(texts),
      conflicts: optional(texts),
      requires: optional(texts),
    }),
  ),
  args: listOf(objectWith({ ...valueFields, name: text })),
  commands: listOf((value, path) => command(value, path)),
  defaultCommand: optional(text),
  chain: optional(texts),
  oneOf: optional(listOf(texts)),
})

const settings = objectWith({
  arguments: text,
  subcommandOptionHandling: text,
  config: optional(objectWith({ name: text, names: optional(texts), locate: texts })),
  settings: optional(texts),
})

/** The data, if it is an interface JSON that this release can compare. `origin` names it in errors. */
export function checkedInterface(data: unknown, origin: string): ProgramDescription {
  const { format } = Object(data)
  if (typeof format === 'number' && format > FORMAT) {
    throw new Unreadable(
      `${origin} is in format ${format}, and this gli reads format ${FORMAT}; use a newer gli`,
    )
  }
  const misfit = format === FORMAT ? (settings(data, '') ?? command(data, '')) : '.format'
  if (misfit !== undefined) {
    throw new Unreadable(
      `${origin} is no interface JSON: ${misfit.slice(1)} is missing or wrong; make it with gli doc --format json`,
    )
  }
  return data as ProgramDescription
}

/** A stored `/source/flags` as gli-ts applies it: to the whole value. */
export function toRegExp(stored: string): RegExp | undefined {
  const [, source, flags = ''] = /^\/(.*)\/(\w*)$/s.exec(stored) ?? []
  try {
    return source === undefined ? undefined : new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''))
  } catch {
    return undefined
  }
}

function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path))
}

function listOf(item: Shape): Shape {
  return (value, path) =>
    Array.isArray(value) ? value.map((each, index) => item(each, `${path}[${index}]`)).find(Boolean) : path
}

function objectWith(fields: Record<string, Shape>): Shape {
  return (value, path) =>
    Object.entries(fields)
      .map(([key, shape]) => shape(Object(value)[key], `${path}.${key}`))
      .find(Boolean)
}

import type { ArgumentDescription, CommandDescription, OptionDescription, ProgramDescription } from 'gli-ts'
import { Unreadable } from '../unreadable.js'

const FORMAT: ProgramDescription['format'] = 1

/** Gives the path of the first part of a value that does not fit, if there is one. */
type Shape = (value: unknown, path: string) => string | undefined

const text: Shape = (value, path) => (typeof value === 'string' ? undefined : path)
const texts = listOf(text)
const names: Shape = (value, path) => texts(value, path) ?? text((value as string[])[0], path)
const pattern: Shape = (value, path) => (typeof value === 'string' && toRegExp(value) ? undefined : path)
/** A field that is compared, and that can hold anything without harm to the comparison. */
const compared: Shape = () => undefined
/** A field whose change breaks no command line, variable or config file, and which is therefore not read. */
const harmless: Shape = () => undefined

// Every field of the JSON must be listed below, so a new one fails to compile until it is compared or called harmless.
// Unknown keys pass, since they may come with later releases.
const listing = {
  names,
  renamedFrom: optional(texts),
  builtin: compared,
  hidden: compared,
  desc: harmless,
  longDesc: harmless,
  deprecated: harmless,
  group: harmless,
  meta: harmless,
}

const valueFields = {
  type: text,
  choices: optional(texts),
  pattern: optional(pattern),
  multiple: compared,
  default: compared,
  optional: compared,
  ignoreCase: compared,
  prompt: harmless,
  completePaths: harmless,
}

const option = objectWith<OptionDescription>({
  ...valueFields,
  ...listing,
  kind: text,
  env: optional(text),
  formerEnv: optional(texts),
  conflicts: optional(texts),
  requires: optional(texts),
  required: compared,
  mask: compared,
  implicit: compared,
  takesNext: compared,
  variadic: compared,
  negatable: compared,
  noConfig: compared,
  userOnly: compared,
  tuple: optional(texts),
  split: optional(text),
  argName: harmless,
})

const argument = objectWith<ArgumentDescription>({
  ...valueFields,
  name: text,
  desc: harmless,
  meta: harmless,
})

const command: Shape = objectWith<CommandDescription>({
  ...listing,
  rest: optional(objectWith<CommandDescription['rest']>({ name: text, desc: harmless })),
  options: listOf(option),
  args: listOf(argument),
  commands: listOf((value, path) => command(value, path)),
  defaultCommand: optional(text),
  chain: optional(texts),
  oneOf: optional(listOf(texts)),
  argName: compared,
  runnable: compared,
  passthrough: compared,
  passthroughUnknown: compared,
  effect: compared,
  additive: compared,
  topic: compared,
  columns: optional(texts),
  confirm: compared,
  result: compared,
  showDefaultOptions: harmless,
  defaultDesc: harmless,
  helpSections: harmless,
  examples: harmless,
})

const config = objectWith<ProgramDescription['config']>({
  name: text,
  names: optional(texts),
  locate: texts,
  env: compared,
  stopAt: compared,
  profiles: compared,
  extends: compared,
})

const settings = objectWith<Omit<ProgramDescription, keyof CommandDescription>>({
  arguments: text,
  subcommandOptionHandling: text,
  config: optional(config),
  settings: optional(texts),
  optionStyle: compared,
  autocompleteCommands: compared,
  externalCommands: compared,
  usageExitCode: compared,
  aliases: compared,
  mcp: compared,
  layers: optional(texts),
  maskedSettings: harmless,
  helpStyle: harmless,
  locales: harmless,
  format: harmless,
  version: harmless,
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

function objectWith<Described>(fields: Record<keyof NonNullable<Described>, Shape>): Shape {
  return (value, path) =>
    Object.entries<Shape>(fields)
      .map(([key, shape]) => shape(Object(value)[key], `${path}.${key}`))
      .find(Boolean)
}

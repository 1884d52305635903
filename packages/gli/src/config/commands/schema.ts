// `config schema`: the file's layout as JSON Schema.
import {
  type BuiltinTypes,
  type Command,
  childLevel,
  family,
  type Level,
  type Option,
  type Route,
} from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { visible } from '../../help/listing.js'
import type { RunView } from '../../run/view.js'
import { toJson } from '../../text/json.js'
import {
  COMMANDS,
  commandKeys,
  dataNames,
  EXTENDS,
  formerKeys,
  optionKeys,
  PROFILES,
  settable,
} from '../keys.js'
import { schemaAt } from './data-keys.js'

type Schema = Record<string, unknown>

const TEXT: Schema = { type: 'string' }
const SCALAR: Schema = { type: ['string', 'number', 'boolean'] }

const TYPES: { readonly [Type in keyof BuiltinTypes]: Schema } = {
  string: TEXT,
  integer: { type: 'integer' },
  number: { type: 'number' },
  bigint: { type: ['integer', 'string'] },
  boolean: { type: 'boolean' },
  list: { type: ['array', 'string'], items: SCALAR },
  map: { type: ['object', 'string'], additionalProperties: SCALAR },
  pairs: { type: ['object', 'array', 'string'], items: TEXT, additionalProperties: SCALAR },
  path: TEXT,
  url: { type: 'string', format: 'uri' },
  date: TEXT,
}

export async function schema(run: RunView, { levels }: Route): Promise<undefined> {
  const document = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `${run.app.names[0]} config`,
    ...(await fileSchema(levels[0] as Level, run.app)),
  }
  run.surroundings.stdout.write(`${JSON.stringify(document, null, 2)}\n`)
}

async function fileSchema(root: Level, app: AppDefinition): Promise<Schema> {
  const keys = Object.entries((await sectionSchema(root, app)).properties as Record<string, Schema>)
  const { profile, spec } = app.config ?? {}
  if (profile) {
    const inner = objectOf(keys.filter(([key]) => !optionKeys(profile).includes(key)))
    const description = 'Named sets of keys, which win over the others when they are chosen'
    keys.push([
      PROFILES,
      { description, type: 'object', additionalProperties: { ...inner, type: ['object', 'null'] } },
    ])
  }
  if (spec?.extends)
    keys.push([
      EXTENDS,
      {
        description: 'Files whose values lie below those of this one',
        type: ['string', 'array'],
        items: TEXT,
      },
    ])
  return objectOf(keys)
}

/** Other keys are allowed, as they are in a run: they may be hidden ones, and at worst they warn. */
async function sectionSchema(level: Level, app: AppDefinition): Promise<Schema> {
  const owners = app.legacy && level.path.length === 1 ? await family(level) : [level]
  const properties = visible(owners.flatMap(settable)).flatMap((option) =>
    current(optionKeys(option), option).map((key): [string, Schema] => [key, optionSchema(option)]),
  )
  if (!level.parent) for (const name of dataNames(app)) properties.push([name, settingSchema(app, name)])
  const sections: [string, Schema][] = []
  for (const command of visible(level.commands).filter(({ builtin }) => !builtin)) {
    const section = await sectionSchema(await childLevel(level, command), app)
    for (const key of current(commandKeys(command), command))
      sections.push([key, { description: command.desc, ...section }])
  }
  if (sections.length > 0) properties.push([COMMANDS, objectOf(sections)])
  return objectOf(properties)
}

function current(keys: readonly string[], subject: Option | Command): string[] {
  return keys.filter((key) => !formerKeys(subject).includes(key))
}

/** A reference within a setting's schema starts at the top of the document, where that schema is no longer. */
function settingSchema(app: AppDefinition, name: string): Schema {
  const { $schema: _draft, ...own } = schemaAt(app, [name]) ?? {}
  const place = `#/properties/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`
  return JSON.parse(JSON.stringify(own), (key, value: unknown) =>
    // Any default of a setting with secrets may be one.
    key === 'default' && app.settingMasks?.has(name) && !isKeySchema(value)
      ? undefined
      : key === '$ref' && typeof value === 'string'
        ? value.replace(/^#(?=\/|$)/, () => place)
        : value,
  )
}

/** Tells the schema of a key that is called `default` from a default. */
function isKeySchema(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && ('type' in value || '$ref' in value || 'anyOf' in value)
  )
}

function objectOf(properties: readonly [string, Schema][]): Schema {
  return { type: 'object', properties: Object.fromEntries(properties) }
}

function optionSchema(option: Option): Schema {
  const { kind, multiple, negatable, implicit } = option
  const { tuple, split } = option
  const word = valueSchema(option)
  const one = tuple ? { type: 'array', items: word, minItems: tuple.length, maxItems: tuple.length } : word
  const forms = [
    ...(multiple ? [{ type: 'array', items: one }] : []),
    one,
    // A text holds all the words of a tuple, or several items.
    ...(tuple || split ? [TEXT] : []),
    ...(implicit === true ? [{ const: true }] : []),
    ...(kind === 'flag' && negatable ? [{ const: false }] : []),
  ]
  return {
    description: option.desc,
    ...(forms.length > 1 ? { anyOf: forms } : one),
    default: option.mask || option.default === undefined ? undefined : toJson(option.default),
    deprecated: option.deprecated ? true : undefined,
  }
}

/** The patterns of JSON Schema have no flag for this. */
function anyCase(choice: unknown): string {
  return String(choice)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\p{L}/gu, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
}

function valueSchema({ kind, count, type = 'string', mustMatch, ignoreCase }: Option): Schema {
  if (kind === 'switch') return count ? { type: 'integer', minimum: 0 } : TYPES.boolean
  const base = typeof type === 'string' ? TYPES[type] : SCALAR
  if (mustMatch instanceof RegExp) {
    return base === TEXT && mustMatch.flags === '' ? { ...base, pattern: `^(?:${mustMatch.source})$` } : base
  }
  if (!mustMatch) return base
  const declared = { enum: toJson(mustMatch) }
  const choices = ignoreCase
    ? { anyOf: [declared, { ...TEXT, pattern: `^(?:${mustMatch.map(anyCase).join('|')})$` }] }
    : declared
  return type === 'list' ? { ...base, items: choices } : choices
}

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
import { COMMANDS, commandKeys, dataNames, formerKeys, optionKeys, settable } from '../keys.js'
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
    ...(await sectionSchema(levels[0] as Level, run.app)),
  }
  run.surroundings.stdout.write(`${JSON.stringify(document, null, 2)}\n`)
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
    key === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, () => place) : value,
  )
}

function objectOf(properties: readonly [string, Schema][]): Schema {
  return { type: 'object', properties: Object.fromEntries(properties) }
}

function optionSchema(option: Option): Schema {
  const { kind, multiple, negatable, implicit } = option
  const one = valueSchema(option)
  const forms = [
    ...(multiple ? [{ type: 'array', items: one }] : []),
    one,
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

function valueSchema({ kind, count, type = 'string', mustMatch }: Option): Schema {
  if (kind === 'switch') return count ? { type: 'integer', minimum: 0 } : TYPES.boolean
  const base = typeof type === 'string' ? TYPES[type] : SCALAR
  if (mustMatch instanceof RegExp) {
    return base === TEXT && mustMatch.flags === '' ? { ...base, pattern: `^(?:${mustMatch.source})$` } : base
  }
  if (!mustMatch) return base
  const choices = { enum: toJson(mustMatch) }
  return type === 'list' ? { ...base, items: choices } : choices
}

// `config schema`: the file's layout as JSON Schema.
import { type BuiltinTypes, childLevel, family, type Level, type Option, type Route } from '@gli-ts/tree'
import { visible } from '../help/listing.js'
import type { RunView } from '../run/view.js'
import { toJson } from '../text/json.js'
import { COMMANDS, commandKeys, optionKeys, settable } from './keys.js'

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
  path: TEXT,
  url: { type: 'string', format: 'uri' },
  date: TEXT,
}

export async function schema(run: RunView, { levels }: Route): Promise<undefined> {
  const document = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `${run.app.names[0]} config`,
    ...(await sectionSchema(levels[0] as Level, run.app.legacy)),
  }
  run.surroundings.stdout.write(`${JSON.stringify(document, null, 2)}\n`)
}

/** Other keys are allowed, as they are in a run: they may be hidden ones, and at worst they warn. */
async function sectionSchema(level: Level, legacy: boolean | undefined): Promise<Schema> {
  const owners = legacy && level.path.length === 1 ? await family(level) : [level]
  const properties = visible(owners.flatMap(settable)).flatMap((option) =>
    optionKeys(option).map((key): [string, Schema] => [key, optionSchema(option)]),
  )
  const sections: [string, Schema][] = []
  for (const command of visible(level.commands).filter(({ builtin }) => !builtin)) {
    const section = await sectionSchema(await childLevel(level, command), legacy)
    for (const key of commandKeys(command)) sections.push([key, { description: command.desc, ...section }])
  }
  if (sections.length > 0) properties.push([COMMANDS, objectOf(sections)])
  return objectOf(properties)
}

function objectOf(properties: readonly [string, Schema][]): Schema {
  return { type: 'object', properties: Object.fromEntries(properties) }
}

function optionSchema(option: Option): Schema {
  const one = valueSchema(option)
  return {
    description: option.desc,
    ...(option.multiple ? { anyOf: [{ type: 'array', items: one }, one] } : one),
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

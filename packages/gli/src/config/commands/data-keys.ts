// What the config commands know of the keys that lead into settings and aliases.

import type { Level } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { BadCommandLine } from '../../errors.js'
import { label, msg } from '../../message.js'
import { quote } from '../../text/quote.js'
import { aliasesIn, aliasText } from '../aliases/words.js'
import { ALIASES, dataNames } from '../keys.js'
import { withoutSecrets } from '../settings/masks.js'
import { type Data, isSection, joinKey, type Stored, splitKey, valueAt } from '../settings/paths.js'
import { schemaOf } from '../settings/values.js'

/** No config file may nest deeper. */
const MOST_NAMES = 100

export type DataPath = readonly [name: string, ...rest: string[]]

/** The path that a key means, if it leads into a setting or the aliases. */
export function dataPath(app: AppDefinition, level: Level, key: string): DataPath | undefined {
  const name = level.parent ? undefined : dataNames(app).find((it) => key === it || key.startsWith(`${it}.`))
  if (name === undefined) return undefined
  const rest = key === name ? [] : splitKey(key.slice(name.length + 1))
  if (rest.includes('')) throw new BadCommandLine(msg('a name is missing in {key}', { key: quote(key) }))
  if (rest.length >= MOST_NAMES)
    throw new BadCommandLine(msg('a key can have at most {count} parts', { count: MOST_NAMES }), {
      code: 'INVALID_VALUE',
    })
  return [name, ...(isAliases(app, name) && rest.length > 0 ? [rest.join('.')] : rest)]
}

export function isAliases(app: AppDefinition, name: string): boolean {
  return name === ALIASES && app.aliases === true
}

/** A list is stored whole, since an index could mean another item by the time of the write. */
export function refuseListItem(data: unknown, path: DataPath): void {
  const end = path.findIndex((_, length) => Array.isArray(valueAt(data, path.slice(0, length))))
  if (end >= 0)
    throw new BadCommandLine(
      msg('{key} is a list; set it as a whole', { key: quote(joinKey(path.slice(0, end))) }),
    )
}

/** A setting's schema as JSON Schema, if its library can give that. */
function jsonSchemaOf(app: AppDefinition, name: string): Data | undefined {
  if (isAliases(app, name)) {
    const additionalProperties = { type: ['string', 'array'], items: { type: 'string' } }
    return { description: label('Commands of your own'), type: 'object', additionalProperties }
  }
  try {
    return schemaOf(app, name)['~standard'].jsonSchema?.input({ target: 'draft-07' })
  } catch {
    return undefined
  }
}

/** The part of a setting's JSON Schema that describes a path. */
export function schemaAt(app: AppDefinition, [name, ...rest]: DataPath): Data | undefined {
  const found = rest.reduce<unknown>(
    (outer, key) => valueAt(outer, ['properties', key]) ?? valueAt(outer, ['additionalProperties']),
    jsonSchemaOf(app, name),
  )
  return isSection(found) ? found : undefined
}

/** What the files hold under a name, as it may be shown, over the defaults of its schema. */
export async function shownData(app: AppDefinition, name: string, config: Stored): Promise<unknown> {
  if (isAliases(app, name)) {
    const aliases = aliasesIn(config)
    const texts: [string, string][] = []
    for (const alias of Object.keys(aliases)) texts.push([alias, await aliasText(app, alias, aliases)])
    return Object.fromEntries(texts)
  }
  const stored = valueAt(config.data, [name])
  const outcome = await schemaOf(app, name)['~standard'].validate(structuredClone(stored))
  return withoutSecrets(app, [name], overDefaults(stored, outcome.issues ? undefined : outcome.value))
}

function overDefaults(stored: unknown, defaults: unknown): unknown {
  if (stored === undefined) return typeof defaults === 'function' ? undefined : (defaults ?? undefined)
  if (!isSection(stored) || !isSection(defaults)) return stored
  const keys = [...new Set([...Object.keys(stored), ...Object.keys(defaults)])]
  return Object.fromEntries(
    keys.map((key) => [key, overDefaults(valueAt(stored, [key]), valueAt(defaults, [key]))]),
  )
}

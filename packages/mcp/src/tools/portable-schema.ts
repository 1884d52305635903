// The SDK's 1.x client reads every schema by draft 7, and checks a result after the command has run.
import { isPortablePattern, type JsonSchema } from './input-schema.js'

type Part = Record<string, unknown>

/** The keywords whose value is a schema or a list of them, and those that hold schemas by name. */
const WITH_SCHEMAS =
  /^(items|prefixItems|additional(Items|Properties)|unevaluated(Items|Properties)|propertyNames|contains|(all|any|one)Of|not|if|then|else)$/
const WITH_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/

/** The schema without what makes the SDK's validator throw, refuse a good result, or check against another tool's schema. */
export function checkableSchema(schema: JsonSchema): JsonSchema {
  const text = JSON.stringify(schema)
  const checkable = rewritten(schema, (part) => {
    // Zod copies `id` from `meta`.
    delete part.id
    // It divides in floating point, and so finds that 19.99 is no multiple of 0.01.
    if (!Number.isInteger(part.multipleOf)) delete part.multipleOf
    // Schemas are kept by `$id`, which only a reference needs.
    if (!text.includes('"$ref":')) delete part.$id
    if (typeof part.pattern === 'string' && !isPortablePattern({ source: part.pattern, flags: '' }))
      delete part.pattern
  }) as Part
  if (!/"\$ref":"[^#]/.test(text)) delete checkable.$id
  return checkable
}

/**
 * A schema that takes all that this one takes, by draft 7 and by 2020-12 alike. It may take more, so the server checks
 * a result against the original.
 */
export function portableSchema(schema: JsonSchema): JsonSchema {
  return rewritten(schema, (part) => {
    if (part.minContains === 0)
      for (const keyword of ['contains', 'minContains', 'maxContains']) delete part[keyword]
    if (Array.isArray(part.prefixItems)) rewriteTuple(part, part.prefixItems)
  }) as Part
}

/** A copy in which `change` has had each schema, the innermost first. */
function rewritten(schema: unknown, change: (part: Part) => void): unknown {
  if (Array.isArray(schema)) return schema.map((each) => rewritten(each, change))
  if (typeof schema !== 'object' || schema === null) return schema
  const part: Part = {}
  for (const [keyword, value] of Object.entries(schema)) {
    if (WITH_NAMED_SCHEMAS.test(keyword)) {
      const named = Object.entries(value ?? {}).map(([name, each]) => [
        name,
        asObject(rewritten(each, change)),
      ])
      part[keyword] = Object.fromEntries(named)
    } else {
      part[keyword] = WITH_SCHEMAS.test(keyword) ? rewritten(value, change) : value
    }
  }
  change(part)
  return part
}

/** The client refuses the whole list of tools if a property's schema is `true` or `false`. */
function asObject(schema: unknown): unknown {
  if (typeof schema !== 'boolean') return schema
  return schema ? {} : { not: {} }
}

/**
 * Draft 7 has no `prefixItems`, and applies `items` to every item. So `{ prefixItems: [A, B], items: false }` becomes
 * `{ prefixItems: [A, B], maxItems: 2 }`, and `items: C` becomes `items: { anyOf: [A, B, C] }`.
 */
function rewriteTuple(part: Part, first: readonly unknown[]): void {
  if (part.items === false) {
    part.maxItems = Math.min(first.length, Number(part.maxItems ?? first.length))
    delete part.items
  } else if (typeof part.items === 'object') {
    part.items = { anyOf: [...first, part.items] }
  }
}

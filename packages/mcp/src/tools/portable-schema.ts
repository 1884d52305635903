// The SDK's 1.x client reads every schema by draft 7, and checks a result after the command has run.
import type { JsonSchema } from './input-schema.js'

type Part = Record<string, unknown>

/** The keywords whose value is a schema or a list of them, and those that hold schemas by name. */
const WITH_SCHEMAS =
  /^(items|prefixItems|additional(Items|Properties)|unevaluated(Items|Properties)|propertyNames|contains|(all|any|one)Of|not|if|then|else)$/
const WITH_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/

/**
 * A schema that takes all that this one takes, by draft 7 and by 2020-12 alike. It may take more, so the server checks
 * a result against the original.
 */
export function portableSchema(schema: JsonSchema): JsonSchema {
  const portable = rewritten(schema) as Part
  // The client keeps schemas by their id, and would check one tool's result against another's schema.
  if (!/"\$ref":"[^#]/.test(JSON.stringify(portable))) delete portable.$id
  return portable
}

function rewritten(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(rewritten)
  if (typeof schema !== 'object' || schema === null) return schema
  const part: Part = {}
  for (const [keyword, value] of Object.entries(schema)) {
    if (WITH_NAMED_SCHEMAS.test(keyword)) part[keyword] = rewrittenByName(value)
    else part[keyword] = WITH_SCHEMAS.test(keyword) ? rewritten(value) : value
  }
  // Its validator throws at `id`, which zod copies from `meta`, and does not know `minContains`.
  delete part.id
  if (part.minContains === 0)
    for (const keyword of ['contains', 'minContains', 'maxContains']) delete part[keyword]
  if (Array.isArray(part.prefixItems)) rewriteTuple(part, part.prefixItems)
  return part
}

/** The client refuses the whole list of tools if a property's schema is `true` or `false`. */
function rewrittenByName(schemas: Part): Part {
  const asObject = (schema: unknown): unknown =>
    schema === true ? {} : schema === false ? { not: {} } : schema
  return Object.fromEntries(
    Object.entries(schemas ?? {}).map(([name, each]) => [name, asObject(rewritten(each))]),
  )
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

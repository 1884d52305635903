import type { JsonSchema } from './input-schema.js'

interface Convertible {
  readonly '~standard'?: {
    readonly jsonSchema?: { output(options: { target: string; libraryOptions: object }): JsonSchema }
  }
}

/** What zod shows its `override` option of each part of a schema. */
interface ZodPart {
  readonly zodSchema?: { readonly _zod?: { readonly def: { readonly type: string } } }
  readonly jsonSchema: { type?: string }
}

/** A JSON Schema as it is, or that of a Standard Schema which can give one. */
export function outputSchema(schema: unknown): JsonSchema | undefined {
  if (!schema) return undefined
  const standard = (schema as Convertible)['~standard']
  if (!standard) return typeof schema === 'object' ? (schema as JsonSchema) : undefined
  try {
    // Without these options, zod refuses a whole schema for one date or bigint in it.
    return standard.jsonSchema?.output({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any', override: asText },
    })
  } catch {
    return undefined
  }
}

function asText({ zodSchema, jsonSchema }: ZodPart): void {
  const type = zodSchema?._zod?.def.type
  if (type === 'date' || type === 'bigint') jsonSchema.type = 'string'
}

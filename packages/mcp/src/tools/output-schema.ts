import { isPortablePattern, type JsonSchema } from './input-schema.js'

interface Convertible {
  readonly '~standard'?: {
    readonly jsonSchema?: { output(options: { target: string; libraryOptions: object }): JsonSchema }
  }
}

interface ZodSchema {
  readonly _zod?: {
    readonly def: {
      readonly type?: string
      readonly catchall?: unknown
      readonly pattern?: RegExp
      readonly checks?: readonly ZodSchema[]
    }
  }
}

/** What zod shows its `override` option of each part of a schema. */
interface ZodPart {
  readonly zodSchema?: ZodSchema
  readonly jsonSchema: Record<string, unknown>
}

/** Zod takes values for these that the formats of JSON Schema refuse, such as a URL with an umlaut. */
const LOOSER_FORMATS: readonly unknown[] = ['uri', 'time', 'duration']

/** A JSON Schema as it is, or that of a Standard Schema which can give one. */
export function outputSchema(schema: unknown): JsonSchema | undefined {
  if (!schema) return undefined
  const standard = (schema as Convertible)['~standard']
  if (!standard) return typeof schema === 'object' ? (schema as JsonSchema) : undefined
  try {
    // Without these options, zod refuses a whole schema for one date or bigint in it.
    return standard.jsonSchema?.output({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any', override: asSent },
    })
  } catch {
    return undefined
  }
}

/** A result is sent as JSON and is never parsed, so the keys that `z.object` would strip are still in it. */
function asSent({ zodSchema, jsonSchema }: ZodPart): void {
  const { type, catchall, checks = [] } = zodSchema?._zod?.def ?? {}
  if (type === 'date' || type === 'bigint') jsonSchema.type = 'string'
  if (type === 'object' && !catchall) delete jsonSchema.additionalProperties
  if (type !== 'string') return
  if (LOOSER_FORMATS.includes(jsonSchema.format)) delete jsonSchema.format
  const patterns = [zodSchema, ...checks].flatMap((each) => each?._zod?.def.pattern ?? [])
  if (!patterns.every(isPortablePattern)) {
    delete jsonSchema.pattern
    delete jsonSchema.allOf
  }
}

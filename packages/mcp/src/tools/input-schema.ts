import type { Argument, Layer, Option } from '@gli-ts/tree'
import { type Input, type Inputs, isOptional } from './inputs.js'

export type JsonSchema = { readonly [keyword: string]: unknown }

const TEXT = { type: 'string' }
const RECORD = { type: 'object', additionalProperties: TEXT }

/** What the types with no like in JSON say about their text. */
const HINTS: Readonly<Record<string, string>> = {
  bigint: 'A whole number, as text',
  date: 'An ISO 8601 date, with or without a time',
  path: 'A path',
  url: 'A URL',
}

/** A flat object. Constraints between options are left to the run, since hosts refuse `oneOf` at the root. */
export function inputSchema(
  inputs: Inputs,
  layers: readonly Layer[],
  hasOtherSources = false,
): JsonSchema & { type: 'object' } {
  const required: string[] = []
  const properties = [...inputs].map(([key, input]) => {
    // What a variable or a file sets need not be given, and has another default than the declared one.
    const isSet = input.kind === 'option' && layers.some((layer) => layer(input.subject, input.level))
    const isNeeded = isRequired(input) && !isSet
    const maySupply = isNeeded && hasOtherSources && input.kind === 'option'
    if (isNeeded && !maySupply) required.push(key)
    const description = describe(input.subject, maySupply)
    const fallback = isSet ? undefined : defaultOf(input.subject)
    return [
      key,
      {
        ...shapeOf(input.subject),
        ...(description && { description }),
        ...(fallback !== undefined && { default: fallback }),
      },
    ]
  })
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
}

export function isRequired(input: Input): boolean {
  return input.kind === 'option' ? Boolean(input.subject.required) : !isOptional(input.subject)
}

export function deprecation(deprecated: boolean | string | undefined): string | undefined {
  if (!deprecated) return undefined
  return deprecated === true ? 'Deprecated' : `Deprecated: ${deprecated}`
}

/** Whether a value is a list of what one use on a command line gives. All uses of `pairs` make one record. */
export function isRepeated(subject: Partial<Option>): boolean {
  return Boolean(subject.multiple || subject.variadic) && subject.type !== 'pairs'
}

function describe({ desc, longDesc, deprecated, type, tuple }: Partial<Option>, maySupply: boolean): string {
  const hint = typeof type === 'string' ? HINTS[type] : undefined
  const parts = tuple && `In this order: ${tuple.join(', ')}`
  const need = maySupply && 'Required, unless the program finds a value by itself'
  return [desc, longDesc, parts, hint, need, deprecation(deprecated)].filter(Boolean).join('\n\n')
}

function shapeOf(subject: Partial<Option>): JsonSchema {
  if (subject.kind === 'switch') return subject.count ? { type: 'integer', minimum: 0 } : { type: 'boolean' }
  const count = subject.tuple?.length
  const value = count
    ? { type: 'array', items: valueShape(subject), minItems: count, maxItems: count }
    : valueShape(subject)
  const standsAlone = subject.implicit !== undefined && subject.type !== 'boolean'
  if (isRepeated(subject)) return { type: 'array', items: standsAlone ? either(value, [true]) : value }
  const bare = [...(standsAlone ? [true] : []), ...(subject.negatable ? [false] : [])]
  return bare.length === 0 || subject.type === 'boolean' ? value : either(value, bare)
}

function either(value: JsonSchema, bare: readonly boolean[]): JsonSchema {
  return { anyOf: [value, { type: 'boolean', ...(bare.length === 1 && { enum: bare }) }] }
}

function valueShape({ type, mustMatch }: Partial<Option>): JsonSchema {
  if (type === 'map' || type === 'pairs') return RECORD
  if (type === 'boolean') return { type }
  const choices = mustMatch instanceof RegExp ? undefined : mustMatch
  const isNumeric = type === 'integer' || type === 'number'
  if (isNumeric || (type === undefined && choices?.every((choice) => typeof choice === 'number'))) {
    return { type: type ?? 'number', ...(choices && { enum: choices.map(Number) }) }
  }
  const text = {
    ...TEXT,
    ...(choices && { enum: choices.map(String) }),
    ...(mustMatch instanceof RegExp &&
      isPortablePattern(mustMatch) && { pattern: `^(?:${mustMatch.source})$` }),
  }
  return type === 'list' ? { type: 'array', items: text } : text
}

/** JSON Schema has no flags, and reads a pattern as Unicode. One that would mean something else is left out. */
export function isPortablePattern({ source, flags }: Pick<RegExp, 'source' | 'flags'>): boolean {
  try {
    return !/[imsv]/.test(flags) && new RegExp(source, 'u').unicode
  } catch {
    return false
  }
}

function defaultOf(subject: Option | Argument): unknown {
  if (subject.default === undefined) return undefined
  const values = isRepeated(subject) ? [subject.default].flat() : [subject.default]
  const asInputs = values.map((value) => asInput(subject, value))
  if (asInputs.includes(undefined)) return undefined
  return isRepeated(subject) ? asInputs : asInputs[0]
}

/** A declared value as the input that gives it, if there is one. */
function asInput(subject: Partial<Option>, value: unknown): unknown {
  if (subject.kind === 'switch') return value
  if (subject.tuple) {
    const words = [value].flat().map((word) => asInput({ ...subject, tuple: undefined }, word))
    return words.includes(undefined) ? undefined : words
  }
  const { type } = valueShape(subject)
  if (type === 'string') return textOf(value)
  if (type === 'array') return typeof value === 'string' ? value.split(',').filter(Boolean) : value
  if (type === 'object' || type === 'boolean') return typeof value === type ? value : undefined
  return Number.isFinite(Number(value)) ? Number(value) : undefined
}

export function textOf(value: unknown): string | undefined {
  if (value instanceof Date || value instanceof URL) return value.toJSON()
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined
}

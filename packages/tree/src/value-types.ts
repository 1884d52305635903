/** The part of the Standard Schema interface that conversion uses; zod, valibot and arktype all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly output: Output } | undefined
  }
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] }

/** The built-in value types, each with what it gives. */
export interface BuiltinTypes {
  string: string
  integer: number
  number: number
  bigint: bigint
  boolean: boolean
  list: string[]
  map: Record<string, string>
  pairs: Record<string, string>
  path: string
  url: URL
  date: Date
}

/** How text becomes a value. A function refuses text by throwing. */
export type ValueType = keyof BuiltinTypes | StandardSchema | ((text: string) => unknown)

const INTEGER = /^[+-]?\d+$/
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
// Ruby and YAML put a space before the zone.
const DATE =
  /^(\d{4}-\d\d-\d\d)(?:[Tt ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:[ \t]*(?:([Zz]|UTC)|([+-])(\d\d?)(?::?(\d\d))?))?)?$/

/** Each gives `undefined` for text that is not of its type. */
export const PARSERS: {
  readonly [Name in keyof BuiltinTypes]: (text: string) => BuiltinTypes[Name] | undefined
} = {
  string: (text) => text,
  // `|| 0` turns -0 into 0.
  integer: (text) => (INTEGER.test(text) && Number.isSafeInteger(+text) ? +text || 0 : undefined),
  number: (text) => (NUMBER.test(text) && Number.isFinite(+text) ? +text : undefined),
  bigint: (text) => (INTEGER.test(text) ? BigInt(text) : undefined),
  boolean: (text) =>
    /^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined,
  list: (text) => (text === '' ? [] : text.split(',')),
  map: (text) => parsePairs(text === '' ? [] : text.split(',')),
  pairs: (text) => parsePairs([text]),
  path: (text) => (text === '' || text.includes('\0') ? undefined : text),
  url: (text) => (URL.canParse(text) ? new URL(text) : undefined),
  date: parseDate,
}

function parsePairs(texts: readonly string[]): Record<string, string> | undefined {
  const pairs: [string, string][] = []
  for (const pair of texts) {
    const equals = pair.indexOf('=')
    if (equals < 1) return undefined
    pairs.push([pair.slice(0, equals), pair.slice(equals + 1)])
  }
  return Object.fromEntries(pairs)
}

function parseDate(text: string): Date | undefined {
  const [, day, time, utc, sign, hours, minutes = '00'] = DATE.exec(text) ?? []
  // Date rolls February 30 over into March, so the day must come back as it went in.
  if (day === undefined || new Date(day).toJSON()?.slice(0, 10) !== day) return undefined
  const zone = hours ? `${sign}${hours.padStart(2, '0')}:${minutes}` : utc ? 'Z' : ''
  const date = new Date(time ? `${day}T${time}${zone}` : day)
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** Whether `name` is one of the built-in value types. */
export function isBuiltinType(name: string): name is keyof BuiltinTypes {
  return Object.hasOwn(PARSERS, name)
}

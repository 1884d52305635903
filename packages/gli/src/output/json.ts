// A result as data. Text and JSON both start from this, so they show the same facts.

/** What JSON would lose or refuse, as something that it keeps. The parts of the value stay as they are. */
export function simplified(value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value)
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  if (value instanceof Map) return Object.fromEntries(value)
  if (value instanceof Error) return { ...value, name: value.name, message: value.message }
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>) : value
}

/** A result as JSON. Bigints, dates and URLs are strings, and nothing at all is `null`. */
export function jsonText(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, (_key, part) => simplified(part), indent) ?? 'null'
  } catch (cause) {
    throw new Error(`the result cannot be written as JSON: ${(cause as Error).message}`, { cause })
  }
}

/** JSON escapes only the first 32 controls, and a terminal obeys these too. */
const STEERING = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g

/** The same JSON value, spelled so that it cannot steer a terminal. */
export function harmless(json: string): string {
  return json.replace(STEERING, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

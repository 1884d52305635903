import { jsonData } from '@gli-ts/table/layout'
import { GliError } from '../errors.js'
import { MESSAGE, msg, render } from '../message.js'

/** A result as JSON. Bigints, dates and URLs are strings, and nothing at all is `null`. */
export function jsonText(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(jsonData(value), undefined, indent)
  } catch (cause) {
    throw notJson(cause as Error)
  }
}

/** Gives a message to what the table package refuses. Any other failure stays as it is. */
export function worded(error: unknown): unknown {
  const { code, limit = 0 } = Object(error) as { code?: unknown; limit?: number }
  if (code === 'NOT_DATA') return notJson(error as Error)
  if (code !== 'TOO_MANY_COLUMNS') return error
  const message = msg(
    'the result is no table: its rows have more than {count} keys that the first one lacks; use --json',
    { count: limit },
  )
  return new GliError(message, code, 1)
}

function notJson(cause: Error): Error {
  const message = msg('the result cannot be written as JSON: {reason}', { reason: cause.message })
  return Object.defineProperty(new Error(render(message), { cause }), MESSAGE, { value: message })
}

/** JSON escapes only the first 32 controls, and a terminal obeys these too. */
const STEERING = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g

/** The same JSON value, spelled so that it cannot steer a terminal. */
export function harmless(json: string): string {
  return json.replace(STEERING, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

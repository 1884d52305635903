import { GliError } from '../errors.js'
import { msg } from '../message.js'

/** The failure of an author's function, under its name. An error of gli-ts, such as that of `exitNow`, stays as it is. */
export function failedCallback(subject: string, thrown: unknown): unknown {
  const { name, message = String(thrown), code, exitCode } = Object(thrown) as Partial<GliError>
  if (thrown instanceof GliError || name === 'AbortError' || code === 'EPIPE') return thrown
  const text = msg('{subject} failed: {reason}', { subject, reason: message })
  return new GliError(text, typeof code === 'string' ? code : 'ERROR', exitCode ?? 1, { cause: thrown })
}

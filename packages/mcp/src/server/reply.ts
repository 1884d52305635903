import type { Secrets } from '../tools/secrets.js'
import type { CallProcess, Ending } from './call-process.js'
import type { Capture } from './capture.js'

/** In characters. Together with the notes they stay below 50,000, past which some hosts divert a result. */
const OUTPUT_LIMIT = 40_000
const STDERR_LIMIT = 8000

export type Reply = {
  content: { type: 'text'; text: string }[]
  structuredContent?: unknown
  isError?: true
}

/** Says what is wrong with a value, by the tool's output schema. */
export type Validate = (value: unknown) => Promise<string | undefined>

export function failure(message: string): Reply {
  return { content: blocks([`error: ${message}`]), isError: true }
}

/** The result first, then what was printed, then anything to be said about the call. */
export async function replyTo(
  call: CallProcess,
  ending: Ending,
  secrets: Secrets,
  validate: Validate | undefined,
): Promise<Reply> {
  const { results } = call
  const result =
    results.length > 0
      ? fitted(secrets.inJson(results.length > 1 ? results : results[0]), call.overflowed)
      : undefined
  const stdout = excerpt(call.stdout, OUTPUT_LIMIT - (result?.text.length ?? 0), secrets)
  const stderr = excerpt(call.stderr, STDERR_LIMIT, secrets)
  const texts = [result?.text, result?.note, stdout]

  const trouble = troubleOf(ending)
  if (trouble) return { content: blocks([...texts, stderr, secrets.inText(trouble)]), isError: true }
  texts.push(stderr && `stderr:\n${stderr}`)
  if ('lingers' in ending) texts.push('[The command has returned, but its process is still running.]')

  // A client rejects a success that breaks the output schema, and would hide all that is said here.
  const isWhole = result !== undefined && 'value' in result
  const mismatch = validate && (isWhole ? await validate(result.value) : 'there is no whole result')
  if (!mismatch) return { content: blocks(texts), ...(isWhole && { structuredContent: result.value }) }
  const note = `The command ran to its end, but the reply does not fit its output schema: ${mismatch.slice(0, 500)}`
  return { content: blocks([...texts, note]), isError: true }
}

function blocks(texts: readonly (string | undefined)[]): Reply['content'] {
  return texts.flatMap((text) => (text ? { type: 'text' as const, text } : []))
}

function troubleOf(ending: Ending): string | undefined {
  if ('failure' in ending) return `error: ${ending.failure}`
  if ('signal' in ending) return `The command was ended by ${ending.signal}.`
  return ending.code === 0 ? undefined : `The command failed with exit code ${ending.code}.`
}

/** A value within the limit. An array loses its last items and stays JSON; of anything else, only text is left. */
function fitted(value: unknown, overflowed: boolean): { text: string; value?: unknown; note?: string } {
  const text = JSON.stringify(value)
  if (text.length <= OUTPUT_LIMIT && !overflowed) return { text, value }
  const items: unknown[] = []
  let size = 1
  for (const item of Array.isArray(value) ? value : []) {
    size += JSON.stringify(item).length + 1
    if (size > OUTPUT_LIMIT) break
    items.push(item)
  }
  const cut = `The result was cut to fit ${OUTPUT_LIMIT} characters`
  if (items.length === 0) return { text: whole(text.slice(0, OUTPUT_LIMIT)), note: `[${cut}.]` }
  const count = `${overflowed ? 'at least ' : ''}${(value as unknown[]).length}`
  return {
    text: JSON.stringify(items),
    value: items,
    note: `[${cut}: it holds the first ${items.length} of ${count} items.]`,
  }
}

function excerpt({ text, overflowed, keeps }: Capture, limit: number, secrets: Secrets): string {
  const masked = secrets.inText(text)
  if (masked.length <= limit && !overflowed) return masked
  // Where the capture broke off, a part of a secret may stand unrecognised.
  const size = Math.max(0, Math.min(limit, masked.length - (overflowed ? secrets.longest : 0)))
  return keeps === 'start'
    ? `${whole(masked.slice(0, size))}\n[The output was cut here: a reply holds ${OUTPUT_LIMIT} characters of it.]`
    : `[The start was cut: a reply holds ${STDERR_LIMIT} characters of stderr.]\n${whole(masked.slice(masked.length - size))}`
}

/** Drops half a character at either end, which a client in another language may refuse. */
function whole(text: string): string {
  return text.replace(/^[\uDC00-\uDFFF]|[\uD800-\uDBFF]$/g, '')
}

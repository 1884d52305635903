import type { Masker } from '@gli-ts/tree'
import { Cleaner } from '../tools/cleaner.js'
import type { CallProcess, Ending } from './call-process.js'
import type { Capture } from './capture.js'
import { endOf, sizeOf, startOf } from './text-size.js'

/** In characters as they are sent. With the notes they stay below 50,000, past which some hosts divert a result. */
const OUTPUT_LIMIT = 40_000
const STDERR_LIMIT = 8000
const NOTE_LIMIT = 500
/** The second copy of a result leaves this much room for stdout. */
const STDOUT_SHARE = 10_000

const MASKED = '[A secret was masked in this reply: ******** stands in its place.]'
/** An error message comes with its secrets masked already. */
const HAS_MASK = /(?<!\*)\*{8}(?!\*)/

export type Reply = {
  content: { type: 'text'; text: string }[]
  structuredContent?: unknown
  isError?: true
}

/** Says what is wrong with a value, by the tool's output schema. */
export type Validate = (value: unknown) => Promise<string | undefined>

/** A result as a reply holds it. `value` is there only if nothing of the result is missing. */
interface Fitted {
  readonly text?: string
  readonly value?: unknown
  readonly note?: string
}

export function failure(message: string, masker: Masker): Reply {
  const cleaner = new Cleaner(masker)
  const text = startOf(`error: ${cleaner.text(message)}`, 4 * NOTE_LIMIT)
  return { content: blocks([text, cleaner.didMask && MASKED]), isError: true }
}

/** The result first, then what was printed, then anything to be said about the call. */
export async function replyTo(
  call: CallProcess,
  ending: Ending,
  masker: Masker,
  validate: Validate | undefined,
): Promise<Reply> {
  const { results } = call
  const cleaner = new Cleaner(masker)
  const value = cleaner.json(results.length > 1 ? results : results[0])
  const printed = cleanText(call.stdout, cleaner)
  const stderr = endOfStderr(call.stderr, cleaner)
  const trouble = troubleOf(ending, cleaner)
  const problem = trouble ?? (await problemOf(value, call, cleaner, validate))

  const needs = problem ? 'text' : validate ? 'value' : 'either'
  const result = cleaner.sawSecretKey ? {} : fitted(value, call.overflowed, needs, sizeOf(printed))
  const stdout = startOfStdout(printed, call.stdout.overflowed, OUTPUT_LIMIT - roomFor(result))
  const didMask = cleaner.didMask || (trouble && masker.secrets.length > 0 && HAS_MASK.test(stderr))
  const content = blocks([
    result.text,
    result.note,
    stdout,
    stderr && (trouble ? stderr : `stderr:\n${stderr}`),
    !trouble && 'lingers' in ending && '[The command has returned, but its process is still running.]',
    problem,
    didMask && MASKED,
  ])
  if (problem) return { content, isError: true }
  return 'value' in result ? { content, structuredContent: result.value } : { content }
}

function blocks(texts: readonly (string | false | undefined)[]): Reply['content'] {
  return texts.flatMap((text) => (text ? { type: 'text' as const, text } : []))
}

function troubleOf(ending: Ending, cleaner: Cleaner): string | undefined {
  if ('failure' in ending) return startOf(`error: ${cleaner.text(ending.failure)}`, NOTE_LIMIT)
  if ('signal' in ending) return `The command was ended by ${ending.signal}.`
  return ending.code === 0 ? undefined : `The command failed with exit code ${ending.code}.`
}

/** Why a command that succeeded gets a failed reply. A client rejects a success that breaks the output schema. */
async function problemOf(
  value: unknown,
  { overflowed }: CallProcess,
  cleaner: Cleaner,
  validate: Validate | undefined,
): Promise<string | undefined> {
  const ran = 'The command ran to its end, but'
  if (cleaner.sawSecretKey) return `${ran} its result is left out, since a key in it holds a secret.`
  if (!validate) return undefined
  if (overflowed || (value !== undefined && JSON.stringify(value).length > OUTPUT_LIMIT))
    return 'The command ran, but its output schema demands a whole result, and this one is too large. Ask for less.'
  const mismatch = value === undefined ? 'there is no whole result' : await validate(value)
  return mismatch && `${ran} the reply does not fit its output schema: ${startOf(mismatch, NOTE_LIMIT)}`
}

/** A result is sent twice, as text and as structured content. Where only one copy has room, `needs` picks it. */
function fitted(
  value: unknown,
  overflowed: boolean,
  needs: 'text' | 'value' | 'either',
  stdout: number,
): Fitted {
  if (value === undefined) return {}
  const text = JSON.stringify(value)
  if (overflowed) return cut(value, overflowed)
  const both = { text, value }
  if (needs !== 'text' && roomFor(both) + Math.min(stdout, STDOUT_SHARE) <= OUTPUT_LIMIT) return both
  if (needs === 'value')
    return { value, note: '[The result is too large to repeat here: see structuredContent.]' }
  return sizeOf(text) <= OUTPUT_LIMIT ? { text } : cut(value, overflowed)
}

/** Some hosts show only structured content, where a cut result would look whole. So this has none. */
function cut(value: unknown, overflowed: boolean): Fitted {
  const items: string[] = []
  let size = 1
  for (const item of Array.isArray(value) ? value : []) {
    const text = JSON.stringify(item)
    size += sizeOf(text) + 1
    if (size > OUTPUT_LIMIT) break
    items.push(text)
  }
  const was = `The result was cut to fit ${OUTPUT_LIMIT} characters`
  if (items.length === 0) return { text: startOf(JSON.stringify(value), OUTPUT_LIMIT), note: `[${was}.]` }
  const count = `${overflowed ? 'at least ' : ''}${(value as unknown[]).length}`
  return { text: `[${items}]`, note: `[${was}: it holds the first ${items.length} of ${count} items.]` }
}

function roomFor({ text = '', value }: Fitted): number {
  return sizeOf(text) + (JSON.stringify(value)?.length ?? 0)
}

/** Where the capture broke off, a part of a secret may stand unrecognised. */
function cleanText({ text, overflowed, keeps }: Capture, cleaner: Cleaner): string {
  const clean = cleaner.text(text)
  const unsafe = overflowed ? cleaner.longestSecret : 0
  return keeps === 'start' ? clean.slice(0, Math.max(0, clean.length - unsafe)) : clean.slice(unsafe)
}

function startOfStdout(text: string, overflowed: boolean, limit: number): string {
  if (sizeOf(text) <= limit && !overflowed) return text
  return `${startOf(text, limit)}\n[The output was cut here: a reply holds ${OUTPUT_LIMIT} characters of it.]`
}

function endOfStderr(capture: Capture, cleaner: Cleaner): string {
  const text = cleanText(capture, cleaner)
  if (sizeOf(text) <= STDERR_LIMIT && !capture.overflowed) return text
  return `[The start was cut: a reply holds ${STDERR_LIMIT} characters of stderr.]\n${endOf(text, STDERR_LIMIT)}`
}

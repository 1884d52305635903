// Reads what was thrown: any value, with the errors behind it.
import { GliError } from '../errors.js'
import { joined, type Message, messageOf, msg, render } from '../message.js'

const MOST_CAUSES = 5
const BUGS = [TypeError, RangeError, ReferenceError, SyntaxError]

export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const { message, exitCode } = Object(thrown) as { message?: unknown; exitCode?: unknown }
  const said = message ?? thrown
  const text = typeof said === 'string' ? said : process.getBuiltinModule('node:util').inspect(said)
  return Object.assign(new Error(text, { cause: thrown }), exitCode === undefined ? {} : { exitCode })
}

/** Ctrl-C at a question, as readline and inquirer report it. The terminal is raw then, and raises no signal. */
export function isInterruption(error: Error): boolean {
  return [error, ...errorsBehind(error)].some(
    ({ name, message }) => /^(AbortError|ExitPromptError)$/.test(name) && /Ctrl\+C|SIGINT/.test(message),
  )
}

/** Whether the error more likely comes from a mistake in the program than from what it was given. */
export function isBug(error: Error): boolean {
  // `fetch` reports a failed connection as a TypeError with a cause.
  return error.cause === undefined && BUGS.some((kind) => error instanceof kind)
}

/**
 * The message, then a line for each cause or member that adds to it. The framework's own messages are whole.
 * `show` masks and translates each message.
 */
export function withCauses(error: Error, show: (message: Message | string) => string): string {
  if (error instanceof GliError) return show(messageOf(error))
  const lines = causeLines(error, (cause) => firstLine(show(cause)))
  return [ownText(error), ...lines].map((line) => show(line)).join('\n  ')
}

/** The same lines, to be part of another message and translated with it. */
export function messageWithCauses(error: Error): Message {
  const lines = causeLines(error, (cause) =>
    render(cause).includes('\n') ? firstLine(render(cause)) : cause,
  )
  return joined([ownText(error), ...lines], '\n  ')
}

function causeLines(error: Error, asOneLine: (cause: Message | string) => Message | string): Message[] {
  const said = [render(ownText(error))]
  const causes: (Message | string)[] = []
  for (const behind of errorsBehind(error)) {
    const english = firstLine(render(ownText(behind)))
    const isNew = !said.some((text) => wordsOf(text).includes(wordsOf(english)))
    if (!isNew || (!behind.message && membersOf(behind).length > 0)) continue
    said.push(english)
    causes.push(asOneLine(ownText(behind)))
  }
  const count = causes.splice(MOST_CAUSES).length
  const lines = causes.map((cause) => msg('caused by: {cause}', { cause }))
  return count > 0 ? [...lines, msg('and {count} more', { count })] : lines
}

function firstLine(text: string): string {
  return text.split('\n')[0] as string
}

function wordsOf(text: string): string {
  return ` ${text} `.replace(/[^\p{L}\p{N}]+/gu, ' ')
}

export function stackOf(error: Error): string {
  return [error, ...errorsBehind(error)].map(({ stack, message }) => stack ?? message).join('\nCaused by: ')
}

/** Only `exitNow` and `helpNow` may choose to say nothing. A failed connection, for one, has no message of its own. */
function ownText(error: Error): Message | string {
  if (error.message) return typeof error.message === 'string' ? messageOf(error) : String(error.message)
  const parts = membersOf(error).flatMap((part) => (part as Error | undefined)?.message || [])
  const shown = parts.length > MOST_CAUSES ? [...parts.slice(0, MOST_CAUSES), '...'] : parts
  return shown.join('; ') || String((error as NodeJS.ErrnoException).code || error.name)
}

/** The causes and members at any depth, the nearest first. A cause that is no error counts only if it has words. */
function errorsBehind(error: Error): Error[] {
  const seen = new Set<unknown>([error])
  for (const each of seen) {
    if (each instanceof Error) for (const behind of [each.cause, ...membersOf(each)]) seen.add(behind)
  }
  const hasWords = (each: unknown): boolean =>
    each instanceof Error || typeof ((each as Error | undefined)?.message ?? each) === 'string'
  return [...seen].slice(1).filter(hasWords).map(asError)
}

function membersOf(error: Error): unknown[] {
  const { name, errors, error: latest, suppressed } = error as Error & Record<string, unknown>
  if (name === 'SuppressedError') return [latest, suppressed]
  return Array.isArray(errors) ? errors : []
}

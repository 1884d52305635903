// Prints a result in the usual way: as JSON, by the command's `print`, or as lines and tables.
import { type Columns, isPlainObject } from '@gli-ts/table/layout'
import type { PrintOptions } from '../types/output.js'
import { watchWrites } from './intercept.js'
import { isStream, type Job, nameOf } from './job.js'
import { harmless, jsonText, worded } from './json.js'
import { commandOf, wantsJson } from './json-switch.js'
import { awaited } from './promises.js'
import { TextPrinter } from './text.js'

type Take = (item: unknown) => unknown

export async function printResult(job: Job, value: unknown, options: PrintOptions): Promise<void> {
  const { run, invocation, output } = job
  const declared = options.columns ? undefined : commandOf(invocation)?.result
  const print = declared?.print
  const columns = options.columns ?? declared?.columns
  const isStreamed = isStream(value)
  const each = async (take: Take): Promise<unknown> =>
    isStreamed
      ? (await import('./stream.js')).pump(value, take, output.stream, run.lifetime.signal)
      : take(value)
  const eachAwaited = (take: Take): Promise<unknown> =>
    each((item) => {
      const whole = awaited(item)
      return whole instanceof Promise ? whole.then(take) : take(whole)
    })
  const named = (work: Promise<unknown>, part: string): Promise<unknown> =>
    run.lifetime.unlessIdle(work, `the ${part} of ${nameOf(invocation)}`)

  if (options.json ?? wantsJson(invocation, run.invocation ?? invocation)) {
    const { isTTY } = output
    const write = (json: string): unknown => output.write(`${isTTY ? harmless(json) : json}\n`)
    await named(
      eachAwaited((item) => write(jsonText(item, isStreamed ? undefined : 2))),
      'result',
    )
    return
  }
  const text = new TextPrinter(job, columns as Columns | undefined, Boolean(print))
  try {
    if (print)
      await named(
        text.printAll(isStreamed, (take) => printEach(job, print, each, take)),
        'print function',
      )
    else await named(text.printAll(isStreamed, eachAwaited), 'result')
  } catch (error) {
    throw worded(error)
  }
}

/** Calls `print`, and hands `take` the text or rows that it returns, unless it has written something itself. */
async function printEach(
  { contextAt, output }: Job,
  print: (value: unknown, context: never) => unknown,
  each: (take: Take) => Promise<unknown>,
  take: Take,
): Promise<void> {
  const context = contextAt()
  let hasWritten = false
  const stopWatching = watchWrites(output.stream, () => {
    hasWritten ||= !output.isWriting
  })
  try {
    await each(async (item) => {
      hasWritten = false
      const returned = await print(item, context as never)
      if (hasWritten) return
      if (!isData(returned, item)) return
      const whole = await awaited(returned)
      const rows = whole instanceof Set ? [...whole] : whole
      if (!Array.isArray(rows) || rows.every(isRow)) await take(rows)
    })
  } finally {
    stopWatching()
  }
}

/** Whether `print` has returned this to be printed. What `write`, `push`, `pipe` or a spinner happen to return is not. */
function isData(returned: unknown, given: unknown): boolean {
  if (typeof returned !== 'object' || returned === null) return typeof returned === 'string'
  if (isPlainObject(returned) || Symbol.iterator in returned || 'toJSON' in returned) return true
  return Array.isArray(given) ? given.includes(returned) : given === returned
}

/** A list of what `write` or `console.error` returned has no rows. */
function isRow(value: unknown): boolean {
  return value !== undefined && typeof value !== 'boolean' && typeof Object(value).pipe !== 'function'
}

// Passes a result through the `onResult` hooks: outermost first, and then those that ask to be last.
import { type Columns, isPlainObject } from '@gli-ts/table/layout'
import { nodeOf } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import { failedCallback } from '../failure/failed-callback.js'
import { TrackedPromise } from '../run/tracked-promise.js'
import type { RunContext } from '../types/context.js'
import type { PrintOptions, ResultHook } from '../types/output.js'
import { columnsMistake } from './declarations.js'
import { HookOutput } from './hook-output.js'
import type { DeclaredHook } from './hook-spec.js'
import { isStream, type Job, nameOf } from './job.js'
import { commandOf } from './json-switch.js'
import { PacedStream } from './paced-stream.js'
import { withNamedFailures } from './text.js'

type Print = (job: Job, value: unknown, options: PrintOptions) => Promise<void>
type Next = (value: unknown, options: PrintOptions) => Promise<void>

/** `whole` is what the action `returned`, with its promises awaited. */
export async function throughHooks(job: Job, returned: unknown, whole: unknown, print: Print): Promise<void> {
  const { invocation } = job
  const output = new HookOutput(job)
  /** What failed below a hook, and so is not the hook's fault. */
  const inner = new Set<unknown>()
  const stream = isStream(returned) && new PacedStream(returned, job, output, inner)
  const value = stream || whole
  // `print` is typed by what the action returned.
  const original = (): unknown => (isIterator(returned) ? (value as unknown[]).values() : returned)
  const last: Next = (given, options) =>
    print(
      job,
      given === value && !stream && commandOf(invocation)?.result?.print ? original() : given,
      options,
    )
  const first = invocation.levels
    .flatMap((level, depth) =>
      (nodeOf(level).resultHooks ?? []).map((hook: DeclaredHook) => ({ hook, depth })),
    )
    .sort((one, other) => Number(!!one.hook.last) - Number(!!other.hook.last))
    .reduceRight<Next>(
      (next, { hook, depth }) =>
        (given, options) =>
          callHook({ job, output, inner, options }, hook, depth, given, (changed, more) =>
            next(changed, { ...options, ...more }),
          ),
      last,
    )
  try {
    await first(value, {})
  } finally {
    if (stream) await stream.close()
  }
}

async function callHook(
  {
    job,
    output,
    inner,
    options,
  }: { job: Job; output: HookOutput; inner: Set<unknown>; options: PrintOptions },
  hook: ResultHook<RunContext>,
  depth: number,
  value: unknown,
  below: Next,
): Promise<void> {
  const name = hook.name.replace('bound ', '')
  const subject = `the onResult hook ${name && `${name}() `}of ${nameOf(job.invocation, depth)}`
  const calls: TrackedPromise<void>[] = []
  let isOver = false
  const next = (...given: [value?: unknown, options?: PrintOptions]): Promise<void> => {
    const mistake = isOver ? 'next() was called after the hook had returned' : optionsMistake(given[1])
    if (mistake) throw new DefinitionError(`${subject}: ${mistake}`)
    output.handOver()
    const call = new TrackedPromise<void>((resolve) =>
      resolve(below(given.length > 0 ? given[0] : value, given[1] ?? {})),
    )
    call.catch((error) => inner.add(error))
    call.awaited = false
    calls.push(call)
    return call
  }
  const context = job.contextAt(depth)
  const { result, effect } = commandOf(job.invocation) ?? {}
  const columns = (options.columns ?? result?.columns) as Columns | undefined
  const own = Object.defineProperties(
    { columns: columns && withNamedFailures(columns, job), effect },
    { ...Object.getOwnPropertyDescriptors(context), stdout: { enumerable: true, value: output.open() } },
  )
  try {
    const answer = await job.run.lifetime.unlessIdle(
      (async () => hook(value, own as Parameters<typeof hook>[1], next))(),
      subject,
    )
    const isValue =
      (answer === value && value !== undefined) ||
      typeof answer === 'string' ||
      Array.isArray(answer) ||
      isPlainObject(answer) ||
      (isStream(answer) && !('write' in answer))
    if (calls.length === 0 && isValue && !output.hasWritten)
      throw new DefinitionError(`${subject} returned a value, which is not printed; pass it to next()`)
    output.finish(true)
  } catch (error) {
    output.finish(false)
    throw inner.has(error) ? error : failedCallback(subject, error)
  } finally {
    isOver = true
  }
  // If the hook forgot to await `next`, the printing still finishes, and its failure still counts.
  await Promise.all(calls.map((call) => (call.awaited ? call.catch(() => {}) : call)))
}

function optionsMistake(options: unknown): string | undefined {
  if (options === undefined) return undefined
  const isValid =
    isPlainObject(options) &&
    Object.keys(options as object).every((key) => key === 'json' || key === 'columns')
  return isValid
    ? columnsMistake((options as PrintOptions).columns)
    : 'the options of next() are json and columns'
}

function isIterator(value: unknown): boolean {
  return Symbol.iterator in Object(value) && typeof (value as Iterator<unknown>).next === 'function'
}

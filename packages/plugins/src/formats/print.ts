import { BadCommandLine, type RunContext } from 'gli-ts'
import { type Message, msg, printable } from '../message.js'
import { computedNames, type Declared, inOrder, shownNames } from './columns.js'
import { Fields } from './fields.js'
import { chosenIn, type FlagNames, type Format } from './names.js'
import type { Row } from './records.js'
import { shaped } from './shape.js'
import { isStream, lookAhead } from './streams.js'

type Next = (
  value: unknown,
  how?: { json?: boolean; columns?: Record<string, true | ((row: Row) => unknown)> },
) => Promise<unknown>

type Context = RunContext & { readonly columns: Declared | undefined; readonly effect: string | undefined }

/** How long a stream's first items are held back, while a field has not been seen in any of them. */
const FIELD_PATIENCE_MS = 1000

/** Refuses what can be refused this early, and makes `--output json` mean all that `--json` does. */
export function beforeAction(context: RunContext, flags: FlagNames): void {
  fieldsOf(context, flags)
  if (!chosenIn(context, flags).format) return
  const isJson = formatOf(context, flags) === 'json'
  for (const options of optionsInScope(context)) if (typeof options.json === 'boolean') options.json = isJson
}

/** `isFirst` is false for the later results of a chain. */
export async function print(
  result: unknown,
  context: Context,
  next: Next,
  flags: FlagNames,
  isFirst: boolean,
): Promise<void> {
  const { columns, stdout } = context
  const format = formatOf(context, flags)
  const computed = computedNames(columns)
  const { value, fields: chosen } = await checked(
    result,
    fieldsOf(context, flags, shownNames(columns)),
    context,
  )
  if (!chosen && (format === 'json' || format === 'table')) {
    await next(value, { json: format === 'json' })
    return
  }
  const hasColumns = columns && format !== 'yaml'
  const fields = chosen ?? (hasColumns ? new Fields(shownNames(columns), dashed(flags.fields)) : undefined)
  const data = shaped(value, format, fields, columns)

  const write = (text: string): unknown => stdout.write(stdout.isTTY ? printable(text) : text)
  // Only what a function gives may have colour.
  const column = (name: string): true | ((row: Row) => unknown) =>
    computed.includes(name) ? (row): unknown => row[name] : true
  if (format === 'json') await next(data, { json: true })
  else if (format === 'table')
    await next(data, { json: false, columns: inOrder(fields?.names ?? [], column) })
  else if (value === undefined) return
  else if (format === 'yaml') await (await import('./yaml.js')).writeYaml(data, write, isFirst)
  else {
    const lost = await (await import('./separated.js')).writeSeparated(data, format, fields?.names, write)
    if (lost.length === 0) return
    const facts = { fields: printable(lost.join(', ')), option: dashed(flags.fields) }
    warn(
      context,
      msg('these fields came after the header and are left out: {fields}; name them with {option}', facts),
    )
  }
}

function fieldsOf(context: RunContext, flags: FlagNames, columns?: string[]): Fields | undefined {
  const names = chosenIn(context, flags).fields
  return names.length > 0 ? new Fields(names, dashed(flags.fields), columns) : undefined
}

/**
 * An unknown field must fail before anything is printed, but a stream's first item need not have every field. A command
 * that has changed something must not seem to have failed, nor lose its result, so it prints without the fields.
 */
async function checked(
  result: unknown,
  fields: Fields | undefined,
  context: Context,
): Promise<{ value: unknown; fields?: Fields }> {
  if (!fields || result === undefined) return { value: result }
  const stream =
    isStream(result) && (await lookAhead(result, FIELD_PATIENCE_MS, (item) => fields.see([item])))
  if (!stream) fields.see(result)
  const value = stream ? stream.items : result
  const { reason, name } = fields.fault() ?? {}
  if (!reason) return { value, fields }
  const { effect } = context
  if (effect === 'write' || effect === 'destructive') {
    warn(
      context,
      msg('the command has run, so its result is printed with no choice of fields: {reason}', { reason }),
    )
    return { value }
  }
  if (stream) stream.close()
  throw fields.refusal(
    effect === 'read'
      ? reason
      : msg('the command has run, but its result is not printed: {reason}', { reason }),
    name,
  )
}

function warn(context: RunContext, message: Message): void {
  const translated = ({ text, values = {} }: Message): string => {
    const parts = Object.entries(values).map(([key, part]) => [
      key,
      typeof part === 'object' ? translated(part) : part,
    ])
    return context.t(text, Object.fromEntries(parts))
  }
  context.stderr.write(`${context.t('warning: {message}', { message: translated(message) })}\n`)
}

/** `--json` is a way to choose the format too. What is typed wins over what a variable or a config file says. */
function formatOf(context: RunContext, flags: FlagNames): Format {
  const chosen = chosenIn(context, flags).format
  const json = optionsInScope(context).find((options) => typeof options.json === 'boolean')?.json
  if (chosen === undefined) return json ? 'json' : 'table'
  if (json === undefined || context.source('json').kind !== 'argv') return chosen
  if (context.source(flags.output).kind !== 'argv')
    return json ? 'json' : chosen === 'json' ? 'table' : chosen
  if (json === (chosen === 'json') || !json) return chosen
  const option = dashed(flags.output)
  throw new BadCommandLine(msg('--json cannot be used with {option} {format}', { option, format: chosen }), {
    options: ['--json', option],
  })
}

/** The innermost level comes first. */
function optionsInScope({ options, parent, global }: RunContext): Record<string, unknown>[] {
  const levels = [options]
  for (let outer = parent; outer; outer = outer.parent) levels.push(outer.options)
  return [...levels, global]
}

function dashed(name: string): string {
  return (name.length > 1 ? '--' : '-') + name
}

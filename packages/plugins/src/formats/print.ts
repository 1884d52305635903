import { BadCommandLine, type RunContext } from 'gli-ts'
import { jsonData } from 'gli-ts/table'
import { msg, printable } from '../message.js'
import { Fields } from './fields.js'
import { chosenIn, type FlagNames, type Format } from './names.js'
import { type Items, isStream, lookAhead, mapped } from './streams.js'

type Next = (value: unknown, how?: { json?: boolean; columns?: Record<string, true> }) => Promise<unknown>

/** How long a stream's first items are held back, while a field has not been seen in any of them. */
const FIELD_PATIENCE_MS = 1000

/** Makes `--output json` mean all that `--json` does: logs go to stderr, and a failure is JSON too. */
export function setJsonSwitch(context: RunContext, flags: FlagNames): void {
  const isJson = formatOf(context, flags) === 'json'
  for (const options of optionsInScope(context)) if (typeof options.json === 'boolean') options.json = isJson
}

export async function print(
  value: unknown,
  context: RunContext,
  next: Next,
  flags: FlagNames,
): Promise<void> {
  const format = formatOf(context, flags)
  const names = chosenIn(context, flags).fields
  const fields = names.length > 0 && value !== undefined ? new Fields(names, dashed(flags.fields)) : undefined
  if (!fields && (format === 'json' || format === 'table')) {
    await next(value, { json: format === 'json' })
    return
  }
  // In a table a field is a column named `author.login`. JSON and YAML keep the shape of the whole result.
  const isNested = format === 'json' || format === 'yaml'
  const shape = (data: unknown): unknown =>
    !fields ? data : isNested ? fields.nested(data) : fields.flat(data)
  const data = isStream(value)
    ? mapped(await checked(value, fields), (item) => shape(jsonData(item)))
    : shapeWhole()

  function shapeWhole(): unknown {
    const whole = jsonData(value)
    fields?.see(value)
    fields?.check()
    return Array.isArray(whole) ? whole.map(shape) : shape(whole)
  }

  const { stdout } = context
  const write = (text: string): unknown => stdout.write(stdout.isTTY ? printable(text) : text)
  if (format === 'json') await next(data, { json: true })
  else if (format === 'table') await next(data, { json: false, columns: fields?.columns ?? {} })
  else if (value === undefined) return
  else if (format === 'yaml') await (await import('./yaml.js')).writeYaml(data, write)
  else {
    const lost = await (await import('./separated.js')).writeSeparated(data, format, fields?.names, write)
    if (lost.length === 0) return
    const text = context.t(
      'these fields came after the header and are left out: {fields}; name them with {option}',
      {
        fields: printable(lost.join(', ')),
        option: dashed(flags.fields),
      },
    )
    context.stderr.write(`${context.t('warning: {message}', { message: text })}\n`)
  }
}

/** An unknown field must fail before anything is printed, but a stream's first item need not have every field. */
async function checked(stream: Items, fields: Fields | undefined): Promise<Items> {
  if (!fields) return stream
  const { items, close } = await lookAhead(stream, FIELD_PATIENCE_MS, (item) => fields.see([item]))
  try {
    fields.check()
  } catch (error) {
    close()
    throw error
  }
  return items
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

// Shows a command's result to whoever ran it.
import type { Invocation } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { widthOf } from '../text/terminal.js'
import type { RunContext } from '../types/context.js'
import { Batches } from './batches.js'
import { harmless, jsonText } from './json.js'
import { commandOf, wantsJson } from './json-switch.js'
import { cellOf, dataOf, fieldsOf, isRecord } from './rows.js'
import { isStream, pump } from './stream.js'
import { AlignedTable, TabbedTable, type Table } from './table.js'

export async function present(
  run: RunView,
  invocation: Invocation,
  value: unknown,
  contextAt: () => RunContext,
): Promise<void> {
  const { result } = commandOf(invocation) ?? {}
  if (!result) return
  if (run.audience) {
    await run.audience.result(isStream(value) ? jsonItems(value) : JSON.parse(jsonText(value)), invocation)
    return
  }
  const context = contextAt()
  const { stdout, env } = context
  const { print } = result
  const write = (text: string): unknown => text && stdout.write(text)
  const each = (take: (item: unknown) => unknown): unknown =>
    isStream(value) ? pump(value, take, stdout, context.signal) : take(value)

  if (wantsJson(invocation, run.invocation ?? invocation)) {
    const indent = isStream(value) ? undefined : 2
    await each((item) =>
      write(`${stdout.isTTY ? harmless(jsonText(item, indent)) : jsonText(item, indent)}\n`),
    )
  } else if (print) {
    await each((item) => print(item, context))
  } else {
    const table = stdout.isTTY ? new AlignedTable(widthOf(stdout, env) || Infinity) : new TabbedTable()
    if (!isStream(value)) write(await textOf(value, table))
    else if (!stdout.isTTY) await each(async (item) => write(await table.add([item])))
    else await new Batches(async (items) => write(await table.add(items))).gather(each)
  }
}

function textOf(value: unknown, table: Table): string | Promise<string> {
  const data = dataOf(value)
  if (Array.isArray(data)) return table.add(data)
  if (!isRecord(data)) return data === undefined || data === null ? '' : `${cellOf(data)}\n`
  return fieldsOf(data)
    .map(([key, cell]) => `${key}:${cell && ` ${cell}`}\n`)
    .join('')
}

async function* jsonItems(items: AsyncIterable<unknown>): AsyncIterable<unknown> {
  for await (const item of items) yield JSON.parse(jsonText(item))
}

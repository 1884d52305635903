// A result as text: lines, `key: value` lines or a table.
import {
  type Columns,
  type Grid,
  GridReader,
  isRecord,
  simplified,
  styledText,
  tabSeparated,
} from '@gli-ts/table/layout'
import { failedCallback } from '../failure/failed-callback.js'
import { usesColor } from '../text/theme.js'
import { type Job, nameOf } from './job.js'

type Each = (take: (item: unknown) => unknown) => Promise<unknown>

export class TextPrinter {
  private readonly columns: Columns | undefined
  private readonly color: boolean
  private readonly reader: GridReader
  private align: ((grid: Grid) => Promise<string>) | undefined

  /** With `isReturned`, the values come from `print`: a string is then finished text, and any may have colour. */
  constructor(
    private readonly job: Job,
    columns: Columns | undefined,
    private readonly isReturned: boolean,
  ) {
    const { output } = job
    this.columns = columns && withNamedFailures(columns, job)
    this.color = output.isTTY && usesColor(job.run, output.stream)
    this.reader = this.readerFor(output.isTTY)
  }

  /** Prints what `each` gives: one whole result, or the items of a stream. */
  async printAll(isStreamed: boolean, each: Each): Promise<void> {
    const { isReturned } = this
    // Of a stream, each item is a row, but `print` can return several.
    const rowsIn = (item: unknown): unknown[] => (isReturned && Array.isArray(item) ? item : [item])
    if (!isStreamed) await each((value) => this.printWhole(value))
    else if (!this.job.output.isTTY)
      await each((item) => this.printItem(item, () => this.printRows(rowsIn(item))))
    else {
      const batches = new (await import('./terminal-table.js')).Batches(async (items) =>
        this.printRows(items.flatMap(rowsIn)),
      )
      await batches.gather((take) => each((item) => this.printItem(item, take)))
    }
  }

  private printItem(item: unknown, otherwise: (item: unknown) => unknown): unknown {
    return this.isReturned && typeof item === 'string' ? this.printText(item) : otherwise(item)
  }

  private printWhole(value: unknown): unknown {
    if (this.isReturned && typeof value === 'string') return this.printText(value)
    const data = simplified(value)
    if (data === undefined || data === null) return undefined
    // The functions of columns get the rows as they were returned, whatever `toJSON` makes of the list.
    if (Array.isArray(data)) return this.printRows(Array.isArray(value) && this.columns ? value : data)
    if (!isRecord(data) && !this.columns)
      return this.write(tabSeparated(this.readerFor(false).read([data]).rows))
    // As in JSON, a key whose value is `undefined` is not there.
    const fields = this.columns
      ? []
      : Object.entries(data).filter(([key, part]) => simplified(part, [key]) !== undefined)
    const reader = this.readerFor(this.columns && this.job.output.isTTY)
    const { keys, rows } = reader.read([this.columns ? value : Object.fromEntries(fields)])
    return this.write(keys.map((key, at) => `${key}:${rows[0]?.[at] && ` ${rows[0][at]}`}\n`).join(''))
  }

  private printRows(items: readonly unknown[]): Promise<void> | void {
    const grid = this.reader.read(items)
    return this.job.output.isTTY ? this.printAligned(grid) : this.write(tabSeparated(grid.rows))
  }

  private async printAligned(grid: Grid): Promise<void> {
    if (grid.rows.every((row) => typeof row === 'string')) return this.write(tabSeparated(grid.rows))
    this.align ??= (await import('./terminal-table.js')).aligning(this.job)
    this.write(await this.align(grid))
  }

  /** Its lines and tabs stay, and so does its colour on a terminal. */
  private printText(text: string): void {
    const shown = (color: boolean): string =>
      text.replace(/[^\r\n\t]+|\r(?!\n)/g, (part) => styledText(part, color))
    const plain = shown(false)
    this.write((this.color ? shown(true) : plain) + (plain === '' || plain.endsWith('\n') ? '' : '\n'))
  }

  private readerFor(brief: boolean | undefined): GridReader {
    return new GridReader({ columns: this.columns, color: this.color, styled: this.isReturned, brief })
  }

  private write(text: string): void {
    if (text) this.job.output.write(text)
  }
}

export function withNamedFailures(columns: Columns, { invocation }: Job): Columns {
  const entries = Object.entries(columns).map(([name, column]) => {
    if (typeof column !== 'function') return [name, column]
    const named = (row: unknown): unknown => {
      try {
        const cell = column(row)
        if (!(cell instanceof Promise)) return cell
        cell.catch(() => {})
        throw new Error('it cannot be async; put the promise in the row, where it is awaited')
      } catch (error) {
        throw failedCallback(`the column '${name}' of ${nameOf(invocation)}`, error)
      }
    }
    return [name, named]
  })
  // A plain object would put names such as `404` first, whatever the order in which a hook gave them.
  return new Proxy(Object.fromEntries(entries), { ownKeys: () => Object.keys(columns) })
}

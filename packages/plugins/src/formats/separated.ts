// CSV and TSV.
import { GliError } from 'gli-ts'
import { msg } from '../message.js'
import { isRecord } from './records.js'
import { isStream, lookAhead } from './streams.js'

/** How long a stream's header waits for items with further keys. */
const HEADER_PATIENCE_MS = 100
/** Each row has a cell for every column, so rows that share no keys would grow by the square of their number. */
const MOST_COLUMNS = 1000
const ROWS_PER_WRITE = 500
/** The column of a plain value among objects. */
const VALUE = 'value'

const TSV_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' }

/**
 * Writes JSON data as rows: objects under a header, and lists and plain values without one. It gives the keys that a
 * stream brought too late for the header.
 */
export async function writeSeparated(
  data: unknown,
  format: 'csv' | 'tsv',
  fields: readonly string[] | undefined,
  write: (text: string) => unknown,
): Promise<string[]> {
  const lineOf = format === 'csv' ? csvLine : tsvLine
  const first: unknown[] = isStream(data) || data === null ? [] : Array.isArray(data) ? data : [data]
  const hold = (item: unknown): boolean => {
    first.push(item)
    return fields !== undefined
  }
  const stream = isStream(data) ? await lookAhead(data, HEADER_PATIENCE_MS, hold) : undefined
  const columns = fields ?? columnsOf(first)
  if (columns.length > MOST_COLUMNS) {
    stream?.close()
    const message = msg('the result has more than {count} columns; choose some fields, or another format', {
      count: MOST_COLUMNS,
    })
    throw new GliError(message, 'TOO_MANY_COLUMNS', 1)
  }
  if (columns.length > 0) write(lineOf(columns))
  const rowOf = (row: unknown): string => lineOf(cellsOf(row, columns))

  if (!stream) {
    for (let at = 0; at < first.length; at += ROWS_PER_WRITE)
      write(
        first
          .slice(at, at + ROWS_PER_WRITE)
          .map(rowOf)
          .join(''),
      )
    return []
  }
  const [shown, lost] = [new Set(columns), new Set<string>()]
  for await (const row of stream.items) {
    write(rowOf(row))
    if (columns.length > 0 && lost.size < 20)
      for (const key of keysOf(row)) if (!shown.has(key)) lost.add(key)
  }
  return [...lost]
}

function columnsOf(rows: readonly unknown[]): string[] {
  return rows.some(isRecord) ? [...new Set(rows.flatMap(keysOf))] : []
}

function keysOf(row: unknown): string[] {
  return isRecord(row) ? Object.keys(row) : row === null ? [] : [VALUE]
}

function cellsOf(row: unknown, columns: readonly string[]): readonly unknown[] {
  if (columns.length === 0) return Array.isArray(row) ? row : [row]
  const record = isRecord(row) ? row : { [VALUE]: row }
  return columns.map((key) => (Object.hasOwn(record, key) ? record[key] : null))
}

function textOf(cell: unknown): string {
  return cell === null ? '' : typeof cell === 'string' ? cell : JSON.stringify(cell)
}

function tsvLine(cells: readonly unknown[]): string {
  const escaped = (cell: unknown): string =>
    textOf(cell).replace(/[\t\n\r\\]/g, (char) => TSV_ESCAPES[char] ?? char)
  return `${cells.map(escaped).join('\t')}\n`
}

/** Readers skip an empty line, so a row of one empty cell has quotes. */
function csvLine(cells: readonly unknown[]): string {
  return `${cells.map(csvCell).join(',') || '""'}\n`
}

/** Many spreadsheets also split at a semicolon or a tab, after which a formula could start. */
function csvCell(cell: unknown): string {
  const text = (typeof cell === 'string' && isFormula(cell) ? "'" : '') + textOf(cell)
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Some spreadsheets skip leading space, and take the full-width signs too. A negative bigint comes as text. */
function isFormula(text: string): boolean {
  return /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text) && !/^-\d+(\.\d+)?$/.test(text)
}

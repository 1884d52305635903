// A result as lines and cells of text.
import { printable } from '../text/quote.js'
import { jsonText, simplified } from './json.js'

/** The cells of an object or a list, or the whole line of a scalar. */
export type Row = readonly string[] | string

/** A value as JSON would see it, but for numbers such as `NaN`, which text can show. */
export function dataOf(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown }
  return simplified(typeof toJSON === 'function' ? toJSON.call(value) : value)
}

export function isCompound(data: unknown): data is object {
  return typeof data === 'object' && data !== null
}

/** One value on one line. A list of scalars is parted by commas, and anything deeper is JSON. */
export function cellOf(data: unknown): string {
  if (!isCompound(data)) return printable(String(data ?? ''))
  const items = Array.isArray(data) ? data.map(dataOf) : undefined
  return items && !items.some(isCompound) ? items.map(cellOf).join(', ') : printable(jsonText(items ?? data))
}

/** The keys and cells of an object. As in JSON, a key whose value is `undefined` is not there. */
export function fieldsOf(record: object): [key: string, cell: string][] {
  return Object.entries(record).flatMap(([key, value]) => {
    const data = dataOf(value)
    return data === undefined ? [] : [[printable(key), cellOf(data)]]
  })
}

/** Gives each key its column, in the order in which the items bring them. */
export class Columns {
  private readonly places = new Map<string, number>()

  get keys(): string[] {
    return [...this.places.keys()]
  }

  /** The rows of some items, each with a cell for every key so far. */
  rowsOf(items: readonly unknown[]): Row[] {
    const { places } = this
    const all = Array.from(items, dataOf)
    for (const data of all.filter(isRecord)) {
      for (const key of Object.keys(data).map(printable)) if (!places.has(key)) places.set(key, places.size)
    }
    return all.map((data) => {
      if (!isRecord(data)) return Array.isArray(data) ? Array.from(data, dataOf).map(cellOf) : cellOf(data)
      const cells = new Array<string>(places.size).fill('')
      for (const [key, cell] of fieldsOf(data)) cells[places.get(key) as number] = cell
      return cells
    })
  }
}

export function isRecord(data: unknown): data is object {
  return isCompound(data) && !Array.isArray(data)
}

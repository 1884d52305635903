// The data that a format prints: the whole result, the chosen fields, or the command's columns.
import { jsonData } from 'gli-ts/table'
import { cellsOf, type Declared, shownNames } from './columns.js'
import type { Fields } from './fields.js'
import type { Format } from './names.js'
import { isRecord, type Row } from './records.js'
import { isStream, mapped } from './streams.js'

export function shaped(
  value: unknown,
  format: Format,
  fields: Fields | undefined,
  columns: Declared = {},
): unknown {
  const declared = shownNames(columns).filter((name) => fields?.names.includes(name))
  // In a table a field is a column named `author.login`. JSON and YAML keep the shape and the values of the result.
  const isNested = format === 'json' || format === 'yaml'
  const shapeRow = (data: unknown, row: unknown): unknown => {
    if (!fields || data === null) return data
    const names = declared.filter((name) => !(isNested && isRecord(data) && Object.hasOwn(data, name)))
    const chosen = isNested ? fields.nested(data) : fields.flat(data)
    if (names.length === 0) return chosen
    const kept = isRecord(chosen) ? chosen : (fields.flat(data) as Row)
    return { ...kept, ...cellsOf(row, names, columns, format === 'table') }
  }
  if (isStream(value)) return mapped(value, (item) => shapeRow(jsonData(item), item))
  const whole = jsonData(value)
  if (!Array.isArray(whole)) return shapeRow(whole, value)
  // The function of a column gets a row as the action returned it.
  const rows = Array.isArray(value) ? value : value instanceof Set ? [...value] : whole
  return whole.map((data, place) => shapeRow(data, rows[place]))
}

// A value as data. Text and JSON both start from this, so they show the same facts.

type Key = string | number

/** A value as plain data, with maps, sets, errors and bigints in a form that JSON keeps. */
export function jsonData(value: unknown): unknown {
  return dataAt(value, [], []) ?? null
}

/** The same for a part of a larger value, which `path` leads to. `undefined` stands for a value that is left out. */
export function dataAt(value: unknown, path: Key[], holders: unknown[]): unknown {
  // Programs that read the JSON expect a number or date there, or `null`, and never the word that a table shows.
  if ((typeof value === 'number' || value instanceof Date) && !Number.isFinite(+value)) return null
  const data = simplified(value, path)
  if (typeof data !== 'object' || data === null || isRawJson(data)) return data
  if (holders.includes(value)) throw notData(path, 'holds itself')
  holders.push(value)
  const partAt = (key: Key, part: unknown): unknown => {
    path.push(key)
    const found = dataAt(part, path, holders)
    path.pop()
    return found
  }
  const copy = Array.isArray(data)
    ? Array.from(data, (item, at) => partAt(at, item) ?? null)
    : Object.fromEntries(
        Object.entries(data)
          .map(([key, part]) => [key, partAt(key, part)])
          .filter(([, part]) => part !== undefined),
      )
  holders.pop()
  return copy
}

/** One step of `jsonData`: a scalar, a list or a record, whose parts stay as they are. */
export function simplified(given: unknown, path: readonly Key[] = []): unknown {
  let value = given
  if (typeof (value as Date | undefined)?.toJSON === 'function')
    value =
      (value as Date).toJSON(path.at(-1)?.toString() ?? '') ?? (value instanceof Date ? String(value) : null)
  if (typeof value === 'object')
    return value === null || Array.isArray(value) ? value : fromObject(value, path)
  if (typeof value === 'function') {
    // A method is no part of an object's data, but anywhere else a call was forgotten.
    if (typeof path.at(-1) === 'string') return undefined
    throw notData(path, 'is a function')
  }
  const isText = typeof value === 'number' ? !Number.isFinite(value) : /^(bigint|symbol)$/.test(typeof value)
  return isText ? String(value) : value
}

function fromObject(value: object, path: readonly Key[]): unknown {
  if (typeof (value as PromiseLike<unknown>).then === 'function') throw notData(path, 'is a promise')
  if (Symbol.asyncIterator in value && !(Symbol.iterator in value))
    throw notData(path, 'is a stream, which can only be the whole result')
  // By its tag, since a value from a test's sandbox is no instance of this realm's classes.
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (/^(String|Number|Boolean|BigInt)$/.test(kind)) return simplified(value.valueOf(), path)
  if (kind === 'Map') return fromMap(value as Map<unknown, unknown>, path)
  if (value instanceof Error || kind === 'Error') {
    const { name, message, cause, errors } = value as AggregateError
    return { ...value, name, message, cause, errors }
  }
  if (kind.endsWith('ArrayBuffer')) return [...new Uint8Array(value as ArrayBuffer)]
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>)
  if (isPlainObject(value) || Object.keys(value).length > 0) return value
  // All that it holds is private, as in a RegExp or a Response.
  if (typeof value.toString === 'function' && !String(value).startsWith('[object ')) return String(value)
  const members = Object.values(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)))
  if (kind === 'Object' && !members.some(({ get }) => get)) return value
  // A row may carry a handle beside its data, and is still worth printing.
  if (path.some((key) => typeof key === 'string')) return value
  throw notData(path, `is of the class ${value.constructor?.name}, which has no fields and no toJSON()`)
}

function fromMap(map: Map<unknown, unknown>, path: readonly Key[]): object {
  const entries = Array.from(map, ([key, part]) => {
    const name = simplified(key, path)
    if (typeof name === 'object' && name !== null) throw notData(path, 'is a Map with an object as a key')
    return [String(name), part]
  })
  const record = Object.fromEntries(entries)
  if (Object.keys(record).length < map.size) throw notData(path, 'is a Map with two keys of the same text')
  return record
}

function isRawJson(value: object): boolean {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true
}

function notData(path: readonly Key[], fault: string): Error {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return Object.assign(new TypeError(`${place ? `the value at ${place}` : 'the value'} ${fault}`), {
    code: 'NOT_DATA',
  })
}

/** Whether simplified data has keys. */
export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data)
}

/** Whether a value was written as `{ … }`, and is no instance of a class. */
export function isPlainObject(value: unknown): boolean {
  return isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

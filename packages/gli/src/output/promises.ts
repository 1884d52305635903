// Awaits the promises inside a result, such as those of `ids.map(async …)`.

/** Beyond this depth a promise is not looked for, and is refused when it is printed. */
const DEEPEST = 500

/**
 * The value with each promise in it replaced by what that gives. What holds none stays the same object, and if
 * there is none at all, this gives no promise. An iterator can be read only once, so it becomes a list.
 */
export function awaited(value: unknown, holders: unknown[] = [], seen?: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  // Rows that refer to each other have far more paths than objects.
  const known = seen ?? new Map<object, unknown>()
  if (!known.has(value)) known.set(value, withAwaitedParts(value, holders, known))
  return known.get(value)
}

function withAwaitedParts(value: object, holders: unknown[], seen: Map<object, unknown>): unknown {
  const { then, toJSON, next } = value as Record<string, unknown>
  if (typeof then === 'function') return Promise.resolve(value).then((given) => awaited(given, holders))
  const isList = Symbol.iterator in value
  const isOpaque =
    typeof toJSON === 'function' || ArrayBuffer.isView(value) || (!isList && Symbol.asyncIterator in value)
  if (isOpaque || holders.length > DEEPEST || holders.includes(value)) return value

  const given = isList && !(value instanceof Map) ? Array.from(value as Iterable<unknown>) : partsOf(value)
  const isUsedUp = isList && typeof next === 'function'
  if (!given.some((part) => typeof part === 'object')) return isUsedUp ? given : value
  const path = [...holders, value]
  const parts = given.map((part) => awaited(part, path, seen))
  if (parts.every((part, at) => Object.is(part, given[at]))) return isUsedUp ? given : value
  return parts.some((part) => part instanceof Promise)
    ? Promise.all(parts).then((all) => withParts(value, all))
    : withParts(value, parts)
}

function partsOf(value: object): unknown[] {
  return value instanceof Map ? [...value.values()] : Object.values(value)
}

function withParts(value: object, parts: unknown[]): unknown {
  if (value instanceof Map) return new Map([...value.keys()].map((key, at) => [key, parts[at]]))
  if (Symbol.iterator in value) return value instanceof Set ? new Set(parts) : parts
  const fields = Object.keys(value).map((key, at) => [
    key,
    { value: parts[at], enumerable: true, writable: true },
  ])
  return Object.create(Object.getPrototypeOf(value), {
    ...Object.getOwnPropertyDescriptors(value),
    ...Object.fromEntries(fields),
  })
}

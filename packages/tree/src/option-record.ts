import type { Level, Option } from './model.js'
import { keyOf } from './names.js'
import type { Value } from './option-values.js'

/** Puts the values of a level's options into `record`, under every camel-cased name. */
export function addKeys(
  record: Record<string, unknown>,
  level: Level,
  values: ReadonlyMap<Option, Value>,
): Record<string, unknown> {
  level.options.forEach((option) => {
    const found = values.get(option)
    if (!found) return
    const key = keyOf(option.names[0] as string)
    // Assignment would not make `__proto__` an ordinary key, nor take a key from an earlier option.
    if (option.names.length > 1 || key in record) addShared(record, option.names, found.value)
    else record[key] = found.value
  })
  return record
}

/** One value under several keys. They are accessors, since `structuredClone` refuses a proxy. */
function addShared(record: object, names: readonly string[], initial: unknown): void {
  let value = initial
  const property: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get: () => value,
    set: (next: unknown) => {
      value = next
    },
  }
  for (const name of names) Object.defineProperty(record, keyOf(name), property)
  Object.defineProperty(record, Symbol.for('nodejs.util.inspect.custom'), { value: plainCopy })
}

/** Without this, a logged record would show `[Getter/Setter]`. */
function plainCopy(this: object): object {
  return { ...this }
}

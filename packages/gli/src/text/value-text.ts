/** Stands for a value that is declared with `mask`. */
export const MASK = '********'

/** A value as it would be typed. */
export function valueText(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueText).join(',')
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '')
  if (typeof value !== 'object' || value === null) return String(value)
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString)
    return String(value)
  return Object.entries(value)
    .map(([key, item]) => `${key}=${valueText(item)}`)
    .join(',')
}

/** Whether a switch is turned on by what the line or a variable gives it, before that is converted. */
export function turnsOn(given: unknown): boolean {
  return /^(true|yes|on|1)$/i.test(String(given))
}

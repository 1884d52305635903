// One value on one line.
import { isRecord } from './data.js'

/** The keys that name an object, the likeliest first. */
const NAMING = ['login', 'username', 'name', 'title', 'label', 'slug', 'key', 'email', 'id']

/** For a program: a list of scalars is separated by commas, and anything deeper is JSON. */
export function wholeCell(data: unknown): string {
  if (isScalar(data)) return String(data ?? '')
  return Array.isArray(data) && data.every(isScalar) ? data.map(wholeCell).join(', ') : JSON.stringify(data)
}

/** For a person: `{ login: 'bot', id: 7 }` is `bot`, and `{ added: 3, removed: 1 }` is `added=3 removed=1`. */
export function briefCell(data: unknown): string {
  if (Array.isArray(data))
    return data.map((item) => (Array.isArray(item) ? `[${briefCell(item)}]` : briefCell(item))).join(', ')
  if (!isRecord(data)) return String(data ?? '')
  const name = NAMING.map((key) => data[key]).find(
    (part) => part !== '' && /^(string|number)$/.test(typeof part),
  )
  if (name !== undefined) return String(name)
  return Object.entries(data)
    .map(([key, part]) => `${key}=${briefCell(part)}`)
    .join(' ')
}

/** `2030-01-31T09:30:15.250Z` is `2030-01-31T09:30:15Z`, and midnight is the day alone. */
export function briefDate(iso: string): string {
  return iso.replace('T00:00:00.000Z', '').replace(/\.\d+Z$/, 'Z')
}

function isScalar(data: unknown): boolean {
  return typeof data !== 'object' || data === null
}

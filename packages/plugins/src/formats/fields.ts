// `--fields id,author.login`: which fields a result has, and the rows with only those.
import { BadCommandLine } from 'gli-ts'
import { jsonData } from 'gli-ts/table'
import { type Message, msg, printable } from '../message.js'
import { isRecord, type Row } from './records.js'

const MOST_LISTED = 60
const DEEPEST_LISTED = 3

// What a row says of `author.login`, the weakest sign first. If `author` is null in every row, the path may be right.
const MISSING = 0
const EMPTY_ABOVE = 1
const MISSING_BELOW = 2
const THERE = 3

export class Fields {
  readonly names: readonly string[]
  /** The fields that no row has had, each with the strongest sign so far. */
  private readonly unseen: Map<string, number>
  /** The paths that the rows have, for the error. */
  private readonly known = new Set<string>()
  private hasRows = false

  constructor(
    names: readonly string[],
    private readonly option: string,
    /** The command's columns, which are fields whatever the rows hold. */
    private readonly columns: readonly string[] = [],
  ) {
    this.names = [...new Set(names.map((name) => name.trim()).filter(Boolean))]
    this.unseen = new Map(this.names.map((name) => [name, MISSING]))
    for (const name of columns) this.unseen.delete(name)
    if (this.names.length === 0) throw this.refusal(msg('{option} needs the name of a field', { option }))
  }

  /** Looks at a row or a list of rows, and says whether every field has been seen by now. */
  see(value: unknown): boolean {
    const data = jsonData(value)
    // JSON drops a key whose value is `undefined`, but that is still a field.
    const given = Array.isArray(value) ? value : [value]
    for (const [place, row] of (Array.isArray(data) ? data : [data]).entries()) {
      if (row === null) continue
      this.hasRows = true
      for (const [name, sign] of this.unseen) {
        const best = Math.max(sign, isUnset(given[place], name) ? THERE : signOf(row, name))
        if (best === THERE) this.unseen.delete(name)
        else this.unseen.set(name, best)
      }
      if (this.unseen.size === 0) break
      this.list(row, '', 1)
    }
    return this.unseen.size === 0
  }

  /** Says so if no row has had one of the fields. With no rows at all, nothing can be known. */
  fault(): { reason: Message; name: string } | undefined {
    const [name] = [...this.unseen].find(([, sign]) => sign !== EMPTY_ABOVE) ?? []
    if (name === undefined || !this.hasRows) return undefined
    const known = [...new Set([...this.known, ...this.columns])]
    if (known.length === 0)
      return {
        reason: msg('this result has no fields for {option} to choose from', { option: this.option }),
        name,
      }
    const listed = known.length > MOST_LISTED ? known.filter((path) => !path.includes('.')) : known
    const fields =
      printable(listed.slice(0, MOST_LISTED).join(', ')) + (listed.length > MOST_LISTED ? ', …' : '')
    const field = `'${printable(name)}'`
    return { reason: msg('unknown field {field}; the fields are {fields}', { field, fields }), name }
  }

  /** `{ 'author.login': 'bot' }`, with `null` for what a row lacks. */
  flat(row: unknown): Row | null {
    return row === null ? null : Object.fromEntries(this.names.map((name) => [name, valueAt(row, name)]))
  }

  /** `{ author: { login: 'bot' } }`. */
  nested(row: unknown): unknown {
    return picked(row, this.names)
  }

  private list(data: unknown, lead: string, depth: number): void {
    if (Array.isArray(data) && lead) this.list(data[0], lead, depth)
    if (!isRecord(data) || depth > DEEPEST_LISTED || this.known.size > 10 * MOST_LISTED) return
    for (const [key, part] of Object.entries(data)) {
      this.known.add(lead + key)
      this.list(part, `${lead}${key}.`, depth + 1)
    }
  }

  refusal(message: Message, value?: string): Error {
    return new BadCommandLine(message, { option: this.option, ...(value !== undefined && { value }) })
  }
}

/** The first key of a path, and the rest. A key may hold dots itself, as `app.kubernetes.io/name` does. */
function firstStep(row: Row, path: string): [key: string, rest?: string] {
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
    const key = path.slice(0, end)
    if (Object.hasOwn(row, key)) return end === path.length ? [key] : [key, path.slice(end + 1)]
  }
  const [key = '', ...rest] = path.split('.')
  return rest.length > 0 ? [key, rest.join('.')] : [key]
}

function signOf(data: unknown, path: string): number {
  if (!isRecord(data)) return MISSING
  const [key, rest] = firstStep(data, path)
  if (!Object.hasOwn(data, key)) return MISSING
  if (rest === undefined) return THERE
  const parts = [data[key]].flat().filter((part) => part !== null)
  return parts.reduce(
    (best: number, part) => Math.max(best, signOf(part, rest) || MISSING_BELOW),
    EMPTY_ABOVE,
  )
}

function isUnset(value: unknown, path: string): boolean {
  if (!isRecord(value)) return false
  const [key, rest] = firstStep(value, path)
  return (
    Object.hasOwn(value, key) &&
    (value[key] === undefined || (rest !== undefined && isUnset(value[key], rest)))
  )
}

/** A path goes through a list to each of its items: `labels.name` is a list of names. */
function valueAt(data: unknown, path: string): unknown {
  if (Array.isArray(data)) return data.map((item) => valueAt(item, path))
  if (!isRecord(data)) return null
  const [key, rest] = firstStep(data, path)
  if (!Object.hasOwn(data, key)) return null
  return rest === undefined ? data[key] : valueAt(data[key], rest)
}

function picked(data: unknown, paths: readonly string[]): unknown {
  if (Array.isArray(data)) return data.map((item) => picked(item, paths))
  if (!isRecord(data)) return null
  const below = new Map<string, (string | undefined)[]>()
  for (const [key, rest] of paths.map((path) => firstStep(data, path)))
    below.set(key, [...(below.get(key) ?? []), rest])
  return Object.fromEntries(
    Array.from(below, ([key, rests]) => {
      const part = Object.hasOwn(data, key) ? data[key] : null
      return [key, rests.includes(undefined) ? part : picked(part, rests as string[])]
    }),
  )
}

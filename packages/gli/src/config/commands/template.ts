// What a new file starts with in `config edit`: every key as a comment, which is valid once uncommented.
import { childLevel, type Level, longestName, type Option } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { visible } from '../../help/listing.js'
import { toJson } from '../../text/json.js'
import { printable } from '../../text/quote.js'
import { valueText } from '../../text/value-text.js'
import { ALIASES, COMMANDS, settable } from '../keys.js'
import { isSection } from '../settings/paths.js'
import { settingNames } from '../settings/values.js'
import { isNative } from './changes.js'
import { schemaAt, shownData } from './data-keys.js'

/** A key with a sample value, or a section. */
interface Entry {
  readonly key: string
  readonly desc?: string | undefined
  readonly value?: unknown
  readonly entries?: readonly Entry[]
}

const BLANKS: Readonly<Record<string, unknown>> = {
  integer: 0,
  number: 0,
  bigint: 0,
  boolean: false,
  list: [],
  array: [],
  map: {},
  pairs: {},
  object: {},
}

export async function templateFor(app: AppDefinition, root: Level, file: string): Promise<string> {
  const own: Entry[] = app.aliases ? [{ key: ALIASES, desc: 'Commands of your own', entries: [] }] : []
  for (const key of settingNames(app)) {
    const { type, description } = schemaAt(app, [key]) ?? {}
    const value = (await shownData(app, key, { data: {}, files: [] })) ?? BLANKS[String(type)] ?? ''
    own.push({ key, desc: description as string | undefined, value })
  }
  const entries = [...optionEntries(root), ...own, ...(await commandEntries(root))]
  const commented = (mark: string, lines: readonly string[]): string =>
    lines.map((line) => `${mark} ${line}\n`).join('')
  if (/\.jsonc?$/i.test(file)) return `{\n${commented('  //', json(entries))}}\n`
  return commented('#', /\.toml$/i.test(file) ? toml(entries, []) : yaml(entries))
}

function optionEntries(level: Level): Entry[] {
  return visible(settable(level)).map((option) => ({
    key: longestName(option),
    desc: option.desc,
    value: sample(option),
  }))
}

function sample(option: Option): unknown {
  const { kind, count, multiple, type, mask, mustMatch } = option
  const known = mask ? undefined : option.default
  if (known !== undefined)
    return isNative(option) ? known : multiple ? [known].flat().map(valueText) : valueText(known)
  if (kind === 'switch') return count ? 0 : false
  if (multiple) return []
  return (Array.isArray(mustMatch) ? mustMatch[0] : BLANKS[String(type)]) ?? ''
}

async function commandEntries(level: Level): Promise<Entry[]> {
  const sections: Entry[] = []
  for (const command of visible(level.commands).filter(({ builtin }) => !builtin)) {
    const below = await childLevel(level, command)
    const entries = [...optionEntries(below), ...(await commandEntries(below))]
    if (entries.length > 0) sections.push({ key: command.names[0] as string, entries })
  }
  return sections.length > 0 ? [{ key: COMMANDS, entries: sections }] : []
}

function name(key: string): string {
  return /^[a-z_][\w-]*$/i.test(key) ? key : JSON.stringify(key)
}

/** A value on one line. But for the `separator` of a key, the three formats can write it alike. */
function literal(value: unknown, separator: string): string {
  const write = (item: unknown): string => {
    if (Array.isArray(item)) return `[${item.map(write).join(', ')}]`
    if (!isSection(item)) return JSON.stringify(item ?? '')
    return `{${Object.entries(item)
      .map(([key, inner]) => JSON.stringify(key) + separator + write(inner))
      .join(', ')}}`
  }
  return write(toJson(value))
}

function remark(mark: string, { desc }: Entry): string {
  return desc ? `  ${mark} ${printable(desc.replace(/\s+/g, ' '))}` : ''
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

function yaml(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => [
    `${name(entry.key)}:${entry.entries || entry.value === '' ? '' : ` ${literal(entry.value, ': ')}`}${remark('#', entry)}`,
    ...indented(yaml(entry.entries ?? [])),
  ])
}

function json(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => {
    const start = `${JSON.stringify(entry.key)}: `
    if (!entry.entries)
      return `${start}${entry.value === '' ? null : literal(entry.value, ': ')},${remark('//', entry)}`
    return [`${start}{${remark('//', entry)}`, ...indented(json(entry.entries)), '},']
  })
}

function toml(entries: readonly Entry[], path: readonly string[]): string[] {
  const pairs = entries.filter((entry) => !entry.entries)
  const tables = entries.flatMap((entry) => {
    if (!entry.entries) return []
    const inner = [...path, name(entry.key)]
    const hasOnlyTables = entry.entries.length > 0 && entry.entries.every((it) => it.entries)
    return [
      ...(hasOnlyTables ? [] : [`[${inner.join('.')}]${remark('#', entry)}`]),
      ...toml(entry.entries, inner),
    ]
  })
  return [
    ...pairs.map((entry) => `${name(entry.key)} = ${literal(entry.value, ' = ')}${remark('#', entry)}`),
    ...tables,
  ]
}

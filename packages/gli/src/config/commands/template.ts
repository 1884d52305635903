// What a new file starts with in `config edit`: every key as a comment, which is valid once uncommented.
import { childLevel, type Level, longestName, type Option } from '@gli-ts/tree'
import { visible } from '../../help/listing.js'
import { label } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { toJson } from '../../text/json.js'
import { printable } from '../../text/quote.js'
import { MASK, valueText } from '../../text/value-text.js'
import { ALIASES, COMMANDS, EXTENDS, PROFILES, settable } from '../keys.js'
import { isSection } from '../settings/paths.js'
import { settingNames } from '../settings/values.js'
import { isNative } from './changes.js'
import { schemaAt, shownData } from './data-keys.js'
import type { Target } from './target.js'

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

export async function templateFor(
  run: RunView,
  root: Level,
  { file, isProject, profile }: Target,
): Promise<string> {
  const { app } = run
  const own: Entry[] = app.aliases ? [{ key: ALIASES, desc: label('Commands of your own'), entries: [] }] : []
  for (const key of settingNames(app)) {
    const { type, description } = schemaAt(app, [key]) ?? {}
    const value = (await shownData(app, key, { data: {}, files: [] })) ?? BLANKS[String(type)] ?? ''
    own.push({ key, desc: description as string | undefined, value })
  }
  const all: Entry[] = [...optionEntries(root, isProject), ...own, ...(await commandEntries(root, isProject))]
  if (app.config?.spec.extends)
    all.unshift({ key: EXTENDS, desc: label('Files whose values lie below those of this one'), value: [] })
  if (app.config?.profile) {
    const desc = label('Named sets of keys, which win over the others when they are chosen')
    all.push({ key: PROFILES, desc, entries: profile === undefined ? [] : [{ key: profile, entries: [] }] })
  }
  const entries = translated(run, all)
  const commented = (mark: string, lines: readonly string[]): string =>
    lines.map((line) => `${mark} ${line}\n`).join('')
  if (/\.jsonc?$/i.test(file)) return `{\n${commented('  //', json(entries))}}\n`
  return commented('#', /\.toml$/i.test(file) ? toml(entries, []) : yaml(entries))
}

function translated(run: RunView, entries: readonly Entry[]): Entry[] {
  return entries.map((entry) => ({
    ...entry,
    desc: entry.desc && run.t(entry.desc),
    ...(entry.entries && { entries: translated(run, entry.entries) }),
  }))
}

function optionEntries(level: Level, isProject: boolean): Entry[] {
  return visible(settable(level).filter(({ userOnly }) => !(userOnly && isProject))).map((option) => ({
    key: longestName(option),
    desc: option.desc,
    value: sample(option),
  }))
}

function sample(option: Option): unknown {
  const { kind, count, multiple, type, mask, mustMatch, tuple } = option
  const known = mask ? undefined : option.default
  if (known !== undefined)
    return isNative(option) || tuple ? known : multiple ? [known].flat().map(valueText) : valueText(known)
  if (kind === 'switch') return count ? 0 : false
  if (multiple) return []
  const blank = (Array.isArray(mustMatch) ? mustMatch[0] : BLANKS[String(type)]) ?? ''
  return tuple ? tuple.map((word) => (blank === '' ? word : blank)) : blank
}

async function commandEntries(level: Level, isProject: boolean): Promise<Entry[]> {
  const sections: Entry[] = []
  for (const command of visible(level.commands).filter(({ builtin }) => !builtin)) {
    const below = await childLevel(level, command)
    const entries = [...optionEntries(below, isProject), ...(await commandEntries(below, isProject))]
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
    if (!isSection(item)) return JSON.stringify(item === MASK ? '' : (item ?? ''))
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

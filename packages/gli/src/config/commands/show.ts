// `config`, `config get` and `config list`.

import { type Config, configPath, findConfig } from '@gli-ts/config'
import {
  family,
  type Invocation,
  type Level,
  longestName,
  type Option,
  type Route,
  resolveOption,
  type Source,
} from '@gli-ts/tree'
import type { AddedOption } from '../../definition/output.js'
import { GliError } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { isHidden } from '../../help/listing.js'
import { messageOf, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { toJson } from '../../text/json.js'
import { printable, quote } from '../../text/quote.js'
import { MASK, valueText } from '../../text/value-text.js'
import { ALIASES, dataNames, EXTENDS } from '../keys.js'
import { rethrow } from '../reading/failures.js'
import { rawValue } from '../reading/file-values.js'
import { load } from '../reading/loader.js'
import { isMaskedKey, shownKey, withoutSlip } from '../reading/secrets.js'
import { isUnset, Section } from '../reading/sections.js'
import { type OpenConfig, openedFor } from '../reading/state.js'
import { isSection, joinKey, leaves, splitKey, valueAt } from '../settings/paths.js'
import { settingValue } from '../settings/values.js'
import { type Address, addressFor, levelAt, unknownKey } from './address.js'
import { tupleText } from './changes.js'
import { type DataPath, dataPath, isAliases, shownData } from './data-keys.js'
import { dataFaults, type OptionValue, survey, warnOfFaults } from './survey.js'
import { fileSearchOf } from './target.js'

const NAMES: Option = { kind: 'flag', names: [EXTENDS], multiple: true }

/** A line of `config list`. */
interface Row {
  readonly command: readonly string[]
  readonly key: string
  readonly value: unknown
  readonly text: string
  readonly source: Source
}

export async function showPath(run: RunView, route: Route): Promise<undefined> {
  const search = await fileSearchOf(run, route)
  const { name, spec } = search
  const [found] = await findConfig(name, spec).catch(rethrow)
  // Reading is what reports that a named file is missing.
  if (found === undefined && spec.file !== undefined) await load(search)
  run.surroundings.stdout.write(`${found ?? (await configPath(name, spec).catch(rethrow))}\n`)
}

export async function get(run: RunView, route: Route): Promise<undefined> {
  const key = route.args.at(-1) as string
  const level = await levelAt(route.levels[0] as Level, route.args.slice(0, -1))
  const address = await addressFor(run, level, key)
  const path = address ? undefined : dataPath(run.app, level, key)
  const lines = address
    ? await optionLines(run, route, address)
    : path
      ? await dataLines(run, route, path)
      : !level.parent && key === EXTENDS && run.app.config?.spec.extends
        ? await extendedFiles(run, route)
        : false
  if (lines === false) throw await unknownKey(run.app, level, key)
  if (!lines) throw new GliError(msg('{key} is not set', { key: quote(key) }), 'NOT_SET', 1)
  const { stdout } = run.surroundings
  // A script gets the text as it is.
  stdout.write(lines.map((line) => `${stdout.isTTY ? printable(line) : line}\n`).join(''))
}

/** The names under `extends`, as the first file that has any gives them. */
async function extendedFiles(run: RunView, route: Route): Promise<string[] | undefined> {
  const { whole } = await openedFor(run, route)
  const [found] = whole.files.flatMap((file) => new Section(file).find([EXTENDS]))
  const names = found && !isUnset(found.node) ? [rawValue(found.node, NAMES)].flat().map(String) : []
  return names.length > 0 ? names : undefined
}

async function optionLines(
  run: RunView,
  route: Route,
  { level, option }: Address,
): Promise<string[] | undefined> {
  const config = await (option === run.app.config?.profile ? openedFor(run, route) : soundConfig(run, route))
  const found = await resolveOption(option, level, route.given, run.settings(config.layer))
  if (found.problem) return run.refuse(found.problem)
  if (!hasValue({ level, option, ...found })) return undefined
  if (option.mask) return [MASK]
  if (option.type === 'pairs') return Object.entries(found.value as object).map((pair) => pair.join('='))
  return (option.multiple ? (found.value as unknown[]) : [found.value]).map(
    option.tuple ? tupleText : valueText,
  )
}

/** No value is in effect while the chosen profile is bad. */
async function soundConfig(run: RunView, route: Route): Promise<OpenConfig> {
  const config = await openedFor(run, route)
  if (config.fault) throw config.fault
  return config
}

async function dataLines(run: RunView, route: Route, path: DataPath): Promise<string[] | undefined> {
  const { app } = run
  const { loaded } = await soundConfig(run, route)
  const [name, ...rest] = path
  if (!isAliases(app, name) && Object.hasOwn(loaded.data, name)) await settingValue(app, name, loaded)
  const value = valueAt(await shownData(app, name, loaded), rest)
  if (!isSection(value)) return value === undefined ? undefined : [value].flat().map(textOf)
  const lines = leaves(value, []).map(([inner, item]) => `${joinKey(inner)}=${textOf(item)}`)
  return lines.length > 0 ? lines : undefined
}

/** A value as `config set` would take it. */
function textOf(value: unknown): string {
  const isNested = [value].flat().some((item) => isSection(item) || Array.isArray(item))
  return isNested ? JSON.stringify(toJson(value)) : valueText(value)
}

export async function list(run: RunView, route: Route, { options }: Invocation): Promise<undefined> {
  const config = await openedFor(run, route)
  const levels = await family(route.levels[0] as Level)
  // A file that chooses an unknown profile is one more bad value to list.
  if (config.fault && config.profile?.source.kind !== 'config') throw config.fault
  if (config.fault) run.warn(messageOf(config.fault))
  await config.warn(levels)
  const { values, faults } = await survey(run, route, levels, run.settings(config.layer))
  faults.push(...(await dataFaults(run, config.loaded)))
  warnOfFaults(run, faults)
  // The modern style leaves out the same line for each command with a result.
  const isBrief = run.app.helpStyle === 'modern' && !options.at(-1)?.json
  const isListed = ({ level, option, source }: OptionValue): boolean =>
    source.kind !== 'default' ||
    !(option.hidden || isHidden(level) || (isBrief && (option as AddedOption).fromResult))
  const badKeys = faults.flatMap(({ source }) => (source?.kind === 'config' ? source.key : []))
  const rows = [
    ...values.filter(hasValue).filter(isListed).map(optionRow),
    ...(await dataRows(run, config.loaded, badKeys)),
  ].map((row) => guarded(row, levels))
  const text = options.at(-1)?.json
    ? `${JSON.stringify(rows.map(asJson), null, 2)}\n`
    : rows.map((row) => asLine(run, row)).join('')
  run.surroundings.stdout.write(text)
}

function hasValue({ option, value, source }: OptionValue): boolean {
  if (source.kind !== 'default') return true
  return value !== undefined && (option.kind === 'switch' || option.default !== undefined)
}

function optionRow({ level, option, value, source }: OptionValue): Row {
  const shown = option.mask ? MASK : value
  const text = option.mask ? MASK : optionText(option, value)
  return { command: level.path, key: longestName(option), value: shown, text, source }
}

/** An option's value as `config set` would take it. */
function optionText({ tuple, multiple, split }: Option, value: unknown): string {
  if (tuple) return multiple ? textOf(value) : tupleText(value)
  return split && Array.isArray(value) ? value.map(valueText).join(split) : valueText(value)
}

async function dataRows({ app }: RunView, config: Config, badKeys: readonly string[]): Promise<Row[]> {
  const rows: Row[] = []
  for (const name of dataNames(app)) {
    for (const [path, value] of leaves(await shownData(app, name, config), [name])) {
      const key = path.join('.')
      if (badKeys.some((bad) => `${bad}.`.startsWith(`${key}.`) || bad === shownKey(key))) continue
      const place = config.source(path)
      const source: Source = place ? { kind: 'config', key, ...place } : { kind: 'default' }
      rows.push({ command: [], key: joinKey(path), value, text: textOf(value), source })
    }
  }
  return rows
}

/** A masked option's line that is indented too far becomes part of another key's value. */
function guarded(row: Row, levels: readonly Level[]): Row {
  if (row.source.kind !== 'config') return row
  const options = levels.flatMap((level) => level.options)
  const [name, ...inner] = splitKey(row.key)
  const isSecret = name !== ALIASES && inner.some((key) => key.length > 1 && isMaskedKey(key, options))
  const text = isSecret ? MASK : withoutSlip(row.text, options)
  return text === row.text ? row : { ...row, text, value: text }
}

function asJson({ command, key, value, source }: Row): object {
  return { command, key, value: toJson(value), source }
}

function asLine(run: RunView, { command, key, text, source }: Row): string {
  const origin = source.kind === 'default' ? run.t('default') : placeOf(source)
  return `${printable([...command, `${key}=${text}`].join(' '))}  (${origin})\n`
}

// `config`, `config get` and `config list`.
import { configPath, findConfig, loadConfig } from '@gli-ts/config'
import {
  family,
  type Invocation,
  type Level,
  longestName,
  type Option,
  type Route,
  resolveOption,
  type Value,
} from '@gli-ts/tree'
import { BadConfig, GliError } from '../errors.js'
import { placeOf } from '../failure/place.js'
import { errorOf } from '../failure/problems.js'
import { isHidden } from '../help/listing.js'
import type { RunView } from '../run/view.js'
import { toJson } from '../text/json.js'
import { printable, quote } from '../text/quote.js'
import { MASK, valueText } from '../text/value-text.js'
import { findAddress, levelAt, unknownKey } from './address.js'
import { settable } from './keys.js'
import { openConfig } from './layer.js'
import { rethrow, searchOf } from './loader.js'

interface Setting extends Value {
  readonly level: Level
  readonly option: Option
}

export async function showPath(run: RunView, route: Route): Promise<undefined> {
  const { name, spec } = await searchOf(run, route)
  const [found] = await findConfig(name, spec)
  // Reading is what reports that a named file is missing.
  if (found === undefined && spec.file !== undefined) await loadConfig(name, spec).catch(rethrow)
  run.surroundings.stdout.write(`${found ?? (await configPath(name, spec).catch(rethrow))}\n`)
}

export async function get(run: RunView, route: Route): Promise<undefined> {
  const key = route.args.at(-1) as string
  const owner = await levelAt(route.levels[0] as Level, route.args.slice(0, -1))
  const address = await findAddress(owner, key, run.app.legacy)
  if (!address) throw await unknownKey(owner, key)
  const { level, option } = address
  const found = await resolveOption(
    option,
    level,
    route.given,
    run.settings((await openConfig(run, route)).layer),
  )
  if (found.problem) return run.refuse(found.problem)
  if (!hasValue({ ...address, ...found })) throw new GliError(`${quote(key)} is not set`, 'NOT_SET', 1)
  const values = option.mask ? [MASK] : option.multiple ? (found.value as unknown[]) : [found.value]
  const { stdout } = run.surroundings
  // A script gets the text as it is.
  stdout.write(
    values.map((value) => `${stdout.isTTY ? printable(valueText(value)) : valueText(value)}\n`).join(''),
  )
}

export async function list(run: RunView, route: Route, { options }: Invocation): Promise<undefined> {
  const settings = await effectiveSettings(run, route)
  const text = options.at(-1)?.json
    ? `${JSON.stringify(settings.map(asJson), null, 2)}\n`
    : settings.map(asLine).join('')
  run.surroundings.stdout.write(text)
}

/** A bad value is left out with a warning, since this list is where a user looks for what to repair. */
async function effectiveSettings(run: RunView, route: Route): Promise<Setting[]> {
  const config = await openConfig(run, route)
  const levels = await family(route.levels[0] as Level)
  config.warn(levels)
  const settings: Setting[] = []
  const faults = new Set<string>()
  for (const level of levels) {
    for (const option of settable(level)) {
      try {
        const found = await resolveOption(option, level, route.given, run.settings(config.layer))
        if (found.problem) throw errorOf(found.problem, route)
        settings.push({ level, option, ...found })
      } catch (error) {
        if (!(error instanceof BadConfig)) throw error
        faults.add(error.message)
      }
    }
  }
  for (const fault of faults) run.warn(fault)
  const isListed = ({ level, option, source }: Setting): boolean =>
    source.kind !== 'default' || !(option.hidden || isHidden(level))
  return settings.filter(hasValue).filter(isListed)
}

function hasValue({ option, value, source }: Setting): boolean {
  return (
    source.kind !== 'default' ||
    option.kind === 'switch' ||
    (value !== undefined && option.default !== undefined)
  )
}

function asLine({ level, option, value, source }: Setting): string {
  const pair = `${longestName(option)}=${option.mask ? MASK : printable(valueText(value))}`
  return `${[...level.path, pair].join(' ')}  (${placeOf(source)})\n`
}

function asJson({ level, option, value, source }: Setting): object {
  return { command: level.path, key: longestName(option), value: option.mask ? MASK : toJson(value), source }
}

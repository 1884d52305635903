// Finds the values to store for the dotted keys of one setting.

import { isDeepStrictEqual } from 'node:util'
import type { ConfigChange, ConfigValue } from '@gli-ts/config'
import type { AppDefinition } from '../../definition/definition.js'
import { BadCommandLine } from '../../errors.js'
import { masked } from '../../failure/masking.js'
import { suggest } from '../../failure/suggestions.js'
import { type Message, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { hideSecrets } from '../settings/entry.js'
import { isSection, joinKey, startsWith, valueAt, withValue } from '../settings/paths.js'
import { type Issue, schemaOf } from '../settings/values.js'
import { type DataPath, schemaAt } from './data-keys.js'
import { readingsOf } from './text-values.js'

const MOST_TRIALS = 5000

/** A key with the texts that the line gave for it. */
export interface Typed {
  readonly path: DataPath
  readonly texts: readonly string[]
}

interface Fault {
  readonly path: readonly string[]
  readonly message: string
  /** Whether the schema wanted another kind of value, which says little about text that has other readings. */
  readonly ofKind: boolean
}

interface Trial {
  readonly values: readonly ConfigValue[]
  readonly faults: readonly Fault[]
  readonly output: unknown
}

/**
 * Gives each key the plainest reading of its text that the schema takes. A fault that the setting has already, away
 * from these keys, stops nothing: a user must be able to fix one value after the other.
 */
export async function settingChanges(
  run: RunView,
  name: string,
  typed: readonly Typed[],
  data: unknown,
): Promise<ConfigChange[]> {
  const { app } = run
  // A schema's message may repeat the value that it refuses.
  for (const { path, texts } of typed)
    for (const reading of readingsOf(texts)) hideSecrets(run, path, reading)
  const attempt = async (values: readonly ConfigValue[]): Promise<Trial> => {
    const changed = values.reduce((rest, value, at) => withValue(rest, typed[at]?.path ?? [], value), data)
    const outcome = await schemaOf(app, name)['~standard'].validate(structuredClone(valueAt(changed, [name])))
    const faults = (outcome.issues ?? []).map((issue) => faultOf(name, issue, masked(run, issue.message)))
    return { values, faults, output: outcome.issues ? undefined : { [name]: outcome.value } }
  }
  const before = await attempt([])
  const old = valueAt(data, [name]) === undefined ? [] : before.faults.map(textOf)
  const counts = (fault: Fault): boolean =>
    !old.includes(textOf(fault)) || typed.some(({ path }) => startsWith(fault.path, path))

  const trials: Trial[] = []
  for (const values of combinations(await plausible(typed, attempt))) {
    const trial = await attempt(values)
    if (trials.push(trial) === MOST_TRIALS || trial.faults.length === 0) break
  }
  const best =
    trials.find(({ faults }) => faults.length === 0) ?? trials.find(({ faults }) => !faults.some(counts))
  if (!best)
    throw refusal(
      trials.flatMap(({ faults }) => faults.find(counts) ?? []),
      typed,
    )
  for (const { path } of typed) refuseIgnored(app, path, best.output)
  // Without a JSON Schema, a dropped key cannot be told for sure from one that the schema turns into something else.
  if (best.output && isDeepStrictEqual(best.output, before.output) && !schemaAt(app, [name])) {
    for (const { path } of typed.filter((it) => isDropped(it.path, best.output, data)))
      run.warn(
        msg('{key} changes nothing in {name}; is it spelt right?', {
          key: quote(joinKey(path)),
          name: quote(name),
        }),
      )
  }
  return typed.map(({ path }, at) => ({ key: path, value: best.values[at] as ConfigValue }))
}

/** For each key, the readings of which the schema has no complaint at that key. */
async function plausible(
  typed: readonly Typed[],
  attempt: (values: readonly ConfigValue[]) => Promise<Trial>,
): Promise<ConfigValue[][]> {
  const all = typed.map(({ texts }) => readingsOf(texts))
  const plainest = all.map(([first]) => first as ConfigValue)
  const kept: ConfigValue[][] = []
  for (const [at, { path }] of typed.entries()) {
    const readings = all[at] as ConfigValue[]
    const complaints: (Fault | undefined)[] = []
    for (const reading of readings) {
      const { faults } = await attempt(plainest.with(at, reading))
      complaints.push(faults.find((fault) => startsWith(fault.path, path)))
    }
    if (complaints.every(Boolean)) throw refusal(complaints as Fault[], typed)
    kept.push(readings.filter((_, index) => !complaints[index]))
  }
  return kept
}

function* combinations([first, ...others]: readonly ConfigValue[][]): Generator<ConfigValue[]> {
  if (!first) yield []
  else for (const value of first) for (const rest of combinations(others)) yield [value, ...rest]
}

function faultOf(name: string, issue: Issue, message: string): Fault {
  const path = Array.from(issue.path ?? [], (part) => String(typeof part === 'object' ? part.key : part))
  // The marks of zod, arktype and valibot.
  const { code, kind } = issue as { code?: string; kind?: string }
  const ofKind = code === 'invalid_type' || code === 'domain' || kind === 'schema'
  return { path: [name, ...path], message, ofKind }
}

function textOf({ path, message }: Fault): string {
  return `${quote(joinKey(path))}: ${printable(message)}`
}

/** `faults` has one for each reading that was tried. */
function refusal(faults: readonly Fault[], typed: readonly Typed[]): BadCommandLine {
  const deepest = faults.toSorted((a, b) => b.path.length - a.path.length)
  const fault = deepest.find(({ ofKind }) => !ofKind) ?? (deepest[0] as Fault)
  const isElsewhere = !typed.some(({ path }) => startsWith(path, fault.path) || startsWith(fault.path, path))
  const facts = { key: quote(joinKey(fault.path)), reason: printable(fault.message) }
  const message: Message = msg(
    isElsewhere
      ? 'invalid value for {key}: {reason}; set it in the same command'
      : 'invalid value for {key}: {reason}',
    facts,
  )
  return new BadCommandLine(message, { code: 'INVALID_VALUE' })
}

function isDropped(path: DataPath, output: unknown, data: unknown): boolean {
  return path.length > 1 && valueAt(output, path) === undefined && valueAt(data, path) === undefined
}

/** Many schemas drop a key that they do not know. Storing it would look like success, and do nothing. */
function refuseIgnored(app: AppDefinition, path: DataPath, output: unknown): void {
  const [name, ...rest] = path
  for (const [depth, key] of rest.entries()) {
    const outer: DataPath = [name, ...rest.slice(0, depth)]
    const { properties, additionalProperties } = schemaAt(app, outer) ?? {}
    if (!isSection(properties) || additionalProperties || Object.hasOwn(properties, key)) continue
    if (valueAt(output, [...outer, key]) !== undefined) return
    throw new BadCommandLine(
      msg('{name} has no key {key}', { name: quote(joinKey(outer)), key: quote(key) }),
      {
        code: 'UNKNOWN_KEY',
        value: key,
        suggestions: suggest(key, Object.keys(properties)),
      },
    )
  }
}

// `config init`, `config set` and `initconfig`.
import { type ConfigChange, initConfig, setConfig } from '@gli-ts/config'
import { type Invocation, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../errors.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { type Address, findAddress, levelAt, splitPair, unknownKey } from './address.js'
import { changeFor } from './changes.js'
import { settable } from './keys.js'
import { rethrow } from './loader.js'
import { type Target, targetOf, warnOfPlace } from './target.js'

export async function init(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await create(run, target, await changesFrom(run, route, target.file))
}

export async function initconfig(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const level = route.levels[0] as Level
  const changes: ConfigChange[] = []
  for (const option of settable(level)) {
    const typed = route.given.get(option)
    if (typed) changes.push(await changeFor(run, { level, option }, typed, target.file))
  }
  await create(run, target, changes)
}

export async function set(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await setConfig(target.file, await changesFrom(run, route, target.file), target.spec).catch(rethrow)
  await warnOfPlace(run, target)
}

/** Reads `[command...] key=value...`. A key that is given again adds to a `multiple` option. */
async function changesFrom(
  run: RunView,
  { levels, args, given }: Route,
  file: string,
): Promise<ConfigChange[]> {
  for (const name of settable(levels[0] as Level)
    .filter((option) => given.has(option))
    .map(longestName)) {
    run.warn(`${spell(name)} is not stored; for that, write ${name}=VALUE`)
  }
  if (args.length === 0) return []
  const first = args.findIndex((word) => word.includes('='))
  const pairs = args.slice(Math.max(first, 0)).map(splitPair)
  // No word is repeated here, since a value without its key cannot be known to be masked.
  if (pairs.some(({ value }) => value === undefined))
    throw new BadCommandLine('write each setting as key=value')
  const level = await levelAt(levels[0] as Level, args.slice(0, first))
  const typed = new Map<string, [Address, string[]]>()
  for (const { key, value = '' } of pairs) {
    const address = await findAddress(level, key, run.app.legacy)
    if (!address) throw await unknownKey(level, key)
    const id = address.option.names[0] as string
    typed.set(id, [address, [...(typed.get(id)?.[1] ?? []), value]])
  }
  const changes: ConfigChange[] = []
  for (const [address, values] of typed.values()) changes.push(await changeFor(run, address, values, file))
  return changes
}

async function create(run: RunView, target: Target, changes: readonly ConfigChange[]): Promise<void> {
  await initConfig(target.file, changes, { ...target.spec, force: target.force }).catch(rethrow)
  run.surroundings.stdout.write(`Created ${printable(target.file)}\n`)
  await warnOfPlace(run, target)
}

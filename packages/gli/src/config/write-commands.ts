// `config init`, `config set` and `initconfig`.
import { type ConfigChange, type EditOptions, initConfig, setConfig } from '@gli-ts/config'
import { family, type Invocation, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../errors.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { type Address, addressFor, levelAt, splitPair, unknownKey } from './address.js'
import { changeFor } from './changes.js'
import { dataChanges } from './data-changes.js'
import { dataPath } from './data-keys.js'
import { settable } from './keys.js'
import { rethrow } from './loader.js'
import type { Data } from './paths.js'
import { maskedKeyIn } from './secrets.js'
import type { Typed } from './setting-changes.js'
import { dataAround, isShared, readTarget, type Target, targetOf, warnOfPlace } from './target.js'

export async function init(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await create(run, route, target, await changesFrom(run, route, target.file, async () => ({})))
}

export async function initconfig(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const level = route.levels[0] as Level
  const changes: ConfigChange[] = []
  for (const option of settable(level)) {
    const typed = route.given.get(option)
    if (typed) changes.push(await changeFor(run, { level, option }, typed, target.file))
  }
  await create(run, route, target, changes)
}

export async function set(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const stored = async (): Promise<Data> => (await dataAround(target, await readTarget(target))).data
  await setConfig(
    target.file,
    await changesFrom(run, route, target.file, stored),
    await writeOptions(route, target),
  ).catch(rethrow)
  await warnOfPlace(run, target)
}

/** Reads `[command...] key=value...`. A key that is given again adds to a list. Settings join the `stored` data. */
async function changesFrom(
  run: RunView,
  { levels, args, given }: Route,
  file: string,
  stored: () => Promise<Data>,
): Promise<ConfigChange[]> {
  // An option that `prepare` acted on, such as `-C DIR`, has done its work.
  const unused = hasPrepared(run) ? [] : settable(levels[0] as Level).filter((option) => given.has(option))
  for (const name of unused.map(longestName))
    run.warn(`${spell(name)} is not stored; for that, write ${name}=VALUE`)
  if (args.length === 0) return []
  const first = args.findIndex((word) => word.includes('='))
  const pairs = args.slice(Math.max(first, 0)).map(splitPair)
  // No word is repeated here, since a value without its key cannot be known to be masked.
  if (pairs.some(({ value }) => value === undefined))
    throw new BadCommandLine('write each setting as key=value')
  const level = await levelAt(levels[0] as Level, args.slice(0, first))
  const typed = new Map<string, [Address, string[]]>()
  const data = new Map<string, Typed>()
  for (const { key, value = '' } of pairs) {
    const address = await addressFor(run, level, key)
    if (address) {
      const id = address.option.names[0] as string
      typed.set(id, [address, [...(typed.get(id)?.[1] ?? []), value]])
      continue
    }
    const path = dataPath(run.app, level, key)
    if (!path) throw await unknownKey(run.app, level, key)
    data.set(key, { path, texts: [...(data.get(key)?.texts ?? []), value] })
  }
  const changes: ConfigChange[] = []
  for (const [address, values] of typed.values()) changes.push(await changeFor(run, address, values, file))
  return data.size > 0
    ? [...changes, ...(await dataChanges(run, [...data.values()], await stored()))]
    : changes
}

function hasPrepared({ io, surroundings: { prepared, env } }: RunView): boolean {
  return Boolean(prepared?.cwd ?? prepared?.configFile) || env !== (io.env ?? process.env)
}

/** A file with a masked value in it stays private, wherever it lies. */
async function writeOptions(
  { levels, args, given }: Route,
  target: Target,
): Promise<EditOptions & { shared: boolean }> {
  const mayShare = target.isNew && isShared(target)
  const options = mayShare ? (await family(levels[0] as Level)).flatMap((level) => level.options) : []
  const isSecret =
    [...given.keys()].some(({ mask }) => mask) || args.some((word) => maskedKeyIn(word, options))
  return { ...target.spec, shared: mayShare && !isSecret }
}

async function create(
  run: RunView,
  route: Route,
  target: Target,
  changes: readonly ConfigChange[],
): Promise<void> {
  await initConfig(target.file, changes, {
    ...(await writeOptions(route, target)),
    force: target.force,
  }).catch(rethrow)
  run.surroundings.stdout.write(`Created ${printable(target.file)}\n`)
  await warnOfPlace(run, target)
}

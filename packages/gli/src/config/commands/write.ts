// `config init`, `config set` and `initconfig`.
import { type ConfigChange, type EditOptions, initConfig, setConfig } from '@gli-ts/config'
import { family, type Invocation, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../../errors.js'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { settable } from '../keys.js'
import { ConfigFiles } from '../reading/files.js'
import { rethrow } from '../reading/loader.js'
import { maskedKeyIn } from '../reading/secrets.js'
import { type Address, addressFor, levelAt, splitPair, unknownKey } from './address.js'
import { changeFor } from './changes.js'
import { dataChanges } from './data-changes.js'
import { dataPath } from './data-keys.js'
import type { Typed } from './setting-changes.js'
import { dataAround, isShared, readTarget, type Target, targetOf, warnOfPlace } from './target.js'

export async function init(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await create(run, route, target, await changesFrom(run, route, target.file))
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
  await setConfig(
    target.file,
    await changesFrom(run, route, target.file, target),
    await writeOptions(route, target),
  ).catch(rethrow)
  await warnOfPlace(run, target)
}

/** Reads `[command...] key=value...`. A key that is given again adds to a list. The values join those of `existing`. */
async function changesFrom(
  run: RunView,
  { levels, args, given }: Route,
  file: string,
  existing?: Target,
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
  for (const [address, values] of typed.values()) {
    const change = await changeFor(run, address, values, file)
    const isListed = existing && (await listsPairs(run, address, existing))
    changes.push(isListed ? { ...change, value: pairsIn(change.value) } : change)
  }
  if (data.size === 0) return changes
  const stored = existing ? (await dataAround(existing, await readTarget(existing))).data : {}
  return [...changes, ...(await dataChanges(run, [...data.values()], stored))]
}

/** Whether the file has a `pairs` flag as a list of `key=value`, which then stays one and keeps its comments. */
async function listsPairs({ app }: RunView, { option, level }: Address, target: Target): Promise<boolean> {
  if (option.type !== 'pairs') return false
  try {
    const { files } = await readTarget(target)
    return Array.isArray(new ConfigFiles(files, app.legacy).layer(option, level)?.value)
  } catch {
    // A bad value is about to be replaced, and the write reports a bad file.
    return false
  }
}

function pairsIn(value: ConfigChange['value']): string[] {
  return Object.entries(value).map((pair) => pair.join('='))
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

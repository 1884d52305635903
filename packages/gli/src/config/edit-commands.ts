// `config init`, `config set`, `config delete` and `initconfig`.
import {
  type ConfigChange,
  configPath,
  deleteConfig,
  findConfig,
  initConfig,
  loadConfig,
  setConfig,
} from '@gli-ts/config'
import type { Invocation, Level, Route } from '@gli-ts/tree'
import { BadCommandLine, GliError } from '../errors.js'
import { printable, quote } from '../failure/quote.js'
import { valueText } from '../help/value-text.js'
import type { Run } from '../run/run.js'
import { type Address, findAddress, levelAt, splitPair, unknownKey } from './address.js'
import { changeFor } from './changes.js'
import { ConfigFiles } from './files.js'
import { optionKeys, sectionKey, settable, topLevel } from './keys.js'
import { rethrow, type Search, searchOf } from './loader.js'

interface Target extends Search {
  readonly file: string
  readonly force: boolean
}

export async function init(run: Run, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await create(run, target, await changesFrom(run, route, target.file))
}

export async function initconfig(run: Run, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  const level = route.levels[0] as Level
  const changes: ConfigChange[] = []
  for (const option of settable(level)) {
    const typed = route.given.get(option)
    if (typed) changes.push(await changeFor(run, { level, option }, typed, target.file))
  }
  await create(run, target, changes)
}

export async function set(run: Run, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  await setConfig(target.file, await changesFrom(run, route, target.file), target.spec).catch(rethrow)
  await warnIfUnread(run, target)
}

export async function remove(run: Run, route: Route, invocation: Invocation): Promise<undefined> {
  const { name, spec, file } = await targetOf(run, route, invocation)
  const { legacy } = run.app
  if (spec.file !== undefined) await loadConfig(name, spec).catch(rethrow)
  const level = await levelAt(route.levels[0] as Level, route.args.slice(0, -1))
  const { key, value } = splitPair(route.args.at(-1) as string)
  const address = await findAddress(level, key, legacy)
  if (address && value !== undefined)
    await keepOtherItems(run, address, value, { name, spec: { ...spec, file } })

  // A key that means nothing can be deleted too: that is how its warning is silenced.
  const owners = address ? [address.level, ...(legacy ? [topLevel(address.level)] : [])] : [level]
  const keys = owners.map((owner) => [...sectionKey(owner), address ? optionKeys(address.option) : [key]])
  if (!address && (key === 'commands' || level.commands.some(({ names }) => names.includes(key))))
    throw unknownKey(level, key)
  if ((await deleteConfig(file, keys, spec).catch(rethrow)).includes(true)) return
  throw address
    ? new GliError(`${quote(key)} is not set in ${printable(file)}`, 'NOT_SET', 1)
    : unknownKey(level, key)
}

/** `delete tag=a` reads as if it took one item from a list, so it must not take the others. */
async function keepOtherItems(
  run: Run,
  { level, option }: Address,
  value: string,
  { name, spec }: Search,
): Promise<void> {
  if (!option.multiple && option.type !== 'list' && option.type !== 'map') return
  if ((await findConfig(name, spec)).length === 0) return
  const { layer } = new ConfigFiles((await loadConfig(name, spec).catch(rethrow)).files, run.app.legacy)
  const stored = layer(option, level)
  if (!stored || valueText(stored.value) === value) return
  const message = `${quote(stored.source.kind === 'config' ? stored.source.key : '')} holds other values too; set it to those to keep, or delete it without a value`
  throw new BadCommandLine(message)
}

async function targetOf(run: Run, route: Route, { options }: Invocation): Promise<Target> {
  const { name, spec } = await searchOf(run, route)
  const { at, force = false } = options.at(-1) as { at?: 'cwd' | 'home' | 'xdg'; force?: boolean }
  return { name, spec, force, file: await configPath(name, { ...spec, at }).catch(rethrow) }
}

/** Reads `[command...] key=value...`. A key that is given again adds to a `multiple` option. */
async function changesFrom(run: Run, { levels, args }: Route, file: string): Promise<ConfigChange[]> {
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
    if (!address) throw unknownKey(level, key)
    const id = address.option.names[0] as string
    typed.set(id, [address, [...(typed.get(id)?.[1] ?? []), value]])
  }
  const changes: ConfigChange[] = []
  for (const [address, values] of typed.values()) changes.push(await changeFor(run, address, values, file))
  return changes
}

async function create(run: Run, target: Target, changes: readonly ConfigChange[]): Promise<void> {
  await initConfig(target.file, changes, { ...target.spec, force: target.force }).catch(rethrow)
  run.surroundings.stdout.write(`Created ${printable(target.file)}\n`)
  await warnIfUnread(run, target)
}

async function warnIfUnread(run: Run, { name, spec, file }: Target): Promise<void> {
  const { realpathSync } = process.getBuiltinModule('node:fs')
  const found = await findConfig(name, spec)
  const [written] = await findConfig(name, { ...spec, file })
  const place = found.findIndex(
    (path) => written !== undefined && realpathSync(path) === realpathSync(written),
  )
  if (place < 0) run.warn(`${printable(file)} is not in a place that is searched`)
  else if (place > 0 && !spec.merge && !spec.onLocate) {
    run.warn(`${printable(file)} is not read here, because ${printable(found[0] as string)} comes first`)
  }
}

import { type Config, type ConfigKey, type ConfigNode, deleteConfig, setConfig } from '@gli-ts/config'
import { findCommand, type Invocation, type Level, type Route } from '@gli-ts/tree'
import { BadCommandLine, GliError } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { joined, type Message, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { valueText } from '../../text/value-text.js'
import { COMMANDS, optionKeys, PROFILES, sectionKey, sectionOwners } from '../keys.js'
import { partsOf, profilesIn, underProfile } from '../profiles/sections.js'
import { unknownProfile } from '../profiles/unknown.js'
import { refuseChanging } from '../project/aliases.js'
import { rethrow } from '../reading/failures.js'
import { ConfigFiles } from '../reading/files.js'
import { load } from '../reading/loader.js'
import type { Section } from '../reading/sections.js'
import { valueAt } from '../settings/paths.js'
import { type Address, findAddress, levelAt, splitPair, unknownKey } from './address.js'
import { type DataPath, dataPath, refuseListItem } from './data-keys.js'
import { checkLink } from './links.js'
import { dataFaults, warnOfFaults } from './survey.js'
import { dataAround, readTarget, sectionPath, type Target, targetOf, userTarget } from './target.js'

type Path = Exclude<ConfigKey, string>

/** What a line asks to delete. With neither `address` nor `path`, the key means nothing to the app. */
interface Removal {
  readonly level: Level
  readonly key: string
  readonly value: string | undefined
  readonly address: Address | undefined
  readonly path: DataPath | undefined
}

/** `config delete [command...] key[=value]`. */
export async function remove(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const { app } = run
  const root = route.levels[0] as Level
  const nearest = await targetOf(run, route, invocation)
  const level = await levelAt(root, route.args.slice(0, -1))
  const { key, value } = splitPair(route.args.at(-1) as string)
  const address = await findAddress(level, key, app.legacy)
  if (address) refuseChanging(run, route, [address.option])
  const isProfile = app.config?.profile && level === root && key.startsWith(`${PROFILES}.`)
  const profilePath: DataPath | undefined = isProfile ? [PROFILES, key.slice(PROFILES.length + 1)] : undefined
  const removal = {
    level,
    key,
    value,
    address,
    path: address ? undefined : (profilePath ?? dataPath(app, level, key)),
  }
  // Such an option is deleted where `set` has put it, or else from the project file that draws a warning.
  const isOwn = address?.option.userOnly && nearest.isProject && !nearest.at
  const target = isOwn ? await userTarget(nearest).catch(() => nearest) : nearest
  for (const each of new Set([target, nearest])) {
    await checkLink(run, root, each)
    if (await removeFrom(run, each, removal)) return warnOfRest(run, each, removal)
  }

  const around = await dataAround(target, await readTarget(target))
  if (target.profile !== undefined && !profilesIn(around).has(target.profile))
    throw unknownProfile(run, { name: target.profile, source: { kind: 'argv' } }, around)
  // `profiles.work.region` names no profile, and is no way to one of its keys.
  if (!address && (!removal.path || profilePath?.[1]?.includes('.'))) throw await unknownKey(app, level, key)
  const facts = { key: quote(key), file: printable(target.file) }
  const problem =
    target.profile === undefined
      ? msg('{key} is not set in {file}', facts)
      : msg('{key} is not set in the profile {name} of {file}', { ...facts, name: quote(target.profile) })
  throw new GliError(joined([problem, inheritance(run, target, around, removal)], '; '), 'NOT_SET', 1)
}

/** The part of some files that the command acts on. */
function filesIn({ app }: RunView, { profile }: Target, config: Config): ConfigFiles {
  return new ConfigFiles(profile === undefined ? config.files : partsOf(config, profile, true), app)
}

/** Says whether the file had the key. */
async function removeFrom(
  run: RunView,
  target: Target,
  { level, key, value, address, path }: Removal,
): Promise<boolean> {
  const { file, spec, profile } = target
  const config = await readTarget(target, spec.file !== undefined)
  const files = filesIn(run, target, config)
  const outer = sectionPath(target)
  const data = valueAt(config.data, outer)
  if (path) refuseListItem(data, path)
  // `delete tag=a` reads as if it took one item from a list, so it must not take the others.
  if (
    value !== undefined &&
    (address ? holdsMore(address, files, value) : path && isMore(valueAt(data, path), value))
  ) {
    throw new BadCommandLine(
      msg('{key} holds other values too; set it to those to keep, or delete it without a value', {
        key: quote(key),
      }),
    )
  }
  const keys = address
    ? keysOf(address, run.app.legacy)
    : path
      ? [path]
      : strayKeys(level, key, files, run.app.config?.profile !== undefined)
  // A profile outlives its last key, since a file, a variable or a script may still choose it.
  const keepProfile = (): Promise<void> => setConfig(file, [{ key: outer, value: {} }], spec).catch(rethrow)
  const [section, twin] = profile === undefined ? [] : files.roots
  if (section && !twin && keys.some((each) => holdsOnly(section.map, each))) {
    // In place, it stays below its comment.
    await keepProfile()
    return true
  }
  const inner = keys.map((each) => [...outer, ...each])
  if (keys.length === 0 || !(await deleteConfig(file, inner, spec).catch(rethrow)).includes(true))
    return false
  if (profile !== undefined && !profilesIn(await readTarget(target)).has(profile)) await keepProfile()
  return true
}

/** Whether a key is all that a section has. */
function holdsOnly(node: ConfigNode, [first, ...rest]: Path): boolean {
  if (first === undefined) return true
  const [entry, other] = node.kind === 'map' ? node.entries : []
  return entry !== undefined && !other && [first].flat().includes(entry.key) && holdsOnly(entry.node, rest)
}

/** What is left may need the key, the alias or the profile, or may still set the key. */
async function warnOfRest(run: RunView, target: Target, removal: Removal): Promise<undefined> {
  if (!removal.path && !target.spec.extends) return
  const around = await dataAround(target, await readTarget(target))
  const inherited = inheritance(run, target, around, removal)
  if (inherited) run.warn(inherited)
  if (!removal.path) return
  warnOfFaults(run, await dataFaults(run, underProfile(around, target.profile, true)))
  const [top, name = ''] = removal.path
  const isChosen = top === PROFILES && run.app.config?.profile && String(around.data.profile) === name
  if (isChosen && !profilesIn(await load(target).catch(() => around)).has(name))
    run.warn(
      msg("the key 'profile' still chooses {name}; set it to another, or delete it", { name: quote(name) }),
    )
}

/** Names the extended file that sets the key, if one does. */
function inheritance(
  run: RunView,
  target: Target,
  around: Config,
  { key, address, path }: Removal,
): Message | undefined {
  if (!target.spec.extends) return undefined
  const place = address
    ? filesIn(run, target, around).find(address.option, address.level)[0]?.source
    : path && around.source([...sectionPath(target), ...path])
  const isExtended = around.files.some((file) => file.extendedBy && file.path === place?.file)
  if (!place || !isExtended) return undefined
  return msg('{key} still comes from {place}, a file that is extended', {
    key: quote(key),
    place: placeOf({ kind: 'config', key, ...place }),
  })
}

function holdsMore({ level, option }: Address, files: ConfigFiles, value: string): boolean {
  const { multiple, type } = option
  const stored =
    (multiple || type === 'list' || type === 'map' || type === 'pairs') && files.layer(option, level)
  return stored ? valueText(stored.value) !== value : false
}

function isMore(stored: unknown, value: string): boolean {
  return typeof stored === 'object' && valueText(stored) !== value
}

function keysOf({ level, option }: Address, legacy: boolean | undefined): Path[] {
  return sectionOwners(level, legacy).map((owner) => [...sectionKey(owner), optionKeys(option)])
}

/** What draws a warning or an error can be deleted by its name. A section with settings in it cannot. */
function strayKeys(level: Level, key: string, files: ConfigFiles, hasProfiles: boolean): Path[] {
  const own = files.sections(level)
  const below = own.flatMap((section) => section.below([COMMANDS], true))
  const isSection = (among: readonly Section[]): boolean =>
    among.some((section) => section.below([key], true).length > 0)
  return [
    ...((key === COMMANDS || (key === PROFILES && hasProfiles)) && isSection(own)
      ? []
      : [[...sectionKey(level), key]]),
    ...(findCommand(level, key) && isSection(below) ? [] : [[...sectionKey(level), COMMANDS, key]]),
  ]
}

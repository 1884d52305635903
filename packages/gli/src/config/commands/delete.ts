import { type ConfigKey, deleteConfig } from '@gli-ts/config'
import { findCommand, type Invocation, type Level, type Route } from '@gli-ts/tree'
import { BadCommandLine, GliError } from '../../errors.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { valueText } from '../../text/value-text.js'
import { COMMANDS, optionKeys, sectionKey, sectionOwners } from '../keys.js'
import { ConfigFiles } from '../reading/files.js'
import { rethrow } from '../reading/loader.js'
import type { Section } from '../reading/sections.js'
import { valueAt } from '../settings/paths.js'
import { type Address, findAddress, levelAt, splitPair, unknownKey } from './address.js'
import { dataPath, refuseListItem } from './data-keys.js'
import { dataFaults } from './survey.js'
import { dataAround, readTarget, targetOf } from './target.js'

/** `config delete [command...] key[=value]`. */
export async function remove(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const { app } = run
  const target = await targetOf(run, route, invocation)
  const level = await levelAt(route.levels[0] as Level, route.args.slice(0, -1))
  const { key, value } = splitPair(route.args.at(-1) as string)
  const address = await findAddress(level, key, app.legacy)
  const path = address ? undefined : dataPath(app, level, key)
  const config = await readTarget(target, target.spec.file !== undefined)
  const files = new ConfigFiles(config.files, app.legacy)
  if (path) refuseListItem(config.data, path)
  // `delete tag=a` reads as if it took one item from a list, so it must not take the others.
  if (
    value !== undefined &&
    (address ? holdsMore(address, files, value) : path && isMore(valueAt(config.data, path), value))
  ) {
    throw new BadCommandLine(
      `${quote(key)} holds other values too; set it to those to keep, or delete it without a value`,
    )
  }

  const keys = address ? keysOf(address, app.legacy) : path ? [path] : strayKeys(level, key, files)
  if (keys.length > 0 && (await deleteConfig(target.file, keys, target.spec).catch(rethrow)).includes(true)) {
    // What is left may need the key, or the alias.
    const left = path && (await dataFaults(run, await dataAround(target, await readTarget(target))))
    for (const { message } of left ?? []) run.warn(message)
    return
  }
  if (!address && !path) throw await unknownKey(app, level, key)
  throw new GliError(`${quote(key)} is not set in ${printable(target.file)}`, 'NOT_SET', 1)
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

function keysOf({ level, option }: Address, legacy: boolean | undefined): ConfigKey[] {
  return sectionOwners(level, legacy).map((owner) => [...sectionKey(owner), optionKeys(option)])
}

/** What draws a warning or an error can be deleted by its name. A section with settings in it cannot. */
function strayKeys(level: Level, key: string, files: ConfigFiles): ConfigKey[] {
  const own = files.sections(level)
  const below = own.flatMap((section) => section.below([COMMANDS], true))
  const isSection = (among: readonly Section[]): boolean =>
    among.some((section) => section.below([key], true).length > 0)
  return [
    ...(key === COMMANDS && isSection(own) ? [] : [[...sectionKey(level), key]]),
    ...(findCommand(level, key) && isSection(below) ? [] : [[...sectionKey(level), COMMANDS, key]]),
  ]
}

// How options and commands are named in a config file.
import { type Command, keyOf, type Level, longestName, type Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'

/** The key under which a level keeps the sections of its commands. */
export const COMMANDS = 'commands'

export const ALIASES = 'aliases'
export const PROFILES = 'profiles'
export const EXTENDS = 'extends'

/** The keys that only the top of a file has, and no profile. */
export function fileKeys({ config }: AppDefinition): string[] {
  return [...(config?.profile ? [PROFILES] : []), ...(config?.spec.extends ? [EXTENDS] : [])]
}

/** The top-level keys that hold data, and no option's value. */
export function dataNames({ settings, aliases }: AppDefinition): string[] {
  return [...(settings?.keys() ?? []), ...(aliases ? [ALIASES] : [])]
}

export function formerKeys({ names, renamedFrom = [] }: Option | Command): string[] {
  return [...renamedFrom, ...renamedFrom.map(keyOf)].filter(
    (key, index, all) =>
      all.indexOf(key) === index && !names.some((name) => key === name || key === keyOf(name)),
  )
}

/** Every key that means this option. The first is the one to write. */
export function optionKeys(option: Option): string[] {
  return [
    ...new Set([longestName(option), ...option.names, ...option.names.map(keyOf), ...formerKeys(option)]),
  ]
}

/** The option that a key means among these. */
export function optionFor(key: string, options: readonly Option[]): Option | undefined {
  return options.find((option) => optionKeys(option).includes(key))
}

export function commandKeys(command: Command): string[] {
  return [...new Set([...command.names, ...command.names.map(keyOf), ...formerKeys(command)])]
}

export function isSettable(option: Option, level: Level): boolean {
  return !level.command.builtin && !option.builtin && option.config !== false
}

/** The options of a level that a file can set. */
export function settable(level: Level): Option[] {
  return level.options.filter((option) => isSettable(option, level))
}

/** The key of a level's section: at each step, the spellings that count. */
export function sectionKey({ parent, command }: Level): string[][] {
  return parent ? [...sectionKey(parent), [COMMANDS], commandKeys(command)] : []
}

/** The levels whose sections set this one's options. With legacy handling, a top-level section serves those below. */
export function sectionOwners(level: Level, legacy: boolean | undefined): Level[] {
  return legacy ? [level, topLevel(level)] : [level]
}

/** The top-level command at or above a level. */
export function topLevel(level: Level): Level {
  return level.parent?.parent ? topLevel(level.parent) : level
}

// How options and commands are named in a config file.
import { type Command, keyOf, type Level, longestName, type Option } from '@gli-ts/tree'

/** The key under which a level keeps the sections of its commands. */
export const COMMANDS = 'commands'

/** Every key that means this option. The first is the one to write. */
export function optionKeys(option: Option): string[] {
  return [...new Set([longestName(option), ...option.names, ...option.names.map(keyOf)])]
}

export function commandKeys({ names }: Command): string[] {
  return [...new Set([...names, ...names.map(keyOf)])]
}

/** The options of a level that a file can set. */
export function settable(level: Level): Option[] {
  return level.command.builtin
    ? []
    : level.options.filter((option) => !option.builtin && option.config !== false)
}

/** The key of a level's section: at each step, the spellings that count. */
export function sectionKey({ parent, command }: Level): string[][] {
  return parent ? [...sectionKey(parent), [COMMANDS], commandKeys(command)] : []
}

/** The top-level command at or above a level. With legacy handling, its section also serves those below. */
export function topLevel(level: Level): Level {
  return level.parent?.parent ? topLevel(level.parent) : level
}

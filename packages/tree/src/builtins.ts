import type { Command, Option } from './model.js'

export const HELP_OPTION: Option = {
  kind: 'switch',
  names: ['help'],
  desc: 'Show this message',
  builtin: true,
}

export const VERSION_OPTION: Option = {
  kind: 'switch',
  names: ['version'],
  desc: 'Show the program version',
  builtin: true,
}

export const LIST_OPTION: Option = {
  kind: 'switch',
  names: ['c'],
  desc: 'List command names, one per line',
  builtin: true,
}

export const HELP_COMMAND: Command = {
  names: ['help'],
  desc: 'Show the list of commands, or help for one',
  options: [LIST_OPTION],
  args: [{ name: 'command', optional: true, multiple: true }],
  runnable: true,
  builtin: true,
}

/** Whether this is the built-in `help`, however the program lists it. */
export function isHelpCommand(found: object): boolean {
  return (found as Command).args === HELP_COMMAND.args
}

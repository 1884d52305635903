import type { Command, Option } from './model.js'

/** Marks a text that is translated where it is shown. */
function label(text: string): string {
  return text
}

export const HELP_OPTION: Option = {
  kind: 'switch',
  names: ['help'],
  desc: label('Show this message'),
  builtin: true,
}

export const VERSION_OPTION: Option = {
  kind: 'switch',
  names: ['version'],
  desc: label('Show the program version'),
  builtin: true,
}

export const LIST_OPTION: Option = {
  kind: 'switch',
  names: ['c'],
  desc: label('List command names, one per line'),
  builtin: true,
}

export const HELP_COMMAND: Command = {
  names: ['help'],
  desc: label('Show the list of commands, or help for one'),
  options: [LIST_OPTION],
  args: [{ name: 'command', optional: true, multiple: true }],
  runnable: true,
  builtin: true,
}

/** Whether this is the built-in `help`, however the program lists it. */
export function isHelpCommand(found: object): boolean {
  return (found as Command).args === HELP_COMMAND.args
}

import { HELP_COMMAND, HELP_OPTION, VERSION_OPTION } from './builtins.js'
import type { Command, Level, Option, Program } from './model.js'
import { isShort, keyOf } from './names.js'

/** The program's own level, with the built-in options and `help` where the program left those names free. */
export function rootLevel(program: Program): Level {
  const { options = [], commands = [] } = program
  const builtins = program.version === undefined ? [HELP_OPTION] : [HELP_OPTION, VERSION_OPTION]
  const singleCommand = program.runnable && commands.length === 0
  return {
    command: program,
    parent: undefined,
    path: [],
    options: options.concat(builtins.filter(({ names }) => !named(options, names[0] as string))),
    commands: singleCommand || named(commands, 'help') ? commands : commands.concat([HELP_COMMAND]),
  }
}

/** The level of one of `parent`'s commands, expanded if it is lazy. */
export async function childLevel(parent: Level, child: Command): Promise<Level> {
  const command = child.expand ? await child.expand() : child
  const { options = [], commands = [] } = command
  return { command, parent, path: [...parent.path, child.names[0] as string], options, commands }
}

/** A level and every level below it. */
export async function family(level: Level): Promise<Level[]> {
  const levels = [level]
  for (const child of level.commands) levels.push(...(await family(await childLevel(level, child))))
  return levels
}

export function named<T extends Option | Command>(items: readonly T[], name: string): T | undefined {
  return items.find((item) => item.names.includes(name))
}

/** The command of this name or, with `prefixes`, the only visible one whose name starts so. */
export function findCommand(level: Level, word: string, prefixes?: boolean): Command | undefined {
  const exact = named(level.commands, word)
  if (exact || !prefixes || word === '') return exact
  const matches = level.commands.filter(
    ({ names, hidden }) => !hidden && names.some((name) => name.startsWith(word)),
  )
  return matches.length === 1 ? matches[0] : undefined
}

/** The option that `--name` or `-n` means among these levels: the innermost, a declared name before a negation. */
export function findOption(scope: readonly Level[], name: string, long: boolean): Option | undefined {
  if (long === isShort(name)) return undefined
  for (let depth = scope.length - 1; depth >= 0; depth--) {
    const option = named((scope[depth] as Level).options, name)
    if (option) return option
  }
  return name.startsWith('no-') ? findNegated(scope, name.slice(3)) : undefined
}

function findNegated(scope: readonly Level[], name: string): Option | undefined {
  const option = findOption(scope, name, true)
  return option?.negatable && option.names.includes(name) && !name.startsWith('no-') ? option : undefined
}

/** The innermost option that code refers to by a name or its camel-cased key. */
export function findReferenced(scope: readonly Level[], name: string): Option | undefined {
  const key = keyOf(name)
  return scope
    .flatMap((level) => level.options)
    .findLast(({ names }) => names.some((own) => keyOf(own) === key))
}

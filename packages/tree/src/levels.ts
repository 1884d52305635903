import { HELP_COMMAND, HELP_OPTION, VERSION_OPTION } from './builtins.js'
import type { Command, Level, Option, Program } from './model.js'
import { isShort, keyOf } from './names.js'

/** The program's own level, with the built-in options and `help` where the program left those names free. */
export function rootLevel(program: Program): Level {
  const { options = [], commands = [] } = program
  const isFree = (name: string | undefined): name is string => name !== undefined && !known(options, name)
  const builtins = isFree('help') ? [HELP_OPTION] : []
  const names = program.version === undefined ? [] : [program.versionShort, 'version'].filter(isFree)
  if (names.length > 0) builtins.push({ ...VERSION_OPTION, names })
  return {
    command: program,
    parent: undefined,
    path: [],
    options: options.concat(builtins),
    commands:
      isSingleCommand(program) || known(commands, 'help')
        ? commands
        : commands.concat([{ ...HELP_COMMAND, ...program.helpListing }]),
  }
}

/** Whether a program's first word is its argument. Built-in commands beside it take only their own names. */
export function isSingleCommand({
  runnable,
  commands = [],
  args,
  argName,
  passthrough,
  loose,
}: Program): boolean {
  const takesWords = args?.length || argName || passthrough || loose
  return Boolean(runnable) && commands.every(({ builtin }) => builtin && takesWords)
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

/** The one that has this name, or had it. Every run asks this of each command, and a loop takes a third of the time of `find`. */
function known<T extends Option | Command>(items: readonly T[], name: string): T | undefined {
  let renamed: T | undefined
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index] as T
    const { names, renamedFrom } = item
    if (names.length === 1 ? names[0] === name : names.includes(name)) return item
    if (renamedFrom?.includes(name)) renamed ??= item
  }
  return renamed
}

/** The command of this name or former name or, with `prefixes`, the only visible one whose name starts so. */
export function findCommand(level: Level, word: string, prefixes?: boolean): Command | undefined {
  const exact = known(level.commands, word)
  if (exact || !prefixes || word === '') return exact
  const matches = level.commands.filter(
    ({ names, hidden }) => !hidden && names.some((name) => name.startsWith(word)),
  )
  return matches.length === 1 ? matches[0] : undefined
}

/** The option that `--name` or `-n` means among these levels: the innermost, a declared name before a negation. */
export function findOption(scope: readonly Level[], name: string, long: boolean): Option | undefined {
  if (long === isShort(name) && !takesAnyDashes(scope[0])) return undefined
  for (let depth = scope.length - 1; depth >= 0; depth--) {
    const option = known((scope[depth] as Level).options, name)
    // A command's own `--no-config` wins over the built-in one.
    if (option?.builtin && name.startsWith('no-'))
      return findNegated(scope.slice(depth + 1), name.slice(3)) ?? option
    if (option) return option
  }
  return name.startsWith('no-') ? findNegated(scope, name.slice(3)) : undefined
}

function takesAnyDashes(level: Level | undefined): boolean {
  return level?.parent ? takesAnyDashes(level.parent) : (level?.command as Program)?.optionStyle === 'go'
}

function findNegated(scope: readonly Level[], name: string): Option | undefined {
  const option = findOption(scope, name, true)
  return option?.negatable && !isShort(name) && !name.startsWith('no-') ? option : undefined
}

/** Whether `name`, which found this option, is its `--no-` form. */
export function isNegation(option: Option, name: string): boolean {
  return name.startsWith('no-') && !known([option], name)
}

/** The innermost option that code refers to by a name or its camel-cased key. */
export function findReferenced(scope: readonly Level[], name: string): Option | undefined {
  const key = keyOf(name)
  return scope
    .flatMap((level) => level.options)
    .findLast(({ names }) => names.some((own) => keyOf(own) === key))
}

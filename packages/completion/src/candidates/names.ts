import {
  type Command,
  findCommand,
  findOption,
  findReferenced,
  keyOf,
  type Level,
  type Option,
  type Route,
  spell,
} from '@gli-ts/tree'
import { type CompleteOptions, type Completion, descOf, offer } from './completion.js'

/** The commands that could stand in place of a route's only argument, each by its first name that fits. */
export function commandNames(route: Route, word: string, options: CompleteOptions): Completion[] {
  const { aliases = [] } = options
  if (!route.branch) return []
  const first = route.branch.path.length
  const depth = Math.max(first, settledDepth(route))
  // The router tries a word on the levels above a default command first.
  const isFree = (name: string): boolean =>
    !route.levels.slice(first, depth).some((outer) => findCommand(outer, name, route.program.prefixes))
  const level = route.levels[depth] as Level
  const added =
    depth > 0 ? [] : aliases.filter(({ name }) => !findCommand(level, name, route.program.prefixes))
  const listed: Command[] = [
    ...level.commands.map((command) => ({
      names: command.names,
      hidden: command.hidden,
      desc: descOf(command, options),
    })),
    ...added.map(({ name, desc }) => ({ names: [name], desc })),
  ]
  return listed.flatMap(({ names, desc, hidden }) => {
    const name = hidden ? undefined : names.find((own) => own.startsWith(word) && isFree(own))
    return name === undefined ? [] : [offer(name, desc)]
  })
}

/** The options that can follow a route, by every spelling that fits. */
export function optionNames(route: Route, word: string, options: CompleteOptions): Completion[] {
  const excluded = rivalsOfGiven(route)
  const scopes = reachableScopes(route)
  const meaning = (spelling: string): Option | undefined => {
    const long = spelling.startsWith('--')
    return scopes.map((scope) => findOption(scope, spelling.slice(long ? 2 : 1), long)).find(Boolean)
  }
  return route.scope
    .toReversed()
    .flatMap((level) => level.options)
    .filter((option) => !option.hidden && !excluded.has(option))
    .flatMap((option) =>
      spellingsOf(option, word, route.program)
        .filter((spelling) => meaning(spelling) === option)
        .map((spelling) => offer(spelling, descOf(option, options))),
    )
}

/** The forms of an option that start with `word`. Of `--reset-cache` and `--resetCache`, that is the first that does. */
function spellingsOf({ names }: Option, word: string, program: Route['program']): string[] {
  // In the go style, the user's choice of two dashes is kept.
  const hasTwo = program.optionStyle === 'go' && word.startsWith('--')
  return ['', 'no-'].flatMap((no) => {
    const spelled = (name: string): string => (hasTwo ? `--${no}${name}` : spell(no + name, program))
    const fitting = names.filter((name) => spelled(name).startsWith(word))
    return fitting
      .filter((name) => fitting.find((first) => keyOf(first) === keyOf(name)) === name)
      .map(spelled)
  })
}

/** The depth to which the line is bound: its last typed command, or a default command whose option it uses. */
function settledDepth({ program, scope, typed, given }: Route): number {
  const used = scope.filter((level) => level.options.some((option) => given.has(option)))
  const depth = Math.max(0, ...used.map((level) => level.path.length))
  return Math.max(typed - 1, program.legacy ? Math.min(depth, 1) : depth)
}

/** Where the next option is looked up, in order. A default command gets only the names that are still free. */
function reachableScopes(route: Route): (readonly Level[])[] {
  const { program, levels, scope, args } = route
  return levels
    .map((_, depth) => (program.legacy && depth > 0 ? scope : levels.slice(0, depth + 1)))
    .slice(args.length > 0 ? -1 : settledDepth(route))
}

/** The options that `conflicts` or `oneOf` rule out beside those on the line. */
function rivalsOfGiven({ program, levels, scope, given }: Route): Set<Option | undefined> {
  const rivals = new Set<Option | undefined>()
  for (const [depth, level] of levels.entries()) {
    const visible = program.legacy && depth > 0 ? scope : levels.slice(0, depth + 1)
    const find = (name: string): Option | undefined => findReferenced(visible, name)
    const groups = [
      ...(level.command.oneOf ?? []).map((names) => names.map(find)),
      ...level.options.flatMap((option) => (option.conflicts ?? []).map((name) => [option, find(name)])),
    ]
    for (const group of groups) {
      const set = group.find((option) => option && (given.get(option)?.at(-1) ?? false) !== false)
      if (set) for (const option of group) if (option !== set) rivals.add(option)
    }
  }
  return rivals
}

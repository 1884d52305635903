// Looks up commands and options in an interface JSON, by the rules that a command line is read with.
import type { CommandDescription, OptionDescription, ProgramDescription } from 'gli-ts'

/** A command, with the way to it. */
export interface Place {
  readonly program: ProgramDescription
  readonly command: CommandDescription
  readonly parent: Place | undefined
  readonly path: readonly string[]
}

/** What an option's spelling means. */
export interface Meaning {
  readonly option: OptionDescription
  /** Where the option is declared. */
  readonly owner: Place
  readonly negated: boolean
}

export function rootOf(program: ProgramDescription): Place {
  return { program, command: program, parent: undefined, path: [] }
}

export function childrenOf(parent: Place): Place[] {
  return parent.command.commands.map((command) => ({
    program: parent.program,
    command,
    parent,
    path: [...parent.path, command.names[0] as string],
  }))
}

/** Every name that works, the former ones last. */
export function namesOf({ names, renamedFrom = [] }: CommandDescription | OptionDescription): string[] {
  return [...names, ...renamedFrom]
}

/** The subcommand that a word names, in full or, where the app allows it, by a unique prefix. */
export function findCommand(place: Place, word: string): Place | undefined {
  const children = childrenOf(place)
  const exact = children.find(({ command }) => namesOf(command).includes(word))
  if (exact || !place.program.autocompleteCommands) return exact
  const matches = children.filter(
    ({ command }) => !command.hidden && command.names.some((name) => name.startsWith(word)),
  )
  return matches.length === 1 ? matches[0] : undefined
}

/** The command that the first of these names still leads to. */
export function findByNames(place: Place, names: readonly string[]): Place | undefined {
  return names.map((name) => findCommand(place, name)).find(Boolean)
}

/** The app's own subcommands that are still there, each with what it has become. Built-in ones belong to gli-ts. */
export function survivors(before: Place, after: Place): [was: Place, now: Place][] {
  return childrenOf(before).flatMap((child): [Place, Place][] => {
    const successor = findByNames(after, namesOf(child.command))
    return successor && !child.command.builtin ? [[child, successor]] : []
  })
}

export function defaultOf(place: Place): Place | undefined {
  const { defaultCommand } = place.command
  return defaultCommand === undefined ? undefined : findCommand(place, defaultCommand)
}

/** The command that runs when no subcommand is typed here. */
export function runnerOf(place: Place): Place {
  const next = defaultOf(place)
  return next ? runnerOf(next) : place
}

/** The commands from the app down to this one. */
export function trailTo(place: Place): Place[] {
  return place.parent ? [...trailTo(place.parent), place] : [place]
}

export function isLegacy({ program }: Place): boolean {
  return program.subcommandOptionHandling === 'legacy'
}

/** The options that can be typed here, the innermost last. */
export function scopeOf(place: Place): Meaning[] {
  const trail = trailTo(place)
  const [root, top] = trail
  const owners = root && top && isLegacy(place) ? [root, ...family(top)] : trail
  return owners.flatMap((owner) => owner.command.options.map((option) => ({ option, owner, negated: false })))
}

/** What `--name` or `-n` means in a scope. A declared name wins over a negation. */
export function findOption(scope: readonly Meaning[], name: string): Meaning | undefined {
  const declared = (wanted: string): Meaning | undefined =>
    scope.findLast(({ option }) => namesOf(option).includes(wanted))
  const found = declared(name) ?? (name === 'h' ? scope.find(isBuiltinHelp) : undefined)
  if (!name.startsWith('no-') || (found && !found.option.builtin)) return found
  const positive = declared(name.slice(3))
  // Only a command's own negation wins over a built-in option, such as `--no-config`.
  const negates = positive && negationsOf(positive.option).includes(name) && (!found || positive.owner.parent)
  return negates ? { ...positive, negated: true } : found
}

/** Every name by which an option can be typed. */
export function spellingsOf(meaning: Meaning): string[] {
  return [
    ...namesOf(meaning.option),
    ...negationsOf(meaning.option),
    ...(isBuiltinHelp(meaning) ? ['h'] : []),
  ]
}

/** A name with its dashes. */
export function spell(name: string): string {
  return `${isShort(name) ? '-' : '--'}${name}`
}

export function longestFirst({ names }: OptionDescription): string[] {
  return names.toSorted((a, b) => b.length - a.length)
}

/** An option as messages name it. */
export function labelOf(option: OptionDescription): string {
  return spell(longestFirst(option)[0] as string)
}

function negationsOf(option: OptionDescription): string[] {
  return namesOf(option)
    .filter((name) => option.negatable && !isShort(name) && !name.startsWith('no-'))
    .map((name) => `no-${name}`)
}

function isBuiltinHelp({ option }: Meaning): boolean {
  return option.builtin === true && option.names.includes('help')
}

export function isShort(name: string): boolean {
  return [...name].length === 1
}

function family(place: Place): Place[] {
  return [place, ...childrenOf(place).flatMap(family)]
}

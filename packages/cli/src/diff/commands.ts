import { takesFirst } from './arguments.js'
import type { Breakage } from './change.js'
import { childrenOf, defaultOf, findByNames, findCommand, namesOf, type Place, runnerOf } from './place.js'

/** The new default subcommand that has taken over a command's own action, as `stash push` did from `stash`. */
export function movedAction(before: Place, after: Place): Place | undefined {
  const successor = defaultOf(after)
  if (!successor || !before.command.runnable || defaultOf(before) || after.command.runnable) return undefined
  const isNew = !before.command.commands.some(
    ({ names }) => findByNames(after, names)?.command === successor.command,
  )
  return isNew ? runnerOf(successor) : undefined
}

/** Changes in what runs when no subcommand is typed. */
export function* actionChanges(before: Place, after: Place): Generator<Breakage> {
  const [was, now] = [defaultOf(before), defaultOf(after)]
  if (was) {
    if (now && findByNames(after, was.command.names)?.command === now.command) return
    const instead = now ? `is now '${nameOf(now)}'` : 'is gone'
    yield { code: 'action', message: `the default command '${nameOf(was)}' ${instead}` }
  } else if (before.command.runnable && !movedAction(before, after)) {
    if (now) yield { code: 'action', message: `'${nameOf(now)}' now runs in place of its own action` }
    else if (after.command.topic)
      yield { code: 'action', message: 'it is now a help topic, and runs nothing' }
    else if (!after.command.runnable)
      yield { code: 'action', message: 'it no longer runs without a subcommand' }
    else yield* chainChanges(before, after)
  }
}

/** Changes in what a script or an agent can count on when the command runs. */
export function* conductChanges(
  { command: was }: Place,
  { command: now, program }: Place,
): Generator<Breakage> {
  if (was.runnable && now.confirm && !was.confirm) {
    yield { code: 'required', message: 'it now asks first, so a script must pass --yes' }
  }
  // An unknown effect matters only to `mcp --read-only`, which drops the command.
  if (was.effect === 'read' && now.effect !== 'read' && (now.effect || program.mcp)) {
    yield { code: 'effect', message: `its effect changed from read to ${now.effect ?? 'unknown'}` }
  }
  if (was.additive && !now.additive && now.effect !== 'read') {
    yield { code: 'effect', message: 'it no longer promises only to add' }
  }
  // A script reads piped rows by position, so only new columns at the end are safe.
  if (was.columns?.some((name, place) => now.columns?.[place] !== name) && now.runnable) {
    const columns = now.columns ? `are now ${now.columns.join(', ')}, not` : 'are no longer fixed as'
    yield { code: 'output', message: `its columns ${columns} ${was.columns.join(', ')}` }
  }
  if (was.result && !was.columns && now.columns) {
    yield { code: 'output', message: `its columns are now fixed as ${now.columns.join(', ')}` }
  }
}

/** Names of subcommands that are gone or lead elsewhere, and new ones that take a word which had a use. */
export function* subcommandChanges(before: Place, after: Place): Generator<Breakage> {
  for (const child of childrenOf(before)) {
    const { builtin } = child.command
    const names = namesOf(child.command)
    const successor = findByNames(after, names)
    if (!successor) {
      yield { code: 'removed', message: `the command '${nameOf(child)}' is gone` }
      continue
    }
    if (builtin && !successor.command.builtin && names[0] !== 'help') {
      yield { code: 'reassigned', message: `'${nameOf(child)}' is no longer the built-in command` }
    }
    for (const name of names) {
      const found = findCommand(after, name)
      if (!found) {
        yield { code: 'removed', message: `'${name}' no longer names the command '${nameOf(successor)}'` }
      } else if (found.command !== successor.command) {
        yield {
          code: 'reassigned',
          message: `'${name}' now names '${nameOf(found)}', not '${nameOf(child)}'`,
        }
      }
    }
    const lost = lostPrefix(child, successor)
    if (lost) yield { code: 'reassigned', message: `the prefix '${lost}' no longer names '${nameOf(child)}'` }
  }

  for (const name of after.command.commands.flatMap(namesOf)) {
    const use = findCommand(before, name) ? undefined : earlierUse(before, name)
    if (use) yield { code: 'reassigned', message: `'${name}' was ${use}, and now names a command here` }
  }
}

/** What a word that named no subcommand of this level was taken for. */
function earlierUse(place: Place, word: string): string | undefined {
  const next = defaultOf(place)
  if (!next) return takesFirst(place, word) ? 'an argument' : undefined
  return findCommand(next, word) ? `a subcommand of the default '${nameOf(next)}'` : earlierUse(next, word)
}

/** The shortest prefix that named a command and no longer does, though the name is still there. */
function lostPrefix(before: Place, after: Place): string | undefined {
  if (!before.program.autocompleteCommands || !after.program.autocompleteCommands) return undefined
  const leadsTo = ({ parent, command }: Place, word: string): boolean =>
    parent !== undefined && findCommand(parent, word)?.command === command
  return before.command.names
    .filter((name) => leadsTo(after, name))
    .flatMap((name) => [...name].map((_, index, letters) => letters.slice(0, index + 1).join('')))
    .find((prefix) => leadsTo(before, prefix) && !leadsTo(after, prefix))
}

function* chainChanges(before: Place, after: Place): Generator<Breakage> {
  const [was, now] = [before.command.chain, after.command.chain]
  const { parent } = after
  if (!was || !now || !parent) return
  const members = (chain: readonly string[]): string =>
    chain.map((name) => findCommand(parent, name)?.path).join(' ')
  if (members(was) !== members(now)) {
    yield { code: 'action', message: `it now runs ${now.join(', ')} in place of ${was.join(', ')}` }
  }
}

function nameOf({ command }: Place): string {
  return command.names[0] as string
}

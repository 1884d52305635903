import type { Command, Level } from '@gli-ts/tree'
import { isTopic } from '../definition/definition.js'
import type { LazyCommand } from '../dsl/lazy-command.js'

/** Whether a command is known to be a help topic before any block has run, as a list of commands must know it. */
export function isListedAsTopic(command: Command): boolean {
  if (!command.expand) return isTopic(command)
  const { spec, block, earlier } = command as Partial<LazyCommand>
  return Boolean(spec?.longDesc && !(block || earlier || spec.load || spec.chain))
}

/** The commands beside `env` that are named `env:…`, each with only those names. */
export function commandsNamedAfter({ command, parent }: Level): Command[] {
  return (parent?.commands ?? []).flatMap(({ names: all, desc, hidden, deprecated, group }) => {
    const names = all.filter((name) => command.names.some((own) => name.startsWith(`${own}:`)))
    return names.length > 0 ? { names, desc, hidden, deprecated, group } : []
  })
}

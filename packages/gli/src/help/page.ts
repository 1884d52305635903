import type { HelpPage, HelpSection } from '@gli-ts/help'
import { type Level, type Option, variableOf } from '@gli-ts/tree'
import { type AppDefinition, nodeOf } from '../definition/definition.js'
import { argumentEntry, commandEntry, optionEntry } from './entries.js'
import { type Entry, grouped, listed, visible } from './listing.js'
import { synopses } from './synopsis.js'

/** The page of the last of `levels`. With `atLength`, for reference docs, options get their long descriptions. */
export async function pageOf(
  app: AppDefinition,
  levels: readonly Level[],
  atLength = false,
): Promise<HelpPage> {
  const level = levels.at(-1) as Level
  const isApp = levels.length === 1
  const { names, desc, longDesc, deprecated, args = [], examples = [] } = nodeOf(level)
  const entryAt = (owner: Level) => (option: Option) => {
    const { term, desc } = optionEntry(option, variableOf(app, owner, option))
    return { term, desc: atLength && option.longDesc ? `${desc}\n\n${option.longDesc}` : desc }
  }
  const inherited = (owners: readonly Level[]): Entry[] =>
    app.showInherited
      ? owners.flatMap((owner) => listed(app, unshadowed(owner, levels)).map(entryAt(owner)))
      : []

  return {
    name: names[0] as string,
    summary: deprecated ? commandEntry(level.command, false).desc : desc,
    details: isApp ? longDesc : undefined,
    sections: [
      { title: 'SYNOPSIS', ...(await synopses(app, level)) },
      isApp ? { title: 'VERSION', text: app.version ?? '' } : { title: 'DESCRIPTION', text: longDesc ?? '' },
      { title: 'ARGUMENTS', entries: args.some((argument) => argument.desc) ? args.map(argumentEntry) : [] },
      ...grouped(app, isApp ? 'GLOBAL OPTIONS' : 'COMMAND OPTIONS', level.options, entryAt(level)),
      { title: 'INHERITED OPTIONS', entries: inherited(levels.slice(1, -1)) },
      { title: 'GLOBAL OPTIONS', entries: inherited(isApp ? [] : levels.slice(0, 1)) },
      ...commandSections(app, level),
      { title: examples.length === 1 ? 'EXAMPLE' : 'EXAMPLES', examples },
    ],
  }
}

function commandSections(app: AppDefinition, level: Level): HelpSection[] {
  const { runnable, defaultCommand, desc = '', defaultDesc = desc } = nodeOf(level)
  const hasOwnAction = runnable && visible(level.commands).length > 0
  return grouped(
    app,
    'COMMANDS',
    level.commands,
    (command) => commandEntry(command, command.names.includes(defaultCommand as string)),
    hasOwnAction ? [{ term: '<default>', desc: defaultDesc }] : [],
  )
}

/** An outer level's options, less the names that a level further in has taken over. */
function unshadowed(owner: Level, levels: readonly Level[]): Option[] {
  const inner = levels.slice(levels.indexOf(owner) + 1).flatMap((level) => level.options)
  const taken = new Set(inner.flatMap((option) => option.names))
  return owner.options.flatMap((option) => {
    const names = option.names.filter((name) => !taken.has(name))
    return names.length > 0 ? { ...option, names } : []
  })
}

import type { HelpPage, HelpSection } from '@gli-ts/help'
import { type Command, childLevel, findCommand, type Level, type Option, variableOf } from '@gli-ts/tree'
import { type AppDefinition, nodeOf } from '../definition/definition.js'
import { argumentEntry, commandEntry, optionEntry, summaryOf } from './entries.js'
import { type Entry, grouped, listed, visible } from './listing.js'
import { synopses } from './synopsis.js'

interface Extras {
  /** For reference docs: options get their long descriptions. */
  readonly atLength?: boolean
  /** The user's own commands. */
  readonly aliases?: readonly Entry[]
}

/** The page of the last of `levels`. */
export async function pageOf(
  app: AppDefinition,
  levels: readonly Level[],
  { atLength, aliases = [] }: Extras = {},
): Promise<HelpPage> {
  const level = levels.at(-1) as Level
  const isApp = levels.length === 1
  const { names, longDesc, examples = [], helpSections = [] } = nodeOf(level)
  const defaults = await shownDefaults(level)
  const entryAt = (owner: Level) => (option: Option) => {
    const variable = option === app.config?.flag ? app.config.spec.env : undefined
    const { term, desc } = optionEntry(option, variable ?? variableOf(app, owner, option))
    return { term, desc: atLength && option.longDesc ? `${desc}\n\n${option.longDesc}` : desc }
  }
  const inherited = (owners: readonly Level[]): Entry[] =>
    app.showInherited
      ? owners.flatMap((owner) => listed(app, unshadowed(owner, levels)).map(entryAt(owner)))
      : []

  return {
    name: names[0] as string,
    summary: summaryOf(level.command),
    details: isApp ? longDesc : undefined,
    sections: [
      { title: 'SYNOPSIS', ...(await synopses(app, level, defaults[0])) },
      isApp ? { title: 'VERSION', text: app.version ?? '' } : { title: 'DESCRIPTION', text: longDesc ?? '' },
      { title: 'ARGUMENTS', entries: argumentEntries(level.command) },
      ...grouped(app, isApp ? 'GLOBAL OPTIONS' : 'COMMAND OPTIONS', level.options, entryAt(level)),
      ...defaults.flatMap((each) =>
        grouped(
          app,
          `OPTIONS OF ${each.path.slice(level.path.length).join(' ')}`,
          each.options,
          entryAt(each),
        ),
      ),
      { title: 'INHERITED OPTIONS', entries: inherited(levels.slice(1, -1)) },
      { title: 'GLOBAL OPTIONS', entries: inherited(isApp ? [] : levels.slice(0, 1)) },
      ...commandSections(app, level),
      ...(aliases.length > 0 ? [{ title: 'ALIASES', entries: aliases }] : []),
      { title: examples.length === 1 ? 'EXAMPLE' : 'EXAMPLES', examples },
      ...helpSections,
    ],
  }
}

/** The default command whose options this level shows, and so on down. */
async function shownDefaults(level: Level): Promise<Level[]> {
  const { showDefaultOptions, defaultCommand = '' } = nodeOf(level)
  const command = showDefaultOptions && findCommand(level, defaultCommand)
  if (!command) return []
  const child = await childLevel(level, command)
  return [child, ...(await shownDefaults(child))]
}

function argumentEntries({ args = [], rest }: Command): Entry[] {
  if (!rest?.desc && !args.some(({ desc, prompt }) => desc || prompt)) return []
  return [...args.map(argumentEntry), ...(rest ? [{ term: `-- ${rest.name}`, desc: rest.desc ?? '' }] : [])]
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
